#!/usr/bin/env bash
# Installs the built .msi for this user, uses it, and removes it. Run it in Git Bash.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

msi=$(cygpath -w "$target"/dist/*.msi)
installed="$(cygpath "$LOCALAPPDATA")/Programs/HHDA Workbench"
menu="$(cygpath "$APPDATA")/Microsoft/Windows/Start Menu/Programs/HHDA Workbench"
launcher=$installed/hhda.exe
user_folder="$(cygpath "$LOCALAPPDATA")/HHDA Workbench"

# Git Bash would otherwise take the switches for paths.
msi() { MSYS_NO_PATHCONV=1 msiexec "$1" "$msi" /qn /norestart; }
ours="Get-Process 'HHDA Workbench' -ErrorAction SilentlyContinue | Where-Object MainWindowTitle -like 'ZHDA*ws*'"
titled() { powershell -NoProfile -Command "if (-not ($ours)) { exit 1 }"; }
ended() { ! kill -0 "$window" 2>/dev/null; }

check "the .msi installs" msi /i
check "only the window is in the Start menu" test "$(ls "$menu")" = "HHDA Workbench.lnk"
check_commands

"${bare[@]}" "$installed/HHDA Workbench.exe" -w ws &
window=$!
check "the window opens the workspace" within 120 titled
powershell -NoProfile -Command "$ours | ForEach-Object { \$_.CloseMainWindow() }"
check "it quits" within 30 ended
check "having saved its settings" grep -q '^workspace=' "$user_folder/window.properties"

before=$(fingerprint)
check "it uninstalls" msi /x
check "the application is gone" test ! -e "$launcher"
check "the workspace and settings are untouched" test "$(fingerprint)" = "$before"

unzip -q "$target"/dist/*.zip
check_portable "$work/HHDA Workbench/hhda.exe"
finish
