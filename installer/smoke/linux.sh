#!/usr/bin/env bash
# Installs the built .deb on this computer, uses it, and removes it. Needs root or sudo, and
#   apt-get install xvfb xdotool openbox imagemagick unzip x11-utils
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

deb=("$target"/dist/*.deb)
[ -f "${deb[0]}" ] || fail "there is no .deb; build it with mvn -Pinstaller -DskipTests package"
apt=(env DEBIAN_FRONTEND=noninteractive apt-get -y -qq)
[ "$(id -u)" -eq 0 ] || apt=(sudo "${apt[@]}")

launcher=hhda
export XDG_DATA_HOME=$work/data
user_folder=$XDG_DATA_HOME/hhda-workbench
unset DISPLAY WAYLAND_DISPLAY
started=()
trap 'kill "${started[@]}" 2>/dev/null || true' EXIT

check "the .deb installs" "${apt[@]}" install --reinstall --no-install-recommends "${deb[0]}"
check "hhda is on the PATH" test "$(type -P hhda)" -ef /opt/hhda-workbench/bin/hhda
check "every user can read it" test -z "$(find /opt/hhda-workbench ! -perm -o=r)"
ln -s /usr/bin/hhda "$(command -v readlink)" "$(command -v dirname)" path
check_notices /opt/hhda-workbench /opt/hhda-workbench/lib/hhda.jar
check_commands
check "a scheduler's empty locale can name a path with an accent" \
  "${bare[@]}" LC_ALL=C hhda -w ws report totals --run 2 --out café.csv
check "and gets that name" test -s café.csv

Xvfb -displayfd 3 -screen 0 1400x900x24 -nolisten tcp 3>display >xvfb.log 2>&1 &
started+=($!)
check "there is a display" within 30 test -s display
DISPLAY=:$(cat display)
export DISPLAY
openbox >openbox.log 2>&1 &
started+=($!)

entry() { sed -n "s/^$1=//p" /usr/share/applications/hhda-workbench.desktop; }
has() { xprop -id "$(cat window.id)" "${@:2}" | grep -q "$1"; }

JAVA_TOOL_OPTIONS=-Xlog:class+load:file=classes.log "${bare[@]}" "$(entry Exec)" >window.log 2>&1 &
window=$!
started+=("$window")
check "the menu entry opens the window" within 90 titled '^HHDA Workbench$'
check "the welcome screen is drawn" within 30 drawn welcome
check "the window has an icon" has "Icon (128 x 128)" -len 1000000 _NET_WM_ICON
check "and belongs to its menu entry" has "\"$(entry StartupWMClass)\"" WM_CLASS
# "Explore the demo" is the leftmost of four cards about the middle.
read -r width height < <(identify -format '%w %h\n' "$target/smoke/welcome.png")
xdotool mousemove --window "$(cat window.id)" $((width / 2 - 396)) $((height / 2)) click 1
check "the demo opens in it" within 120 titled '^ZHDA .* HHDA Workbench$'
sleep 5
check "and is drawn" drawn demo
check "it uses nothing of an installed JDK" exits 1 grep -E '/jvm/|/hostedtoolcache/' "/proc/$window/maps"
check "it has British dates" grep -q 'FormatData_en_GB ' classes.log
check "its classes come from the archive" grep -q 'hhda.ui.MainWindow source: shared objects file' classes.log
xdotool key ctrl+q
check "it quits" within 30 ended
check "with status 0" wait "$window"
check "having saved its settings" grep -q '^workspace=' "$user_folder/window.properties"
check "and met no error" test "$(grep -c '^[0-9]\{4\}-' "$user_folder/errors.log")" -eq 1

before=$(fingerprint)
check "it installs over itself" "${apt[@]}" install --reinstall --no-install-recommends "${deb[0]}"
check "and still starts from its archive" with_java_options -Xshare:on --version
check "it uninstalls" "${apt[@]}" purge hhda-workbench
for path in /opt/hhda-workbench /usr/bin/hhda /usr/share/applications/hhda-workbench.desktop; do
  check "$path is gone" test ! -e $path -a ! -L $path
done
check "the workspace and settings are untouched" test "$(fingerprint)" = "$before"

tar -xzf "$target"/dist/*.tar.gz
check_notices hhda-workbench hhda-workbench/lib/hhda.jar
check_portable "$work/hhda-workbench/bin/hhda"
finish
