#!/usr/bin/env bash
# msi.sh IMAGE VERSION MSI packs a folder as an .msi that installs it for one user.
set -euo pipefail
shopt -s nullglob dotglob

here=$(cd "$(dirname "$0")" && pwd)
version=$2
msi=$(realpath -m "$3")
listing=$(mktemp --suffix .wxs)
trap 'rm "$listing"' EXIT
cd "$1"

# An identifier that a path keeps from one version to the next.
id() { printf %s "$1" | sha256sum | cut -c 1-32; }

# In a user's profile, Windows Installer wants each component keyed in the registry and each folder removed by name
# (its rules ICE38 and ICE64). wixl-heat does neither.
list_folder() {
  local path
  echo "<Component Id='c$(id "$1")' Guid='*' Win64='yes'>"
  echo "<RegistryValue Root='HKCU' Key='Software\\HHDA Workbench\\Installed' Name='$1' Type='integer' Value='1' KeyPath='yes'/>"
  echo "<RemoveFolder Id='r$(id "$1")' On='uninstall'/>"
  for path in "$1"/*; do
    [ -d "$path" ] || echo "<File Id='f$(id "$path")' Name='${path##*/}' Source='$path'/>"
  done
  echo "</Component>"
  for path in "$1"/*/; do
    path=${path%/}
    echo "<Directory Id='d$(id "$path")' Name='${path##*/}'>"
    list_folder "$path"
    echo "</Directory>"
  done
}

{
  echo "<Wix xmlns='http://schemas.microsoft.com/wix/2006/wi'><Fragment><DirectoryRef Id='INSTALLDIR'>"
  list_folder .
  echo "</DirectoryRef><ComponentGroup Id='Image'>"
  find . -type d | while read -r folder; do echo "<ComponentRef Id='c$(id "$folder")'/>"; done
  echo "</ComponentGroup></Fragment></Wix>"
} >"$listing"

wixl --arch x64 -D Version="$version" -D Icon="$(realpath --relative-to . "$here/../icon/hhda.ico")" \
  --output "$msi" "$here/product.wxs" "$listing"
