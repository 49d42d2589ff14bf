import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { signSoap, verify } from '@xml/signature';
import { describe, expect, onTestFinished, test } from 'vitest';
import { authority } from '../../../tests/support/authority.ts';
import { faultOf } from '../../../tests/support/index.ts';
import { hasCommand } from '../../../tests/support/keys.ts';
import { ratesWsdl } from '../../../tests/support/wsdl.ts';
import { generateClient } from './generate.js';
import { isFault, loadClient } from './index.js';

// No call here goes to the address in the WSDL: each has a `fetch` or a `url` of its own.
const clientOf = (options, wsdl = ratesWsdl()) =>
  loadClient('r.wsdl', { files: { 'r.wsdl': wsdl }, ...options });
const answering = (body, init) => ({ url: 'http://127.0.0.1/', fetch: async () => new Response(body, init) });
const envelope = (body, header = '') =>
  `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/" xmlns:r="urn:rates"><e:Header>${header}</e:Header><e:Body>${body}</e:Body></e:Envelope>`;
const rate = (text = '1.10') => `<r:GetRateResponse><r:rate>${text}</r:rate></r:GetRateResponse>`;
const EUR = { currency: 'EUR' };
const textOf = async (request) => Buffer.from((await request).bytes).toString();
const failureOf = (call) => call.then(expect.unreachable, (error) => error);

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `127.0.0.1:${server.address().port}`;
}

test('a request has the version, action and headers of its port', async () => {
  const request = await clientOf({ headers: { Session: 7 } }).GetRate.request(EUR, {
    headers: { '@xml': '<x/>' },
  });
  expect(request.headers).toEqual({ 'content-type': 'text/xml; charset=utf-8', soapaction: '"urn:get"' });
  expect(await textOf(request)).toMatch(
    /<soap:Header><t:Session [^>]*>7<\/t:Session><x\/><\/soap:Header><soap:Body><t:GetRate /,
  );
  const hostile = ratesWsdl('1.2').replace('urn:get', 'a&quot;&#13;&#10;X: y');
  expect((await clientOf({}, hostile).GetRate.request(EUR)).headers).toEqual({
    'content-type': 'application/soap+xml; charset=utf-8; action="a%22%0D%0AX:%20y"',
  });
});

test.each([
  [{}, { currency: 'EURO' }, 'VALIDATION_FAILED'],
  [{ httpHeaders: { a: 'b\r\nc: d' } }, EUR, 'INVALID_OPTION'],
  [{ headers: { '@xml': '</soap:Header>' } }, EUR, 'MISMATCHED_TAG'],
  [{ url: 'http://me:secret@127.0.0.1/' }, EUR, 'INVALID_OPTION'],
])('with %j and %j, nothing is sent', async (options, input, code) => {
  const error = await failureOf(
    clientOf({ url: 'http://127.0.0.1/', fetch: expect.unreachable, ...options }).GetRate(input),
  );
  expect([error.code, error.message.includes('secret')]).toEqual([code, false]);
});

test('rpc parts go in a wrapper, and markup keeps its spelling', async () => {
  const client = clientOf();
  expect(await textOf(client.Add.request({ b: 2, a: 1 }))).toMatch(
    /<(\w+):Add [^>]*xmlns:\1="urn:rates"><a>1<\/a><b>2<\/b><\/\1:Add>/,
  );
  expect(await client.Add.read(envelope('<r:Anything><sum>3</sum></r:Anything>'))).toEqual({ sum: 3 });
  const signed = `<n xmlns="urn:n" k='1' ><e></e>&#233;</n>`;
  expect(await textOf(client.Post.request({ '@children': [{ '@xml': signed }] }))).toContain(signed);
  expect(await client.Post.read(new Response(null, { status: 202 }))).toBeUndefined();
});

test('an answer is read in its charset, with its headers', async () => {
  const bytes = Buffer.from(envelope(rate(), '<r:Session>8</r:Session><n>é</n>'), 'latin1');
  const client = clientOf(answering(bytes, { headers: { 'content-type': 'text/xml; charset=ISO-8859-1' } }));
  expect(await client.GetRate.full(EUR)).toMatchObject({
    body: { rate: '1.10' },
    headers: { Session: 8, '@xml': expect.stringContaining('>é</n>') },
    response: { status: 200 },
  });
});

