#include "core/import/markdown/config_value.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/word_list.h"

#include <toml++/toml.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <sstream>

namespace desirepath {
namespace {

constexpr std::size_t largestSettings = 1 << 20;
constexpr int deepestSettings = 64;

/// Copies a library's tree within limits: a few YAML aliases can stand for billions of values.
class ConfigCopier {
public:
    ConfigValue copy(const YAML::Node& node, std::string key, int depth) {
        ConfigValue value = make(std::move(key), node.IsScalar() ? node.Scalar() : "", depth);
        std::vector<ConfigValue> merged;
        for (const auto& item : node) {
            if (node.IsSequence()) {
                value.items.push_back(copy(item, {}, depth + 1));
            } else {
                (item.first.Scalar() == "<<" ? merged : value.items)
                    .push_back(copy(item.second, item.first.Scalar(), depth + 1));
            }
        }
        // The first of two equal keys counts, so what "<<" brings in comes last.
        for (ConfigValue& other : merged) {
            std::ranges::move(other.items, std::back_inserter(value.items));
        }
        return value;
    }

    ConfigValue copy(const toml::node& node, std::string key, int depth) {
        ConfigValue value = make(std::move(key), textOf(node), depth);
        if (const toml::table* table = node.as_table()) {
            for (const auto& [name, item] : *table) {
                value.items.push_back(copy(item, std::string(name.str()), depth + 1));
            }
        } else if (const toml::array* list = node.as_array()) {
            for (const toml::node& item : *list) {
                value.items.push_back(copy(item, {}, depth + 1));
            }
        }
        return value;
    }

private:
    static std::string textOf(const toml::node& node) {
        if (node.is_string() || !node.is_value()) {
            return node.value_or(std::string());
        }
        std::ostringstream text;
        text << toml::toml_formatter(node);
        return text.str();
    }

    ConfigValue make(std::string key, std::string text, int depth) {
        constexpr std::size_t mostValues = 200'000;
        bytes_ += key.size() + text.size();
        if (depth > deepestSettings) {
            throw Error("it is nested more than {} deep, the limit", deepestSettings);
        }
        if (++values_ > mostValues || bytes_ > 8 * largestSettings) {
            throw Error("with its aliases it has more than {} values or 8 MiB, the limit",
                        grouped(mostValues));
        }
        return {validUtf8(std::move(key)), validUtf8(std::move(text))};
    }

    std::size_t values_ = 0;
    std::size_t bytes_ = 0;
};

ConfigValue parseToml(std::string_view text, std::size_t linesAbove) {
    // toml++ limits nested values but not dotted keys, and takes its tree apart by recursion.
    constexpr std::ptrdiff_t mostDots = 1000;
    for (const std::string_view line : split(text, '\n')) {
        if (std::ranges::count(line, '.') > mostDots) {
            throw Error("a line has more than {} dots, the limit", grouped(mostDots));
        }
    }
    try {
        return ConfigCopier().copy(toml::parse(text), {}, 0);
    } catch (const toml::parse_error& error) {
        throw Error("line {}: {}", linesAbove + error.source().begin.line, error.description());
    }
}

} // namespace

const ConfigValue& ConfigValue::operator[](std::string_view name) const {
    static const ConfigValue none;
    const auto found = std::ranges::find_if(items, [&](const ConfigValue& item) {
        return item.key.size() == name.size() && asciiLower(item.key) == asciiLower(name);
    });
    return found == items.end() ? none : *found;
}

const ConfigValue& ConfigValue::at(std::string_view dottedName) const {
    const ConfigValue* value = this;
    for (const std::string_view name : split(dottedName, '.')) {
        value = &(*value)[name];
    }
    return *value;
}

bool ConfigValue::isTrue() const {
    return isListed(asciiLower(text), "true yes on");
}

bool ConfigValue::isFalse() const {
    return isListed(asciiLower(text), "false no off");
}

std::vector<std::string> ConfigValue::texts() const {
    std::vector<std::string> all{text};
    for (const ConfigValue& item : items) {
        all.push_back(item.text);
    }
    std::erase(all, "");
    return all;
}

ConfigValue parseConfig(std::string_view text, ConfigSyntax syntax, std::size_t linesAbove) {
    if (text.size() > largestSettings) {
        throw Error("it is larger than 1 MiB, the limit");
    }
    if (syntax == ConfigSyntax::Toml) {
        return parseToml(text, linesAbove);
    }
    try {
        return ConfigCopier().copy(YAML::Load(std::string(text)), {}, 0);
    } catch (const YAML::Exception& error) {
        throw Error("line {}: {}", linesAbove + std::size_t(error.mark.line + 1), error.msg);
    }
}

} // namespace desirepath
