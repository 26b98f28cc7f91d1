#!/usr/bin/env bash
# signatures.sh AUTHORITY.pem checks that the built .msi is signed, and every program and library in it, in the .zip and
# in their jars. It runs on Linux, and needs osslsigncode, msitools and unzip.
authority=$(realpath "${1:?Name the certificate of the authority that issued yours.}")
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

ours() { osslsigncode verify -CAfile "$authority" -in "$1"; }

# A maker's own signature leads to an authority that is not known here, so only its digest is compared.
signed() {
  ours "$1" >verify.log 2>&1 ||
    awk '/^Current message digest/ { held = $5 } /^Calculated message digest/ { sound = held == $5; exit } END { exit !sound }' verify.log
}

all_signed() {
  local file status=0
  while read -r file; do
    signed "$file" || { echo "$file is not signed"; status=1; }
  done < <(find "$1" -iname '*.dll' -o -iname '*.exe')
  return $status
}

check "the .msi is signed" ours "$target"/dist/*.msi
msiextract --directory msi "$target"/dist/*.msi >/dev/null
unzip -q "$target"/dist/*.zip -d zip
for package in msi zip; do
  unzip -q "$(find $package -name hhda.jar)" '*.dll' -d $package/jar
  for name in hhda.exe "HHDA Workbench.exe" glass.dll sqlitejdbc.dll; do
    check "$name in the .$package has our signature" ours "$(find $package -name "$name" -print -quit)"
  done
  check "every program and library in the .$package is signed" all_signed $package
done
finish