test('a mismatch carries the answer, or is reported', async () => {
  const drifting = answering(envelope(rate('n/a')));
  expect(await failureOf(clientOf(drifting).GetRate(EUR))).toMatchObject({
    code: 'ANSWER_MISMATCH',
    body: { rate: 'n/a' },
    answer: envelope(rate('n/a')),
  });
  const seen = [];
  expect(await clientOf({ ...drifting, onMismatch: (errors) => seen.push(...errors) }).GetRate(EUR)).toEqual({
    rate: 'n/a',
  });
  expect(seen).toMatchObject([{ path: '/GetRateResponse/rate' }]);
});

test('a fault is typed at any status, and comes before any signature', async () => {
  const fault =
    '<e:Fault><faultcode>e:Client</faultcode><faultstring>No</faultstring><detail><r:Unknown><r:tries>2</r:tries></r:Unknown></detail></e:Fault>';
  const client = clientOf({ security: { sign: {}, verify: {} } });
  const error = await failureOf(client.GetRate.read(new Response(envelope(fault))));
  expect([isFault(error, 'Unknown'), isFault(error, 'Other')]).toEqual([true, false]);
  expect(error.fault).toEqual({
    code: 'Client',
    subcodes: [],
    reason: 'No',
    name: 'Unknown',
    detail: { tries: 2 },
  });
});

test.each([
  ['<!DOCTYPE html><title>Bad Gateway</title>', 502, 'ANSWER_NOT_SOAP', 'HTML page: "Bad Gateway"'],
  ['Denied', 401, 'ANSWER_NOT_SOAP', 'is not XML'],
  ['<ok/>', 200, 'ANSWER_NOT_SOAP', 'not a SOAP envelope'],
  ['', 200, 'ANSWER_EMPTY', 'HTTP 200'],
  [envelope(rate()), 503, 'REQUEST_FAILED', 'HTTP 503'],
  [envelope(''), 200, 'ANSWER_MISMATCH', 'body is empty'],
  ['x'.repeat(2000), 200, 'LIMIT_EXCEEDED', 'maxSize'],
])('answer %# is an error with its status', async (body, status, code, cause) => {
  const error = await failureOf(clientOf({ ...answering(body, { status }), maxSize: 1000 }).GetRate(EUR));
  expect(error).toMatchObject({ code, status, message: expect.stringContaining(cause) });
});

test('a call times out, can be aborted, and is redirected only within its origin', async () => {
  let strayCalls = 0;
  const other = await listening(createServer((_, response) => response.end(String(strayCalls++))));
  const host = await listening(
    createServer(({ url }, response) => {
      if (url === '/slow') response.write('<');
      else if (url === '/here') response.end(envelope(rate()));
      else response.writeHead(307, { location: url === '/near' ? '/here' : `http://${other}/` }).end();
    }),
  );
  const call = (path, options, signal) =>
    clientOf({ url: `http://${host}/${path}`, ...options }).GetRate(EUR, { signal });
  expect(await call('near')).toEqual({ rate: '1.10' });
  expect([(await failureOf(call('far'))).code, strayCalls]).toEqual(['REQUEST_FAILED', 0]);
  expect((await failureOf(call('slow', { timeout: 50 }))).code).toBe('REQUEST_TIMEOUT');
  expect((await failureOf(call('slow', {}, AbortSignal.timeout(20)))).name).toBe('TimeoutError');
});

test('a password goes as text or as a digest', async () => {
  const request = (digest) =>
    textOf(clientOf({ security: { username: 'a', password: 'p<', digest } }).GetRate.request(EUR));
  expect(await request(false)).toContain('#PasswordText">p&lt;<');
  const [, digest, nonce, created] = /Digest">(.*?)<.*Binary">(.*?)<.*">(.*?)<\/wsu:Created/.exec(
    await request(true),
  );
  expect(digest).toBe(createHash('sha1').update(nonce, 'base64').update(`${created}p<`).digest('base64'));
});

