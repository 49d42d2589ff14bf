import type { XmlErrorCode } from '@xml/core';
import { type Explanation, inNamespace, shownValue } from '@xml/schema/internal';
import type { SchemaSet } from './schema-set.js';

const SUBJECT = /^Element '(?:\{([^}]*)\})?([^']*)'(?:, attribute '(?:\{[^}]*\})?([^']*)')?: /;
const VALUE =
  /^((?:The (?:actual |QName )?value |Duplicate key-sequence \[|No match found for key-sequence \[)?')(.*)('(?: is not | has | must | is (?:less|greater) | does not |\] (?:in|of) ).*)$/s;
const EXPECTED = / Expected is (?:one of )?\( (.*) \)\.$/;

const CODES: readonly (readonly [RegExp, XmlErrorCode])[] = [
  [/key-sequence|identity-constraint/, 'IDENTITY_CONSTRAINT'],
  [
    /not expected|No matching global (?:element )?declaration|Element content is not allowed/,
    'UNEXPECTED_ELEMENT',
  ],
  [/Missing child element/, 'MISSING_ELEMENT'],
  [/required but missing/, 'MISSING_ATTRIBUTE'],
  [/attribute '[^']*' is not allowed|No matching global attribute/, 'UNEXPECTED_ATTRIBUTE'],
  [/Character content|Neither character nor element content/, 'UNEXPECTED_TEXT'],
  [/\bvalue\b/, 'INVALID_VALUE'],
];

/** Rewords one of libxml2's validation messages as a plain sentence, and gives it a code. */
export function explain(raw: string, set: SchemaSet): Explanation & { readonly attribute?: string } {
  const [subject = '', uri = '', element = '', attribute] = SUBJECT.exec(raw) ?? [];
  const rest = raw
    .slice(subject.length)
    .trim()
    .replace(/^\[facet '\w+'\] /, '');
  const [, lead = '', value = '', tail = rest] = VALUE.exec(rest) ?? [];
  const code = CODES.find(([pattern]) => pattern.test(lead + tail))?.[1] ?? 'SCHEMA_VIOLATION';
  const heading = attribute
    ? `Element '${element}', attribute '${attribute}': `
    : element && `Element '${element}': `;
  const after = tail
    .replace(EXPECTED, (_, list: string) => describeExpected(list.split(', '), element, uri))
    .replace(
      'No matching global declaration available for the validation root.',
      () => `The schema declares no such root element ${inNamespace(uri)}.`,
    )
    .replace(/the local (?:atomic|list|union) type/, 'its type')
    .replace(/the (?:atomic|list|union) type/, 'the type')
    .replace(/^(The attribute ')\{[^}]*\}/, '$1');
  return {
    code,
    attribute,
    before: heading + lead,
    value: shownValue(value),
    after: withoutNamespaces(after, set),
  };
}

function describeExpected(names: readonly string[], element: string, uri: string): string {
  const expected = names.map((name) => {
    const [, wildcard, namespace = '', local] = /^(##other)?(?:\{(.*)\})?(.*)$/.exec(name) ?? [];
    return { wildcard, namespace, local };
  });
  // Without its namespace, the message would refuse the very name that it asks for.
  const namesake = expected.find(({ local, namespace }) => local === element && namespace !== uri);
  if (namesake) return ` It is ${inNamespace(uri)}, but is expected ${inNamespace(namesake.namespace)}.`;
  const choices = expected.map(({ wildcard, namespace, local }) => {
    if (local !== '*') return `'${local}'`;
    if (wildcard) return 'an element of another namespace';
    return namespace === '*' ? 'any element' : `any element ${inNamespace(namespace)}`;
  });
  const distinct = [...new Set(choices)];
  return ` Expected ${distinct.length > 1 ? 'one of ' : ''}${distinct.join(', ')}.`;
}

/** Only known namespaces go, since braces also stand in patterns such as `\d{5}`. */
function withoutNamespaces(text: string, { namespaces }: SchemaSet): string {
  return text.replace(/\{([^{}]+)\}/g, (braced, uri) => (namespaces.has(uri) ? '' : braced));
}

export function plainSchemaMessage(raw: string, set: SchemaSet): string {
  const named = raw.trim().replace(/xml-validator:\/(\d+)\.xsd/g, (_, index) => set.fileNames[index]);
  return withoutNamespaces(named, set);
}
