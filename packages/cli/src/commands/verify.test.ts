import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { jsonLines, xml } from '../../../../tests/support/command.ts';
import { folderWith, saveIn } from '../../../../tests/support/index.ts';
import { hasCommand } from '../../../../tests/support/keys.ts';
import { inHours, services } from '../../../../tests/support/services.ts';

describe.skipIf(!hasCommand('openssl'))('xml sign and verify, for the long term', () => {
  const { root, ca, ana, key, crl, ocsp, server, fetch } = services();
  const keys = { 'key.pem': key.privateKey, 'cert.pem': key.certificate, 'root.pem': root.certificate };
  const SIGN = 'sign --key key.pem --cert cert.pem';
  const stamped = async () =>
    (await xml(`${SIGN} --timestamp ${server.url}/tsa`, { ...keys, '-': '<a/>' })).out;
  afterEach(() => vi.unstubAllGlobals());

  test('says who signed, when that is proven, what is covered, and what was not checked', async () => {
    const files = { ...keys, 's.xml': await stamped(), 'root.crl': crl(root), 'ana.ocsp': ocsp() };
    const all = '--timestamp-trust root.pem --crl root.crl --ocsp ana.ocsp --revocation require';
    const full = await xml(`verify --trust root.pem ${all} s.xml`, files);
    expect([full.status, full.err]).toEqual([0, '']);
    expect(full.out).toMatch(
      /^s.xml: valid\n {2}signed by CN=ana .*\n {2}signed no later than 20.* from CN=tsa proves\n {2}covers the document, #\S+-SignedProperties\n {2}not revoked\n$/,
    );
    const bare = await xml('verify --trust root.pem s.xml', files);
    expect(bare.out).toMatch(
      /the time is not proven; the signer claims 20.*\n.*\n {2}revocation is not checked/,
    );
    expect(bare.err).toContain('there is no --timestamp-trust');
    const [{ signatures }] = jsonLines((await xml('verify --key cert.pem --json s.xml', files)).out);
    expect(signatures).toMatchObject([
      { signer: { revocation: 'unknown' }, timestamps: [{ valid: true, isTrusted: false }] },
    ]);
  });

  test('fails on a revoked signer, or an unknown one when asked to, and fetches only when asked to', async () => {
    const files = { ...keys, '-': await stamped(), 'ca.crl': crl(ca, [[ana, inHours(-1)]]) };
    vi.stubGlobal('fetch', fetch);
    const run = (flags) => xml(`verify --trust root.pem ${flags}`, files);
    expect(await run('--crl ca.crl')).toMatchObject({
      status: 1,
      err: expect.stringContaining('was revoked'),
    });
    expect(await run('--revocation require')).toMatchObject({
      status: 1,
      err: expect.stringContaining('is unknown'),
    });
    expect(server.requests).toEqual(['/tsa']);
    expect((await run('--revocation require --fetch')).status).toBe(0);
    expect(await xml('verify --key cert.pem --crl ca.crl', files)).toMatchObject({
      status: 2,
      err: expect.stringContaining('need --trust'),
    });
  });

  test('signs and finds other files', async () => {
    const files = { ...keys, 'docs/a b.pdf': 'PDF', 'c.txt': 'C' };
    const { out } = await xml(
      [...SIGN.split(' '), '--file', 'docs/a b.pdf', '--file', 'urn:c?v=1=c.txt'],
      files,
    );
    const run = (flags, more) =>
      xml(`verify --trust root.pem ${flags}`.trim(), { ...files, '-': out, ...more });
    expect((await run('--dir . --file urn:c?v=1=c.txt')).out).toContain('covers docs/a%20b.pdf, urn:c?v=1\n');
    expect((await run('--dir . --file urn:c?v=1=c.txt', { 'c.txt': 'D' })).err).toContain('Digest mismatch');
    expect((await run('--dir .')).err).toContain('"urn:c?v=1" was not found by --file or inside --dir');
    expect((await run('')).err).toContain('unless you set --file or --dir');
    expect((await xml(`${SIGN} --file c.txt c.txt`, files)).status).toBe(2);
  });

  test('no URI leads out of the folder', async () => {
    const folder = folderWith({ ...keys, secret: 'S', 'inbox/inside': 'S' });
    symlinkSync(join(folder, 'secret'), join(folder, 'inbox/link'));
    const statuses = [];
    for (const uri of [
      'inside',
      '../secret',
      '%2e%2e/secret',
      '..%2fsecret',
      'link',
      join(folder, 'secret'),
      `file://${folder}/secret`,
      '.',
    ]) {
      saveIn(folder, 's.xml', (await xml([...SIGN.split(' '), '--file', `${uri}=secret`], {}, folder)).out);
      const [{ errors }] = jsonLines(
        (await xml('verify --trust root.pem --json --dir inbox s.xml', {}, folder)).out,
      );
      statuses.push(errors[0]?.code);
    }
    expect(statuses).toEqual([undefined, ...Array(7).fill('REFERENCE_NOT_FOUND')]);
  });
});
