name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24, current]
    steps:
      - uses: actions/checkout@v4
        with:
          # The rehearsal clones the checkout, and npm clones that clone.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/setup-go@v5
        with:
          go-version: "1.27"
          cache: false
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        if: matrix.node == 20
        with:
          name: api-reference
          path: docs/api

  other-systems:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: macos-latest
            project: "*"
          # The command's tests expect signals, modes and paths as POSIX has them.
          - os: windows-latest
            project: libraries
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: node tools/bootstrap.mjs install
      - run: node tools/bootstrap.mjs test --project "${{ matrix.project }}"
