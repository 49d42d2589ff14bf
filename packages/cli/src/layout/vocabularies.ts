import { splitOnBlanks } from '@xml/core/internal/syntax';

/** The elements of a vocabulary in which whitespace is part of the text. */
export interface Vocabulary {
  /** Those that hold running text. */
  readonly containers: ReadonlySet<string>;
  /** Those that stand in running text, so that their parent holds some. */
  readonly inline: ReadonlySet<string>;
}

const vocabulary = (containers: string, inline: string): Vocabulary => ({
  containers: new Set(splitOnBlanks(`${containers} ${inline}`)),
  inline: new Set(splitOnBlanks(inline)),
});

const PHRASES = 'b i u s em strong span sub sup small big strike tt font mark ins del';

const XHTML = vocabulary(
  'p pre textarea title h1 h2 h3 h4 h5 h6',
  `${PHRASES} a abbr acronym bdi bdo br button cite code data dfn img input kbd label q ruby samp select time var wbr`,
);
const SVG = vocabulary('text title desc', 'tspan textPath tref altGlyph');
const XLIFF = vocabulary('source target seg-source note', 'g x bx ex bpt ept ph it mrk pc sc ec sm em cp');
const DOCBOOK = vocabulary(
  'para simpara title subtitle term programlisting literallayout screen synopsis address',
  `abbrev acronym application citetitle classname code command computeroutput emphasis envar filename firstterm
  foreignphrase function guibutton guilabel guimenu guimenuitem inlinemediaobject keycap link literal olink option
  phrase quote replaceable subscript superscript trademark ulink userinput varname xref`,
);
const ANDROID = vocabulary('string', `${PHRASES} a g annotation`);
const OTHER = vocabulary('', 'tspan textPath');

const BY_NAMESPACE: readonly [RegExp, Vocabulary][] = [
  [/^http:\/\/www\.w3\.org\/1999\/xhtml$/, XHTML],
  [/^http:\/\/www\.w3\.org\/2000\/svg$/, SVG],
  [/^urn:oasis:names:tc:xliff:document:/, XLIFF],
  [/^http:\/\/docbook\.org\/ns\/docbook$/, DOCBOOK],
];

const BY_ROOT = new Map([
  ['html', XHTML],
  ['svg', SVG],
  ['xliff', XLIFF],
  ['resources', ANDROID],
]);

/** `outer` is the parent's, which an element in no namespace shares. */
export function vocabularyOf(local: string, uri: string, outer: Vocabulary | undefined): Vocabulary {
  if (uri !== '') return BY_NAMESPACE.find(([pattern]) => pattern.test(uri))?.[1] ?? OTHER;
  return outer ?? BY_ROOT.get(local) ?? OTHER;
}

/** Data has roots such as `book` too, so DocBook 4 is known by its DOCTYPE. */
export function vocabularyOfDoctype(doctype: string): Vocabulary | undefined {
  if (/\/\/DTD DocBook/i.test(doctype)) return DOCBOOK;
  return /\/\/DTD XHTML/.test(doctype) ? XHTML : undefined;
}

const LIKELY_CONTAINERS = new Set(
  splitOnBlanks('p para simpara text title h1 h2 h3 h4 h5 h6 li td th div string source target'),
);
const LIKELY_INLINE = new Set(splitOnBlanks(`${PHRASES} emphasis literal phrase`));

/** In a fragment or an unknown vocabulary, one such name may be data, but not two together. */
export function looksLikeText(parent: string, previous: string | undefined, child: string): boolean {
  if (!LIKELY_INLINE.has(child)) return false;
  return LIKELY_CONTAINERS.has(parent) || (previous !== child && LIKELY_INLINE.has(previous ?? ''));
}
