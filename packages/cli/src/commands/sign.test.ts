import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsonLines, xml } from '../../../../tests/support/command.ts';
import { newKeys } from '../../../../tests/support/keys.ts';

const order = '<order id="7"><zip>00420</zip><line><qty>2</qty></line><line><qty>3</qty></line></order>';

test('sign and verify', async () => {
  const { privateKey, publicKey } = newKeys();
  const files = {
    'key.pem': privateKey,
    'public.pem': publicKey,
    'other.pem': newKeys('P-256').publicKey,
    'o.xml': order,
  };
  const { cwd } = await xml('sign --key key.pem o.xml -o signed.xml', files);
  const signed = readFileSync(join(cwd, 'signed.xml'), 'utf8');
  const verify = async (words, input) => await xml(`verify ${words}`, { '-': input }, cwd);
  expect(await verify('--key public.pem signed.xml')).toMatchObject({
    status: 0,
    out: 'signed.xml: valid\n',
    err: '',
  });
  expect(
    jsonLines((await verify('--trust-embedded-key --json', signed)).out)[0].signatures[0].references,
  ).toEqual([{ uri: '', signedXml: order }]);
  expect(await verify('--key other.pem', signed)).toMatchObject({
    status: 1,
    err: expect.stringContaining('Untrusted key'),
  });
  expect(await verify('--key public.pem', signed.replace('00420', '420'))).toMatchObject({
    status: 1,
    err: expect.stringContaining('Digest mismatch'),
  });
  expect(await verify('--key public.pem o.xml')).toMatchObject({
    status: 1,
    err: expect.stringContaining('no signature'),
  });
  expect((await xml('format signed.xml', {}, cwd)).err).toMatch(/warning: The file is signed/);
  const part = (await xml('sign --key key.pem --reference #a', { '-': '<r><a Id="a"/></r>' }, cwd)).out;
  expect(await verify('--key public.pem', part)).toMatchObject({
    status: 0,
    err: expect.stringContaining('Nothing outside "#a" is signed'),
  });
});
