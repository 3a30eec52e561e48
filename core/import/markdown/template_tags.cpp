#include "core/import/markdown/template_tags.h"

#include "core/base/text.h"

#include <algorithm>

namespace desirepath {
namespace {

bool startsQuoted(std::string_view text) {
    return text.find_first_of("\"'`") == 0;
}

std::string_view firstArgument(std::string_view text) {
    return startsQuoted(text) ? text.substr(1, text.find(text[0], 1) - 1)
                              : text.substr(0, text.find_first_of(" \t\n|"));
}

} // namespace

TemplateTag::TemplateTag(std::string_view written) {
    written.remove_prefix(std::min(written.find_first_not_of("{<%-= \t\n"), written.size()));
    written = written.substr(0, written.find_last_not_of("}>%- \t\n") + 1);
    name = startsQuoted(written) ? "" : firstArgument(written);
    arguments = trimmed(written.substr(name.size()));
}

std::optional<std::string> TemplateTag::address(const TemplateValues& values) const {
    if (name == "ref" || name == "relref" || name == "link" || name == "post_url") {
        const std::string_view path = namedArgument(arguments, "path");
        const bool isWhole = name == "link" && !startsQuoted(arguments);
        return sourceHref(!path.empty() ? path : isWhole ? arguments : firstArgument(arguments));
    }
    std::string value;
    if (name.empty()) {
        value = firstArgument(arguments);
    } else if (name.starts_with("site.") || name.starts_with("page.")) {
        value = (name[0] == 's' ? values.site : values.page).at(name.substr(5)).text;
    }
    if (arguments.ends_with("_url") || arguments.ends_with("site.baseurl")) {
        if (!value.empty() && value.find("://") == value.npos) {
            value = values.site["baseurl"].text + (value.starts_with('/') ? "" : "/") + value;
        }
    }
    constexpr std::size_t longestAddress = 2000;
    const bool isAddress = (value.starts_with('/') || value.starts_with("http")) &&
                           value.size() < longestAddress &&
                           value.find_first_of(" \n<>") == value.npos;
    if (isAddress || name == "site.baseurl" || name == "site.url") {
        return isAddress ? value : "";
    }
    return std::nullopt;
}

std::string sourceHref(std::string_view name) {
    // Letters that Markdown could take for emphasis are encoded too.
    return std::string(sourceScheme) +
           replaced(replaced(percentEncoded(trimmed(name), "/#"), "_", "%5F"), "~", "%7E");
}

std::string_view namedArgument(std::string_view arguments, std::string_view name) {
    const std::string mark = std::string(name) + "=";
    for (std::size_t at = arguments.find(mark); at != mark.npos;
         at = arguments.find(mark, at + 1)) {
        const std::string_view value = arguments.substr(at + mark.size());
        if ((at == 0 || isAsciiSpace(arguments[at - 1])) && startsQuoted(value)) {
            return firstArgument(value);
        }
    }
    return {};
}

} // namespace desirepath
