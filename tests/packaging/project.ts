import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { folderWith, saveIn, typeErrors } from '../support/index.ts';

// What npm and vitest tell their children would steer the install, and help it find our modules.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:NODE_PATH|npm_(?:package|lifecycle)_.*|npm_config_local_prefix)$/.test(name),
  ),
);

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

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
