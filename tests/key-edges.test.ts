import { execFileSync } from 'node:child_process';
import { createPrivateKey, generateKeyPairSync, sign as signBytes, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readKeyStore, trustStore } from '@xml/keys';
import { sign, verify } from '@xml/signature';
import { readSequence, writeValue } from '@xml/signature/internal';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { authority, CA, keyOf } from './support/authority.ts';
import { xml } from './support/command.ts';
import { latin1, saveIn } from './support/index.ts';
import { hasCommand, newKeys } from './support/keys.ts';

const PEM = {
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  publicKeyEncoding: { type: 'spki', format: 'pem' },
};

describe.skipIf(!hasCommand('openssl'))('keys at the edges', () => {
  const { issue, openssl, save, folder } = authority();
  const run = (words) => openssl(...words.split(' '));
  const root = issue('root', { extensions: CA });
  const ana = issue('ana', { issuer: root, extensions: ['keyUsage=digitalSignature'] });
  const derOf = ({ certificate }) => new X509Certificate(certificate).raw;
  const errorOf = (certificate, roots = root.certificate, options = {}) =>
    trustStore(roots).faultOf(certificate, [], options);

  test('a key of 512 bits is rejected, unless minKeySize allows it', async () => {
    const keys = generateKeyPairSync('rsa', { modulusLength: 512, ...PEM });
    await expect(sign('<a/>', { privateKey: keys.privateKey })).rejects.toThrow('only 512 bits');
    const signed = await sign('<a/>', { privateKey: keys.privateKey, minKeySize: 512 });
    expect((await verify(signed, { keys: [keys.publicKey] })).signatures[0].reason).toContain(
      'only 512 bits',
    );
    expect((await verify(signed, { keys: [keys.publicKey], minKeySize: 512 })).valid).toBe(true);
    const weak = issue('weak', { keys, extensions: CA });
    const leaf = derOf(issue('leaf', { issuer: weak }));
    expect(await errorOf(leaf, weak.certificate)).toContain('only 512 bits');
    expect(await errorOf(leaf, weak.certificate, { minKeySize: 512 })).toBeUndefined();
  });

  test('a certificate that differs outside its signed part is not trusted', async () => {
    const [signed, algorithm, bits] = readSequence(derOf(ana)).map(({ whole }) => whole);
    const withParameter = writeValue(0x30, algorithm.subarray(2), Uint8Array.of(5, 0));
    expect(await errorOf(writeValue(0x30, signed, algorithm, bits))).toBeUndefined();
    for (const fields of [
      [withParameter, bits],
      [algorithm, bits.with(2, 1)],
      [algorithm, bits, Uint8Array.of(5, 0)],
    ])
      expect(await errorOf(writeValue(0x30, signed, ...fields))).toContain(
        'not encoded as its issuer made it',
      );
  });

  test('a root needs no basicConstraints, and roots may come as .p7b', async () => {
    const old = issue('old', { extensions: ['keyUsage=keyCertSign'] });
    expect(await errorOf(derOf(issue('young', { issuer: old })), old.certificate)).toBeUndefined();
    for (const form of ['PEM', 'DER'])
      expect(
        await errorOf(
          derOf(ana),
          run(`crl2pkcs7 -nocrl -certfile old.pem -certfile root.pem -outform ${form}`),
        ),
      ).toBeUndefined();
  });

  test.each([
    ['permitted;URI:.bank.test', 'URI:https://pay.bank.test:8443/x', true],
    ['permitted;URI:.bank.test', 'URI:https://pay.bank.test@evil.test/', false],
    ['permitted;URI:bank.test', 'URI:https://pay.bank.test/', false],
    ['permitted;IP:192.0.2.0/255.255.255.0', 'IP:192.0.2.7', true],
    ['permitted;IP:192.0.2.0/255.255.255.0', 'IP:192.0.3.7', false],
    ['excluded;IP:192.0.2.0/255.255.255.0', 'IP:2001:db8::1', true],
  ])('%s and %s', async (constraint, name, isTrusted) => {
    const narrow = issue('narrow', { extensions: [...CA, `nameConstraints=${constraint}`] });
    const leaf = issue('named', { issuer: narrow, extensions: [`subjectAltName=${name}`] });
    expect((await errorOf(derOf(leaf), narrow.certificate)) === undefined).toBe(isTrusted);
  });

  test.each(['Big\tBank', 'ＢＩＧ  Ba\u00ADnk'])('%j is within an excluded O=Big Bank', async (name) => {
    save('tree.cnf', '[req]\ndistinguished_name=dn\n[dn]\n[bank]\nO=Big Bank\n');
    const narrow = issue('tree', {
      extensions: [...CA, 'nameConstraints=excluded;dirName:bank'],
      flags: ['-config', 'tree.cnf'],
    });
    expect(
      await errorOf(derOf(issue('twin', { issuer: narrow, subject: `/O=${name}` })), narrow.certificate),
    ).toContain('name constraints');
  });

  test('PBMAC1 must state the length of its key', async () => {
    const hex = (text) => Buffer.from(text, 'hex');
    const sequence = (...parts) => writeValue(0x30, ...parts);
    const hmac = hex('300c06082a864886f70d02090500');
    const derivation = sequence(
      hex('06092a864886f70d01050c'),
      sequence(hex('04080102030405060708'), hex('02020800'), hmac),
    );
    const algorithm = sequence(hex('06092a864886f70d01050e'), sequence(derivation, hmac));
    const [version, content] = readSequence(run('pkcs12 -export -inkey ana.key -in ana.pem -passout pass:x'));
    const mac = sequence(sequence(algorithm, writeValue(4, new Uint8Array(32))), hex('0400'));
    await expect(
      readKeyStore(sequence(version.whole, content.whole, mac), { password: 'x' }),
    ).rejects.toThrow('no key length');
  });

  test('a key that is bound to SHA-384 signs with that, also from a key store', async () => {
    const keys = generateKeyPairSync('rsa-pss', {
      modulusLength: 2048,
      hashAlgorithm: 'sha384',
      mgf1HashAlgorithm: 'sha384',
      ...PEM,
    });
    for (const key of [{ privateKey: keys.privateKey }, await readKeyStore(keys.privateKey)]) {
      expect((await sign('<a/>', key)).getXml()).toContain('#sha384-rsa-MGF1');
      await expect(sign('<a/>', { ...key, hash: 'SHA-256' })).rejects.toThrow('bound to SHA-384');
    }
  });

  test('a P-521 value of 130 bytes is read', async () => {
    const keys = newKeys('P-521');
    let short = '';
    const privateKey = async (data) => {
      while (true) {
        const value = signBytes('sha256', data, { key: keys.privateKey, dsaEncoding: 'ieee-p1363' });
        short = Buffer.concat([value.subarray(1, 66), value.subarray(67)]).toString('base64');
        if (value[0] === 0 && value[66] === 0) return value;
      }
    };
    const signed = await sign('<a/>', { privateKey, keyKind: 'ECDSA' });
    expect((await verify(signed.set('//SignatureValue', short), { keys: [keys.publicKey] })).valid).toBe(
      true,
    );
  });

  test('Latin-1 passwords, and PEM with other line breaks', async () => {
    save('latin1.txt', latin1('señor\n'));
    const expected = createPrivateKey(ana.privateKey).export(PEM.privateKeyEncoding);
    const old = String(run('ec -in ana.key -aes128 -passout file:latin1.txt'));
    const store = run('pkcs12 -export -inkey ana.key -in ana.pem -passout file:latin1.txt');
    for (const file of [store, old.replaceAll('\n', '\r'), old.replaceAll('\n', ' ')]) {
      const { privateKey } = await readKeyStore(file, { password: 'señor' });
      expect(createPrivateKey(privateKey).export({ format: 'jwk' })).toEqual(
        createPrivateKey(expected).export({ format: 'jwk' }),
      );
    }
    expect(
      (await xml('sign --key k.p12 --password-file p', { 'k.p12': store, p: latin1('señor\n'), '-': '<a/>' }))
        .status,
    ).toBe(0);
  });

  test('JKS, an unknown cipher and a missing crypto.subtle are named', async () => {
    await expect(readKeyStore(latin1('\xFE\xED\xFE\xED\0\0\0\x02'))).rejects.toThrow('JKS');
    await expect(
      readKeyStore(run('pkcs8 -topk8 -in ana.key -v2 camellia128 -passout pass:x'), { password: 'x' }),
    ).rejects.toThrow('Camellia');
    onTestFinished(() => vi.unstubAllGlobals());
    vi.stubGlobal('crypto', {});
    for (const call of [sign('<a/>', keyOf(ana, ana)), verify('<a/>'), readKeyStore(ana.privateKey)])
      await expect(call).rejects.toMatchObject({ code: 'UNSUPPORTED_RUNTIME' });
  });

  test('a secret in the wrong place is in no message', async () => {
    for (const call of [
      readKeyStore('x', '12345'),
      readKeyStore('x', { password: 12345 }),
      sign('<a/>', '12345'),
    ])
      await expect(call).rejects.toMatchObject({
        code: 'INVALID_OPTION',
        message: expect.not.stringContaining('12345'),
      });
  });

  test.skipIf(!hasCommand('keytool'))('of two signing keys, an alias or a certificate chooses', async () => {
    const keytool = (words) =>
      execFileSync('keytool', `${words} -keystore two.p12 -storepass secret`.split(' '), {
        cwd: folder,
        stdio: 'pipe',
      });
    keytool('-genkeypair -keyalg EC -alias first -dname CN=First');
    keytool('-genkeypair -keyalg EC -alias second -dname CN=Second');
    keytool('-genkeypair -keyalg EC -alias third -dname CN=Third -startdate -2y');
    const store = readFileSync(join(folder, 'two.p12'));
    const open = (alias) => readKeyStore(store, { password: 'secret', alias });
    const { certificate } = await open('Second');
    expect(new X509Certificate(certificate).subject).toBe('CN=Second');
    await expect(open('fourth')).rejects.toThrow('"second" (CN=Second)');

    const signWith = async (flags) => {
      const { out, err } = await xml(`sign --key k.p12 --password-file p ${flags}`.trim(), {
        'k.p12': store,
        p: 'secret',
        'c.pem': certificate,
        '-': '<a/>',
      });
      return [(await verify(out, { trustEmbeddedKey: true })).signatures[0].signer.subject, err];
    };
    expect(await signWith('')).toEqual([
      'CN=First',
      expect.stringMatching(/several signing keys.*"first".*"second"/),
    ]);
    expect(await signWith('--cert c.pem')).toEqual(['CN=Second', '']);
    expect(await signWith('--alias third')).toEqual(['CN=Third', expect.stringContaining('expired')]);
  });
});

