#!/usr/bin/env bash
# Installs the built .msi for this user over an earlier version, uses it, and removes it.
# On Windows, run it in Git Bash. On Linux, .ci/windows runs it under Wine.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

if [ "$(uname)" = Linux ]; then
  [ -d "${WINEPREFIX:-}" ] || fail "Wine is not set up; run .ci/windows packages"
  windows() { wine "$@"; }
  windows_path() { winepath -w "$1"; }
  folder() { winepath -u "$(wine cmd /c "echo %$1%" | tr -d '\r')"; }
  opened() { titled '^ZHDA .* HHDA Workbench$' && drawn windows; }
  close() { xdotool windowactivate --sync "$(cat window.id)" key alt+F4; }
  # Wine has a PATH of its own, with no JDK on it.
  bare=(env -u JAVA_HOME wine)
  # Wine's Direct3D draws a black window under Xvfb.
  window_options=-Dprism.order=sw
else
  # Git Bash would otherwise take the switches for paths.
  windows() { MSYS_NO_PATHCONV=1 "$@"; }
  windows_path() { cygpath -w "$1"; }
  folder() { cygpath "${!1}"; }
  ours="Get-Process | Where-Object MainWindowTitle -like 'ZHDA * HHDA Workbench'"
  opened() { powershell -NoProfile -Command "if (-not ($ours)) { exit 1 }"; }
  close() { powershell -NoProfile -Command "$ours | ForEach-Object { \$_.CloseMainWindow() }"; }
  window_options=
fi

package=$(echo "$target"/dist/*.msi)
earlier=$target/earlier/earlier.msi
[ -f "$package" ] || fail "there is no .msi; build it on Linux with .ci/windows packages"
installed="$(folder LOCALAPPDATA)/Programs/HHDA Workbench"
shortcut="$(folder APPDATA)/Microsoft/Windows/Start Menu/Programs/HHDA Workbench.lnk"
launcher=$installed/hhda.exe
user_folder="$(folder LOCALAPPDATA)/HHDA Workbench"

msi() { windows msiexec "$1" "$(windows_path "$2")" /qn /norestart; }
refused() { ! "$@"; }
# Windows Installer lists the products that have our upgrade code under that code, with its digits reordered.
versions_installed() {
  { windows reg query 'HKCU\Software\Microsoft\Installer\UpgradeCodes\8DC4C3F511D36ED46985A7A6DC4CB006' || true; } | grep -c REG_SZ || true
}

check "an earlier version installs" msi /i "$earlier"
check "with a file that is no longer shipped" test -f "$installed/app/dropped.txt"
check "the .msi installs over it" msi /i "$package"
check "and that file is gone" test ! -e "$installed/app/dropped.txt"
check "one version is installed" test "$(versions_installed)" -eq 1
check "the earlier version is now refused" refused msi /i "$earlier"
unzip -q "$target"/dist/*.zip
check "what is installed is the same as the portable image" diff -r "$installed" "HHDA Workbench"
check "the Start menu has the window" grep -aq 'HHDA Workbench\.exe' "$shortcut"
check "the runtime has its own C++ library" test -f "$installed/runtime/bin/vcruntime140.dll"
check_notices "$installed" "$installed/app/hhda.jar"
check_commands

JAVA_TOOL_OPTIONS=$window_options "${bare[@]}" "$installed/HHDA Workbench.exe" -w ws >window.log 2>&1 &
window=$!
trap 'kill "$window" 2>/dev/null || true' EXIT
check "the window opens the workspace" within 180 opened
check "it can be closed" close
check "it quits" within 60 ended
check "with status 0" wait "$window"
check "having saved its settings" grep -q '^workspace=' "$user_folder/window.properties"

before=$(fingerprint)
check "it uninstalls" msi /x "$package"
check "its folder is gone" test ! -e "$installed"
check "and its shortcut" test ! -e "$shortcut"
check "no version is installed" test "$(versions_installed)" -eq 0
check "the workspace and settings are untouched" test "$(fingerprint)" = "$before"

check_portable "$work/HHDA Workbench/hhda.exe"
finish
