#pragma once

#include <map>
#include <string>
#include <vector>

namespace desirepath {

/// The choices made for one import. All are optional.
struct ImportOptions {
    /// The site's address.
    std::string site;
    /// The name of the InputFormat to use, in place of recognising it.
    std::string format;
    /// The encoding of text files that do not mark their own.
    std::string encoding;
    /// What was given for each FormatOption, by its name.
    std::map<std::string, std::vector<std::string>> values;
    /// Whether the project has a link table, or is about to get one.
    bool isBesideLinkTable = false;
    /// Whether decisions name this input's pages as page texts do. As sources they have other keys.
    bool keepsPageTexts = false;

    std::vector<std::string> all(const std::string& name) const {
        const auto found = values.find(name);
        return found == values.end() ? std::vector<std::string>() : found->second;
    }
    /// The last value given, or empty.
    std::string value(const std::string& name) const {
        const auto given = all(name);
        return given.empty() ? std::string() : given.back();
    }
};

} // namespace desirepath
