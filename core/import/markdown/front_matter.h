#pragma once

#include "core/import/markdown/config_value.h"

namespace desirepath {

struct FrontMatter {
    ConfigValue values;
    /// Where the page's own text begins; 0 if it has no front matter.
    std::size_t end = 0;
    /// Why it is not valid. Its plain lines of a key and a value were then taken one by one.
    std::string fault;
};

/// YAML between "---", TOML between "+++", or a JSON object, at the start of a file.
FrontMatter frontMatterOf(std::string_view text);

} // namespace desirepath
