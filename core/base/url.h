#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace desirepath {

/// A web address. Its path, query and fragment keep their percent-encoding as it was written.
struct Url {
    /// "http" or "https"; empty for "//host/path" and "/path".
    std::string scheme;
    /// In lower case; empty for "/path".
    std::string host;
    /// 0 where none was written.
    std::uint16_t port = 0;
    /// Starts with "/", and has no "." or ".." segments.
    std::string path = "/";
    /// Without the "?".
    std::string query;
    /// Without the "#".
    std::string fragment;

    bool operator==(const Url&) const = default;
};

/// Reads an absolute http(s) URL, a scheme-relative one or a path from the root, as leniently as
/// a browser. A user name and password are dropped.
std::optional<Url> parseUrl(std::string_view text);
/// Where a link on the page `base` leads; nothing for "mailto:" and other schemes.
std::optional<Url> resolveUrl(const Url& base, std::string_view reference);
/// Without a default port.
std::string toString(const Url& url);

/// The host without "www.", with its port unless that is a default one. Equal on one site.
std::string siteOf(const Url& url);
/// The key of a page on a website: "/docs/install", "/item?id=7". Index file names, a trailing
/// slash, needless percent-encoding, tracking parameters and the order of parameters are gone.
/// The key is valid UTF-8 in NFC, and is its own key.
std::string canonicalPath(const Url& url);
/// "#/cart" for the routes "#/cart/" and "#!/cart", by which a site that runs in the browser names
/// its pages. Empty for any other fragment. A page's key is its canonicalPath and then its route.
std::string routeOf(const Url& url);
/// The decoded value of the first parameter called `name`, as valid UTF-8.
std::optional<std::string> queryValue(const Url& url, std::string_view name);
/// Whether a parameter tells how a visitor came, or who it is, and not which page is meant.
bool isTrackingParameter(std::string_view name);

} // namespace desirepath
