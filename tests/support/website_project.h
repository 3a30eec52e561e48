#pragma once

#include "core/project/project.h"
#include "tests/support/temp_folder.h"

namespace desirepath {

/// A folder of web pages at https://example.org, and a project that it is imported into.
class WebsiteProject {
public:
    void writePage(std::string_view file, std::string_view title, std::string_view body,
                   std::string_view head = {}) const;
    void removePage(std::string_view file) const;
    /// Imports the folder as it is now.
    Miner import() const;
    Project project() const { return Project(folder_ / "project"); }

private:
    TempFolder folder_;
};

/// The sentence that is offered for a link, with its words in [brackets]; empty for no candidate.
std::string suggestedPlace(const Miner& miner, std::string_view source, std::string_view target);

} // namespace desirepath
