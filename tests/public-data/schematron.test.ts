import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { XmlDocument } from '@xml/document';
import { Schematron } from '@xml/schematron';
import { XPathQuery } from '@xml/xpath';
import { describe, expect, test } from 'vitest';
import { publicData } from '../support/public-data.ts';

const { skip, cases, read, folder } = publicData('schematron');
const loaded = new Map();
const rulesAt = (path) => loaded.get(path) ?? loaded.set(path, Schematron.load(join(folder, path))).get(path);
const filesIn = (path) =>
  skip
    ? []
    : readdirSync(join(folder, path), { recursive: true })
        .filter((name) => name.endsWith('.xml'))
        .map((name) => join(path, name));
const idsOf = (issues) => issues.map(({ id }) => id).sort();

describe.skipIf(skip)('Schematron', () => {
  test.each(cases)("$file gets Saxon's result", ({ file, rules, fatal, warning, failed, error }) => {
    const { errors, warnings, valid } = rulesAt(rules).check(read(file));
    const broken = errors.filter(({ code }) => code === 'RULE_ERROR').map(({ message }) => message);
    if (error) return expect([valid, broken[0]]).toEqual([false, expect.stringContaining('13228,86')]);
    expect(broken).toEqual([]);
    if (failed) expect(idsOf([...errors, ...warnings])).toEqual(failed);
    else expect([idsOf(errors), idsOf(warnings)]).toEqual([fatal, warning]);
  });

  test('all 1,140 unit tests of EN 16931 pass', () => {
    const wrong = [];
    let count = 0;
    for (const file of filesIn('en16931/test')) {
      const rules = rulesAt(
        file.includes('/cii/')
          ? 'en16931/cii/EN16931-CII-validation.sch'
          : 'en16931/ubl/EN16931-UBL-validation.sch',
      );
      const query = new XPathQuery(read(file));
      for (const unit of query.getNodes('/testSet/test')) {
        count++;
        const { errors, warnings } = rules.check(
          query.getNodes('*[local-name() != "assert"]', null, unit)[0],
        );
        for (const expected of query.getNodes('assert/success | assert/error | assert/warning', null, unit)) {
          const id = expected.textContent.trim();
          const list = { success: [...errors, ...warnings], error: errors, warning: warnings }[
            expected.localName
          ];
          const found = list.filter((issue) => issue.id === id);
          const number =
            expected.localName === 'success'
              ? 0
              : Number(expected.getAttribute('number') ?? Math.max(1, found.length));
          if (found.length !== number || found.some(({ code }) => code === 'RULE_ERROR'))
            wrong.push(`${file} ${id}: ${found}`);
        }
      }
    }
    expect([count, wrong]).toEqual([1140, []]);
  });

  test('46 of the 50 conformance cases pass', () => {
    const passes = (document) => {
      const xmlOf = (node) => document.saveXml(node);
      const files = Object.fromEntries(
        document
          .getNodes('//secondary/*')
          .map((node) => [node.parentNode.getAttribute('filename'), xmlOf(node)]),
      );
      const primary = xmlOf(document.getNodes('//primary/*')[0]);
      return document.getNodes('//schemas/*').every((schema) => {
        const expected = document.query('/*/@expect');
        let rules = null;
        try {
          rules = Schematron.load('main.sch', {
            files: { ...files, 'main.sch': xmlOf(schema) },
            phase: document.query('//schemas/@phase') ?? undefined,
          });
        } catch (error) {
          return expected === 'error' && error.code === 'SCHEMA_INVALID';
        }
        const { valid, errors } = rules.check(primary);
        const report = new XPathQuery(rules.toSvrl(primary));
        const isMet = ({ value }) => report.evaluate(`boolean(${value})`);
        return (
          expected === (valid ? 'valid' : 'invalid') &&
          errors.every(({ code }) => code === 'RULE_FAILED') &&
          document.getNodes('//expectation/@test').every(isMet)
        );
      });
    };
    const all = filesIn('conformance').map((file) => XmlDocument.parse(read(file)));
    expect(all).toHaveLength(50);
    expect(all.filter((document) => !passes(document)).map((document) => document.query('/*/@id'))).toEqual([
      // These two forbid the shadowing that let-scope-pattern-01 asks for.
      'let-name-collision-error-05',
      'let-name-collision-error-06',
      // It looks for the variable's content in the document.
      'let-value-element-content-01',
      // Published rules extend the abstract rules of other patterns, so we allow that.
      'rule-abstract-02',
    ]);
  });
});
