packages:
  - packages/*

confirmModulesPurge: false

# esbuild's binary comes in a package of its own, and core-js, which jsPDF brings, would only print a notice.
ignoredBuiltDependencies:
  - core-js
  - esbuild

# A patch reaches every user of its version, and PDFKit must be tested with a line breaker that is not patched.
overrides:
  pdfkit@0.21.0>linebreak: 2.1.0
  pdfmake@0.3.15>linebreak: 2.1.0
  # The oldest react-pdf is tested with the parts that it came out with, and not the newest that it would take.
  "@react-pdf/renderer@4.9.0>@react-pdf/layout": 5.2.0
  "@react-pdf/renderer@4.9.0>@react-pdf/render": 4.7.0
  "@react-pdf/layout@5.2.0>@react-pdf/textkit": 7.0.1
  # The build compiles fast-png into @x/render, where it gets that package's pako. The tests must run it with the same.
  fast-png>pako: ^3.0.3
patchedDependencies:
  brotli@2.2.0: packages/woff/patches/brotli@2.2.0.patch
  fast-png@6.4.0: packages/render/patches/fast-png@6.4.0.patch
  iobuffer@5.4.0: packages/render/patches/iobuffer@5.4.0.patch
  linebreak@2.2.0: packages/layout/patches/linebreak@2.2.0.patch
