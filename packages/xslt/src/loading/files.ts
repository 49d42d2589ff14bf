import type { XmlErrorCode } from '@xml/core';
import { XmlException } from '@xml/core';
import { ATTRIBUTE_NODE } from '@xml/core/internal/dom';
import type { FileOptions, Location } from '@xml/core/internal/locator';
import { FileLocator, keyOf } from '@xml/core/internal/locator';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import type { LightNode } from '@xml/tree';
import { rootElementOf, TreeBuilder } from '@xml/tree';

export interface SheetFile {
  readonly location: Location;
  readonly name: string;

  readonly root: LightNode;
}

/** What differs between stylesheets and the rule sets that hold XSLT. */
interface FileKind {
  readonly noun: string;
  readonly errorCode: XmlErrorCode;
  /** Whether includes are held to the folder even without `dir`. */
  readonly confinesIncludes: boolean;
}

/** Reads the files of a stylesheet, each once. */
export class SheetFiles {
  readonly main: Location;
  readonly errorCode: XmlErrorCode;
  readonly #locator: FileLocator;
  readonly #opened = new Map<string, SheetFile>();

  constructor(
    path: string,
    { dir, ...options }: FileOptions & { dir?: string },
    { noun, errorCode, confinesIncludes }: FileKind,
  ) {
    const explainForbidden = (name: string) =>
      `${name} is outside the folder of the ${noun}s. Set "dir" to allow another.`;
    this.errorCode = errorCode;
    this.#locator = new FileLocator(options, { noun, explainForbidden });
    this.main = { ...this.#locator.fromCaller(path), isConfined: confinesIncludes || dir !== undefined };
    this.#locator.confineTo(dir, this.main);
  }

  get roots(): LightNode[] {
    return Array.from(this.#opened.values(), ({ root }) => root);
  }

  openMain(): SheetFile {
    return this.#read(this.main, false);
  }

  /** `base` is the URL that the reference is relative to, if that is not the file's own. */
  locate(reference: string, from: Location, base = from.url.href): Location {
    const start =
      base === from.url.href || !URL.canParse(base)
        ? from
        : { url: new URL(base), isConfined: from.isConfined };
    return this.#locator.fromFile(reference.replace(/#.*/s, ''), start);
  }

  include(reference: string, from: Location, base?: string): SheetFile {
    const location = this.locate(reference, from, base);
    return this.#read(location, location.isConfined && keyOf(location.url) !== keyOf(from.url));
  }

  /** What a run asks for. A document may choose that, so it is always confined. */
  contentAt(reference: string, from: Location, base?: string): { url: URL; read(): string | Uint8Array } {
    const location = this.locate(reference, { ...from, isConfined: true }, base);
    const isOwn = keyOf(location.url) === keyOf(from.url);
    return {
      url: location.url,
      read: () => this.#locator.open(isOwn ? { ...location, isConfined: false } : location).content,
    };
  }

  #read(location: Location, isConfined: boolean): SheetFile {
    const key = keyOf(location.url);
    const known = this.#opened.get(key);
    if (known) return known;
    const { content } = this.#locator.open({ ...location, isConfined });
    const name = this.#locator.nameOf(location);
    try {
      const text = sourceTextOf(openSource(content));
      const file = {
        location,
        name,
        root: new TreeBuilder({ repair: false }, location.url.href).read(text),
      };
      this.#opened.set(key, file);
      return file;
    } catch (error) {
      if (!(error instanceof XmlException)) throw error;
      const [{ code: _, message, ...place }] = error.getErrors();
      throw new XmlException(this.errorCode, message, { ...place, file: name, cause: error });
    }
  }
}

/** The element with this value in an attribute `id`. With no id, the root element. */
export function elementWithId(root: LightNode, id: string | undefined): LightNode | undefined {
  if (!id) return rootElementOf(root);
  const { tree } = root;
  const row = tree
    .rowsOf(ATTRIBUTE_NODE, ({ localName }) => localName === 'id')
    .find((each) => tree.valueAt(each) === id);
  return row === undefined ? row : root.nodeAt(tree.parentOf(row));
}
