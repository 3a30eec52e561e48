#pragma once

#include "core/import/account.h"
#include "core/import/files/text_shelf.h"
#include "core/import/html/page_titles.h"
#include "core/import/html/repetition.h"

namespace desirepath {

/// A page made ready for a PageCollection, which can be done on any thread.
struct PackedPage {
    explicit PackedPage(const HtmlPage& page)
        : head(page.head),
          blocks(packBlocks(page)),
          fingerprints(Repetition::fingerprintsOf(page)) {}

    HtmlHead head;
    std::string blocks;
    std::vector<std::uint64_t> fingerprints;
};

/// A site's pages, kept on disk until all are known: only then is it clear what repeats.
class PageCollection {
public:
    explicit PageCollection(fs::path scratchFolder) : blocks_(std::move(scratchFolder)) {}

    void add(PackedPage page);

    std::size_t size() const { return heads_.size(); }
    const HtmlHead& head(std::size_t index) const { return heads_[index]; }
    /// Safe from any thread while nothing is added.
    HtmlPage page(std::size_t index) const;
    const Repetition& repetition() const { return repetition_; }
    const PageTitles& titles() const { return titles_; }

private:
    std::vector<HtmlHead> heads_;
    TextShelf blocks_;
    Repetition repetition_;
    PageTitles titles_;
};

/// Counts a page that is past a limit, and tells why for the first few.
void skipPagePastLimit(Account& account, std::string_view name, std::string_view cause);
void skipPageLargerThan(std::size_t limit, Account& account, std::string_view name);

} // namespace desirepath
