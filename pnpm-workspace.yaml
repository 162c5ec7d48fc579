packages:
  - packages/*
  - docs-site
  - bench
  - scripts

# The toolchain is declared in scripts/package.json, because installing this repository from git
# also installs the root's devDependencies. Hoisting makes it reachable from every folder.
publicHoistPattern:
  - '@arethetypeswrong/cli'
  - '@changesets/cli'
  - '@eslint/js'
  - '@microsoft/api-extractor'
  - '@sparticuz/chromium'
  - '@types/node'
  - '@vitest/browser-playwright'
  - eslint
  - fast-check
  - globals
  - playwright
  - pngjs
  - '@types/pngjs'
  - prettier
  - publint
  - typescript-eslint
  - vitest

onlyBuiltDependencies:
  - esbuild
