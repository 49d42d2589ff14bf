// The configuration of KoSIT's validator, by which Germany's XRechnung is judged.
import { dirname, resolve } from 'node:path';
import type { XmlReadOptions } from '@xml/core';
import { XmlException } from '@xml/core';
import { withFile } from '@xml/core/internal/files';
import { splitOnBlanks } from '@xml/core/internal/syntax';
import { XmlDocument } from '@xml/document';
import { XmlSchema } from '@xml/schema';
import { Schematron } from '@xml/schematron';
import { XmlValidator } from '@xml/validator';
import { XPathQuery } from '@xml/xpath';
import { XPath2Query } from '@xml/xpath/v2';
import type { Notice } from './io/reporter.js';

const NAMESPACE = /^http:\/\/www\.xoev\.de\/de\/validator\/framework\/\d+\/scenarios$/;

export interface Scenario {
  readonly name: string;
  readonly schemas: readonly string[];
  readonly rules: readonly string[];
  readonly levels: Readonly<Record<string, 'error' | 'warning'>>;
  matches(document: XmlDocument): boolean;
}

export function readScenarios(path: string): Scenario[] {
  return withFile(path, (bytes) => {
    const query = new XPathQuery(bytes);
    const elements = query.getNodes('/scenarios/scenario');
    if (!NAMESPACE.test(query.getValue('namespace-uri(/*)') ?? '') || elements.length === 0)
      throw new XmlException('SCHEMA_INVALID', "It has no scenarios of KoSIT's validator.");
    return elements.map((element) => {
      const values = (xpath: string, at = element) =>
        query.getValues(xpath, null, at).map((value) => value.trim());
      const files = (step: string) =>
        values(`${step}/resource/location`).map((each) => resolve(dirname(path), each));
      const namespaces = Object.fromEntries(
        query
          .getNodes('namespace', null, element)
          .map((each) => [...values('@prefix', each), ...values('.', each)]),
      );
      const levels = query
        .getNodes('createReport/customLevel', null, element)
        .flatMap((each) =>
          splitOnBlanks(values('.', each)[0]).map((id) => [
            id,
            values('@level', each)[0] === 'error' ? 'error' : 'warning',
          ]),
        );
      const test = `boolean((${values('match')[0] ?? ''}))`;
      return {
        name: values('name')[0],
        schemas: files('validateWithXmlSchema'),
        rules: files('validateWithSchematron'),
        levels: Object.fromEntries(levels),
        matches: (document) => new XPath2Query(document, namespaces).evaluate(test)[0] === true,
      };
    });
  });
}

/** Makes a function that checks a document by the one scenario that it matches. Each is loaded when it is first needed. */
export function scenarioChecker(path: string, reading: XmlReadOptions, catalog: Record<string, string>) {
  const scenarios = readScenarios(path);
  const loaded = new Map<Scenario, { schema: XmlSchema | undefined; rules: Schematron[] }>();
  const validator = new XmlValidator();
  return (bytes: Uint8Array): { scenario?: string; errors: Notice[]; warnings: Notice[] } => {
    const document = XmlDocument.parse(bytes, reading);
    const [scenario, rival] = scenarios.filter(({ matches }) => matches(document));
    if (!scenario || rival) {
      const message = rival
        ? `Both "${scenario.name}" and "${rival.name}" match it.`
        : 'No scenario matches it.';
      return { errors: [{ code: 'RULES_NOT_APPLICABLE', message }], warnings: [] };
    }
    const { name, schemas, levels } = scenario;
    const { schema, rules } = loaded.get(scenario) ?? {
      schema: schemas.length > 0 ? XmlSchema.load([...schemas], { catalog }) : undefined,
      rules: scenario.rules.map((file) => Schematron.load(file, { catalog, levels })),
    };
    loaded.set(scenario, { schema, rules });
    const errors = schema ? validator.check(document, schema).errors : [];
    // As in KoSIT's validator, the rules run only on what the schema accepts.
    const results = errors.length > 0 ? [] : rules.map((each) => each.check(document));
    return {
      scenario: name,
      errors: [...errors, ...results.flatMap((each) => each.errors)],
      warnings: results.flatMap((each) => each.warnings),
    };
  };
}
