#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/url.h"
#include "core/base/word_list.h"

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

struct QueryParameter {
    std::string_view name;
    std::string_view value;
};

std::vector<QueryParameter> parametersOf(std::string_view query) {
    std::vector<QueryParameter> parameters;
    for (const std::string_view part : split(query, '&')) {
        const std::size_t equals = part.find('=');
        if (!part.empty() && equals != 0) {
            parameters.push_back({part.substr(0, equals),
                                  equals == std::string_view::npos ? "" : part.substr(equals + 1)});
        }
    }
    return parameters;
}

std::string formDecoded(std::string_view text) {
    return percentDecoded(replaced(text, "+", " "));
}

/// Decoded text as it stands in a key: encoded only where it would otherwise read differently.
std::string keySpelling(const std::string& decoded, std::string_view reserved) {
    const bool isText = isValidUtf8(decoded);
    std::string result;
    for (const char c : isText ? composed(decoded) : decoded) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte < ' ' || byte == 0x7F || (byte >= 0x80 && !isText) ||
            reserved.find(c) != std::string_view::npos) {
            result += percentEncoded({&c, 1});
        } else {
            result += c;
        }
    }
    return result;
}

bool isIndexFile(std::string_view name) {
    const std::size_t dot = name.find('.');
    return (dot == 5 || dot == 7) && isListed(asciiLower(name.substr(0, dot)), "index default") &&
           isListed(asciiLower(name), "index.html index.htm index.php index.xhtml index.shtml "
                                      "index.asp index.aspx index.jsp index.cfm default.aspx "
                                      "default.asp default.htm default.html default.cfm");
}

void appendSegment(std::string& key, std::string_view segment) {
    std::string spelled;
    if (!std::ranges::all_of(
            segment, [](char c) { return isAsciiAlnum(c) || c == '-' || c == '_' || c == '.'; })) {
        spelled = keySpelling(percentDecoded(segment), "%/?#\\");
        segment = std::string_view(spelled).substr(0, asciiLower(spelled).find(";jsessionid="));
    }
    if (segment == "..") {
        key.resize(key.empty() ? 0 : key.rfind('/'));
    } else if (!segment.empty() && segment != ".") {
        key.append("/").append(segment);
    }
}

void appendQuery(std::string& key, std::string_view query) {
    const auto spelled = [](std::string_view text, std::string_view reserved) {
        return replaced(keySpelling(formDecoded(text), reserved), " ", "+");
    };
    std::vector<std::string> kept;
    for (const QueryParameter& parameter : parametersOf(query)) {
        if (std::string name = spelled(parameter.name, "%&#+="); !isTrackingParameter(name)) {
            kept.push_back(parameter.value.empty() ? name
                                                   : name + "=" + spelled(parameter.value, "%&#+"));
        }
    }
    std::ranges::sort(kept);
    kept.erase(std::unique(kept.begin(), kept.end()), kept.end());
    if (!kept.empty()) {
        key.append("?").append(joined(kept, "&"));
    }
}

} // namespace

bool isTrackingParameter(std::string_view name) {
    static constexpr auto prefixes =
        std::to_array<std::string_view>({"utm_", "pk_", "mtm_", "piwik_", "matomo_", "hsa_", "_hs",
                                         "__hs", "gad_", "aspsessionid"});
    static constexpr auto names = std::to_array<std::string_view>(
        {"gclid",     "gclsrc",     "dclid",     "gbraid",  "wbraid",  "fbclid",
         "msclkid",   "yclid",      "ysclid",    "twclid",  "ttclid",  "igshid",
         "li_fat_id", "srsltid",    "mc_cid",    "mc_eid",  "mkt_tok", "_ga",
         "_gl",       "_openstat",  "vero_id",   "s_kwcid", "ref_src", "wprov",
         "phpsessid", "jsessionid", "sessionid", "cfid",    "cftoken"});
    const std::string lower = asciiLower(name);
    return std::ranges::find(names, lower) != names.end() ||
           std::ranges::any_of(prefixes, [&](auto prefix) { return lower.starts_with(prefix); });
}

std::string canonicalPath(const Url& url) {
    std::string key;
    key.reserve(url.path.size());
    for (std::string_view rest = url.path; !rest.empty();) {
        const std::size_t end = std::min(rest.find('/'), rest.size());
        appendSegment(key, rest.substr(0, end));
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    while (!key.empty() && isIndexFile(std::string_view(key).substr(key.rfind('/') + 1))) {
        key.resize(key.rfind('/'));
    }
    if (key.empty()) {
        key = "/";
    } else if (key.back() == ' ') {
        key.replace(key.size() - 1, 1, "%20");
    }
    if (!url.query.empty()) {
        appendQuery(key, url.query);
    }
    return key;
}

std::string routeOf(const Url& url) {
    std::string_view route = url.fragment;
    if (!route.starts_with('/') && !route.starts_with('!')) {
        return {};
    }
    route.remove_prefix(std::min(route.find_first_not_of("!/"), route.size()));
    const auto inner = parseUrl("/" + std::string(route));
    const std::string key = inner ? canonicalPath(*inner) : "/";
    return key == "/" ? "" : "#" + key;
}

std::optional<std::string> queryValue(const Url& url, std::string_view name) {
    for (const QueryParameter& parameter : parametersOf(url.query)) {
        if (formDecoded(parameter.name) == name) {
            return validUtf8(formDecoded(parameter.value));
        }
    }
    return std::nullopt;
}

} // namespace desirepath
