#pragma once

#include "core/review/made_links.h"

namespace desirepath {

/// What a project keeps of one run: each page as it was, and the links. A page and the database
/// cannot be committed together, so a note on disk names the links that are about to be written.
class EditRecords {
public:
    /// Throws Error if another run is writing.
    EditRecords(fs::path project, Database& review, const std::string& destination);

    /// Before a page is saved: keeps its bytes, and notes its links.
    void announce(std::vector<MadeLink> links, std::string_view original);
    /// The links of the page that was announced last, here or by a run that was cut short.
    const std::vector<MadeLink>& announced() const { return announced_; }
    /// Records those of them that were written.
    void settle(const std::vector<MadeLink>& written);

private:
    fs::path project_;
    Database& review_;
    File lock_;
    fs::path note_;
    /// Relative to the project.
    std::string runFolder_;
    std::vector<MadeLink> announced_;
};

} // namespace desirepath
