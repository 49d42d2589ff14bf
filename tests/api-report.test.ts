// `npx vitest run api-report -u` rewrites the reports. Anything that leaves one, or changes in it, is a break.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, test } from 'vitest';
import { packages } from '../build-tools/packages.js';
import { xml } from './support/command.ts';
import { folderWith } from './support/index.ts';

function reportOf(folder, entry, state) {
  const scratch = folderWith();
  const compilerOptions = {
    module: 'nodenext',
    // Their shared entry points use URL.
    lib: /(?:core|xslt)$/.test(folder) ? ['es2023', 'dom'] : ['es2023'],
    types: [],
    strict: true,
    skipLibCheck: true,
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, entry),
      compiler: { overrideTsconfig: { compilerOptions, files: state.entries } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'new'),
        includeForgottenExports: true,
      },
    },
  });
  // One program serves all the entry points of a package.
  state.compilerState ??= CompilerState.create(config, {
    additionalEntryPoints: state.entries.map((each) => join(folder, each)),
  });
  Extractor.invoke(config, {
    compilerState: state.compilerState,
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  const [, declarations] = readFileSync(join(scratch, 'report.api.md'), 'utf8').split(/^```\w*$/m);
  return declarations
    .replace(/^\s*\/\/.*\n/gm, '')
    .replace(/\n(?=export |declare |interface |type |const |class )/g, '\n\n')
    .trim();
}

/** Like the entry points named `internal`, these serve our packages only. Their reports are in `api/shared`. */
const SHARED_PACKAGES = ['tree', 'datatypes'];

const libraries = packages.filter(({ manifest }) => manifest.exports['.']);

test.each(libraries)('the public API of $name is as reported', async ({ name, folder, manifest }) => {
  const entries = Object.entries(manifest.exports).flatMap(([path, { types }]) =>
    types ? [[path, types.default ?? types]] : [],
  );
  const state = { entries: entries.map(([, types]) => types) };
  const sections = entries.map(([path, types]) => ({
    isShared: path.includes('internal') || SHARED_PACKAGES.includes(name),
    text: `## ${manifest.name}${path.slice(1)}\n\n\`\`\`ts\n${reportOf(folder, types, state)}\n\`\`\`\n`,
  }));
  for (const isShared of [false, true]) {
    const report = sections
      .flatMap((section) => (section.isShared === isShared ? section.text : []))
      .join('\n');
    if (report) await expect(report).toMatchFileSnapshot(`../api/${isShared ? 'shared/' : ''}${name}.md`);
  }
});

test('the commands and flags are as reported', async () => {
  const help = async (...words) => (await xml([...words, '--help'])).out;
  const pages = [await help()];
  for (const name of pages[0].match(/(?<=^ {2})[\w-]+(?= \[options\])/gm)) pages.push(await help(name));
  await expect(`## xml\n\n\`\`\`txt\n${pages.join('\n')}\`\`\`\n`).toMatchFileSnapshot('../api/cli.md');
});
