#include "core/import/markdown/generator.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <fnmatch.h>

namespace desirepath {

ConfigValue ProjectFiles::settings(const std::vector<std::string>& candidates) const {
    for (const std::string& path : candidates) {
        if (const auto written = text(path)) {
            try {
                return parseConfig(*written, extensionOf(path) == "toml" ? ConfigSyntax::Toml
                                                                         : ConfigSyntax::Yaml);
            } catch (const Error& error) {
                throw Error("{}/{} cannot be read ({}). The pages' addresses depend on it: mend "
                            "it, or import the built site.",
                            shownRoot, path, error.what());
            }
        }
    }
    return {};
}

std::string scriptValue(std::string_view script, std::string_view name) {
    std::string_view value;
    std::size_t outermost = script.npos;
    for (const std::string_view line : split(script, '\n')) {
        const std::size_t indent = line.find_first_not_of(" \t'\"");
        const std::size_t colon = line.find(':');
        if (indent < outermost && colon != line.npos &&
            line.substr(indent, line.find_first_of("'\":", indent) - indent) == name) {
            outermost = indent;
            value = trimmed(line.substr(colon + 1));
        }
    }
    const bool isQuoted = value.find_first_of("'\"`") == 0 && value.find("${") == value.npos;
    return isQuoted ? std::string(value.substr(1, value.find(value[0], 1) - 1)) : "";
}

std::string_view firstHeadingOf(std::string_view markdown) {
    for (const std::string_view line : split(markdown, '\n')) {
        if (line.starts_with("# ")) {
            return trimmed(line.substr(2));
        }
    }
    return {};
}

bool matchesGlob(const std::string& pattern, const std::string& path) {
    return fnmatch(pathFrom("", pattern).c_str(), path.c_str(), FNM_LEADING_DIR) == 0;
}

} // namespace desirepath
