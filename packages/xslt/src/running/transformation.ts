import { XmlException } from '@xml/core';
import { quote } from '@xml/core/internal/errors';
import type { Location } from '@xml/core/internal/locator';
import { keyOf } from '@xml/core/internal/locator';
import { withoutUndefined } from '@xml/core/internal/runtime';
import type { LightNode } from '@xml/tree';
import { RunState, raise, resolveUri } from '@xml/xpath/internal/v2';
import type { Params } from '../compiling/templates.js';
import type { SheetElement } from '../loading/element.js';
import type { Program } from '../loading/program.js';
import type { TransformOptions } from '../options.js';
import type { OutputSettings } from '../output/options.js';
import { Recording } from '../output/recording.js';
import { ContentWriter } from './content-writer.js';
import type { Meter, Sink } from './sink.js';
import { readSourceTree } from './source-tree.js';

export const DEFAULT_TRANSFORM_LIMITS = {
  maxSteps: 1_000_000_000,
  maxOutput: 500_000_000,
  maxCallDepth: 10_000,
};

export interface RunSettings {
  readonly params?: Params;
  readonly limits?: TransformOptions['limits'];
  readonly onMessage?: TransformOptions['onMessage'];
}

/** All that lasts for one run of a stylesheet, or for one check by rules. */
export class Transformation extends RunState {
  readonly program: Program;
  readonly params: Params;
  /** The variables and keys that are being worked out. */
  readonly pending = new Set<object>();
  /** By href. The principal one has `''`, if `xsl:result-document` made it. */
  readonly results = new Map<string, { events: Recording; settings: OutputSettings }>();
  /** Counts what all results hold. */
  readonly outputSize: Meter;
  readonly #limits: typeof DEFAULT_TRANSFORM_LIMITS;
  readonly #settings: RunSettings;
  readonly #documents: Map<string, LightNode>;
  readonly #hrefs = new Set<string>();
  #depth = 0;

  constructor(program: Program, root: LightNode | undefined, settings: RunSettings = {}) {
    const limits = { ...DEFAULT_TRANSFORM_LIMITS, ...withoutUndefined(settings.limits ?? {}) };
    super(root, limits.maxSteps);
    this.program = program;
    this.params = settings.params ?? new Map();
    this.#limits = limits;
    this.#settings = settings;
    this.#documents = program.embedding ? program.codeLists : new Map();
    if (root?.tree.documentUri && !program.embedding)
      this.#documents.set(keyOf(new URL(root.tree.documentUri)), root);
    this.outputSize = this.newMeter();
  }

  /** For the size of one tree or sequence, in characters. */
  newMeter(): Meter {
    let size = 0;
    return (characters) => {
      size += characters;
      this.spend(1 + (characters >> 6));
      if (size > this.#limits.maxOutput)
        throw exceeded(`The output is over ${this.#limits.maxOutput} characters`, 'maxOutput');
    };
  }

  descend(): void {
    if (++this.#depth > this.#limits.maxCallDepth)
      throw exceeded(`Calls nest deeper than ${this.#limits.maxCallDepth} levels`, 'maxCallDepth');
  }

  ascend(): void {
    this.#depth--;
  }

  /** For a caller that goes on after an error. */
  unwind(): void {
    this.#depth = 0;
  }

  whilePending<Result>(key: object, compute: () => Result): Result {
    this.pending.add(key);
    try {
      return compute();
    } finally {
      this.pending.delete(key);
    }
  }

  tell(message: string, element: SheetElement): void {
    const { file, line } = element.place;
    this.#settings.onMessage?.(message, { file, line });
  }

  /** An error that ends the run, even from inside a pattern. */
  fatal(element: SheetElement | undefined, code: string, message: string): XmlException {
    return new XmlException('TRANSFORM_FAILED', `${message} (${code}).`, element?.placeWithExcerpt);
  }

  startResult(href: string, settings: OutputSettings): Sink {
    const key = href && resolveUri(href, 'x:/_/_/_/_/');
    if (this.#hrefs.has(key)) raise('XTDE1490', `There are two results for ${quote(href)}`);
    this.#hrefs.add(key);
    const events = new Recording();
    this.results.set(href, { events, settings });
    this.outputSize(1000);
    return new ContentWriter(events, this.outputSize, true);
  }

  /** Each document is read once. `base` is a URL, if the reference is not relative to the stylesheet. */
  document(reference: string, from: Location, base?: string): LightNode {
    return this.reading('FODC0002', () => {
      const { url, read } = this.program.files.contentAt(reference, from, base);
      const { maxDepth } = this.#settings.limits ?? {};
      const root =
        this.#documents.get(keyOf(url)) ??
        readSourceTree(read(), this.program, url.href, { limits: { maxDepth }, repair: false });
      this.#documents.set(keyOf(url), root);
      return root;
    });
  }

  /** Makes a failure to read a file a dynamic error. */
  reading<Result>(code: string, read: () => Result): Result {
    try {
      this.spend(64);
      return read();
    } catch (error) {
      if (!(error instanceof XmlException) || error.code === 'LIMIT_EXCEEDED') throw error;
      return raise(code, error.message.replace(/\.$/, ''));
    }
  }
}

function exceeded(what: string, option: string): XmlException {
  return new XmlException('LIMIT_EXCEEDED', `${what}. Raise limits.${option} if you trust this stylesheet.`);
}
