import { XmlException } from '@xml/core';
import { quote } from '@xml/core/internal/errors';
import { invalidOption } from '@xml/core/internal/options';
import type { SignatureResult, VerifyOptions } from '@xml/signature';
import type { Command } from 'commander';
import { runJob } from '../io/job.js';
import { isMisuse, type Notice, type Reporter } from '../io/reporter.js';
import { VERDICT_AS_JSON, writeVerdict } from '../io/verdict.js';
import { examples, type ReadFlags, readOptionsOf, repeated, wholeNumber, withReadFlags } from '../options.js';
import { readBytes } from '../read-key.js';

interface Flags
  extends ReadFlags,
    Pick<VerifyOptions, 'trustEmbeddedKey' | 'allowSha1' | 'detached' | 'minKeySize'> {
  key?: string[];
  trust?: string[];
  at?: string;
  allowXpath?: boolean;
}

export function addVerify(program: Command, reporter: Reporter): void {
  const command = program
    .command('verify')
    .description('check every signature; revocation is not checked')
    .argument('[files...]')
    .option('-k, --key <file>', 'a public key or certificate that you trust', repeated)
    .option('--trust <file>', 'root certificates; accept a signer with a chain to one', repeated)
    .option('--at <date>', 'when the chain must be valid (default: now)')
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
        'verify --trust roots.pem invoice.xml',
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
          if (!json) for (const line of signatures.flatMap(signerLine)) await output.line(line);
          for (const warning of valid ? warningsOf(signatures, unsigned) : [])
            reporter.warn({ ...warning, file: input.name });
        } catch (error) {
          if (!(error instanceof XmlException) || isMisuse(error)) throw error;
          await writeVerdict(input, error.getErrors(), to, { signatures: [] });
        }
      });
    });
}

async function trustOf({ trust, at }: Flags): Promise<VerifyOptions['trust']> {
  if (at !== undefined && (!trust || !isExistingDate(at)))
    throw invalidOption('--at takes a date such as 2026-03-05, and needs --trust.');
  return (
    trust &&
    (await import('@xml/keys')).trustStore(trust.map(readBytes), { at: at === undefined ? at : new Date(at) })
  );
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

function forJson(signature: SignatureResult): object {
  const inBase64 = (reference: { signedBytes?: Uint8Array; uri: string }) =>
    reference.signedBytes
      ? { ...reference, signedBytes: Buffer.from(reference.signedBytes).toString('base64') }
      : reference;
  return { ...signature, unchecked: signature.unchecked, references: signature.references.map(inBase64) };
}

/** A bare key has no name to print. */
function signerLine({ signer }: SignatureResult): string[] {
  if (signer?.subject === undefined) return [];
  const doubt = signer.isCertificateTrusted ? '' : '; the certificate is not checked';
  return [
    `  signed by ${signer.subject} (${signer.keyKind} ${signer.keySize}; issuer ${signer.issuer}; serial ${signer.serialNumber}${doubt})`,
  ];
}

function errorsOf(signatures: readonly SignatureResult[]): Notice[] {
  if (signatures.length === 0) return [{ code: 'NO_SIGNATURE', message: 'The document has no signature.' }];
  return signatures.flatMap(({ valid, code, reason }, index) =>
    valid ? [] : [{ code, message: `Signature ${index + 1}: ${reason}` }],
  );
}

const MAX_PATHS = 5;

const UNCHECKED: Readonly<Record<string, string>> = {
  timestamps: 'timestamps, which are',
  manifests: 'a Manifest, whose entries are',
  revocation: 'revocation data, which is',
};

function warningsOf(signatures: readonly SignatureResult[], unsigned: readonly string[]): Notice[] {
  const warnings = signatures.flatMap(({ unchecked = [] }, index) =>
    unchecked.map((part) => ({
      code: 'NOT_CHECKED',
      message: `Signature ${index + 1} has ${UNCHECKED[part]} not checked.`,
    })),
  );
  if (unsigned.length === 0) return warnings;
  const uris = signatures.flatMap(({ references }) => references.map(({ uri }) => uri));
  const isWhole = uris.some((uri) => uri === '' || uri === '#xpointer(/)');
  const scope = isWhole
    ? ''
    : `Nothing outside ${uris.slice(0, MAX_PATHS).map(quote).join(', ')}${uris.length > MAX_PATHS ? ' and the other references' : ''} is signed. `;
  const more = unsigned.length > MAX_PATHS ? ` and ${unsigned.length - MAX_PATHS} more` : '';
  const message = `${scope}Not signed, and so open to change: ${unsigned.slice(0, MAX_PATHS).join(', ')}${more}.`;
  return [{ code: 'PARTLY_SIGNED', message }, ...warnings];
}
