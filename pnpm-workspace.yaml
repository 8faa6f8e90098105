packages:
  - packages/*
  - examples
  - test
  - tools

# Lets `pnpm start` and `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
