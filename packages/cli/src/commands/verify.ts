import { XmlException } from '@xml/core';
import { invalidOption } from '@xml/core/internal';
import { type SignatureResult, type VerifyOptions, verify } from '@xml/signature';
import type { Command } from 'commander';
import { runJob } from '../io/job.js';
import { isMisuse, type Notice, type Reporter } from '../io/reporter.js';
import { VERDICT_AS_JSON, writeVerdict } from '../io/verdict.js';
import { examples, type ReadFlags, readOptionsOf, repeated, withReadFlags } from '../options.js';
import { readPem } from './sign.js';

interface Flags extends ReadFlags, Pick<VerifyOptions, 'trustEmbeddedKey' | 'allowSha1' | 'detached'> {
  key?: string[];
}

export function addVerify(program: Command, reporter: Reporter): void {
  const command = program
    .command('verify')
    .description('check every signature; certificate chains and revocation are not checked')
    .argument('[files...]')
    .option('-k, --key <file>', 'a public key or certificate that you trust, as PEM', repeated)
    .option('--trust-embedded-key', 'accept the key in the signature, which does not show who signed')
    .option('--allow-sha1', 'accept SHA-1')
    .option('--detached', 'also accept a signature over content cut out of the file');
  withReadFlags(command, `${VERDICT_AS_JSON} and the signed XML`)
    .addHelpText(
      'after',
      examples(
        'verify --key sender.pem inbox/*.xml',
        'verify --trust-embedded-key --allow-sha1 --detached dte.xml',
      ),
    )
    .action((files: string[], flags: Flags) => {
      const { key = [], trustEmbeddedKey, allowSha1, detached, json } = flags;
      if (key.length === 0 && !trustEmbeddedKey)
        throw invalidOption('Say whom you trust, with --key or --trust-embedded-key.');
      const options = {
        ...(readOptionsOf(flags) as VerifyOptions),
        keys: key.map(readPem),
        trustEmbeddedKey,
        allowSha1,
        detached,
      };
      return runJob(files, { ...flags, isReport: true }, reporter, async (input, output) => {
        const to = { output, reporter, json };
        try {
          const { signatures } = await verify(await input.bytes(), options);
          await writeVerdict(input, errorsOf(signatures), to, { signatures });
          warnOfUnsignedContent(signatures, input.name, reporter);
        } catch (error) {
          if (!(error instanceof XmlException) || isMisuse(error)) throw error;
          await writeVerdict(input, error.getErrors(), to, { signatures: [] });
        }
      });
    });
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
