#include "core/import/markdown/front_matter.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>

namespace desirepath {
namespace {

ConfigValue parsedOrNothing(std::string_view text, ConfigSyntax syntax) {
    try {
        return parseConfig(text, syntax);
    } catch (const Error&) {
        return {};
    }
}

/// Reads each key by itself, so that "title: Rye: a guide" costs no other value, nor its own.
ConfigValue salvaged(std::string_view text, ConfigSyntax syntax) {
    constexpr std::size_t mostKeys = 100;
    constexpr std::size_t longestEntry = 4096;
    std::vector<std::string> entries;
    for (const std::string_view line : split(text, '\n')) {
        if (!line.empty() && isAsciiAlnum(line[0])) {
            entries.emplace_back(line);
        } else if (!entries.empty()) {
            entries.back().append("\n").append(line);
        }
    }
    entries.resize(std::min(entries.size(), mostKeys));
    ConfigValue values;
    for (const std::string& entry : entries) {
        const std::string_view line = std::string_view(entry).substr(0, entry.find('\n'));
        const std::size_t mark = line.find_first_of(":=");
        if (mark == line.npos) {
            continue;
        }
        const std::string key(trimmed(line.substr(0, mark)));
        // Without aliases, so that a hundred entries cannot each fill the limit.
        const ConfigValue parsed = entry.size() > longestEntry || std::ranges::count(entry, '*') > 1
                                       ? ConfigValue()
                                       : parsedOrNothing(replaced(entry, "\t", "  "), syntax);
        std::string_view written = trimmed(line.substr(mark + 1));
        if (written.size() > 1 && written[0] == written.back() &&
            written.find_first_of("\"'") == 0) {
            written = written.substr(1, written.size() - 2);
        }
        if (key.find(' ') == key.npos) {
            values.items.push_back(parsed[key].isEmpty() ? ConfigValue{key, std::string(written)}
                                                         : parsed[key]);
        }
    }
    return values;
}

} // namespace

FrontMatter frontMatterOf(std::string_view text) {
    const auto lineAt = [&](std::size_t at) { return text.substr(at, text.find('\n', at) - at); };
    const std::size_t first = std::min(text.find_first_not_of(" \t\n"), text.size());
    const std::string_view mark = trimmed(lineAt(first));
    const bool isJson = mark == "{";
    if (mark != "---" && mark != "+++" && !isJson) {
        return {};
    }
    const std::size_t begin = first + lineAt(first).size();
    std::size_t at = begin + 1;
    for (; at < text.size(); at += lineAt(at).size() + 1) {
        const std::string_view line = trimmed(lineAt(at));
        if (!isAsciiSpace(text[at]) && (isJson ? line == "}" : line == mark || line == "...")) {
            break;
        }
    }
    if (at >= text.size()) {
        return {};
    }
    FrontMatter front{.end = std::min(at + lineAt(at).size() + 1, text.size())};
    const std::string_view inside =
        isJson ? text.substr(first, front.end - first) : text.substr(begin, at - begin);
    const auto syntax = mark == "+++" ? ConfigSyntax::Toml : ConfigSyntax::Yaml;
    try {
        front.values = parseConfig(inside, syntax, std::ranges::count(text.substr(0, first), '\n'));
    } catch (const Error& error) {
        front.fault = error.what();
        front.values = salvaged(inside, syntax);
    }
    // Prose between two rules is no front matter.
    const bool hasKeys = !front.values.items.empty() && !front.values.items[0].key.empty();
    return hasKeys || (front.values.isEmpty() && front.fault.empty()) ? front : FrontMatter();
}

} // namespace desirepath
