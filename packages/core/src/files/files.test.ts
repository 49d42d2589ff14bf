import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { faultOf, folderWith } from '../../../../tests/support/index.ts';
import { disk as webDisk } from './disk-web.js';
import { replaceFile, withFile } from './files-node.js';
import * as web from './files-web.js';
import { FileLocator, urlOf } from './locator.js';

const locatorIn = (start, options = {}) =>
  new FileLocator(options, { start, noun: 'sheet', explainForbidden: (name) => `${name} is outside.` });

test('a reference is found in memory, through the catalog or beside its file, and never on the network', () => {
  const folder = folderWith({ 'a/main.x': 'main', 'a/Part.x': 'part', 'lib/v1/b.x': 'lib' });
  const locator = locatorIn(folder, {
    files: { 'a/mem.x': 'memory' },
    catalog: { 'http://h/*': 'lib/*', 'urn:n': 'a/Part.x' },
  });
  const main = locator.fromCaller('a/main.x');
  const read = (reference) => locator.open(locator.fromFile(reference, main)).content;
  expect(['Part.x', 'mem.x', 'http://h/v1/b.x'].map(read)).toEqual(['part', 'memory', 'lib']);
  expect(locator.open(locator.fromNamespace('urn:n')).content).toBe('part');
  expect(faultOf(() => read('http://other/b.x')).message).toContain('not fetched from the network');
  expect(faultOf(() => read('part.x')).message).toContain('Only the letter case differs');
  expect(faultOf(() => read('http://[')).message).toContain('not a path or a URL');
  expect(urlOf(join(folder, 'a/main.x')).href).toBe(main.url.href);
});

test('a confined file reaches only its folder, also through links', () => {
  const folder = folderWith({ 'in/main.x': '', 'in/ok.x': '', 'secret.x': '' });
  symlinkSync(join(folder, 'secret.x'), join(folder, 'in/link.x'));
  const locator = locatorIn(folder);
  const main = { ...locator.fromCaller('in/main.x'), isConfined: true };
  locator.confineTo(undefined, main);
  const opens = (reference) => locator.canOpen(locator.fromFile(reference, main));
  expect(['ok.x', '../secret.x', 'link.x'].map(opens)).toEqual([true, false, false]);
  locator.confineTo(folder, main);
  expect(opens('link.x')).toBe(true);
});

test('an opened file tells when it has changed', () => {
  const folder = folderWith({ 'a.x': 'one' });
  const locator = locatorIn(folder);
  const file = locator.open(locator.fromCaller('a.x'));
  expect(file.hasChanged()).toBe(false);
  writeFileSync(join(folder, 'a.x'), 'two');
  expect(file.hasChanged()).toBe(true);
});

test('a file is replaced whole or not at all, through its link and with its mode', () => {
  const folder = folderWith({ 'a.xml': 'old' });
  const [path, link] = ['a.xml', 'link.xml'].map((name) => join(folder, name));
  symlinkSync('a.xml', link);
  chmodSync(path, 0o600);
  function* failing() {
    yield 'half';
    throw new Error('Broken.');
  }
  expect(() => replaceFile(link, failing())).toThrow('Broken.');
  expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual(['old', ['a.xml', 'link.xml']]);
  replaceFile(link, ['ne', Buffer.from('w')]);
  expect([withFile(path, String), statSync(path).mode & 0o777]).toEqual(['new', 0o600]);
  expect(faultOf(() => withFile(join(folder, 'none'), String)).message).toContain('no such file');
  expect(faultOf(() => replaceFile(join(path, 'b'), [])).code).toBe('FILE_ERROR');
});

test('outside Node there are no files', () => {
  for (const call of [web.withFile, web.replaceFile, (path) => new web.AtomicFile(path)])
    expect(faultOf(() => call('a')).message).toContain('no file system');
  const url = webDisk.fileUrl('b c.x', webDisk.folderUrl('a'));
  expect([webDisk.nameOf(url), webDisk.read(url), webDisk.isInside(url, webDisk.folderUrl('z'))]).toEqual([
    'a/b%20c.x',
    undefined,
    false,
  ]);
});
