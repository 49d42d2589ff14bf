import { createHash } from 'node:crypto';
import { canonicalize } from '@xml/c14n';
import { decode } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { stringify } from '@xml/encoder';
import { XmlValidator } from '@xml/validator';
import { describe, expect, test } from 'vitest';
import { engines } from '../support/engines.ts';
import { libxml2Canonical } from '../support/libxml2.ts';
import { publicData } from '../support/public-data.ts';

const { skip, cases, read, folder } = publicData('documents');
const narrow = (bytes) => bytes.replaceAll('\0', '');
const sha256 = (text) => createHash('sha256').update(text).digest('hex');

describe.skipIf(skip)('real documents', () => {
  test('are complete', () => {
    expect(cases).toHaveLength(77);
    expect(cases.filter(({ schema }) => schema)).toHaveLength(66);
  });

  test.each(cases)('$file decodes alike from bytes and from its DOM', ({ file }) => {
    expect(decode(XmlDocument.parse(read(file)).getDomDocument())).toEqual(decode(read(file)));
  });

  test.each(cases)('$file has its canonical hash, from text and from its DOM', ({ file, c14nSha256 }) => {
    for (const source of [read(file), XmlDocument.parse(read(file)).getDomDocument()]) {
      expect(sha256(canonicalize(source, { withComments: true }))).toBe(c14nSha256);
    }
  });

  test.each(cases)('$file keeps its canonical form through JSON', ({ file, c14nSha256 }) => {
    const json = JSON.stringify(decode(read(file), { lossless: true }));
    expect(sha256(libxml2Canonical(stringify(JSON.parse(json))))).toBe(c14nSha256);
  });

  test.each(cases)(
    '$file is saved byte for byte from its DOM, and an edit changes only its place',
    ({ file }) => {
      const original = read(file).toString('latin1');
      const document = XmlDocument.parse(read(file));
      const saved = () => Buffer.from(document.toBytes()).toString('latin1');
      document.getDomDocument();
      expect(saved()).toBe(original);
      document.set('(//*)[ceiling(last() div 2)]/@edited', 'yes');
      expect(saved()).not.toBe(original);
      expect(narrow(saved()).replace(/\s+edited=["']yes["']/, '')).toBe(narrow(original));
    },
  );

  describe.each(engines)('on %s', (_, engine) => {
    const validator =
      !skip && new XmlValidator({ engine, schemaDir: folder, catalog: JSON.parse(read('catalog.json')) });

    test.each(cases.filter(({ schema }) => schema))('$file is valid: $valid', ({ file, schema, valid }) => {
      const result = validator.check(read(file), schema);
      expect(result.valid).toBe(valid);
      for (const { line, path, message } of result.errors) {
        expect(line).toBeGreaterThan(0);
        expect(path).toMatch(/^\/\w/);
        expect(message).not.toMatch(/\{(?:urn|https?):/);
      }
    });
  });
});
