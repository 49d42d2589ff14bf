import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sign, signFiles, verify } from '@xml/signature';
import { describe, expect, test, vi } from 'vitest';
import { authority, keyOf } from '../../../tests/support/authority.ts';
import { java } from '../../../tests/support/java.ts';
import { hasCommand } from '../../../tests/support/keys.ts';

const DSIG = 'http://www.w3.org/2000/09/xmldsig#';

describe.skipIf(!hasCommand('openssl') || !hasCommand('xmlsec1'))('signatures over other files', () => {
  const { issue, save, folder } = authority();
  const ana = issue('ana');
  const key = keyOf(ana, ana);
  const files = {
    'a.pdf': Uint8Array.of(0x25, 0xff, 0, 0x0d),
    'b%20c.xml': Buffer.from('<b  k="1"><!--c--><n>x</n><m/></b>'),
    'base64.txt': Buffer.from('aG\nk='),
    empty: new Uint8Array(),
  };
  for (const [uri, bytes] of Object.entries(files)) save(decodeURIComponent(uri), bytes);
  const list = Object.entries(files).map(([uri, bytes]) => ({ uri, bytes }));
  const check = async (source, options) =>
    (await verify(source, { keys: [ana.certificate], resolve: async (uri) => files[uri], ...options }))
      .signatures[0];
  const xmlsec = (...args) => spawnSync('xmlsec1', args, { cwd: folder });

  const reference = (uri, ...transforms) =>
    `<Reference URI="${uri}">${transforms.length ? `<Transforms>${transforms.join('')}</Transforms>` : ''}<DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><DigestValue/></Reference>`;
  const transform = (algorithm, content = '') => `<Transform Algorithm="${algorithm}">${content}</Transform>`;
  function signedByXmlsec(references, objects = '') {
    save(
      'template.xml',
      `<r><pay Id="p">10</pay><Signature xmlns="${DSIG}"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/>${references}</SignedInfo><SignatureValue/>${objects}</Signature></r>`,
    );
    const { stdout, stderr } = xmlsec(
      '--sign',
      '--privkey-pem',
      'ana.key',
      '--id-attr:Id',
      'pay',
      'template.xml',
    );
    expect(stdout.length, `${stderr}`).toBeGreaterThan(0);
    return `${stdout}`;
  }

  test('xmlsec1 and the JDK accept ours, until a file changes', async () => {
    const names = ['plain.xml', 'xades.xml'];
    save(names[0], (await signFiles(list, key)).toBytes());
    save(names[1], (await signFiles(list, { ...key, xades: true, canonicalization: 'inclusive' })).toBytes());
    const statuses = () =>
      names.map(
        (name) =>
          xmlsec('--verify', '--trusted-pem', 'ana.pem', '--id-attr:Id', 'SignedProperties', name).status,
      );
    expect(statuses()).toEqual([0, 0]);
    if (hasCommand('java')) {
      const pairs = names.flatMap((name) => ['ana.pem', name]);
      expect(java('Judge.java', pairs, folder)).toBe('true CN=ana\n'.repeat(2));
    }
    save('a.pdf', 'other');
    expect(statuses()).toEqual([1, 1]);
    save('a.pdf', files['a.pdf']);
  });

  test('verify gives the bytes, and each file has its media type', async () => {
    const typed = [{ ...list[0], mimeType: 'application/pdf' }, list[3]];
    const signed = await signFiles(typed, { ...key, xades: { dataFormat: { mimeType: 'text/plain' } } });
    const { references, xades } = await check(signed);
    expect(references.slice(0, 2)).toEqual([
      { uri: 'a.pdf', signedXml: '%ÿ\0\r', signedBytes: files['a.pdf'] },
      { uri: 'empty', signedXml: '', signedBytes: files.empty },
    ]);
    expect(xades.dataFormats.map(({ mimeType }) => mimeType)).toEqual(['application/pdf', 'text/plain']);
    expect((await check(await signFiles([list[3]], key))).valid).toBe(true);
  });

  test.each([
    [undefined, 'EXTERNAL_REFERENCE'],
    [() => undefined, 'REFERENCE_NOT_FOUND'],
    [() => new ArrayBuffer(1), 'DIGEST_MISMATCH'],
  ])('with the resolver %s it is %s', async (resolve, code) => {
    expect(await check(await signFiles(list, key), { resolve })).toMatchObject({
      code,
      reason: expect.stringContaining('a.pdf'),
    });
  });

  test('nothing is resolved for a signer who is not trusted, and text is no file', async () => {
    const [signed, resolve] = [await signFiles(list, key), vi.fn(() => 'text')];
    expect((await check(signed, { keys: [], resolve })).code).toBe('UNTRUSTED_KEY');
    expect(resolve).not.toHaveBeenCalled();
    await expect(check(signed, { resolve })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  });

  test.each([
    [[], {}, 'at least one'],
    [[{ uri: '#a', bytes: files.empty }], {}, 'files[0].uri'],
    [[{ uri: 'a', bytes: 'text' }], {}, 'files[0].bytes'],
    [[list[0], { uri: 'a' }], {}, 'files[1] needs'],
    [[list[0], list[0]], {}, 'Two files'],
    [list, { enveloping: true }, 'Unknown option "enveloping"'],
  ])('signFiles rejects bad input %#', async (given, options, message) => {
    await expect(signFiles(given, { ...key, ...options })).rejects.toThrow(message);
  });

  test("a file's transforms give what xmlsec1 signed", async () => {
    const signed = signedByXmlsec(
      reference('b%20c.xml', transform('http://www.w3.org/2001/10/xml-exc-c14n#WithComments')) +
        reference(
          'b%20c.xml',
          transform('http://www.w3.org/TR/1999/REC-xpath-19991116', '<XPath>ancestor-or-self::n</XPath>'),
        ) +
        reference('base64.txt', transform(`${DSIG}base64`)),
    );
    const { references } = await check(signed, { allowXPath: true });
    expect(references.map(({ signedXml }) => signedXml)).toEqual([
      '<b k="1"><!--c--><n>x</n><m></m></b>',
      '<n>x</n>',
      'hi',
    ]);
    expect((await check(signed)).code).toBe('XPATH_NOT_ALLOWED');
    expect((await check(signed, { resolve: () => files['a.pdf'] })).code).toBe('MALFORMED_SIGNATURE');
  });

  test('a reference without a URI is resolved as the empty one', async () => {
    const privateKey = async (data) => {
      const { sign: signBytes } = await import('node:crypto');
      return signBytes(
        'sha256',
        Buffer.from(`${Buffer.from(data)}`.replace(' URI="a.pdf"', '')),
        ana.privateKey,
      );
    };
    const signed = (await signFiles([list[0]], { privateKey, keyKind: 'ECDSA' }))
      .getXml()
      .replace(' URI="a.pdf"', '');
    const resolve = (uri) => (uri === '' ? files['a.pdf'] : undefined);
    expect((await check(signed, { resolve })).references[0].signedBytes).toEqual(files['a.pdf']);
  });

  test('a new signature may not break one that also signs a file', async () => {
    const signed = signedByXmlsec(
      reference('a.pdf') + reference('', transform(`${DSIG}enveloped-signature`)),
    );
    await expect(sign(signed, key)).rejects.toThrow('would break signature 1');
  });

  describe('a Manifest', () => {
    const manifest = (id, content) => `<Object><Manifest Id="${id}">${content}</Manifest></Object>`;
    const signed = () =>
      signedByXmlsec(
        reference('#outer'),
        manifest('inner', reference('#p')) + manifest('outer', reference('a.pdf') + reference('#inner')),
      );

    test('is checked only when asked, and then covers its entries', async () => {
      const options = { keys: [ana.certificate], resolve: (uri) => files[uri] };
      const plain = await verify(signed(), options);
      expect([plain.signatures[0].unchecked, plain.unsigned]).toEqual([
        ['manifests'],
        expect.arrayContaining(['/r/pay']),
      ]);
      const { signatures, unsigned } = await verify(signed(), { ...options, manifests: true });
      const [{ manifest: entries, unchecked }] = signatures;
      expect(entries).toEqual(['a.pdf', '#inner', '#p'].map((uri) => ({ uri, valid: true })));
      expect([entries[0].signedBytes, entries[2].signedXml]).toEqual([
        files['a.pdf'],
        '<pay Id="p">10</pay>',
      ]);
      expect([unchecked, unsigned]).toEqual([[], ['/r']]);
    });

    test('makes the signature invalid if an entry fails', async () => {
      const changed = signed().replace('>10<', '>11<');
      expect((await check(changed)).valid).toBe(true);
      const { code, manifest: entries } = await check(changed, { manifests: true });
      expect([code, entries.map(({ valid }) => valid), entries[0].signedBytes]).toEqual([
        'DIGEST_MISMATCH',
        [true, true, false],
        undefined,
      ]);
      expect((await check(signed(), { manifests: true, resolve: undefined })).code).toBe(
        'EXTERNAL_REFERENCE',
      );
    });

    test('that nobody signed is not followed', async () => {
      const digest = createHash('sha256')
        .update(readFileSync(join(folder, 'a.pdf')))
        .digest('base64');
      const added = manifest(
        'm',
        reference('a.pdf').replace('<DigestValue/>', `<DigestValue>${digest}</DigestValue>`),
      );
      const source = signedByXmlsec(reference('#p')).replace('</Signature>', `${added}$&`);
      expect(await check(source, { manifests: true })).toMatchObject({
        valid: true,
        manifest: [],
        unchecked: ['manifests'],
      });
    });
  });
});
