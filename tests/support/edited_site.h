#pragma once

#include "core/edits/link_making.h"
#include "core/import/import_options.h"
#include "core/project/project.h"
#include "tests/support/temp_folder.h"

namespace desirepath {

/// A folder of pages or sources, its project, and accepted links to be made in it.
class EditedSite {
public:
    void write(std::string_view file, std::string_view bytes) const;
    std::string read(std::string_view file) const { return readFile(folder() / file); }
    /// Of the folder, unless `input` names something else.
    void import(const ImportOptions& options = {}, const fs::path& input = {});

    /// Accepts a link on the `skipped` + 1st place of the words in the imported text or, with a
    /// `sentence`, in that one after them. Pages are named by file or key.
    Decision& accept(std::string_view source, std::string_view target, std::string_view words,
                     std::size_t skipped = 0, std::string_view sentence = {});
    LinkRun preview(const fs::path& in = {}) const;
    LinkRun make(const fs::path& in = {}, const Job& job = {}) const;

    fs::path folder() const { return files_ / "site"; }
    Project project() const { return Project(files_ / "project"); }
    const TempFolder& files() const { return files_; }
    const Site& site() const { return miner_->site(); }
    /// Throws for an unknown page.
    PageId page(std::string_view fileOrKey) const;

    std::vector<Decision> decisions;

private:
    TempFolder files_;
    std::optional<Miner> miner_;
};

/// The run's failure and its links' reasons, a line for each.
std::string reasonsOf(const LinkRun& run);

} // namespace desirepath
