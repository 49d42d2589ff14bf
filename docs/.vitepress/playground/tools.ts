import { generateModule } from '@xml/binding/generate';
import { canonicalize } from '@xml/c14n';
import { XmlException, type XmlIssue } from '@xml/core';
import { messageOf } from '@xml/core/internal/errors';
import { withoutUndefined } from '@xml/core/internal/runtime';
import { type DecodeOptions, decode } from '@xml/decoder';
import { type EncodeOptions, stringify } from '@xml/encoder';
import { Schematron } from '@xml/schematron';
import { XmlSchema, XmlValidator } from '@xml/validator';
import { XPathQuery } from '@xml/xpath';
import { EXAMPLE_JSON, EXAMPLE_RULES, EXAMPLE_SCHEMA, EXAMPLE_XML, EXAMPLE_XPATH } from './example.js';
import { cachedBySet, type FileSet, linked } from './file-sets.js';
import type { Language } from './highlighting.js';

export const INITIAL = {
  xml: EXAMPLE_XML,
  json: EXAMPLE_JSON,
  schema: { 'order.xsd': EXAMPLE_SCHEMA } as FileSet,
  rules: { 'order.sch': EXAMPLE_RULES } as FileSet,
  xpath: EXAMPLE_XPATH,
  arrays: '',
  root: '',
  guessTypes: false,
  stripNamespaces: false,
  mergeAttributes: false,
  trim: false,
  lossless: false,
  repair: false,
  compact: false,
  nil: false,
  latin1: false,
  exclusive: false,
  withComments: false,
};

export type Settings = typeof INITIAL;
export type Source = 'xml' | 'json' | 'schema' | 'rules';

export interface Issue extends Omit<XmlIssue, 'code'> {
  readonly id?: string;
  readonly isIn?: Source;
  readonly isWarning?: boolean;
}

export interface Outcome {
  readonly text: string;
  readonly language?: Language;
  readonly issues: readonly Issue[];
}

interface Tool {
  run(settings: Settings): Partial<Outcome>;
  /** What an app would write for the same result. */
  code(settings: Settings): string;
}

