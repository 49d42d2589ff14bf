import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { authority } from './authority.ts';

export const ISSUING = ['basicConstraints=critical,CA:true', 'keyUsage=keyCertSign,cRLSign'];
export const STAMPING = ['extendedKeyUsage=critical,timeStamping'];
export const RESPONDING = ['extendedKeyUsage=OCSPSigning', 'noCheck=ignored'];
export const HOUR = 3_600_000;

export const inHours = (hours) => new Date(Date.now() + hours * HOUR);
export const asn1Time = (date) => date.toISOString().replace(/^20|[-:T]|\.\d+/g, '');

/** A test CA whose timestamps, OCSP responses and CRLs `openssl` makes, and a server for them on loopback. */
export function services() {
  const { issue, openssl, save, folder } = authority();
  const root = issue('root', { extensions: ISSUING });
  const crlAt = (name) => `crlDistributionPoints=URI:http://ca.invalid/crl/${name}`;
  const ca = issue('ca', { issuer: root, extensions: [...ISSUING, crlAt('root')] });
  const addresses = ['authorityInfoAccess=OCSP;URI:http://ca.invalid/ocsp', crlAt('ca')];
  const ana = issue('ana', { issuer: ca, extensions: addresses });
  const responder = issue('responder', { issuer: ca, extensions: RESPONDING });
  const tsa = issue('tsa', { issuer: root, extensions: STAMPING });
  const made = (...args) => {
    openssl(...args, 'made');
    return readFileSync(join(folder, 'made'));
  };

  /** Each entry is a certificate, with the date and reason if it is revoked. */
  function saveIndex(entries) {
    const lines = entries.map(([{ name, certificate }, date, reason = 'keyCompromise']) => {
      const revoked = date ? `${asn1Time(date)},${reason}`.replace(/,$/, '') : '';
      const { serialNumber } = new X509Certificate(certificate);
      return `${date ? 'R' : 'V'}\t491231000000Z\t${revoked}\t${serialNumber}\tunknown\t/CN=${name}\n`;
    });
    save('index.txt', lines.join(''));
  }

  function crl(
    { name },
    entries = [],
    { from = inHours(0), until = inHours(24), extensions = '', hash = 'sha256' } = {},
  ) {
    saveIndex(entries);
    save(
      'ca.cnf',
      `[ca]\ndefault_ca=own\n[own]\ndatabase=index.txt\ncrl_extensions=more\n[more]\n${extensions}\n`,
    );
    const dates = ['-crl_lastupdate', asn1Time(from), '-crl_nextupdate', asn1Time(until)];
    const signer = ['-cert', `${name}.pem`, '-keyfile', `${name}.key`, '-md', hash];
    return made('ca', '-gencrl', '-config', 'ca.cnf', ...signer, ...dates, '-out');
  }

  /** The response to a request, or else to one about Ana. */
  function ocsp(entries = [[ana]], { signer = responder, request, flags = ['-nmin', '90'] } = {}) {
    saveIndex(entries);
    save('request', request ?? made('ocsp', '-issuer', 'ca.pem', '-cert', 'ana.pem', '-no_nonce', '-reqout'));
    const signing = ['-rsigner', `${signer.name}.pem`, '-rkey', `${signer.name}.key`];
    return made(
      'ocsp',
      '-index',
      'index.txt',
      '-CA',
      'ca.pem',
      ...signing,
      '-reqin',
      'request',
      ...flags,
      '-respout',
    );
  }

  async function stamp(request, { signer = tsa, settings = '' } = {}) {
    save('request', request);
    save(
      'tsa.cnf',
      `[tsa]\ndefault_tsa=own\n[own]\nserial=serial\nsigner_digest=sha256\ndefault_policy=1.2.3\ndigests=sha256,sha384\n${settings}\n`,
    );
    const signing = ['-signer', `${signer.name}.pem`, '-inkey', `${signer.name}.key`];
    return made('ts', '-reply', '-config', 'tsa.cnf', '-queryfile', 'request', ...signing, '-out');
  }

  /** A test may replace a route. One that resolves to a number answers with that HTTP status. */
  const server = { requests: [], routes: {}, url: '' };
  const http = createServer(async (request, response) => {
    server.requests.push(request.url);
    const answer = await (server.routes[request.url] ?? (() => 404))(await buffer(request), request);
    if (typeof answer === 'number') response.writeHead(answer).end();
    else response.end(answer);
  });
  beforeAll(async () => {
    await once(http.listen(0, '127.0.0.1'), 'listening');
    server.url = `http://127.0.0.1:${http.address().port}`;
  });
  beforeEach(() => {
    server.requests = [];
    server.routes = {
      '/': () => '',
      '/tsa': (body, { headers }) =>
        headers['content-type'] === 'application/timestamp-query' ? stamp(body) : 415,
      '/ocsp': (request) => ocsp(undefined, { request }),
      '/crl/root': () => crl(root),
      '/crl/ca': () => crl(ca),
    };
  });
  afterAll(() => http.close().closeAllConnections());

  /** Sends to this server whatever a certificate names. */
  const realFetch = fetch;
  const toServer = (url, init) => realFetch(server.url + new URL(url).pathname, init);
  const key = { privateKey: ana.privateKey, certificate: ana.certificate + ca.certificate };
  return {
    issue,
    openssl,
    save,
    folder,
    root,
    ca,
    ana,
    responder,
    tsa,
    key,
    crl,
    ocsp,
    stamp,
    server,
    fetch: toServer,
  };
}
