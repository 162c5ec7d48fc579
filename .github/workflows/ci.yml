name: CI

on:
  pull_request:
  # The release workflow calls this one for each push to main.
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # One check installs the checkout with git, which clones it.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # It installs what Firefox and WebKit lack, and leaves a warning on the run for one that it cannot install.
      - run: .ci/run
