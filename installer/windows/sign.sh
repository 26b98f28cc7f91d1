#!/usr/bin/env bash
# sign.sh FILE OPTION... signs a Windows program, library or .msi in place. The options are osslsigncode's, and name the key.
set -euo pipefail

file=$1
trap 'rm -f "$file.signed"' EXIT

# A library that its maker has signed, as Microsoft has, keeps that signature.
if osslsigncode extract-signature -in "$file" -out "$file.signed" >/dev/null 2>&1; then
  exit 0
fi
rm -f "$file.signed"
said=$(osslsigncode sign -h sha256 -n "HHDA Workbench" "${@:2}" -in "$file" -out "$file.signed" 2>&1) || {
  echo "$file could not be signed: $said" >&2
  exit 1
}
mv -f "$file.signed" "$file"
