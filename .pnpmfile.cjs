/**
 * A tarball that is installed from disk has the other `@xml` packages as peers, so that pnpm, yarn and bun take them
 * from the same command and not from the registry. A published one keeps them as dependencies.
 */
function beforePacking(manifest) {
  if (process.argv.includes('publish')) return manifest;
  const all = Object.entries(manifest.dependencies ?? {});
  const isOurs = ([name]) => name.startsWith('@xml/');
  return {
    ...manifest,
    dependencies: Object.fromEntries(all.filter((entry) => !isOurs(entry))),
    peerDependencies: { ...Object.fromEntries(all.filter(isOurs)), ...manifest.peerDependencies },
  };
}

module.exports = { hooks: { beforePacking } };
