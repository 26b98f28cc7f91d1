#!/usr/bin/env bash
# Copies the application out of the built .dmg into a temporary folder, uses it, and removes it.
# The terminal needs leave to control the computer, under Accessibility, to see the window.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

app="$work/Applications/HHDA Workbench.app"
launcher=$app/Contents/MacOS/hhda
user_folder="$HOME/Library/Application Support/HHDA Workbench"

ask() { osascript -e "tell application \"System Events\" to tell (first process whose unix id is $window) to $1"; }
opened() { ask 'get name of window 1' | grep -q '^ZHDA .* HHDA Workbench$'; }

check "the .dmg opens" hdiutil attach -nobrowse -readonly -mountpoint "$work/volume" "$target"/dist/*.dmg
check "the application copies out" ditto "volume/HHDA Workbench.app" "$app"
check "the .dmg closes" within 30 hdiutil detach "$work/volume"
check_notices "$app/Contents/app" "$app/Contents/app/hhda.jar"
check_commands

"${bare[@]}" "$app/Contents/MacOS/HHDA Workbench" -w ws &
window=$!
trap 'kill "$window" 2>/dev/null || true' EXIT
check "the window opens the workspace" within 120 opened
ask 'click (first button of window 1 whose subrole is "AXCloseButton")'
check "it quits" within 30 ended
check "having saved its settings" grep -q '^workspace=' "$user_folder/window.properties"

rm -rf "$app"
tar -xzf "$target"/dist/*.tar.gz
check_portable "$work/HHDA Workbench.app/Contents/MacOS/hhda"
finish
