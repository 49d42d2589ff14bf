// An import that fails can say nothing but the missing file's name. So the build gives its entry point a name that says
// what to do, for whoever installs from git without running the build.
export * from './dist/NOT-BUILT--install-xml-toolkit-from-a-tarball-or-with-npm-or-yarn.js';
