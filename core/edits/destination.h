#pragma once

#include "core/base/error.h"
#include "core/base/job.h"
#include "core/edits/page_edit.h"

#include <memory>

namespace desirepath {

/// One page cannot be edited, and the others go on. Its message is the reason of the page's links.
class PageLeft : public Error {
public:
    using Error::Error;
};

/// A page as its destination has it now.
struct PageSource {
    /// Its file within the folder, its title or its post. It names the page in a diff, and the copy
    /// that the project keeps.
    std::string location;
    /// Valid UTF-8.
    std::string source;
    /// Its bytes, where they are not `source`: a file in another encoding.
    std::string stored;
    /// What save() needs to notice someone else's edit, such as a revision.
    std::string version;
    std::shared_ptr<const Syntax> syntax;
    /// Where the page links as visitors get it, with its templates, as far as the destination
    /// tells.
    std::vector<PageId> shownLinks;
};

/// Where a site's sources are kept. It is used from one thread, which need not be the one that made
/// it. PageLeft gives up one page; any other Error ends the run, and keeps what was done.
class Destination {
public:
    virtual ~Destination() = default;

    /// The folder or the address, as the project records it. Never with a password.
    virtual std::string name() const = 0;
    virtual PageSource open(PageId page, const Job& job) = 0;
    /// Why no link may lead to a page, as when it was deleted since the import; mostly empty.
    virtual std::string whyNotATarget(PageId /*page*/, const Job& /*job*/) { return {}; }
    /// Stores the edit whole or not at all, and only if the page is still as it was opened.
    /// Returns what the project records as the location, such as the new revision.
    virtual std::string save(const PageSource& page, const PageEdit& edit, const Job& job) = 0;
    /// The edited page as it would be stored. Throws PageLeft if it cannot be.
    virtual std::string storedForm(const PageSource& /*page*/, const PageEdit& edit) const {
        return edit.edited;
    }
};

} // namespace desirepath
