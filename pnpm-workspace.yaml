packages:
  - packages/*
  - bench
  - docs
  - examples
  - tests

# No dependency runs an install script. `.ci/run` compiles libxmljs2 itself.
ignoredBuiltDependencies:
  - esbuild
  - libxmljs2

# Replace a node_modules that npm made without asking.
confirmModulesPurge: false
updateNotifier: false
