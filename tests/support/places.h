#pragma once

#include "core/base/file.h"

namespace desirepath {

fs::path sourceFolder();
fs::path programFolder();
/// A path below DESIREPATH_SHARED/data, or an empty one where that variable is not set.
fs::path sharedData(std::string_view name);

} // namespace desirepath

#define SKIP_WITHOUT_SHARED_DATA()                                                                 \
    do {                                                                                           \
        if (desirepath::sharedData("").empty()) {                                                  \
            QSKIP("Set DESIREPATH_SHARED to the folder of real data to run this test");            \
        }                                                                                          \
    } while (false)
