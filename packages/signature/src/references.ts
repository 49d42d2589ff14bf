import { decodeLatin1 } from '@xml/core/internal/charsets';
import { invalidOption } from '@xml/core/internal/options';
import { isBytes, viewIfBuffer } from '@xml/core/internal/runtime';
import { XmlDocument } from '@xml/document';
import { digest, equalBytes } from './bytes.js';
import { Coverage, type Cut } from './coverage.js';
import { base64In, type Element } from './dom.js';
import { Refusal } from './refusal.js';
import type { SignedReference } from './results.js';
import type { Reference } from './signed-info.js';
import { asXml, transformBytes } from './transforms/bytes.js';
import type { Selection } from './transforms/selection.js';

type FileBytes = Uint8Array | ArrayBuffer | undefined;

/** Gives the bytes of the file that a reference names, or `undefined` if there is none. */
export type Resolver = (uri: string) => FileBytes | Promise<FileBytes>;

/** Where one signature's references are looked up, and what they may do. */
export interface ReferenceScope {
  readonly coverage: Coverage;
  readonly signature: Element;
  readonly cut: Cut;
  readonly allowXPath: boolean;
  readonly allowSha1: boolean;
  readonly resolve: Resolver | undefined;
}

export interface CheckedReference {
  readonly signed: SignedReference;
  /** What it covers of the signature's own document. None for another file. */
  readonly selection?: Selection;
}

/** XML Signature §3.2.1. Throws a `Refusal` unless the digest holds. */
export async function checkReference(reference: Reference, scope: ReferenceScope): Promise<CheckedReference> {
  const { coverage, signature, cut, allowXPath } = scope;
  const { uri, hash, digestValue, isExternal } = reference;
  const selection = isExternal ? undefined : coverage.select(reference, signature, allowXPath);
  const data = selection
    ? coverage.dataOf(selection, reference, signature, cut)
    : await dataOfFile(reference, scope);
  if (!equalBytes(await digest(hash, data), base64In(digestValue)))
    throw new Refusal(
      'DIGEST_MISMATCH',
      `Digest mismatch: the content of URI="${uri}" is not what was signed.`,
    );
  return { selection, signed: typeof data === 'string' ? { uri, signedXml: data } : signedBytes(uri, data) };
}

export function rejectSha1(users: readonly { hash: string }[], allowSha1: boolean): void {
  if (!allowSha1 && users.some(({ hash }) => hash === 'SHA-1'))
    throw new Refusal(
      'SHA1_NOT_ALLOWED',
      'The signature uses SHA-1, which is refused unless you set "allowSha1".',
    );
}

/** XML Signature §4.4.3.2: a file stays bytes, unless its first transform needs nodes. */
async function dataOfFile(reference: Reference, scope: ReferenceScope): Promise<string | Uint8Array> {
  const { uri, steps } = reference;
  const {
    signature,
    allowXPath,
    coverage: { limits },
  } = scope;
  const bytes = viewIfBuffer(await scope.resolve?.(uri));
  if (bytes === undefined || bytes === null)
    throw new Refusal('REFERENCE_NOT_FOUND', `The signed file "${uri}" was not found by "resolve".`);
  if (!isBytes(bytes))
    throw invalidOption(`"resolve" must give bytes or undefined, and gave something else for "${uri}".`);
  if (steps.every(({ kind }) => kind === 'base64' || kind === 'canonical'))
    return transformBytes(bytes, steps, limits);
  const file = new Coverage(asXml(() => XmlDocument.parse(bytes, { limits })));
  const selection = file.select({ ...reference, uri: '#xpointer(/)' }, signature, allowXPath);
  return file.dataOf(selection, reference, signature, 'none');
}

/** The text is made when it is read, since a signed file may be too large for a string. */
function signedBytes(uri: string, bytes: Uint8Array): SignedReference {
  return {
    uri,
    get signedXml() {
      try {
        return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
      } catch {
        return decodeLatin1(bytes);
      }
    },
    signedBytes: bytes,
  };
}
