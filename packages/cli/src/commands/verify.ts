import { XmlException } from '@xml/core';
import { invalidOption } from '@xml/core/internal';
import type { SignatureResult, VerifyOptions } from '@xml/signature';
import type { Command } from 'commander';
import { runJob } from '../io/job.js';
import { isMisuse, type Notice, type Reporter } from '../io/reporter.js';
import { VERDICT_AS_JSON, writeVerdict } from '../io/verdict.js';
import { examples, type ReadFlags, readOptionsOf, repeated, withReadFlags } from '../options.js';
import { readBytes } from './sign.js';

interface Flags extends ReadFlags, Pick<VerifyOptions, 'trustEmbeddedKey' | 'allowSha1' | 'detached'> {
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
        ...(readOptionsOf(flags) as VerifyOptions),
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
          const { signatures } = await verify(await input.bytes(), options);
          await writeVerdict(input, errorsOf(signatures), to, { signatures: signatures.map(forJson) });
          if (!json) for (const line of signatures.flatMap(signerLine)) await output.line(line);
          warnOfUnsignedContent(signatures, input.name, reporter);
        } catch (error) {
          if (!(error instanceof XmlException) || isMisuse(error)) throw error;
          await writeVerdict(input, error.getErrors(), to, { signatures: [] });
        }
      });
    });
}

async function trustOf({ trust, at }: Flags): Promise<VerifyOptions['trust']> {
  if (at !== undefined && (!trust || Number.isNaN(Date.parse(at))))
    throw invalidOption('--at takes a date such as 2026-03-05, and needs --trust.');
  return (
    trust &&
    (await import('@xml/keys')).trustStore(trust.map(readBytes), { at: at === undefined ? at : new Date(at) })
  );
}

function forJson(signature: SignatureResult): object {
  const inBase64 = (reference: { signedBytes?: Uint8Array; uri: string }) =>
    reference.signedBytes
      ? { ...reference, signedBytes: Buffer.from(reference.signedBytes).toString('base64') }
      : reference;
  return { ...signature, references: signature.references.map(inBase64) };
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

function warnOfUnsignedContent(
  signatures: readonly SignatureResult[],
  file: string,
  reporter: Reporter,
): void {
  const uris = signatures.flatMap(({ references }) => references.map(({ uri }) => uri));
  if (uris.length === 0 || uris.includes('') || !signatures.every(({ valid }) => valid)) return;
  reporter.warn({
    code: 'PARTLY_SIGNED',
    file,
    message: `Nothing outside ${uris.map((uri) => JSON.stringify(uri)).join(', ')} is signed.`,
  });
}
