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
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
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
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - name: Allow Electron its sandbox
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      # As root, the tests install their own tools. Ubuntu keeps this part of one in a package of its own.
      - run: sudo apt-get update && sudo apt-get install -y libheif-plugin-x265
      - run: sudo --preserve-env env "PATH=$PATH" .ci/run
        env:
          RIC_ELECTRON: ${{ matrix.electron }}

  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run package
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - name: Allow Electron its sandbox
        if: runner.os == 'Linux'
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: xvfb-run --auto-servernum npm run test:package
        if: runner.os == 'Linux'
      - run: npm run test:package
        if: runner.os != 'Linux'
      # Kept when it does not start, so that the fault can be looked for in the package.
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: ric-viewer-${{ matrix.os }}
          if-no-files-found: error
          path: |
            release/*.deb
            release/*.exe
            release/*.zip
            release/*.dmg

  # Nobody has seen these pass, so a release does not wait for them. Once they do, add this job to its needs,
  # and remove continue-on-error.
  report:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        project: ['unit*', e2e]
    runs-on: ${{ matrix.os }}
    continue-on-error: true
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      # PowerShell would swallow the two dashes.
      - run: npm test -- --project '${{ matrix.project }}'
        shell: bash

  # Runs only for a tag, and only if Linux's checks have passed and every package has started.
  release:
    needs: [tag, check, package]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v7
        with:
          path: release
          merge-multiple: true
      - run: .ci/checksums release
      - run: gh release create "$GITHUB_REF_NAME" release/* --verify-tag --generate-notes --title "RIC Viewer ${GITHUB_REF_NAME#v}"
        env:
          GH_TOKEN: ${{ github.token }}
