# What every system's smoke test shares. Each sets $launcher, the hhda command, and $user_folder.
# shellcheck shell=bash disable=SC2154,SC2126
set -euo pipefail

target=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)/target
mkdir -p "$target/smoke"
work=$(mktemp -d "${TMPDIR:-/tmp}/hhda smoke.XXXXXX")
# The whole of the application's PATH, so that no JDK can be on it.
mkdir "$work/path"
cd "$work"
passed=0

fail() {
  echo "FAILED: $*. The files are in $work" >&2
  exit 1
}

# check WHAT COMMAND...
check() {
  "${@:2}" >check.log 2>&1 || { tail -n 40 check.log >&2; fail "$1"; }
  echo "ok: $1"
  passed=$((passed + 1))
}

finish() {
  cd /
  rm -rf "$work"
  echo "$passed passed, 0 failed"
}

# into FILE COMMAND... keeps both streams.
into() { "${@:2}" >"$1" 2>&1 || { cat "$1"; return 1; }; }

# within SECONDS COMMAND... tries until it succeeds.
within() {
  local end=$((SECONDS + $1))
  until "${@:2}"; do
    [ $SECONDS -lt $end ] || return 1
    sleep 1
  done
}

exits() {
  local status=0
  "${@:2}" || status=$?
  [ $status -eq "$1" ]
}

bare=(env -u JAVA_HOME PATH="$work/path")
hhda() { "${bare[@]}" "$launcher" "$@"; }
with_java_options() { JAVA_TOOL_OPTIONS=$1 hhda "${@:2}"; }

# Leaves a workspace in ws.
check_commands() {
  local format day
  check "it says its version" into version.txt hhda --version
  check "and nothing else" test "$(tr -d '\r' <version.txt | sed 's/[0-9][0-9.]*/N/')" = "HHDA Workbench N"
  check "shared classes are archived" with_java_options -Xshare:on --version
  check "the extra character sets are there" with_java_options -Dstderr.encoding=x-MacRoman --version

  check "the demo is made" into demo.txt hhda -w ws demo
  day=$(grep -Eo '[0-9]{4}-[0-9]{2}-[0-9]{2}' demo.txt | tail -n 1)
  check "a run is done" hhda -w ws aggregate --date "$day" --code SF
  check "it wrote a D0040" grep -q '^ZHV|.*|D0040' ws/outbox/D0040_*_"${day//-/}"_SF_*
  for format in csv json xlsx pdf; do
    check "a report is exported as $format" hhda -w ws report totals --run 2 --out totals.$format
  done
  check "the CSV has totals" grep -Eq '^_[A-P],[A-Z]{4},[0-9]+,[0-9]+\.[0-9]{4},' totals.csv
  check "the JSON has totals" grep -Eq '"importMwh" *: *"?[0-9]' totals.json
  check "the XLSX is a sound zip" unzip -tq totals.xlsx
  check "with a sheet of rows" into sheet.xml unzip -p totals.xlsx xl/worksheets/sheet1.xml
  check "below its header" grep -q '<row r="3"' sheet.xml
  check "the PDF embeds its font" grep -aq FontFile2 totals.pdf
  check "and is whole" grep -aq '%%EOF' totals.pdf
  check "the workspace verifies" hhda -w ws verify
  check "a refusal's status comes through" exits 2 hhda -w ws aggregate

  # With no way to draw, the window fails before any workspace is open.
  local before
  before=$(logged)
  check "a window that cannot start says so" exits 3 with_java_options -Dprism.order=none
  check "and logs why in the user's folder" test "$(logged)" -gt "$before"
}

logged() { grep -sh "No toolkit found" "$user_folder/errors.log" | wc -l || true; }

# check_notices FOLDER JAR
check_notices() {
  local notices=$1/THIRD-PARTY-NOTICES.txt library
  check "the jar has the third-party notices" into notices.txt unzip -p "$2" META-INF/THIRD-PARTY-NOTICES.txt
  check "and the package has the same" cmp notices.txt "$notices"
  for library in JavaFX SQLite OpenPDF; do
    check "they name $library" grep -qi $library "$notices"
  done
}

# On an X display, finds the window whose title matches.
titled() { xdotool search --onlyvisible --name "$1" >window.id; }
# A blank window has a handful of colours, and one with text has hundreds.
drawn() { import -window "$(cat window.id)" "$target/smoke/$1.png" && [ "$(identify -format %k "$target/smoke/$1.png")" -gt 200 ]; }
ended() { ! kill -0 "$window" 2>/dev/null; }

# The portable image, moved away from where it was built.
check_portable() {
  local launcher=$1
  check "the portable image has its archive of classes" with_java_options -Xshare:on --version
  check "and reads the workspace that was left" hhda -w ws verify
}

fingerprint() { find ws "$user_folder" -type f -exec cksum {} + | sort; }
