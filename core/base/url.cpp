#include "core/base/url.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <unicode/bytestream.h>
#include <unicode/idna.h>

#include <algorithm>
#include <memory>

namespace desirepath {
namespace {

bool isSlash(char c) {
    return c == '/' || c == '\\';
}

bool startsWithTwoSlashes(std::string_view text) {
    return text.size() >= 2 && isSlash(text[0]) && isSlash(text[1]);
}

/// Empty for a relative reference.
std::string_view schemeOf(std::string_view text) {
    std::size_t end = 0;
    while (end < text.size() &&
           (isAsciiAlnum(text[end]) || text[end] == '+' || text[end] == '-' || text[end] == '.')) {
        ++end;
    }
    const bool isScheme = end < text.size() && text[end] == ':' && !isAsciiDigit(text[0]);
    return text.substr(0, isScheme ? end : 0);
}

/// Cuts `text` at the first `mark`, and returns what followed the mark.
std::string_view cutAt(std::string_view& text, char mark) {
    const std::size_t at = text.find(mark);
    const std::string_view rest = at == std::string_view::npos ? "" : text.substr(at + 1);
    text = text.substr(0, at);
    return rest;
}

std::string withoutDotSegments(std::string path) {
    std::ranges::replace(path, '\\', '/');
    if (path.find("/.") == std::string::npos) {
        return path;
    }
    std::string result = "/";
    const auto segments = split(std::string_view(path).substr(1), '/');
    for (const std::string_view& segment : segments) {
        if (segment == ".." && result.size() > 1) {
            result.resize(result.rfind('/', result.size() - 2) + 1);
        } else if (segment != "." && segment != "..") {
            result.append(segment).append(&segment == &segments.back() ? "" : "/");
        }
    }
    return result;
}

bool readAuthority(std::string_view authority, Url& url) {
    authority.remove_prefix(authority.rfind('@') + 1);
    url.port = 0;
    const std::size_t colon = authority.rfind(':');
    if (colon != std::string_view::npos && !authority.ends_with(']')) {
        const std::string_view digits = authority.substr(colon + 1);
        const std::int64_t port = digits.empty() ? 0 : parseInteger(digits).value_or(-1);
        if (port < 0 || port > UINT16_MAX) {
            return false;
        }
        url.port = std::uint16_t(port);
        authority = authority.substr(0, colon);
    }
    while (authority.ends_with('.')) {
        authority.remove_suffix(1);
    }
    url.host = asciiLower(authority);
    return !authority.empty() && std::ranges::none_of(authority, [](char c) {
        return static_cast<unsigned char>(c) <= ' ' || c == '<' || c == '>' || c == '"';
    });
}

/// RFC 3986, section 5.2. Without a base, only references that need none are read.
std::optional<Url> readReference(std::string_view text, const Url* base) {
    Url url = base == nullptr ? Url() : *base;
    url.fragment = cutAt(text, '#');
    const bool hasQuery = text.find('?') != std::string_view::npos;
    const std::string_view query = cutAt(text, '?');
    if (hasQuery || !text.empty()) {
        url.query = query;
    }
    if (const std::string_view scheme = schemeOf(text); !scheme.empty()) {
        url.scheme = asciiLower(scheme);
        text.remove_prefix(scheme.size() + 1);
        if ((url.scheme != "http" && url.scheme != "https") || !startsWithTwoSlashes(text)) {
            return std::nullopt;
        }
    }
    if (startsWithTwoSlashes(text)) {
        text.remove_prefix(2);
        const auto end = std::size_t(std::ranges::find_if(text, isSlash) - text.begin());
        if (!readAuthority(text.substr(0, end), url)) {
            return std::nullopt;
        }
        text = end == text.size() ? "/" : text.substr(end);
    }
    if (!text.empty() && isSlash(text[0])) {
        url.path = withoutDotSegments(std::string(text));
    } else if (base == nullptr) {
        return std::nullopt;
    } else if (!text.empty()) {
        url.path = withoutDotSegments(url.path.substr(0, url.path.rfind('/') + 1).append(text));
    }
    return url;
}

/// Browsers drop the space around a URL, and the tabs and line ends inside it.
std::optional<Url> readUntidy(std::string_view text, const Url* base) {
    const auto isDropped = [](char c) { return c == '\t' || c == '\n' || c == '\r'; };
    text = trimmed(text);
    if (std::ranges::none_of(text, isDropped)) {
        return readReference(text, base);
    }
    std::string tidy(text);
    std::erase_if(tidy, isDropped);
    return readReference(tidy, base);
}

/// "xn--bcher-kva.example" for "bücher.example", as browsers and servers spell it.
std::string asciiHost(const std::string& host) {
    UErrorCode status = U_ZERO_ERROR;
    const std::unique_ptr<icu::IDNA> idna(
        icu::IDNA::createUTS46Instance(UIDNA_NONTRANSITIONAL_TO_ASCII, status));
    std::string result;
    icu::StringByteSink<std::string> sink(&result);
    icu::IDNAInfo info;
    if (idna) {
        idna->nameToASCII_UTF8(host, sink, info, status);
    }
    return U_SUCCESS(status) != 0 && info.hasErrors() == 0 ? result : host;
}

std::string portSuffix(const Url& url) {
    return ":" + std::to_string(url.port);
}

} // namespace

std::optional<Url> parseUrl(std::string_view text) {
    return readUntidy(text, nullptr);
}

std::optional<Url> resolveUrl(const Url& base, std::string_view reference) {
    return readUntidy(reference, &base);
}

std::string toString(const Url& url) {
    std::string text;
    if (!url.host.empty()) {
        text.append(url.scheme).append(url.scheme.empty() ? "//" : "://").append(url.host);
        const bool isDefault = url.port == 0 || (url.port == 80 && url.scheme != "https") ||
                               (url.port == 443 && url.scheme != "http");
        text.append(isDefault ? "" : portSuffix(url));
    }
    text.append(url.path);
    text.append(url.query.empty() ? "" : "?").append(url.query);
    text.append(url.fragment.empty() ? "" : "#").append(url.fragment);
    return text;
}

std::string siteOf(const Url& url) {
    std::string site = isAscii(url.host) ? url.host : asciiHost(url.host);
    site.erase(0, site.starts_with("www.") ? 4 : 0);
    if (url.port != 0 && url.port != 80 && url.port != 443) {
        site += portSuffix(url);
    }
    return site;
}

} // namespace desirepath
