name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    strategy:
      matrix:
        electron: [official, registry]
    # Ubuntu 24.04 denies an unpackaged Electron its sandbox.
    runs-on: ubuntu-22.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      # As root, the tests install their own tools.
      - run: sudo --preserve-env env "PATH=$PATH" .ci/run
        env:
          RIC_ELECTRON: ${{ matrix.electron }}

  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      # The job above runs them on Linux.
      - run: npm test
        if: runner.os != 'Linux'
      - run: npm run package
        if: ${{ !cancelled() }}
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - run: npm run test:package
        if: ${{ !cancelled() && runner.os != 'Linux' }}
      - uses: actions/upload-artifact@v4
        with:
          name: ric-viewer-${{ matrix.os }}
          if-no-files-found: error
          path: |
            release/*.deb
            release/*.exe
            release/*.dmg
