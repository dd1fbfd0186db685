packages:
  - packages/*
  - tools/*
  - docs

# esbuild's binary arrives as an optional dependency, so nothing needs an install script.
ignoredBuiltDependencies:
  - esbuild
