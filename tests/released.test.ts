import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { canonicalize } from '@xml/c14n';
import { stringify } from '@xml/encoder';
import { verify } from '@xml/signature';
import { expect, test } from 'vitest';
import { importModule, projectWithPackages } from './support/generated.ts';
import { typeErrors } from './support/index.ts';

const folder = join(import.meta.dirname, 'released');

test.each(readdirSync(folder).filter((name) => name.endsWith('.ts')))(
  'the program for the release %s compiles',
  (name) => {
    expect(typeErrors(join(folder, name), '--module', 'nodenext')).toBe('');
  },
);

const stored = (name) => readFileSync(join(folder, 'stored', name), 'utf8');

test('what format 1 stored opens whole', async () => {
  const { xml, plain, lossless, signed, publicKey } = JSON.parse(stored('format-1.json'));
  expect(canonicalize(stringify(lossless), { withComments: true })).toBe(
    canonicalize(xml, { withComments: true }),
  );
  expect(canonicalize(stringify(plain, { indent: false }))).toBe(canonicalize(xml));
  expect((await verify(signed, { keys: [publicKey] })).valid).toBe(true);
  expect((await importModule(projectWithPackages(), 'saved', stored('saved-module.txt'))).default).toEqual({
    a: 'x',
    b: [1, 2],
  });
});

test('what format 2 stored opens whole', async () => {
  const { xml, bound, signed, certificate } = JSON.parse(stored('format-2.json'));
  const { binding } = await importModule(projectWithPackages(), 'order', stored('generated-module.txt'));
  expect(canonicalize(binding.encode(bound), { exclusive: true }).replace(/>\s+</g, '><')).toBe(
    canonicalize(xml, { exclusive: true }),
  );
  expect((await verify(signed, { keys: [certificate] })).signatures[0].xades.roles).toEqual(['buyer']);
});

test('a stored SOAP module still writes and reads', async () => {
  const { createClient } = await importModule(projectWithPackages(), 'rates', stored('soap-module.txt'));
  const { Add } = createClient();
  expect(new TextDecoder().decode((await Add.request({ a: 1, b: 2 })).bytes)).toMatch(
    /<a>1<\/a>\s*<b>2<\/b>/,
  );
  const body = '<r:AddResponse xmlns:r="urn:rates"><sum>3</sum></r:AddResponse>';
  const envelope = `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>${body}</e:Body></e:Envelope>`;
  expect(await Add.read(envelope)).toEqual({ sum: 3 });
});
