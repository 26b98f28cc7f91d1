# Sets up a Windows JDK and a Wine prefix for one script, and stops Wine and removes the prefix when that script ends.
# shellcheck shell=bash

scratch=$(mktemp -d)
other_volume=
export WINEPREFIX=$scratch/prefix WINEARCH=win64 WINEDEBUG=-all LC_ALL=C.UTF-8
# Otherwise Wine asks to download .NET and a browser, and adds to the desktop's menus.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
unset DISPLAY WAYLAND_DISPLAY

clean_up() {
  if [ -d "$WINEPREFIX" ]; then
    wineserver -k || true
    timeout 30 wineserver -w || true
  fi
  jobs -p | xargs -r kill 2>/dev/null || true
  rm -rf "$scratch" "$other_volume"
}
trap clean_up EXIT

windows_path() { echo "Z:$(realpath -m "$1" | tr / '\134')"; }

# Sets $windows_jdk.
find_windows_jdk() {
  local fetched=$PWD/target/windows-jdk
  windows_jdk=$(realpath -m "${WINDOWS_JDK:-$fetched/Library/lib/jvm}")
  if [ -z "${WINDOWS_JDK:-}" ] && [ ! -e "$fetched/complete" ]; then
    command -v micromamba >/dev/null ||
      fail "A Windows JDK is missing. Unpack one for x64 and name its folder in WINDOWS_JDK, or install micromamba to have one fetched."
    echo "Fetching a Windows JDK from conda-forge"
    rm -rf "$fetched"
    timeout 300 micromamba create --quiet --yes --prefix "$fetched" --override-channels --channel conda-forge \
      --platform win-64 --no-deps openjdk=17 || fail "micromamba could not fetch a Windows JDK. Name one of your own in WINDOWS_JDK."
    touch "$fetched/complete"
  fi
  [ -f "$windows_jdk/bin/java.exe" ] || fail "$windows_jdk is not a Windows JDK: it has no bin/java.exe."
}

# Only the window needs this. Call it before start_wine.
start_display() {
  install_packages xvfb openbox xdotool fonts-liberation
  Xvfb -displayfd 3 -screen 0 1920x1080x24 -nolisten tcp 3>"$scratch/display" >"$scratch/display.log" 2>&1 &
  local end=$((SECONDS + 30))
  until [ -s "$scratch/display" ]; do
    [ $SECONDS -lt $end ] || fail "Xvfb did not start: $(cat "$scratch/display.log")"
    sleep 0.2
  done
  DISPLAY=:$(cat "$scratch/display")
  export DISPLAY
  openbox >"$scratch/openbox.log" 2>&1 &
}

# Wine's services inherit the output of the command that starts them, and would keep a pipe open for ever.
detached() {
  timeout --kill-after 10 180 "$@" </dev/null >"$scratch/wine.log" 2>&1 || fail "$* failed: $(cat "$scratch/wine.log")"
}

start_wine() {
  [ "$(uname -m)" = x86_64 ] || fail "Wine needs an x86-64 processor to run a Windows JDK."
  install_packages wine wine64 fonts-wine
  find_windows_jdk
  echo "Starting $(wine --version 2>/dev/null)"
  mkdir "$WINEPREFIX"
  # The server stays up between commands, and ends by itself if this script is killed outright.
  detached wineserver --persistent=900
  detached wineboot --init
  detached wine winecfg -v win10
}

# Gives the tests a network share and a second volume, and names them in the environment.
add_share_and_volume() {
  mkdir -p "$WINEPREFIX/dosdevices/unc/fileserver/share"
  other_volume=$(mktemp -d -p /dev/shm)
  ln -sfn "$other_volume" "$WINEPREFIX/dosdevices/d:"
  export HHDA_TEST_SHARE='\\fileserver\share' HHDA_TEST_OTHER_VOLUME=D:\\
}

# Wine has no Segoe UI, and JavaFX would fall back on a font of symbols.
use_liberation_font() {
  local face=Liberation\ Sans name
  cp /usr/share/fonts/truetype/liberation/Liberation{Sans,Mono}-*.ttf "$WINEPREFIX/drive_c/windows/Fonts"
  name=$(printf %s "$face" | iconv -t UTF-16LE | od -An -v -tx1 | tr -d ' \n')
  # A LOGFONT of 92 bytes: 12 pixels high, of normal weight, and then the name.
  detached wine reg add 'HKCU\Control Panel\Desktop\WindowMetrics' /v MessageFont /t REG_BINARY /f \
    /d "$(printf 'f4ffffff%024d90010000%016d%-128s' 0 0 "$name" | tr ' ' 0)"
}