test('bytes travel as attachments, both ways', async () => {
  const client = clientOf({ mtom: true });
  const { headers, bytes } = await client.GetRate.request({ ...EUR, scan: Buffer.from('RAW\xFF', 'latin1') });
  const text = Buffer.from(bytes).toString('latin1');
  expect(text).toContain('\r\n\r\nRAW\xFF\r\n--');
  const echo = text
    .replaceAll('t:GetRate', 't:GetRateResponse')
    .replace(/<t:currency>.*?<\/t:currency>/, '<t:rate>1</t:rate>');
  const read = (answer) => client.GetRate.read(new Response(Buffer.from(answer, 'latin1'), { headers }));
  expect(await read(echo)).toEqual({ rate: '1', scan: btoa('RAW\xFF') });
  expect((await failureOf(read(echo.slice(0, -30)))).message).toContain('cut off');
});

describe.skipIf(!hasCommand('openssl'))('with certificates', () => {
  const { issue } = authority();
  const keyOf = ({ privateKey, certificate }) => ({ privateKey, certificate });

  test('a request is signed with its addressing, and only a signed, fresh answer counts', async () => {
    const key = keyOf(issue('both'));
    const client = clientOf({
      addressing: true,
      security: { sign: key, verify: { keys: [key.certificate] } },
    });
    const { signatures, unsigned } = await verify(await textOf(client.GetRate.request(EUR)), {
      keys: [key.certificate],
    });
    expect([signatures[0].valid, unsigned]).toEqual([true, []]);

    const signed = String(await signSoap(envelope(rate()), key));
    expect(await client.GetRate.read(signed)).toEqual({ rate: '1.10' });
    const [body] = /<e:Body.*<\/e:Body>/.exec(signed);
    const wrapped = signed
      .replace(body, `<e:Body>${rate('9')}</e:Body>`)
      .replace('</e:Header>', `<w>${body}</w></e:Header>`);
    const expired = String(await signSoap(envelope(rate()), { ...key, created: new Date(0) }));
    for (const answer of [envelope(rate()), signed.replace('1.10', '9'), wrapped, expired])
      expect((await failureOf(client.GetRate.read(answer))).code).toBe('ANSWER_NOT_TRUSTED');
  });

  test('tls shows a client certificate, and trusts a private authority', async () => {
    const [server, user] = [issue('server', { extensions: ['subjectAltName=IP:127.0.0.1'] }), issue('user')];
    const options = {
      key: server.privateKey,
      cert: server.certificate,
      ca: user.certificate,
      requestCert: true,
    };
    const url = `https://${await listening(createTlsServer(options, (_, response) => response.end(envelope(rate()))))}/`;
    const call = (tls) => clientOf({ url, tls }).GetRate(EUR);
    expect(await call({ ...keyOf(user), ca: server.certificate })).toEqual({ rate: '1.10' });
    for (const tls of [keyOf(user), { ca: server.certificate }])
      expect((await failureOf(call(tls))).code).toBe('REQUEST_FAILED');
  });
});

test.each([
  [ratesWsdl().replaceAll('"literal"', '"encoded"'), 'rpc/encoded'],
  ['<description xmlns="http://www.w3.org/ns/wsdl"/>', 'WSDL 2.0'],
  [
    ratesWsdl().replace('<types>', '<import location="https://rates.invalid/soap?wsdl=1"/><types>'),
    /soap\?wsdl=1.*Save it/,
  ],
  [ratesWsdl().replace('"t:Post"/></message>', '"t:None"/></message>'), '{urn:rates}None'],
])('WSDL %# is rejected with its cause', (wsdl, cause) => {
  expect(faultOf(() => clientOf({}, wsdl)).message).toMatch(cause);
});

test('a module for one operation has only what that reaches', () => {
  const source = generateClient('r.wsdl', { files: { 'r.wsdl': ratesWsdl() }, operations: ['GetRate'] });
  expect(source).toContain('GetRate: soap.Operation<GetRateInput, GetRateResponse,');
  expect(source).not.toMatch(/PostInput|Add:/);
});
