// `npx vitest run api-report -u` rewrites the reports. Anything that leaves one, or changes in it, is a break.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, test } from 'vitest';
import { packages, repository } from '../build-tools/packages.js';
import { folderWith } from './support/index.ts';

function reportOf(folder, entry) {
  const scratch = folderWith();
  const compilerOptions = {
    module: 'nodenext',
    lib: ['es2023'],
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
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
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
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  const [, declarations] = readFileSync(join(scratch, 'report.api.md'), 'utf8').split(/^```\w*$/m);
  return declarations
    .replace(/^\s*\/\/.*\n/gm, '')
    .replace(/\n(?=export |declare |interface |type |const |class )/g, '\n\n')
    .trim();
}

const libraries = packages.filter(({ manifest }) => manifest.exports['.']);

test.each(libraries)('the public API of $name is as reported', async ({ name, folder, manifest }) => {
  const sections = Object.entries(manifest.exports)
    .filter(([path]) => !/internal|package\.json/.test(path))
    .map(
      ([path, { types }]) =>
        `## ${manifest.name}${path.slice(1)}\n\n\`\`\`ts\n${reportOf(folder, types.default ?? types)}\n\`\`\`\n`,
    );
  await expect(sections.join('\n')).toMatchFileSnapshot(`../api/${name}.md`);
});

test('the commands and flags are as reported', async () => {
  const help = (...words) =>
    execFileSync(process.execPath, [join(repository, 'packages/cli/bin/xml.js'), ...words, '--help'], {
      encoding: 'utf8',
    });
  const commands = help().match(/(?<=^ {2})[\w-]+(?= \[options\])/gm);
  await expect(
    `## xml\n\n\`\`\`txt\n${[help(), ...commands.map((name) => help(name))].join('\n')}\`\`\`\n`,
  ).toMatchFileSnapshot('../api/cli.md');
});
