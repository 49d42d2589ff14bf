import { existsSync } from 'node:fs';
import { XmlException } from '@xml/core';
import { Schematron } from '@xml/schematron';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { available, folderWith, seeded } from './support/index.ts';
import { java } from './support/java.ts';
import { DOCUMENT, expressions } from './support/xpath2.ts';

const SAXON = process.env.XML_TEST_SAXON ?? '/usr/share/java/Saxon-HE.jar';
const RUNS = Number(process.env.XML_TEST_FUZZ_RUNS ?? 3000);
const TYPES = 'integer decimal double float string boolean'.split(' ');

/** Gives each item's type and value, on one line. */
function described(expression) {
  // Saxon gives an integer for `0 div 2`, which is a decimal too.
  const type = TYPES.slice(/ div |avg/.test(expression) ? 1 : 0)
    .map((name) => `if ($item instance of xs:${name}) then '${name}' else `)
    .join('');
  const node =
    "if ($item instance of node()) then concat(name($item), count($item/preceding::node())) else ''";
  return `concat('=', string-join(for $item in (${expression}) return concat(${type}${node}, ':', translate(string($item), ' ', '_')), '|'))`;
}

/** The XPath 2.0 is private, so it is reached through a rule's message. */
function ours(expression) {
  const select = expression.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const rules = `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2"><ns prefix="p" uri="urn:p"/>
    <pattern><rule context="/"><report test="true()"><value-of select="${select}"/></report></rule></pattern></schema>`;
  const [{ code, message }] = Schematron.load('r', { files: { r: rules } }).check(DOCUMENT).errors;
  return code === 'RULE_ERROR' ? 'ERROR' : message;
}

test.runIf(available(existsSync(SAXON), 'Saxon-HE (libsaxonhe-java)'))(
  'generated expressions agree with Saxon-HE',
  () => {
    const all = fc.sample(expressions, { ...seeded(RUNS), unbiased: true });
    const cwd = folderWith({ 'd.xml': DOCUMENT, lines: all.map(described).join('\n') });
    const theirs = java('Saxon.java', ['d.xml', 'lines'], cwd, ['-cp', SAXON]).split('\n');
    const differences = all
      .map((expression, index) => `${expression} gives ${ours(described(expression))}, not ${theirs[index]}`)
      .filter(
        (line, index) =>
          theirs[index] !== 'CRASH' && !line.endsWith(` gives ${theirs[index]}, not ${theirs[index]}`),
      );
    expect(differences.sort((a, b) => a.length - b.length).slice(0, 40)).toEqual([]);
    expect(theirs.filter((line) => line === 'ERROR' || line === 'CRASH').length).toBeLessThan(RUNS / 20);
  },
);

test('mutated expressions give a result or an XmlException', () => {
  const mutated = fc
    .tuple(expressions, expressions, fc.nat(), fc.nat(), fc.nat(12))
    .map(([text, other, at, from, length]) => {
      const index = at % text.length;
      return (
        text.slice(0, index) +
        other.slice(from % other.length).slice(0, length) +
        text.slice(index + (length % 5))
      );
    });
  const misplaced = fc
    .tuple(expressions, expressions)
    .map(([text, other]) => text.replace(/\b\d+(?:\.\d+)?\b|'[^']*'/, () => `(${other})`));
  const holds = (expression) => {
    try {
      expect(ours(expression)).toBeTypeOf('string');
    } catch (error) {
      if (!(error instanceof XmlException)) throw error;
    }
  };
  fc.assert(fc.property(fc.oneof(mutated, misplaced), holds), seeded(RUNS));
});
