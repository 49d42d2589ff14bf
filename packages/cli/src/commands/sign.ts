import { decodeBytes } from '@xml/core/internal';
import { withFile } from '@xml/core/internal/files';
import { type SignOptions, sign } from '@xml/signature';
import { type Command, Option } from 'commander';
import { runJob } from '../io/job.js';
import type { Reporter } from '../io/reporter.js';
import {
  commaList,
  examples,
  pairs,
  type ReadFlags,
  readOptionsOf,
  repeated,
  withReadFlags,
} from '../options.js';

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
] as const;

interface Flags extends ReadFlags, Pick<SignOptions, (typeof PASSED_ON)[number]> {
  key: string;
  cert?: string;
}

export function readPem(path: string): string {
  // The fallback charset only has to let the ASCII through.
  return withFile(path, (bytes) => decodeBytes(bytes, 'ISO-8859-1').text);
}

export function addSign(program: Command, reporter: Reporter): void {
  const command = program
    .command('sign')
    .description('add an XML signature, and change nothing else')
    .argument('[file]')
    .requiredOption('-k, --key <file>', 'the private key, as PEM')
    .option('--cert <file>', 'the certificate to embed, as PEM')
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
        'sign --key key.pem --cert cert.pem invoice.xml -o signed.xml',
        `sign --key key.pem --reference '#a1' --position after=//Issuer saml.xml`,
      ),
    )
    .action((file: string | undefined, flags: Flags) => {
      const { key, cert } = flags;
      const options: SignOptions = {
        ...(readOptionsOf(flags) as Partial<SignOptions>),
        ...Object.fromEntries(PASSED_ON.map((name) => [name, flags[name]])),
        privateKey: readPem(key),
        certificate: cert === undefined ? undefined : readPem(cert),
      };
      return runJob(file, flags, reporter, async (input, output) => {
        await output.write((await sign(await input.bytes(), options)).toBytes());
      });
    });
}
