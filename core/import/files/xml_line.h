#pragma once

#include <expat.h>

#include <cstdint>

namespace desirepath {

/// The line that `parser` has reached. Expat 2.9 deprecates the only call that Debian 12's has.
inline std::uint64_t xmlLineOf(XML_Parser parser) {
#if XML_MAJOR_VERSION > 2 || XML_MINOR_VERSION >= 9
    return XML_GetCurrentLineNumber64(parser);
#else
    return XML_GetCurrentLineNumber(parser);
#endif
}

} // namespace desirepath
