// Builds `xml-toolkit`: all packages in one `dist`. An install from git runs this under plain npm, which knows
// no `workspace:` links, so the packages reach each other by relative paths.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { manifestIn, packages, repository } from './packages.js';

const dist = join(repository, 'dist');
const tsc = join(repository, 'node_modules/typescript/bin/tsc');
rmSync(dist, { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.toolkit.json'], { cwd: repository, stdio: 'inherit' });

/** @type {Map<string, string>} */
const entries = new Map();
for (const { name, folder, manifest } of packages) {
  const home = join(dist, 'packages', name);
  renameSync(join(home, 'src'), join(home, 'dist'));
  if (manifest.bin) {
    cpSync(join(folder, 'bin'), join(home, 'bin'), { recursive: true });
    // For `xml --version`.
    const { version, type } = manifestIn(repository);
    writeFileSync(join(home, 'package.json'), JSON.stringify({ version, type }));
  }
  for (const [path, target] of Object.entries(manifest.exports)) {
    const file = target.node ?? target.default;
    if (file) entries.set(manifest.name + path.slice(1), join(home, file));
  }
}

for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
  if (!/\.[jt]s$/.test(name)) continue;
  const file = join(dist, name);
  const linked = readFileSync(file, 'utf8').replace(
    /(?<=(?:from |import |import\()['"])@xml\/[\w/]+/g,
    (specifier) => {
      const entry = entries.get(specifier);
      if (!entry) throw new Error(`${name} imports ${specifier}, which no package exports.`);
      return `./${relative(dirname(file), entry).replaceAll(sep, '/')}`;
    },
  );
  writeFileSync(file, linked);
}
