import { XmlException } from '@xml/core';
import { withPlace } from '@xml/core/internal/errors';
import type { FileOptions, Location } from '@xml/core/internal/locator';
import { FileLocator, keyOf } from '@xml/core/internal/locator';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import type { LightNode } from '@xml/tree';
import { TreeBuilder } from '@xml/tree';

export interface RuleFile {
  readonly location: Location;
  readonly name: string;
  readonly root: LightNode;
}

/** Reads rules and code lists, each once. */
export class RuleFiles {
  readonly main: Location;
  readonly #locator: FileLocator;
  readonly #opened = new Map<string, RuleFile>();

  constructor(path: string, { dir, ...options }: FileOptions & { dir?: string }) {
    const explainForbidden = (name: string) =>
      `${name} is outside the folder of the rules. Set "dir" to allow another.`;
    this.#locator = new FileLocator(options, { noun: 'rule', explainForbidden });
    // Published rules include files from the folders beside their own, so only `dir` confines includes.
    this.main = { ...this.#locator.fromCaller(path), isConfined: dir !== undefined };
    this.#locator.confineTo(dir, this.main);
  }

  openMain(): RuleFile {
    return this.#read(this.main, { ...this.main, isConfined: false });
  }

  get roots(): LightNode[] {
    return Array.from(this.#opened.values(), ({ root }) => root);
  }

  /** A document may choose what `document()` asks for, so that is always confined. */
  open(reference: string, base: Location, isConfined = base.isConfined): RuleFile {
    const location = this.#locator.fromFile(reference.replace(/#.*/s, ''), { ...base, isConfined });
    return this.#read(location, reference === '' ? { ...location, isConfined: false } : location);
  }

  #read(location: Location, allowed: Location): RuleFile {
    const key = keyOf(location.url);
    const known = this.#opened.get(key);
    if (known && (known.location.isConfined || !allowed.isConfined)) return known;
    const { content } = this.#locator.open(allowed);
    if (known) return known;
    const name = this.#locator.nameOf(location);
    try {
      const file = {
        location,
        name,
        root: new TreeBuilder({ repair: false }, location.url.href).read(sourceTextOf(openSource(content))),
      };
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
