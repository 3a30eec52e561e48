#pragma once

#include "core/site/site.h"

namespace desirepath {

/// Reads pages' texts. It keeps the last block it unpacked, so use one per thread, and read pages
/// inStoredOrder where there are many.
class DocumentReader {
public:
    explicit DocumentReader(const Site& site) : site_(site) {}

    /// Empty for a page with no text. The targets of its links are PageIds, or noPage.
    Document read(PageId page);
    /// The same with spaces in place of the page's boilerplate, so that offsets stay as they are.
    Document readOwn(PageId page);

private:
    const Site& site_;
    SitePage loaded_;
    std::string block_;
};

/// Every page, in the order that unpacks each block of text once.
std::vector<PageId> inStoredOrder(const Site& site);

} // namespace desirepath
