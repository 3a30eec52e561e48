#!/bin/bash
# Installs what is missing, builds everything and runs the tests. It needs no display.
# Arguments go to CTest: `installer/test.sh -R review` runs the tests with that in their names.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build test
configure -DBUILD_TESTING=ON
build_targets all
if [[ -z ${DESIREPATH_SHARED:-} ]]; then
    say "DESIREPATH_SHARED is not set, so the tests on real data are skipped."
fi
cd "$build"
exec ctest --output-on-failure --no-tests=error --parallel "$(parallel_jobs)" "$@"
