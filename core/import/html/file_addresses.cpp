#include "core/import/html/file_addresses.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>

namespace desirepath {

std::string encodedFilePath(std::string_view path) {
    return percentEncoded(path, "/!$&'()*+,;=:@");
}

std::string addressOfFile(std::string_view file) {
    const std::string name = replaced(file, "\uFE56", "?");
    const std::string_view path = name;
    std::size_t mark = path.find('?');
    if (const std::size_t at = path.find('@', path.rfind('/') + 1);
        mark == std::string_view::npos && path.find('=', at) != std::string_view::npos) {
        mark = at;
    }
    if (mark == std::string_view::npos) {
        const bool isIndex = path == "index.html" || path.ends_with("/index.html");
        return encodedFilePath(isIndex ? path.substr(0, path.rfind('/') + 1) : path);
    }
    std::string_view query = path.substr(mark + 1);
    query.remove_suffix(query.ends_with(".html") ? 5 : 0);
    return encodedFilePath(path.substr(0, mark)) + "?" + percentEncoded(query, "/&=+%,;:@");
}

std::optional<Url> hostOfFolder(std::string_view name) {
    auto url = parseUrl("https://" + std::string(name));
    if (!url || !std::ranges::all_of(
                    url->host, [](char c) { return isAsciiAlnum(c) || c == '.' || c == '-'; })) {
        return std::nullopt;
    }
    const auto labels = split(url->host, '.');
    const bool isNumeric = labels.size() == 4 && std::ranges::all_of(labels, [](auto label) {
                               return parseInteger(label).has_value();
                           });
    if (isNumeric || url->host == "localhost") {
        url->scheme = "http";
        return url;
    }
    const bool isDomain =
        labels.size() > 1 && !labels[0].empty() && labels.back().size() > 1 &&
        std::ranges::all_of(labels.back(), isAsciiLower) &&
        !isListed(labels.back(), " old new bak orig backup copy tmp html htm js ");
    return isDomain ? url : std::nullopt;
}

} // namespace desirepath
