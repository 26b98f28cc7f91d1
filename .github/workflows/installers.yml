name: Installers

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: linux, arch: x64, runner: ubuntu-24.04 }
          - { system: macos, arch: aarch64, runner: macos-15 }
          - { system: macos, arch: x64, runner: macos-15-intel }
    name: ${{ matrix.system }}-${{ matrix.arch }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install what the smoke test needs
        if: matrix.system == 'linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq --no-install-recommends xvfb xdotool openbox imagemagick unzip x11-utils
      - name: Build
        run: mvn --batch-mode --no-transfer-progress -Pinstaller -DskipTests package
      - name: Install, use and uninstall
        run: installer/smoke/${{ matrix.system }}.sh
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: hhda-workbench-${{ matrix.system }}-${{ matrix.arch }}
          path: |
            installer/target/dist
            installer/target/smoke

  package-windows:
    name: windows-x64, built on Linux
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/windows-jdk
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Build, and then install, use and uninstall under Wine
        run: .ci/windows packages
      - uses: actions/upload-artifact@v7
        with:
          name: hhda-workbench-windows-x64
          path: |
            installer/target/dist
            installer/target/earlier

  smoke-windows:
    name: windows-x64, installed on Windows
    needs: package-windows
    runs-on: windows-2025
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: hhda-workbench-windows-x64
          path: installer/target
      - name: Install, use and uninstall
        run: installer/smoke/windows.sh
