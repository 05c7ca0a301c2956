name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  tag:
    if: github.ref_type == 'tag'
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
      - name: The tag names the version
        run: |
          wanted="v$(jq -r .version package.json)"
          if [ "$GITHUB_REF_NAME" != "$wanted" ]; then
            echo "The tag is $GITHUB_REF_NAME, but package.json asks for $wanted." >&2
            exit 1
          fi

  check:
    strategy:
      matrix:
        electron: [official, registry]
    # Ubuntu 24.04 denies an unpackaged Electron its sandbox.
    runs-on: ubuntu-22.04
    timeout-minutes: 60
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
    timeout-minutes: 60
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
      # Kept when a test fails, so that the fault can be looked for in the package.
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: ric-viewer-${{ matrix.os }}
          if-no-files-found: error
          path: |
            release/*.deb
            release/*.exe
            release/*.zip
            release/*.dmg

  # Runs only for a tag, and only if every job above has passed.
  release:
    needs: [tag, check, package]
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: release
          merge-multiple: true
      - run: .ci/checksums release
      - run: gh release create "$GITHUB_REF_NAME" release/* --verify-tag --generate-notes --title "RIC Viewer ${GITHUB_REF_NAME#v}"
        env:
          GH_TOKEN: ${{ github.token }}
