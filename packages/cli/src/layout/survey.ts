import type { Attributes } from '@xml/core/internal/events';
import { detached } from '@xml/core/internal/runtime';
import { localNameOf, NamespaceScope } from '@xml/core/internal/syntax';
import type { TokenKind } from './tokens.js';
import { MarkupTokens } from './tokens.js';
import type { Vocabulary } from './vocabularies.js';
import { looksLikeText, vocabularyOf, vocabularyOfDoctype } from './vocabularies.js';

const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

interface Surveyed {
  readonly ordinal: number;
  readonly name: string;
  readonly vocabulary: Vocabulary;
  /** The local name of its last child element. */
  lastChild?: string;
  holdsText: boolean;
  hasMarkup: boolean;
  isPadded: boolean;
}

function nameIn(tag: string): string {
  return tag.slice(1, tag.search(/[\s/>]/));
}

/** The first of two passes. Whether an element holds text may show only at its end, so each gets one bit here. */
export class LayoutSurvey {
  readonly tokens = new MarkupTokens((kind, token) => this.#see(kind, token));
  lineEnd: string | undefined;
  isSigned = false;

  readonly #inline: ReadonlySet<string>;
  readonly #open: Surveyed[] = [];
  readonly #scope = new NamespaceScope();
  readonly #bits: number[] = [];
  /** The names that hold text somewhere in the file. */
  readonly #textNames = new Set<string>();
  /** For each name, those of its children that are among the caller's inline names. */
  readonly #inlineChildren = new Map<string, Set<string>>();
  #declared: Vocabulary | undefined;
  #count = 0;

  constructor(inline: readonly string[] = []) {
    this.#inline = new Set(inline);
  }

  /** Whether the element with this start tag, and this number among the start tags, must stay as it is. */
  isVerbatim(ordinal: number, tag: string): boolean {
    if ((this.#bits[Math.floor(ordinal / 30)] & (1 << (ordinal % 30))) !== 0) return true;
    const name = nameIn(tag);
    // An inline name that never holds text itself only wraps other elements, and leaves its parent free.
    return (
      this.#textNames.has(name) ||
      [...(this.#inlineChildren.get(name) ?? [])].some((child) => this.#textNames.has(child))
    );
  }

  #see(kind: TokenKind, token: string): void {
    const parent = this.#open.at(-1);
    this.lineEnd ??= /\r?\n/.exec(token)?.[0];
    if (!parent) {
      if (token.startsWith('<!DOCTYPE')) this.#declared = vocabularyOfDoctype(token);
    } else if (kind === 'end') {
      if (parent.holdsText || !parent.hasMarkup)
        this.#bits[Math.floor(parent.ordinal / 30)] |= 1 << (parent.ordinal % 30);
      this.#open.pop();
      this.#scope.leave();
    } else if (kind === 'blank') {
      if (!parent.hasMarkup) parent.isPadded = true;
      // In `<p><b>a</b> <i>b</i></p>` the space parts two words.
      else if (!parent.isPadded && !/[\r\n]/.test(token)) parent.holdsText = true;
    } else if (kind === 'text') {
      if (!this.#textNames.has(parent.name)) this.#textNames.add(detached(parent.name));
    } else {
      parent.hasMarkup = true;
    }
    if (kind === 'start' || kind === 'empty') this.#enter(token, parent, kind === 'empty');
  }

  #enter(tag: string, parent: Surveyed | undefined, isEmpty: boolean): void {
    const name = nameIn(tag);
    const local = localNameOf(name);
    const attributes = tag.includes('xml') ? attributesIn(tag) : undefined;
    this.#scope.enter(attributes);
    const vocabulary = vocabularyOf(local, this.#scope.uriOf(name), parent?.vocabulary ?? this.#declared);
    const isListed = this.#inline.has(name) || this.#inline.has(local);
    if (parent) {
      parent.holdsText ||=
        vocabulary.inline.has(local) ||
        (isEmpty ? isListed : looksLikeText(localNameOf(parent.name), parent.lastChild, local));
      parent.lastChild = local;
      if (isListed)
        this.#inlineChildren.set(
          parent.name,
          (this.#inlineChildren.get(parent.name) ?? new Set<string>()).add(name),
        );
    }
    if (isEmpty) {
      this.#scope.leave();
      return;
    }
    if (this.#count % 30 === 0) this.#bits.push(0);
    this.isSigned ||= local === 'SignatureValue';
    const holdsText =
      isListed || vocabulary.containers.has(local) || attributes?.['xml:space'] === 'preserve';
    this.#open.push({
      ordinal: this.#count++,
      name,
      vocabulary,
      holdsText,
      hasMarkup: false,
      isPadded: false,
    });
  }
}

function attributesIn(tag: string): Attributes {
  return Object.fromEntries(
    Array.from(tag.matchAll(ATTRIBUTE), ([, name, double, single]) => [name, double ?? single]),
  );
}
