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
    runs-on: ubuntu-22.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Run the tests and checks
        run: bash .ci/run
      - uses: actions/upload-artifact@v4
        if: ${{ failure() }}
        with:
          name: test-reports
          path: |
            app/target/surefire-reports
            app/target/screenshots
