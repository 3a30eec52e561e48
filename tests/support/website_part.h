#pragma once

#include "tests/support/imported_parts.h"

namespace desirepath {

/// A whole web page around `body`.
std::string webPage(std::string_view title, std::string_view body, std::string_view head = {});

/// The part that holds an input's web pages, in forms that are easy to compare: each list is
/// sorted, and joined with spaces.
class WebsitePart {
public:
    explicit WebsitePart(const std::string& location, const ImportOptions& options = {});
    explicit WebsitePart(Part part) : part_(std::move(part)) {}

    const Part& part() const { return part_; }
    std::string pages() const;
    std::string contentLinks(std::string_view page) const { return links(page, false); }
    std::string navigationLinks(std::string_view page) const { return links(page, true); }
    /// Each as "from>to".
    std::string redirects() const;
    std::string text(std::string_view page) const { return documentOf(part_, page).text; }
    /// The words of the page's spans of one kind, in order, joined with "|".
    std::string spans(std::string_view page, SpanKind kind) const;
    std::string title(std::string_view page) const;
    const StoredPage& stored(std::string_view page) const;
    std::uint64_t skipped(std::string_view reason) const;
    std::string warnings() const;

private:
    std::string links(std::string_view page, bool inNavigation) const;

    TempFolder folder_;
    Part part_;
};

} // namespace desirepath
