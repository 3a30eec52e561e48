#pragma once

#include "core/import/visits/derive_visits.h"
#include "tests/support/imported_parts.h"

namespace desirepath {

/// Imports logs and page-view tables, as a project would, and derives their visits.
class ObservedVisits {
public:
    /// Imports a file that it writes with this content.
    ObservedVisits& add(std::string_view content, const ImportOptions& options = {});
    ObservedVisits& addInput(const std::string& location, const ImportOptions& options = {});

    Part derive() const;
    /// The accounts of the imports and of the visits, merged.
    Account account() const;
    /// Sorted lines such as "2x /a /b" and "1x /a /b ?words".
    std::string paths() const;
    /// Sorted lines such as "/a /b".
    std::string links() const;

    TempFolder folder;
    std::vector<Part> parts;
    std::string site;
    VisitSettings settings;
};

/// A page view in a made-up log.
struct LoggedView {
    std::string address;
    /// After 2015-05-18 23:50:00 UTC.
    int second = 0;
    std::string url;
    /// A path is on https://example.org.
    std::string referrer;
    int status = 200;
    std::string agent = "Mozilla/5.0 (X11; Linux x86_64; rv:121.0) Gecko/20100101 Firefox/121.0";

    /// By strftime, in a zone so many hours east of UTC.
    std::string time(const char* format, int zone = 0) const;
    std::string fullReferrer() const;
};

std::string combinedLog(const std::vector<LoggedView>& views);

/// Keeps the key that hides visitors out of the user's own folder, in child processes too.
class TemporaryVisitorKey {
public:
    TemporaryVisitorKey();

private:
    TempFolder folder_;
};

} // namespace desirepath
