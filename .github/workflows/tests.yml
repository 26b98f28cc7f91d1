name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  verify:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: linux, runner: ubuntu-24.04 }
          - { system: windows, runner: windows-2025 }
          - { system: macos, runner: macos-15 }
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/windows-jdk
        if: matrix.system == 'linux'
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Run the tests and checks, and the Windows tests under Wine
        if: matrix.system == 'linux'
        run: .ci/run
      - name: Run the tests and checks
        if: matrix.system != 'linux'
        run: mvn --batch-mode --no-transfer-progress verify
      - uses: actions/upload-artifact@v7
        if: ${{ failure() }}
        with:
          name: test-reports-${{ matrix.system }}
          path: |
            app/target/surefire-reports
            app/target/windows-reports
            app/target/screenshots
