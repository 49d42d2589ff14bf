import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manifestIn, packages, repository } from '../../build-tools/packages.js';
import { folderWith } from '../support/index.ts';
import { run } from './project.ts';

test('the pending changesets apply, and a later patch releases its package alone', () => {
  const copy = folderWith({});
  const manifests = packages.map(({ name }) => `packages/${name}/package.json`);
  for (const path of ['.changeset', 'package.json', 'pnpm-workspace.yaml', ...manifests])
    cpSync(join(repository, path), join(copy, path), { recursive: true });
  const release = () => {
    run(copy, process.execPath, join(repository, 'node_modules/@changesets/cli/bin.js'), 'version');
    return packages.map(({ name }) => manifestIn(join(copy, 'packages', name)).version);
  };

  let versions = release();
  const bumpedBy = (name, step) => {
    writeFileSync(join(copy, '.changeset/probe.md'), `---\n'@xml/${name}': ${step}\n---\n\nA probe.\n`);
    const before = versions;
    versions = release();
    return packages
      .filter((_, index) => versions[index] !== before[index])
      .map((each) => each.name)
      .sort();
  };
  expect(bumpedBy('core', 'patch')).toEqual(['core']);
  // Below 1.0, a minor step leaves a caret range.
  expect(bumpedBy('signature', 'minor')).toEqual(['cli', 'keys', 'signature', 'soap']);
  expect(readFileSync(join(copy, 'packages/signature/CHANGELOG.md'), 'utf8')).toContain('A probe.');
});
