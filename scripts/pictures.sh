#!/usr/bin/env bash
# Makes the pictures of the tutorial, the earphone and the search, in docs/images.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p docs/images

# Solves an example; keep then copies one of its files.
solve() { ./finback solve "examples/devices/$1.yaml" --out "$work" "${@:2}"; }
keep() { cp "$work/$1" "docs/images/$2"; }

solve tutorial-1-slit
keep plot-device.svg slit.svg
keep plot-from-inlet.svg slit-shares.svg

solve tutorial-2-resonator --frequencies 3300
keep field-3300hz.png resonator-field.png
solve tutorial-2-resonator
keep plot-from-inlet.svg resonator-shares.svg

solve tutorial-3-one-slot
keep plot-level.svg one-slot-level.svg
solve tutorial-3-one-slot --frequencies 11500
keep field-11500hz.png one-slot-field.png

solve tutorial-4-phase-plug --fields 2000,8000,20000 --grid 400
keep plot-device.svg five-slots.svg
keep plot-level.svg five-slots-level.svg
keep plot-polar.svg five-slots-polar.svg
keep plot-directivity.svg five-slots-directivity.svg
keep field-20000hz.png phase-plug.png

solve tutorial-5-compression-driver
keep plot-device.svg driver.svg
keep plot-level.svg driver-level.svg
keep plot-driver-impedance.svg driver-impedance.svg

solve losses/muffler
keep plot-transmission-loss.svg muffler-loss.svg

solve earphone
keep plot-device.svg earphone.svg
keep plot-level.svg earphone-level.svg

./finback study examples/devices/round-plug-slots.yaml --vary inner=2:7 --vary middle=8.5:13 --vary outer=14.5:19 \
  --minimize ripple --band 6000:20000 --no-cache --out "$work/search"
keep search/plot-before-after.svg round-plug-slots.svg
