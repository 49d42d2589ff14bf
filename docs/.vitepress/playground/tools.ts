import { canonicalize } from '@xml/c14n';
import { XmlException } from '@xml/core';
import { messageOf } from '@xml/core/internal/errors';
import { withoutUndefined } from '@xml/core/internal/runtime';
import { type DecodeOptions, decode } from '@xml/decoder';
import { type EncodeOptions, stringify } from '@xml/encoder';
import { Schematron } from '@xml/schematron';
import { XmlSchema, XmlValidator } from '@xml/validator';
import { cachedBySet, linked } from './file-sets.js';
import type { Issue, Outcome, Settings, Tool } from './settings.js';
import { asArgument, literal, program } from './snippets.js';
import { Transform } from './transform-tool.js';
import { Types } from './types-tool.js';
import { Verify } from './verify-tool.js';
import { XPath } from './xpath-tool.js';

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
  const { files, tops } = linked(set, 'schema');
  return XmlSchema.load(tops, { files });
});

const rulesOf = cachedBySet((set) => {
  const { files, tops } = linked(set, 'rules');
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
    sourceOf: () => undefined,
  },

  XPath,

  Validate: {
    sourceOf: ({ code }) => (code.startsWith('SCHEMA_') ? 'schema' : 'xml'),
    run: ({ xml, schema }) => verdict(new XmlValidator().check(xml, schemaOf(schema)).errors),
    code: ({ schema }) =>
      program(
        'XmlSchema, XmlValidator',
        `const schema = XmlSchema.load(${literal(linked(schema, 'schema').tops)});`,
        'const { valid, errors } = new XmlValidator().check(xml, schema);',
      ),
  },

  Rules: {
    sourceOf: ({ code }) => (code.startsWith('SCHEMA_') ? 'rules' : 'xml'),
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
      const { tops } = linked(rules, 'rules');
      if (tops.length === 1)
        return program(
          'Schematron',
          `const rules = Schematron.load(${literal(tops[0])}, { strict: true });`,
          'const { valid, errors, warnings } = rules.check(xml);',
        );
      return program(
        'Schematron',
        `const sets = ${literal(tops)}.map((path) => Schematron.load(path));`,
        'const results = sets.map((rules) => rules.check(xml));',
      );
    },
  },

  Transform,
  Verify,
  Types,

  Canonical: {
    run: (settings) => ({ text: canonicalize(settings.xml, canonical(settings)), language: 'xml' }),
    code: (settings) =>
      program('canonicalize', `const canonical = canonicalize(xml${asArgument(canonical(settings))});`),
  },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof TOOLS;

export async function outcomeOf(name: ToolName, settings: Settings): Promise<Outcome> {
  const { run, sourceOf = () => 'xml' as const }: Tool = TOOLS[name];
  try {
    return { text: '', issues: [], ...(await run(settings)) };
  } catch (error) {
    if (!(error instanceof XmlException)) return { text: '', issues: [{ message: messageOf(error) }] };
    return {
      text: '',
      issues: error.getErrors().map((issue) => ({ ...issue, isIn: sourceOf(error, settings) })),
    };
  }
}
