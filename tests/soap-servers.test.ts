// Against servers that we did not write, started here on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { isFault, loadClient } from '@xml/soap';
import { generateClient } from '@xml/soap/generate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { importModule, projectWithPackages, typeErrorsIn5And7 } from './support/generated.ts';
import { available, folderWith, saveIn } from './support/index.ts';
import { QUICK_JAVA } from './support/java.ts';
import { hasCommand } from './support/keys.ts';
import { ratesWsdl } from './support/wsdl.ts';

/** `commandFor` gets a free address. */
async function started(cwd, commandFor) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const host = `127.0.0.1:${probe.address().port}`;
  await once(probe.close(), 'close');
  const [file, ...args] = commandFor(host);
  const server = spawn(file, args, { cwd, stdio: 'ignore' });
  onTestFinished(() => server.kill());
  const url = `http://${host}/rates`;
  await vi.waitFor(async () => (await fetch(`${url}?wsdl`)).text(), { timeout: 60_000, interval: 100 });
  return url;
}

const failureOf = (call) => call.then(expect.unreachable, (error) => error);

const PHP = `<?php
function GetRate($request) {
  if ($request->currency != 'EUR') throw new SoapFault('Client', 'No such currency', null, ['tries' => 2], 'Unknown');
  return ['rate' => '12345678901234567890.10'];
}
function Add($a, $b) { return $a + $b; }
$server = new SoapServer('r.wsdl', ['cache_wsdl' => WSDL_CACHE_NONE]);
$server->addFunction(['GetRate', 'Add']);
$server->handle();`;

test.skipIf(!hasCommand('php')).each([
  ['1.1', 'Client'],
  ['1.2', 'Sender'],
])("a generated client calls PHP's SoapServer by SOAP %s", async (version, code) => {
  const wsdl = ratesWsdl(version);
  const url = await started(folderWith({ 'r.wsdl': wsdl, 's.php': PHP }), (host) => [
    'php',
    '-S',
    host,
    's.php',
  ]);
  const module = await importModule(
    projectWithPackages(),
    'rates',
    generateClient('r.wsdl', { files: { 'r.wsdl': wsdl } }),
  );
  const client = module.createClient({ url });
  expect(await client.GetRate({ currency: 'EUR' })).toEqual({ rate: '12345678901234567890.10' });
  expect(await client.Add({ a: 1, b: 2 })).toEqual({ sum: 3 });
  const error = await failureOf(client.GetRate({ currency: 'XXX' }));
  expect(error).toMatchObject({ status: 500, fault: { code, reason: 'No such currency' } });
});

const JARS =
  'jaxws-rt jaxws-api jws-api jaxb-api jaxb-runtime javax.activation geronimo-annotation-1.3-spec saaj-impl'
    .split(' ')
    .map((name) => `/usr/share/java/${name}.jar`);
const JAX_WS = JARS.join(':');

test.skipIf(!available(JARS.every(existsSync), 'JAX-WS'))(
  'JAX-WS takes addressing and MTOM, and gives a typed fault',
  async () => {
    const source = join(import.meta.dirname, 'support/Scans.java');
    const folder = folderWith();
    await once(
      spawn(
        'javac',
        [...QUICK_JAVA.map((flag) => `-J${flag}`), '-proc:none', '-cp', JAX_WS, '-d', folder, source],
        { stdio: 'inherit' },
      ),
      'exit',
    );
    const url = await started(folder, (host) => [
      'java',
      ...QUICK_JAVA,
      '-Dcom.sun.xml.bind.v2.bytecode.ClassTailor.noOptimize=true',
      '-cp',
      `${JAX_WS}:.`,
      'scans.Scans',
      `http://${host}/rates`,
    ]);
    const files = {};
    for (const name of [`${url}?wsdl`, `${url}?xsd=1`]) files[name] = await (await fetch(name)).text();
    const client = loadClient(`${url}?wsdl`, { files, url });

    const { body, headers, response } = await client.reverse.full({ scan: Uint8Array.of(1, 2, 255) });
    expect(body).toEqual({ scan: Buffer.of(255, 2, 1).toString('base64') });
    expect([response.headers.get('content-type'), headers['@xml']]).toEqual([
      expect.stringMatching(/^multipart/),
      expect.stringContaining('RelatesTo'),
    ]);
    const error = await failureOf(client.reverse({}));
    expect([isFault(error, 'Blank'), error.fault.detail]).toEqual([true, { pages: 0 }]);
    expect(
      (await failureOf(loadClient(`${url}?wsdl`, { files, url, addressing: false }).reverse({}))).fault.code,
    ).toContain('MessageAddressingHeaderRequired');
  },
);

test("a generated client's types catch wrong calls", () => {
  const project = projectWithPackages();
  saveIn(project, 'rates.ts', generateClient('r.wsdl', { files: { 'r.wsdl': ratesWsdl() } }));
  const uses = `import { createClient, isFault } from './rates.js';
const client = createClient({ headers: { Session: 1 }, port: 'Main' });
export const rate: string = (await client.GetRate({ currency: 'EUR' })).rate;
export const session: number | undefined = (await client.GetRate.full({ currency: 'EUR' })).headers.Session;
export const tries = (error: unknown): number => (isFault(error, 'Unknown') ? error.fault.detail.tries : 0);
// @ts-expect-error A misspelt key.
client.GetRate({ curency: 'EUR' });
// @ts-expect-error A missing part.
client.Add({ a: 1 });`;
  expect(typeErrorsIn5And7(saveIn(project, 'uses.ts', uses))).toBe('');
});
