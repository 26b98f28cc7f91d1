# What the scripts in this folder share.
# shellcheck shell=bash
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Published data that is not ours to ship. The tests that need it skip if it is absent.
# shellcheck disable=SC2034
real_data=$(realpath -m "${HHDA_REAL_DATA:-../shared}")

fail() {
  echo "$*" >&2
  exit 1
}

maven() { mvn --batch-mode --no-transfer-progress "$@"; }

# Installs those of the named Debian packages that this machine lacks.
install_packages() {
  local package missing=() as_root=()
  command -v dpkg-query >/dev/null || fail "This script needs Debian or Ubuntu, from which it installs: $*."
  for package; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  echo "Installing ${missing[*]}"
  if ! { "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null; }; then
    fail "These packages are missing and could not be installed: ${missing[*]}."
  fi
}

install_build_tools() {
  command -v javac >/dev/null || install_packages openjdk-17-jdk
  command -v mvn >/dev/null || install_packages maven
}
