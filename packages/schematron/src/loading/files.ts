import { XmlException } from '@xml/core';
import { openSource, quote, textOf, withPlace } from '@xml/core/internal';
import { disk, keyOf } from '@xml/schema/internal';
import { type LightNode, TreeBuilder } from '@xml/xpath/internal';

export interface RuleFile {
  readonly url: URL;
  readonly name: string;
  readonly root: LightNode;
}

const URL_WITH_SCHEME = /^[a-z][a-z0-9+.-]+:/i;

/** Reads rules and code lists, each once, from `files` or the disk and never from the network. */
export class RuleFiles {
  readonly main: URL;
  readonly #given: ReadonlyMap<string, string | Uint8Array>;
  readonly #opened = new Map<string, RuleFile>();

  constructor(path: string, files: Readonly<Record<string, string | Uint8Array>> = {}) {
    const folder = disk.folderUrl(undefined);
    const urlOf = (name: string) =>
      URL_WITH_SCHEME.test(name) && URL.canParse(name) ? new URL(name) : disk.fileUrl(name, folder);
    this.main = urlOf(path);
    this.#given = new Map(Object.entries(files).map(([name, content]) => [keyOf(urlOf(name)), content]));
  }

  get roots(): LightNode[] {
    return Array.from(this.#opened.values(), ({ root }) => root);
  }

  /** A document may choose what `document()` asks for, so that is confined to the rules' folder. */
  open(reference: string, base: URL, isConfined: boolean): RuleFile {
    if (!URL.canParse(reference, base.href))
      throw new XmlException('SCHEMA_NOT_FOUND', `${quote(reference)} is not a path or a URL.`);
    const url = new URL(reference, base);
    url.hash = '';
    const key = keyOf(url);
    const name = disk.nameOf(url);
    if (!this.#given.has(key)) {
      if (url.protocol !== 'file:' || url.host !== this.main.host)
        throw new XmlException(
          'SCHEMA_NOT_FOUND',
          `${url.href} is not fetched from the network. Give its content in "files".`,
        );
      if (isConfined && (this.main.protocol !== 'file:' || !disk.isInside(url, new URL('.', this.main))))
        throw new XmlException('SCHEMA_FORBIDDEN', `${name} is outside the folder of the rules.`);
    }
    const known = this.#opened.get(key);
    if (known) return known;
    const content = this.#given.get(key) ?? disk.read(url)?.content;
    if (content === undefined) throw new XmlException('SCHEMA_NOT_FOUND', `The file ${name} was not found.`);
    try {
      const file = { url, name, root: new TreeBuilder({ repair: false }).read(textOf(openSource(content))) };
      this.#opened.set(key, file);
      return file;
    } catch (error) {
      throw asInvalidRules(withPlace(error, { file: name }));
    }
  }
}

function asInvalidRules(error: unknown): unknown {
  if (!(error instanceof XmlException)) return error;
  const [{ code: _, message, ...place }] = error.getErrors();
  return new XmlException('SCHEMA_INVALID', message, { ...place, cause: error });
}
