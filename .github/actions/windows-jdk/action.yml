name: Windows JDK
description: Fetches Temurin 17 for Windows onto a Linux runner, and names it in WINDOWS_JDK for .ci/windows.

runs:
  using: composite
  steps:
    - shell: bash
      env:
        GH_TOKEN: ${{ github.token }}
      run: |
        mkdir "$RUNNER_TEMP/windows-jdk"
        cd "$RUNNER_TEMP/windows-jdk"
        gh release download --repo adoptium/temurin17-binaries --pattern 'OpenJDK17U-jdk_x64_windows_hotspot_*.zip*'
        sha256sum --check ./*.sha256.txt
        unzip -q ./*.zip
        echo "WINDOWS_JDK=$(realpath jdk-17*)" >>"$GITHUB_ENV"
