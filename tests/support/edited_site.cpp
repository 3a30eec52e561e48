#include "tests/support/edited_site.h"

#include "core/edits/folder_destination.h"
#include "core/project/project_import.h"
#include "core/review/wording.h"
#include "core/site/document_reader.h"

namespace desirepath {

void EditedSite::write(std::string_view file, std::string_view bytes) const {
    files_.write("site/" + std::string(file), bytes);
}

void EditedSite::import(const ImportOptions& options, const fs::path& input) {
    importIntoProject(files_ / "project", {{input.empty() ? folder() : input, options}}, {});
    miner_.emplace(project().load());
}

PageId EditedSite::page(std::string_view fileOrKey) const {
    for (PageId each = 0; each < site().pageCount(); ++each) {
        if (site().file(each) == fileOrKey || site().key(each) == fileOrKey) {
            return each;
        }
    }
    throw Error("{} is no page.", fileOrKey);
}

Decision& EditedSite::accept(std::string_view source, std::string_view target,
                             std::string_view words, std::size_t skipped,
                             std::string_view sentence) {
    const std::string text = DocumentReader(site()).read(page(source)).text;
    std::size_t at = text.find(words);
    for (; skipped > 0 && at != text.npos; --skipped) {
        at = text.find(words, at + 1);
    }
    if (at == text.npos) {
        throw Error("\"{}\" is not in \"{}\".", words, text);
    }
    Decision decision{std::string(site().key(page(source))), std::string(site().key(page(target))),
                      Verdict::Accepted};
    setWording(decision, text,
               {std::uint32_t(at), std::uint32_t(at + (sentence.empty() ? words.size() : 0))},
               markedSentence(sentence));
    return decisions.emplace_back(std::move(decision));
}

LinkRun EditedSite::preview(const fs::path& in) const {
    return previewLinks(site(), decisions, *folderDestination(site(), in.empty() ? folder() : in));
}

LinkRun EditedSite::make(const fs::path& in, const Job& job) const {
    return makeLinks(site(), decisions, *folderDestination(site(), in.empty() ? folder() : in),
                     project().folder(), project().openReview().database(), job);
}

std::string reasonsOf(const LinkRun& run) {
    std::string reasons = run.failure;
    for (const LinkEdit& link : run.links) {
        reasons += link.reason.empty() ? "" : link.reason + "\n";
    }
    return reasons;
}

} // namespace desirepath
