#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace desirepath {

/// A value of front matter or of a generator's configuration, whatever it was written in.
struct ConfigValue {
    /// Empty for an item of a list.
    std::string key;
    std::string text;
    std::vector<ConfigValue> items;

    /// The item with this key in any letter case, or an empty value.
    const ConfigValue& operator[](std::string_view name) const;
    /// The same through several keys: "output.html".
    const ConfigValue& at(std::string_view dottedName) const;
    bool isEmpty() const { return text.empty() && items.empty(); }
    bool isTrue() const;
    bool isFalse() const;
    std::string textOr(std::string_view otherwise) const {
        return text.empty() ? std::string(otherwise) : text;
    }
    /// The texts of a list, or the one text.
    std::vector<std::string> texts() const;
};

enum class ConfigSyntax {
    /// JSON too.
    Yaml,
    Toml,
};

/// Throws Error with the line and the cause. `linesAbove` come before `text` in its file.
ConfigValue parseConfig(std::string_view text, ConfigSyntax syntax, std::size_t linesAbove = 0);

} // namespace desirepath