test.skipIf(!hasCommand('openssl'))('the command signs with a key store, and names the signer', async () => {
  const { issue, openssl, folder } = authority();
  const password = 'contraseña';
  issue('ana');
  openssl(
    'pkcs12',
    '-export',
    '-inkey',
    'ana.key',
    '-in',
    'ana.pem',
    '-passout',
    `pass:${password}`,
    '-out',
    'ana.p12',
  );
  saveIn(folder, 'secret', `${password}\r\n`);
  saveIn(folder, 'a.xml', '<a/>');
  const run = (words) => xml(words, {}, folder);
  expect(await run('sign -k ana.p12 a.xml')).toMatchObject({
    status: 2,
    err: expect.stringContaining('--password-file'),
  });
  expect((await run('sign -k ana.p12 --password-file secret --xades a.xml -o b.xml')).err).toBe('');
  vi.stubEnv('XML_KEY_PASSWORD', password);
  expect((await run('sign -k ana.p12 a.xml')).status).toBe(0);
  vi.unstubAllEnvs();
  expect(readFileSync(join(folder, 'b.xml'), 'utf8')).toContain('SignedProperties');
  expect((await run('verify --trust ana.pem b.xml')).out).toMatch(
    /^b\.xml: valid\n {2}signed by CN=ana \(.*; issuer CN=ana/,
  );
  expect((await run('verify --trust ana.pem --at 2001-01-01 b.xml')).status).toBe(1);
});
