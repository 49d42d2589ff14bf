// Whole processes, as a user runs them. On the large file, ours have a heap of 768 MB.
import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { statement } from './documents.js';
import { median } from './timing.js';

const bin = fileURLToPath(new URL('../packages/cli/bin/xml.js', import.meta.url));
/** @param {string} words */
const xml = (words) => [process.execPath, '--max-old-space-size=768', bin, ...words.split(' ')];

/** Each job has its rounds, our command, and what it is held against. @type {Record<string, [number, string[], string, string[]]>} */
export const COMMANDS = {
  'start-up': [
    31,
    [process.execPath, bin, 'to-json', 'tiny.xml'],
    'node -e 0',
    [process.execPath, '-e', '0'],
  ],
  'sign 50 MB': [
    3,
    xml('sign --key key.pem large.xml -o out.xml'),
    'xmlsec1',
    'xmlsec1 --sign --privkey-pem key.pem --output out.xml template.xml'.split(' '),
  ],
  'verify 50 MB': [
    3,
    xml('verify --key public.pem signed.xml'),
    'xmlsec1',
    'xmlsec1 --verify --pubkey-pem public.pem signed.xml'.split(' '),
  ],
  'edit 50 MB': [
    3,
    xml('edit --set //Ntry[7]/Amt=1.00 large.xml -o out.xml'),
    'xml query',
    xml('query //Ntry[7]/Amt large.xml'),
  ],
};

export const rsaKeys = () =>
  generateKeyPairSync('rsa', {
    modulusLength: 2048,
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    publicKeyEncoding: { type: 'spki', format: 'pem' },
  });

/** Yields each job's name, our median time, the peer's name and its time. @param {string[]} jobs */
export function* timeCommands(jobs) {
  const cwd = mkdtempSync(join(tmpdir(), 'xml-bench-'));
  /** @param {string[]} command */
  const time = ([file, ...args]) => {
    const start = performance.now();
    execFileSync(file, args, { cwd, stdio: 'pipe' });
    return performance.now() - start;
  };
  try {
    const { privateKey, publicKey } = rsaKeys();
    const files = {
      'tiny.xml': '<a/>',
      'large.xml': statement(107_000),
      'key.pem': privateKey,
      'public.pem': publicKey,
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    time(xml('sign --key key.pem large.xml -o signed.xml'));
    const signed = readFileSync(join(cwd, 'signed.xml'), 'utf8');
    writeFileSync(
      join(cwd, 'template.xml'),
      signed.replace(/(?<=<(?:Digest|Signature)Value>)[^<]*|<KeyInfo>.*<\/KeyInfo>/g, ''),
    );
    for (const job of jobs) {
      const [rounds, ours, peer, theirs] = COMMANDS[job];
      const times = Array.from({ length: rounds }, () => [time(ours), time(theirs)]);
      yield/** @type {const} */ ([
        job,
        median(times.map(([first]) => first)),
        peer,
        median(times.map(([, second]) => second)),
      ]);
    }
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
