#pragma once

#include "core/base/url.h"
#include "core/import/import_options.h"

namespace desirepath {

enum class UrlKind {
    Page,
    Search,
    Asset,
    Download,
    Feed,
    RobotRules,
    /// An edit form, a history, a wiki's special page or an interface for programs.
    Tool,
    /// A page as a script fetches it, perhaps long before anyone clicks.
    Prefetch,
    /// Below "/api", where most sites answer scripts and some keep their manual.
    MayBeBackground,
    /// It holds a network or e-mail address, and so is not stored.
    Personal,
    Unreadable,
};

struct UrlMeaning {
    UrlKind kind = UrlKind::Unreadable;
    /// Safe to store: the canonical path with only the parameters that choose a page, or
    /// searchMark and the words.
    std::string name;
    /// Safe to store too; empty where the URL has no host.
    std::string origin;
};

/// What the URLs in a log stand for. Safe from any thread.
class UrlRules {
public:
    /// Throws Error for a `--search` pattern that makes no sense.
    explicit UrlRules(const ImportOptions& options);

    /// `isDocument`: the log shows that a browser took it for a page, whatever its ending.
    UrlMeaning meaningOf(std::string_view url, bool isDocument = false) const;

private:
    struct SearchPattern {
        /// Empty for any path. Without a parameter, the words are the rest of the path.
        std::string path;
        std::string parameter;
    };

    std::optional<std::string> searchWords(const Url& url, const std::string& path) const;
    std::string pageQuery(const Url& url) const;

    std::vector<SearchPattern> searches_;
    std::string keptParameters_;
};

/// Why such a request is no view; empty if it is one, or may be.
std::string_view reasonToSkip(UrlKind kind);
inline constexpr std::string_view assetReason = "images, style sheets, scripts and other assets";
inline constexpr std::string_view botReason = "requests by bots";
inline constexpr std::string_view backgroundReason = "requests by scripts in the background";

/// By its ending alone, without parsing it: most lines of a log are settled by this.
bool looksLikeAsset(std::string_view url);
/// The storable origin of a URL, or of a bare "host:port".
std::string originOf(std::string_view url);
/// The host of an origin, less "www.", "m." and the port: equal on one site.
std::string siteNameOf(std::string_view origin);
/// Search engines and social networks, which are in every site's referrers.
bool sendsVisitorsToEveryone(std::string_view host);
/// "example.org/a", as Matomo stores URLs, is "//example.org/a". Anything else stays as it is.
std::string withHostMark(std::string url);

} // namespace desirepath
