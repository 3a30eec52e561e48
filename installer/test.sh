#!/bin/bash
# Installs what is missing, builds everything, runs the tests and names the cases that did not run.
# It needs no display.
# Arguments go to CTest: `installer/test.sh -R review` runs the tests with that in their names.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build test
configure -DBUILD_TESTING=ON
build_targets all
cd "$build"
log=Testing/Temporary/LastTest.log
rm -f $log
status=0
ctest --output-on-failure --no-tests=error --parallel "$(parallel_jobs)" "$@" || status=$?
if [[ -f $log ]]; then
    awk -f "$root/installer/test_cases.awk" $log
fi
exit $status
