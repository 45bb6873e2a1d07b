packages:
  - packages/*

confirmModulesPurge: false

# esbuild's binary comes in a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
patchedDependencies:
  brotli@2.2.0: packages/woff/patches/brotli@2.2.0.patch
  linebreak@2.2.0: packages/layout/patches/linebreak@2.2.0.patch
