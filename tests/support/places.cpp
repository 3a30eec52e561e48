#include "tests/support/places.h"

#include <cstdlib>

namespace desirepath {

fs::path sourceFolder() {
    return DESIREPATH_SOURCE_DIR;
}

fs::path programFolder() {
    return DESIREPATH_BIN_DIR;
}

fs::path sharedData(std::string_view name) {
    const char* shared = std::getenv("DESIREPATH_SHARED");
    const bool present = shared != nullptr && fs::exists(fs::path(shared) / "data");
    return present ? fs::path(shared) / "data" / name : fs::path();
}

} // namespace desirepath
