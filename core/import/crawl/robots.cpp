#include "core/import/crawl/robots.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <algorithm>

namespace desirepath {
namespace {

/// Section 2.2.2: needless escapes are undone and all else is escaped, so that octets compare.
std::string comparable(std::string_view text) {
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (const std::string byte = percentDecoded(text.substr(at, 3));
            text[at] == '%' && byte.size() == 1) {
            result += percentEncoded(byte);
            at += 2;
        } else {
            result += percentEncoded(text.substr(at, 1), ":/?[]@!&'()+,;=");
        }
    }
    return result;
}

std::string comparablePattern(std::string_view pattern) {
    const bool isAnchored = pattern.ends_with('$');
    pattern.remove_suffix(isAnchored ? 1 : 0);
    std::vector<std::string> pieces;
    for (const std::string_view piece : split(pattern, '*')) {
        pieces.push_back(comparable(piece));
    }
    return joined(pieces, "*") + (isAnchored ? "$" : "");
}

/// Taking each piece at its first place needs no backtracking.
bool matchesPattern(std::string_view pattern, std::string_view path) {
    const bool isAnchored = pattern.ends_with('$');
    pattern.remove_suffix(isAnchored ? 1 : 0);
    const auto pieces = split(pattern, '*');
    if (!path.starts_with(pieces.front())) {
        return false;
    }
    path.remove_prefix(pieces.front().size());
    for (std::size_t i = 1; i < pieces.size(); ++i) {
        const bool isLast = i + 1 == pieces.size();
        const std::size_t at = isLast ? path.rfind(pieces[i]) : path.find(pieces[i]);
        if (at == std::string_view::npos) {
            return false;
        }
        path.remove_prefix(at + pieces[i].size());
    }
    return !isAnchored || path.empty();
}

} // namespace

void Robots::Group::add(std::string_view field, std::string_view value) {
    if (!value.empty()) {
        rules.push_back({comparablePattern(value), field == "allow"});
    }
}

Robots::Robots(std::string_view text) {
    text.remove_prefix(text.starts_with(byteOrderMark) ? byteOrderMark.size() : 0);
    const std::string lines = replaced(text, "\r", "\n");
    Group general;
    bool hasOwnGroup = false;
    bool inOwn = false;
    bool inGeneral = false;
    bool afterRules = false;
    // Section 2.2.4: a delay may not end a group. Yet it is meant for the agents just above it.
    Group* delayed = nullptr;
    bool afterAgent = false;
    for (std::string_view line : split(lines, '\n')) {
        line = line.substr(0, line.find('#'));
        const std::size_t colon = line.find(':');
        if (colon == std::string_view::npos) {
            continue;
        }
        const std::string field = asciiLower(trimmed(line.substr(0, colon)));
        const std::string_view value = trimmed(line.substr(colon + 1));
        if (field == "user-agent") {
            const std::string agent = asciiLower(value.substr(0, value.find_first_of("/ \t")));
            inOwn = (inOwn && !afterRules) || agent == asciiLower(crawlerName);
            inGeneral = (inGeneral && !afterRules) || agent == "*";
            hasOwnGroup |= inOwn;
            afterRules = false;
            delayed = afterAgent ? delayed : nullptr;
            if (agent == asciiLower(crawlerName) || (agent == "*" && delayed == nullptr)) {
                delayed = agent == "*" ? &general : &group_;
            }
        } else if (field == "sitemap") {
            sitemaps_.emplace_back(value);
        } else if (field == "crawl-delay" && delayed != nullptr) {
            delayed->crawlDelay = std::max(0.0, parseNumber(value).value_or(0));
        } else if (field == "allow" || field == "disallow") {
            afterRules = true;
            if (inOwn || inGeneral) {
                (inOwn ? group_ : general).add(field, value);
            }
        }
        afterAgent = field == "user-agent";
    }
    if (!hasOwnGroup) {
        group_ = std::move(general);
    }
}

bool Robots::allows(const Url& url) const {
    const std::string path = comparable(toString({.path = url.path, .query = url.query}));
    // The longest match decides, and "allow" wins a tie.
    std::size_t longest = 0;
    bool allowed = true;
    for (const Rule& rule : group_.rules) {
        const std::size_t length = rule.pattern.size();
        if ((length > longest || (length == longest && rule.allows)) &&
            matchesPattern(rule.pattern, path)) {
            longest = length;
            allowed = rule.allows;
        }
    }
    return allowed;
}

} // namespace desirepath
