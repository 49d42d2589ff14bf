import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { XmlException } from '@xml/core';
import { expect, onTestFinished } from 'vitest';
import { repository } from '../../build-tools/packages.js';

export { repository };

/** Every property test runs the same cases each time. */
export const seeded = (numRuns = 300) => ({ seed: 20260305, numRuns });

/** The XmlException that the call must throw. */
export function faultOf(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof XmlException) return error;
    throw error;
  }
  return expect.unreachable('The call did not throw.');
}

export const latin1 = (text) => Buffer.from(text, 'latin1');

/** Writes the file, with any folders in its name, and returns its path. */
export function saveIn(folder, name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** A folder with these files, removed after the test. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'xml-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) saveIn(folder, name, content);
  return folder;
}

/** Says aloud that a suite is skipped for lack of something. In `.ci/run` the lack is a failure. */
export function available(isThere, what) {
  if (isThere) return true;
  if (process.env.XML_TEST_REQUIRE_ALL) throw new Error(`Missing: ${what}`);
  process.stderr.write(`NOTICE: skipping the tests that need ${what}\n`);
  return false;
}

export function expectLinksToWork(page) {
  const targets = Array.from(
    readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#\s]+)/g),
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
}

/** What the TypeScript compiler says of a file, under strict settings and with no DOM types. */
export function typeErrors(file, ...flags) {
  return typeErrorsOf(join(repository, 'node_modules/typescript/bin/tsc'), file, [
    '--ignoreConfig',
    ...flags,
  ]);
}

export function typeErrorsOf(tsc, file, flags) {
  const settings = ['--noEmit', '--strict', '--skipDefaultLibCheck', '--lib', 'es2022', '--target', 'es2022'];
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, ...settings, ...flags, file], {
    cwd: dirname(file),
    encoding: 'utf8',
  });
  return status === 0 ? '' : stdout + stderr || 'The compiler failed.';
}
