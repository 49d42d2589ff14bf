import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { packages, repository } from '../../build-tools/packages.js';
import { folderWith, saveIn, typeErrors } from '../support/index.ts';

// What npm and vitest tell their children would steer the install, and help it find our modules.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:NODE_PATH|npm_(?:package|lifecycle)_.*|npm_config_local_prefix)$/.test(name),
  ),
);

export function attempt(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return { stdout, stderr };
}

export const run = (...parts) => attempt(...parts).stdout;

/** An empty project outside the checkout, after `npm install` with these arguments. */
export function projectWith(...args) {
  const folder = folderWith({ 'package.json': '{ "private": true, "type": "module" }' });
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args);
  const save = (name, code) => saveIn(folder, name, code);
  return {
    folder,
    save,
    node: (name, code) => run(folder, process.execPath, save(name, code)),
    /** Library types are checked too, with neither DOM nor Node types at hand. */
    expectTypesToHold(code) {
      const file = save('types.ts', code);
      expect(typeErrors(file, '--module', 'nodenext')).toBe('');
      expect(typeErrors(file, '--module', 'esnext', '--moduleResolution', 'bundler')).toBe('');
    },
  };
}

export const pnpm = join(repository, 'node_modules/.bin/pnpm');
export const SCHEMA =
  '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="int"/></schema>';

/** A folder that lasts for the test file. */
export function sharedFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'xml-packaging-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Packs every package. The function that it returns gives the tarballs of one and of those that it needs. */
export function packAll() {
  const folder = sharedFolder();
  run(repository, pnpm, '--filter', './packages/*', 'pack', '--pack-destination', folder);
  const tarballsFor = (wanted) => {
    const { name, manifest } = packages.find((each) => each.name === wanted);
    const needed = packages.filter((each) => each.manifest.name in manifest.dependencies);
    return [
      ...new Set([
        join(folder, `xml-${name}-${manifest.version}.tgz`),
        ...needed.flatMap((each) => tarballsFor(each.name)),
      ]),
    ];
  };
  return tarballsFor;
}
