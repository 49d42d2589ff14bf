import { canonicalize } from '@xml/c14n';
import { XmlException, type XmlIssue } from '@xml/core';
import { messageOf } from '@xml/core/internal';
import { type DecodeOptions, decode } from '@xml/decoder';
import { stringify } from '@xml/encoder';
import { XmlValidator } from '@xml/validator';
import { XPathQuery } from '@xml/xpath';
import { EXAMPLE_SCHEMA, EXAMPLE_XML, EXAMPLE_XPATH } from './example.js';

export const INITIAL = {
  xml: EXAMPLE_XML,
  schema: EXAMPLE_SCHEMA,
  xpath: EXAMPLE_XPATH,
  arrays: '',
  guessTypes: false,
  stripNamespaces: false,
  mergeAttributes: false,
  trim: false,
  lossless: false,
  exclusive: false,
  withComments: false,
};

export type Settings = typeof INITIAL;

export interface Outcome {
  readonly text: string;
  readonly issues: readonly (Omit<XmlIssue, 'code'> & { readonly isIn?: 'xml' | 'schema' })[];
}

function decoded({
  xml,
  arrays,
  guessTypes,
  stripNamespaces,
  mergeAttributes,
  trim,
  lossless,
}: Settings): unknown {
  const options: DecodeOptions = { arrays: arrays.split(/[,\s]+/).filter(Boolean), trim, lossless };
  if (guessTypes) options.types = 'auto';
  if (stripNamespaces) options.namespaces = 'strip';
  if (mergeAttributes) options.attributes = 'merge';
  return decode(xml, options);
}

export const TOOLS = {
  Decode: (settings: Settings) => JSON.stringify(decoded(settings), null, 2),

  Encode: (settings: Settings) => stringify(decoded(settings)),

  XPath({ xml, xpath }: Settings) {
    const query = new XPathQuery(xml);
    const result = query.evaluate(xpath);
    if (!Array.isArray(result)) return `${typeof result}: ${query.getValue(xpath)}`;
    const spelt = result.map((node) =>
      node.nodeType === node.ELEMENT_NODE
        ? canonicalize(node, { exclusive: true })
        : query.getValue('.', null, node),
    );
    return [result.length === 1 ? '1 node' : `${result.length} nodes`, ...spelt].join('\n\n');
  },

  Validate({ xml, schema }: Settings) {
    new XmlValidator({ files: { 'schema.xsd': schema } }).validate(xml, 'schema.xsd');
    return 'The document is valid.';
  },

  Canonical: ({ xml, exclusive, withComments }: Settings) => canonicalize(xml, { exclusive, withComments }),
};

export type Tool = keyof typeof TOOLS;

export async function outcomeOf(tool: Tool, settings: Settings): Promise<Outcome> {
  try {
    return { text: await TOOLS[tool](settings), issues: [] };
  } catch (error) {
    if (!(error instanceof XmlException)) return { text: '', issues: [{ message: messageOf(error) }] };
    const isAboutXpath = tool === 'XPath' && (await outcomeOf('Canonical', settings)).issues.length === 0;
    const isIn = error.code.startsWith('SCHEMA_') ? 'schema' : isAboutXpath ? undefined : 'xml';
    return { text: '', issues: error.getErrors().map((issue) => ({ ...issue, isIn })) };
  }
}
