#!/usr/bin/env bash
# Draws every icon file from hhda.svg. They are committed, so that a build needs none of these tools.
# On Debian: apt-get install librsvg2-bin imagemagick icnsutils
set -euo pipefail
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for size in 16 24 32 48 64 128 256 512; do
  rsvg-convert -w $size -h $size hhda.svg -o "$work/$size.png"
done
convert "$work"/{16,24,32,48,64,256}.png hhda.ico
png2icns hhda.icns "$work"/{16,32,128,256,512}.png >/dev/null
for size in 32 128; do
  cp "$work/$size.png" ../../app/src/main/resources/hhda/ui/icon-$size.png
done
