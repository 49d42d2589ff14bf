import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manifestIn, packages, repository } from '../../build-tools/packages.js';
import { folderWith } from '../support/index.ts';
import { run } from './project.ts';

test('the pending changesets apply, and a later one bumps only its package and the dependents', () => {
  const copy = folderWith({});
  const manifests = packages.map(({ name }) => `packages/${name}/package.json`);
  for (const path of ['.changeset', 'package.json', 'pnpm-workspace.yaml', ...manifests])
    cpSync(join(repository, path), join(copy, path), { recursive: true });
  const release = () => {
    run(copy, process.execPath, join(repository, 'node_modules/@changesets/cli/bin.js'), 'version');
    return packages.map(({ name }) => manifestIn(join(copy, 'packages', name)).version);
  };

  const before = release();
  writeFileSync(join(copy, '.changeset/probe.md'), "---\n'@xml/signature': minor\n---\n\nA probe.\n");
  const after = release();

  const bumped = packages.filter((_, index) => after[index] !== before[index]).map(({ name }) => name);
  expect(bumped.sort()).toEqual(['cli', 'keys', 'signature']);
  expect(readFileSync(join(copy, 'packages/signature/CHANGELOG.md'), 'utf8')).toContain('A probe.');
});
