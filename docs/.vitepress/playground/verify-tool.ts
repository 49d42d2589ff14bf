import { withoutUndefined } from '@xml/core/internal/runtime';
import { trustStore } from '@xml/keys';
import { type SignatureResult, verify } from '@xml/signature';
import { readCertificates, toPem } from '@xml/signature/internal';
import type { Issue, Settings, Tool } from './settings.js';
import { program } from './snippets.js';

const flagsOf = ({ trustEmbeddedKey, allowSha1, allowXPath }: Settings) =>
  withoutUndefined({
    trustEmbeddedKey: trustEmbeddedKey || undefined,
    allowSha1: allowSha1 || undefined,
    allowXPath: allowXPath || undefined,
  });

/** A certificate file may be binary, which an editor cannot hold. */
export async function pemOf(file: File): Promise<string> {
  return readCertificates(await file.arrayBuffer())
    .map(({ der }) => toPem('CERTIFICATE', der))
    .join('');
}

function reportOf({
  signer,
  timestamps = [],
  references,
}: Extract<SignatureResult, { valid: true }>): string {
  const proof = timestamps.find(({ isTrusted }) => isTrusted);
  const doubt = signer.isCertificateTrusted ? '' : ' (not checked: anyone could have signed)';
  return [
    `Signed by: ${signer.subject ?? 'a key with no certificate'}${doubt}`,
    `Revocation: ${signer.revocation}`,
    `Time: ${proof?.time?.toISOString() ?? 'not proven'}`,
    ...references.map(({ uri, signedXml }) => `\nSigned content of URI="${uri}":\n${signedXml}`),
  ].join('\n');
}

export const Verify: Tool = {
  async run(settings) {
    const { signed, roots } = settings;
    const trust = roots.trim() ? trustStore(roots, { timestampRoots: roots }) : undefined;
    const result = await verify(signed, { trust, ...flagsOf(settings) });
    if (result.signatures.length === 0) return { issues: [{ message: 'The document has no signature.' }] };
    if (!result.valid)
      return {
        issues: result.signatures.flatMap(({ code, reason }) =>
          reason ? { id: code, message: reason } : [],
        ),
      };
    const unchecked = new Set(result.signatures.flatMap((signature) => signature.unchecked ?? []));
    const warnings: Issue[] = [
      ...result.unsigned.map((path) => ({
        path,
        message: 'This is not signed, so anyone could have changed it.',
      })),
      ...Array.from(unchecked, (part) => ({ message: `It holds ${part} that this page does not check.` })),
    ];
    const reports = result.signatures.map(
      (each, index) => `Signature ${index + 1} is valid.\n${reportOf(each)}`,
    );
    return {
      text: reports.join('\n\n'),
      issues: warnings.map((warning) => ({ ...warning, isWarning: true })),
    };
  },
  code(settings) {
    const flags = Object.keys(flagsOf(settings)).map((name) => `${name}: true`);
    const call = (...options: string[]) =>
      `const { valid, signatures } = await verify(xml, { ${options.join(', ')} });`;
    if (!settings.roots.trim()) return program('verify', call(...flags));
    return program(
      'trustStore, verify',
      'const trust = trustStore(roots, { timestampRoots: roots });',
      call('trust', ...flags),
    );
  },
  sourceOf: () => 'signed',
};
