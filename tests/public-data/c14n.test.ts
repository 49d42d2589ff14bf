import { XmlDocument } from '@xml/document';
import { XPathQuery } from '@xml/xpath';
import { describe, expect, test } from 'vitest';
import { publicData } from '../support/public-data.ts';

const { skip, cases, read } = publicData('c14n');

describe.skipIf(skip)('the canonical XML vectors', () => {
  test('are complete', () => expect(cases).toHaveLength(70));

  test.each(cases)('$input', ({ input, expected, options, subset, namespaces = {} }) => {
    const document = XmlDocument.parse(read(input));
    const nodes = subset && new XPathQuery(document, namespaces).getNodes(subset);
    expect(document.C14N({ ...options, nodes })).toBe(read(expected).toString());
  });
});
