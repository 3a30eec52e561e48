#!/bin/bash
# Installs what is missing, builds Desire Path and opens its window, passing on any arguments.
# With no display, it does the main job on the sample through the command line.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

show_and_run() {
    printf '\n$ desirepath-cli %s\n' "$*"
    "$build/bin/desirepath-cli" "$@"
}

tour_sample() {
    mkdir -p "$build/tour"
    cd "$build/tour"
    rm -rf garden
    cp "$root"/resources/sample/{pages.xml,paths.tsv,unfinished.tsv} .
    show_and_run import garden pages.xml paths.tsv unfinished.tsv
    show_and_run funnel garden --target Compost --per-row 4
    show_and_run suggest garden --target Compost --top 5 --columns source,score,paths,snippet
    show_and_run review garden accept --source Humus --target Compost
    show_and_run export garden --output links.csv
    cat links.csv
    printf '\nThe project and its export are in %s.\n' "$PWD"
    printf 'For your own site, see: %s --help\n' "$build/bin/desirepath-cli"
}

install_packages build
configure -DCMAKE_BUILD_TYPE=Release
build_targets desirepath desirepath-cli
if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    exec "$build/bin/desirepath" "$@"
fi
say "There is no display, so the window cannot open."
say "Here is the same job through the command line, on the sample, whose paths are simulated."
tour_sample