const spelt = (value: unknown) => JSON.stringify(value).replace(/"([^"'\\]*)"/g, "'$1'");
const program = (names: string, ...lines: string[]) =>
  [`import { ${names} } from 'xml-toolkit';`, '', ...lines].join('\n');

function asArgument(options: object): string {
  const entries = Object.entries(options).map(([name, value]) => `${name}: ${spelt(value)}`);
  return entries.length > 0 ? `, { ${entries.join(', ')} }` : '';
}

const decoding = (settings: Settings) =>
  withoutUndefined<DecodeOptions>({
    arrays: settings.arrays.match(/[^,\s]+/g) ?? undefined,
    types: settings.guessTypes ? 'auto' : undefined,
    namespaces: settings.stripNamespaces ? 'strip' : undefined,
    attributes: settings.mergeAttributes ? 'merge' : undefined,
    trim: settings.trim || undefined,
    lossless: settings.lossless || undefined,
    repair: settings.repair || undefined,
  });

const encoding = ({ root, compact, nil, latin1 }: Settings) =>
  withoutUndefined<EncodeOptions>({
    root: root || undefined,
    indent: compact ? false : undefined,
    nulls: nil ? 'nil' : undefined,
    encoding: latin1 ? 'ISO-8859-1' : undefined,
  });

const canonical = ({ exclusive, withComments }: Settings) =>
  withoutUndefined({ exclusive: exclusive || undefined, withComments: withComments || undefined });

const schemaOf = cachedBySet((set) => {
  const { files, tops } = linked(set);
  return XmlSchema.load(tops, { files });
});

const rulesOf = cachedBySet((set) => {
  const { files, tops } = linked(set);
  return tops.map((name) => Schematron.load(name, { files }));
});

function verdict(issues: readonly Issue[]): Partial<Outcome> {
  const isValid = issues.every(({ isWarning }) => isWarning);
  return {
    text: isValid ? 'The document is valid.' : '',
    issues: issues.map((issue) => ({ ...issue, isIn: 'xml' })),
  };
}

export const TOOLS = {
  Decode: {
    run: (settings) => ({
      text: JSON.stringify(decode(settings.xml, decoding(settings)), null, 2),
      language: 'json',
    }),
    code: (settings) => program('decode', `const data = decode(xml${asArgument(decoding(settings))});`),
  },

  Encode: {
    run: (settings) => ({ text: stringify(JSON.parse(settings.json), encoding(settings)), language: 'xml' }),
    code: (settings) => program('stringify', `const xml = stringify(data${asArgument(encoding(settings))});`),
  },

  XPath: {
    run({ xml, xpath }) {
      const query = new XPathQuery(xml);
      const result = query.evaluate(xpath);
      if (!Array.isArray(result)) return { text: `${typeof result}: ${query.getValue(xpath)}` };
      const nodes = result.map((node) =>
        node.nodeType === node.ELEMENT_NODE
          ? canonicalize(node, { exclusive: true })
          : query.getValue('.', null, node),
      );
      return {
        text: [result.length === 1 ? '1 node' : `${result.length} nodes`, ...nodes].join('\n\n'),
        language: 'xml',
      };
    },
    code: ({ xpath }) =>
      program('XPathQuery', `const result = new XPathQuery(xml).evaluate(${JSON.stringify(xpath)});`),
  },

  Validate: {
    run: ({ xml, schema }) => verdict(new XmlValidator().check(xml, schemaOf(schema)).errors),
    code: ({ schema }) =>
      program(
        'XmlSchema, XmlValidator',
        `const schema = XmlSchema.load(${spelt(linked(schema).tops)});`,
        'const { valid, errors } = new XmlValidator().check(xml, schema);',
      ),
  },

  Rules: {
    run({ xml, rules }) {
      const results = rulesOf(rules).map((each) => each.check(xml));
      if (
        results.every(
          ({ applies, errors }) => !applies && errors.every(({ code }) => code.startsWith('RULE_')),
        )
      )
        return { issues: [{ message: 'The document is not checked: none of these rules apply to it.' }] };
      return verdict(
        results.flatMap(({ errors, warnings }) => [
          ...errors,
          ...warnings.map((warning) => ({ ...warning, isWarning: true })),
        ]),
      );
    },
    code({ rules }) {
      const { tops } = linked(rules);
      if (tops.length === 1)
        return program(
          'Schematron',
          `const rules = Schematron.load(${spelt(tops[0])}, { strict: true });`,
          'const { valid, errors, warnings } = rules.check(xml);',
        );
      return program(
        'Schematron',
        `const sets = ${spelt(tops)}.map((path) => Schematron.load(path));`,
        'const results = sets.map((rules) => rules.check(xml));',
      );
    },
  },

  Types: {
    run({ schema }) {
      const { files, tops } = linked(schema);
      return { text: generateModule(tops, { files, importFrom: 'xml-toolkit' }), language: 'ts' };
    },
    code: ({ schema }) =>
      [
        `// npx xml types ${linked(schema)
          .tops.map((name) => `-s ${name}`)
          .join(' ')} -o schema.ts`,
        "import { binding } from './schema.js';",
        '',
        'const data = binding.decode(xml);',
      ].join('\n'),
  },

  Canonical: {
    run: (settings) => ({ text: canonicalize(settings.xml, canonical(settings)), language: 'xml' }),
    code: (settings) =>
      program('canonicalize', `const canonical = canonicalize(xml${asArgument(canonical(settings))});`),
  },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof TOOLS;

export function outcomeOf(tool: ToolName, settings: Settings): Outcome {
  try {
    return { text: '', issues: [], ...TOOLS[tool].run(settings) };
  } catch (error) {
    if (!(error instanceof XmlException)) return { text: '', issues: [{ message: messageOf(error) }] };
    const isIn = error.code.startsWith('SCHEMA_')
      ? tool === 'Rules'
        ? 'rules'
        : 'schema'
      : tool === 'Encode'
        ? undefined
        : 'xml';
    return { text: '', issues: error.getErrors().map((issue) => ({ ...issue, isIn })) };
  }
}
