import { quote } from '@xml/core/internal/errors';
import type { Rules } from '@xml/core/internal/options';
import { aString, checkOptions, invalidOption, rule } from '@xml/core/internal/options';
import { isBytes, viewIfBuffer } from '@xml/core/internal/runtime';
import { XmlDocument } from '@xml/document';
import { keyInfoTags } from './key-info.js';
import type { StrictReadOptions } from './reading.js';
import { STRICT_READ_RULES } from './reading.js';
import { addSignature } from './sign.js';
import type { SignOptions } from './sign-options.js';
import { checkSignOptions, SIGN_RULES } from './sign-options.js';
import { signingKey } from './signing-key.js';
import type { PlannedReference } from './template.js';

/** A file to sign. */
export interface SignedFile {
  /** The name by which the receiver finds it, written as it is. Give a file name through `encodeURIComponent`. */
  uri: string;
  /** The file's content. */
  bytes: Uint8Array | ArrayBuffer;
  /**
   * For XAdES.
   * @defaultValue that of `xades.dataFormat`
   */
  mimeType?: string;
}

/** The options of `sign`, without those that choose what to sign in a document, and where. */
export type SignFilesOptions = Omit<
  SignOptions,
  'reference' | 'enveloping' | 'position' | 'transforms' | 'cosign' | 'detached' | keyof StrictReadOptions
>;

const ONLY_FOR_DOCUMENTS = ['reference', 'enveloping', 'position', 'transforms', 'cosign', 'detached'];

const FILE_RULES: Rules<SignedFile> = {
  uri: rule('a URI that names another file', (value) => typeof value === 'string' && /^[^#]/.test(value)),
  bytes: rule('bytes', (value) => isBytes(viewIfBuffer(value))),
  mimeType: aString,
};

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/**
 * Makes a detached signature: a document of its own, over the bytes of other files of any kind.
 *
 * @param files - At least one, each with its own URI.
 * @param options - The key, and the form of the signature, as for `sign`.
 * @returns The signature. To verify it, give `verify` a `resolve` that finds the files.
 * @throws `XmlException` with `INVALID_KEY`, `INVALID_OPTION`, or `SIGNING_FAILED` if the timestamp authority fails.
 * @example
 * ```ts
 * const files = [{ uri: 'contract.pdf', bytes }];
 * const signature = await signFiles(files, { privateKey, certificate, xades: true });
 * ```
 */
export async function signFiles(
  files: readonly SignedFile[],
  options: SignFilesOptions,
): Promise<XmlDocument> {
  const rules = Object.entries(SIGN_RULES).filter(
    ([name]) => !ONLY_FOR_DOCUMENTS.includes(name) && !(name in STRICT_READ_RULES),
  );
  const checked = checkSignOptions(
    checkOptions(options, Object.fromEntries(rules) as Rules<SignFilesOptions>),
  );
  const references = referencesTo(files);
  const key = await signingKey(checked);
  return addSignature(XmlDocument.parse(`${DECLARATION}<placeholder/>`), key, checked, () => ({
    content: { references, keyInfo: keyInfoTags(key, checked) },
    insertion: { row: 1, splice: (signature) => `${DECLARATION}${signature}\n` },
  }));
}

function referencesTo(files: readonly SignedFile[]): PlannedReference[] {
  if (!Array.isArray(files) || files.length === 0)
    throw invalidOption('The files must be a list of at least one { uri, bytes }.');
  const uris = new Set<string>();
  return files.map((file, index) => {
    const { uri, bytes, mimeType } = checkOptions<SignedFile>(file, FILE_RULES, `files[${index}].`);
    if (uri === undefined || bytes === undefined)
      throw invalidOption(`files[${index}] needs "uri" and "bytes".`);
    if (uris.has(uri)) throw invalidOption(`Two files have the URI ${quote(uri)}.`);
    uris.add(uri);
    return { uri, transforms: [], file: { bytes: viewIfBuffer(bytes) as Uint8Array, mimeType } };
  });
}
