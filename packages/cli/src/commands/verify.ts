import { XmlException } from '@xml/core';
import { invalidOption } from '@xml/core/internal/options';
import type { VerifyOptions } from '@xml/signature';
import { type Command, Option } from 'commander';
import { runJob } from '../io/job.js';
import { isMisuse, type Reporter } from '../io/reporter.js';
import { VERDICT_AS_JSON, writeVerdict } from '../io/verdict.js';
import { examples, type ReadFlags, readOptionsOf, repeated, wholeNumber, withReadFlags } from '../options.js';
import { readBytes } from '../read-key.js';
import { errorsOf, forJson, linesOf, warningsOf } from '../signature-report.js';
import { fileResolver, uriAndPath } from '../signed-files.js';

interface Flags
  extends ReadFlags,
    Pick<VerifyOptions, 'trustEmbeddedKey' | 'allowSha1' | 'detached' | 'minKeySize' | 'manifests'> {
  crl?: string[];
  ocsp?: string[];
  revocation?: 'if-known' | 'require';
  fetch?: boolean;
  timestampTrust?: string[];
  file?: Map<string, string>;
  dir?: string;
  key?: string[];
  trust?: string[];
  at?: string;
  allowXpath?: boolean;
}

export function addVerify(program: Command, reporter: Reporter): void {
  const command = program
    .command('verify')
    .description('check every signature, and say who signed what, and when')
    .argument('[files...]')
    .option('-k, --key <file>', 'a public key or certificate that you trust', repeated)
    .option('--trust <file>', 'root certificates; accept a signer with a chain to one', repeated)
    .option('--at <date>', 'when the chain must be valid, if no timestamp says (default: now)')
    .option('--crl <file>', 'a certificate revocation list', repeated)
    .option('--ocsp <file>', 'an OCSP response', repeated)
    .option('--fetch', 'get CRLs and OCSP responses from the addresses in trusted certificates')
    .addOption(
      new Option('--revocation <rule>', 'require also rejects an unknown status (default: if-known)').choices(
        ['if-known', 'require'],
      ),
    )
    .option('--timestamp-trust <file>', 'root certificates of timestamp authorities', repeated)
    .option('--file <[uri=]path>', 'a file that is signed, and its URI in the signature', uriAndPath)
    .option('--dir <folder>', 'where signed files with relative URIs are; none may lead out of it')
    .option('--manifests', 'check each entry of a Manifest')
    .option('--trust-embedded-key', 'accept the key in the signature, which does not show who signed')
    .option('--allow-sha1', 'accept SHA-1')
    .option('--min-key-size <bits>', 'the shortest RSA or DSA key to accept (default: 1024)', wholeNumber)
    .option('--allow-xpath', "run a trusted signer's XPath transforms")
    .option('--detached', 'also accept a signature over content cut out of the file');
  withReadFlags(command, `${VERDICT_AS_JSON} and the signed XML`)
    .addHelpText(
      'after',
      examples(
        'verify --key sender.pem inbox/*.xml',
        'verify --trust roots.pem --fetch --revocation require --timestamp-trust tsa.pem invoice.xml',
        'verify --trust roots.pem --dir . contract.xml',
        'verify --trust-embedded-key --allow-sha1 --detached dte.xml',
      ),
    )
    .action(async (files: string[], flags: Flags) => {
      const { key = [], trustEmbeddedKey, allowSha1, detached, json } = flags;
      if (key.length === 0 && !flags.trust && !trustEmbeddedKey)
        throw invalidOption('Say whom you trust, with --key, --trust or --trust-embedded-key.');
      const options = {
        ...readOptionsOf(flags),
        minKeySize: flags.minKeySize,
        keys: key.map(readBytes),
        trust: await trustOf(flags),
        allowXPath: flags.allowXpath,
        resolve: flags.file || flags.dir !== undefined ? fileResolver(flags.file, flags.dir) : undefined,
        manifests: flags.manifests,
        trustEmbeddedKey,
        allowSha1,
        detached,
      };
      const { verify } = await import('@xml/signature');
      return runJob(files, { ...flags, isReport: true }, reporter, async (input, output) => {
        const to = { output, reporter, json };
        try {
          const { valid, signatures, unsigned } = await verify(await input.bytes(), options);
          await writeVerdict(input, errorsOf(signatures), to, {
            signatures: signatures.map(forJson),
            unsigned,
          });
          if (!json) for (const line of signatures.flatMap(linesOf)) await output.line(line);
          for (const warning of valid ? warningsOf(signatures, unsigned) : [])
            reporter.warn({ ...warning, file: input.name });
        } catch (error) {
          if (!(error instanceof XmlException) || isMisuse(error)) throw error;
          await writeVerdict(input, error.getErrors(), to, { signatures: [] });
        }
      });
    });
}

async function trustOf(flags: Flags): Promise<VerifyOptions['trust']> {
  const { trust, at, crl, ocsp, revocation, timestampTrust } = flags;
  if (at !== undefined && (!trust || !isExistingDate(at)))
    throw invalidOption('--at takes a date such as 2026-03-05, and needs --trust.');
  if (!trust && (crl || ocsp || revocation || flags.fetch || timestampTrust))
    throw invalidOption('--crl, --ocsp, --fetch, --revocation and --timestamp-trust need --trust.');
  if (!trust) return undefined;
  const { trustStore } = await import('@xml/keys');
  return trustStore(trust.map(readBytes), {
    at: at === undefined ? at : new Date(at),
    crls: crl?.map(readBytes),
    ocsp: ocsp?.map(readBytes),
    revocation,
    fetch: flags.fetch ? fetch : undefined,
    timestampRoots: timestampTrust?.map(readBytes),
  });
}

/** `Date.parse` takes 30 February, in any notation, as a day in March. */
function isExistingDate(text: string): boolean {
  // On the clock of the text itself, the day of the month must be one that it names.
  const date = new Date(text.replace(/(?<=:\d\d(?:\.\d+)?)\s*(?:GMT|UTC)?(?:Z|[+-]\d\d:?\d\d)/, ''));
  const lateDay = /(?<![\d:.])(29|30|31)(?![\d:])/.exec(text)?.[1];
  const overflows =
    lateDay !== undefined &&
    ![date.getDate(), date.getUTCDate()].includes(Number(lateDay)) &&
    !text.includes('T24');
  return !Number.isNaN(Date.parse(text)) && !overflows;
}
