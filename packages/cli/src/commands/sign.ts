import { decodeBytes } from '@xml/core/internal/charsets';
import { withFile } from '@xml/core/internal/files';
import { invalidOption } from '@xml/core/internal/options';
import { withoutUndefined } from '@xml/core/internal/runtime';
import type { SignOptions, XadesOptions } from '@xml/signature';
import { type Command, Option } from 'commander';
import { runJob } from '../io/job.js';
import { PASSWORD_VARIABLE } from '../io/password.js';
import type { Reporter } from '../io/reporter.js';
import {
  commaList,
  examples,
  pairs,
  type ReadFlags,
  readOptionsOf,
  repeated,
  wholeNumber,
  withReadFlags,
} from '../options.js';
import { readJson } from '../read-json.js';
import type { KeyFlags } from '../read-key.js';
import { readBytes, readKey } from '../read-key.js';
import { uriAndPath } from '../signed-files.js';

/** The flags that are options of `sign` as they stand. */
const PASSED_ON = [
  'reference',
  'enveloping',
  'hash',
  'canonicalization',
  'inclusivePrefixes',
  'transforms',
  'prefix',
  'id',
  'position',
  'detached',
  'pss',
  'cosign',
  'signKeyInfo',
  'keyInfo',
  'minKeySize',
] as const;

interface Flags extends ReadFlags, KeyFlags, Pick<SignOptions, (typeof PASSED_ON)[number]> {
  chain: boolean;
  file?: Map<string, string>;
  timestamp?: string;
  soap?: boolean;
  xades?: boolean;
  xadesOptions?: string;
}

export function addSign(program: Command, reporter: Reporter): void {
  const command = program
    .command('sign')
    .description('add an XML signature, and change nothing else')
    .argument('[file]')
    .requiredOption('-k, --key <file>', 'the private key: PKCS#12 (.p12, .pfx), PEM or DER')
    .option(
      '--password-file <file>',
      `the key's password, on the first line (default: $${PASSWORD_VARIABLE}, or a prompt)`,
    )
    .option('--password-env <name>', "the variable that holds the key's password")
    .option('--cert <file>', "the certificate to embed (default: a key store's own)")
    .option('--alias <name>', 'which key of a key store to sign with')
    .option('--min-key-size <bits>', 'the shortest RSA key to sign with (default: 1024)', wholeNumber)
    .option('--no-chain', "embed only the signer's certificate")
    .option('--key-info <list>', 'KeyValue and X509Certificate, in order', commaList)
    .option('--sign-key-info', 'add a reference to KeyInfo')
    .option('--xades', 'make a XAdES signature')
    .option('--xades-options <file>', 'the same, with the policy, role and more from a JSON file')
    .option('--timestamp <url>', 'the same, with a timestamp from this RFC 3161 authority')
    .option('--file <[uri=]path>', 'make a detached signature over this file, of any kind', uriAndPath)
    .option('--soap', 'add a WS-Security header that signs the body and a timestamp')
    .option('--cosign', 'leave all signatures out, so that others can sign too')
    .option('--pss', 'sign with RSA-PSS')
    .option('--reference <#id>', 'an element to sign (default: the document)', repeated)
    .option('--enveloping', 'put the document inside the signature')
    .addOption(
      new Option('--hash <name>', '(default: SHA-256)').choices(['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512']),
    )
    .option(
      '--canonicalization <form>',
      'exclusive (the default), inclusive or inclusive-1.1, each also -with-comments',
    )
    .option('--inclusive-prefixes <list>', 'prefixes that the exclusive form keeps', commaList)
    .option('--transforms <list>', 'enveloped, and canonical forms', commaList)
    .option('--prefix <name>', "a prefix for the signature's elements")
    .option('--id <id>', "the signature's Id")
    .option('--position <where=xpath>', 'append, prepend, before or after, and an element', pairs)
    .option('--detached', 'sign as if the content were cut out of the file');
  withReadFlags(command)
    .addHelpText(
      'after',
      examples(
        'sign --key key.p12 --xades invoice.xml -o signed.xml',
        'sign --key key.p12 --xades --file contract.pdf -o contract.xml',
        `sign --key key.pem --reference '#a1' --position after=//Issuer saml.xml`,
      ),
    )
    .action(async (file: string | undefined, flags: Flags) => {
      if (flags.file && (file !== undefined || flags.soap))
        throw invalidOption('--file makes a signature of its own, so it takes no document and no --soap.');
      const xades = xadesOf(flags);
      const options = withoutUndefined({
        ...(!flags.file && readOptionsOf(flags)),
        ...Object.fromEntries(PASSED_ON.map((name) => [name, flags[name]])),
        chain: flags.chain && undefined,
        xades,
        ...(await readKey(flags, Boolean(xades || flags.soap), reporter)),
      }) as unknown as SignOptions;
      const { sign, signFiles, signSoap } = await import('@xml/signature');
      const files = flags.file && Array.from(flags.file, ([uri, path]) => ({ uri, bytes: readBytes(path) }));
      return runJob(flags.file?.values().next().value ?? file, flags, reporter, async (input, output) => {
        const signed = files
          ? await signFiles(files, options)
          : await (flags.soap ? signSoap : sign)(await input.bytes(), options);
        await output.write(signed.toBytes());
      });
    });
}

function xadesOf({ xades, xadesOptions, timestamp }: Flags): SignOptions['xades'] {
  const fromFile = xadesOptions === undefined ? undefined : readXadesOptions(xadesOptions);
  return timestamp === undefined ? (fromFile ?? xades) : { ...fromFile, timestamp };
}

function readXadesOptions(path: string): XadesOptions {
  return withFile(path, (bytes) => readJson(decodeBytes(bytes).text, 10)) as XadesOptions;
}
