#include "core/edits/edit_records.h"

#include "core/base/clock.h"
#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/markdown/source_paths.h"
#include "core/storage/bytes.h"

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

constexpr std::string_view originalsFolder = "originals";
constexpr std::array notedFields{&MadeLink::source,   &MadeLink::target,      &MadeLink::anchor,
                                 &MadeLink::markup,   &MadeLink::destination, &MadeLink::location,
                                 &MadeLink::original, &MadeLink::madeAt};

File lockedFolder(const fs::path& folder) {
    createFolder(folder);
    File lock = File::openForReading(folder);
    if (!lock.tryLock()) {
        throw Error("Another window or command is making this project's links. Try again when it "
                    "has finished.");
    }
    return lock;
}

/// A file keeps its path, so that the copies can be laid over the site again. A title may be
/// anything.
std::string nameOfCopy(const std::string& location) {
    constexpr std::size_t longestName = 200;
    const bool isPlainFile = (isHtmlFile(location) || isMarkdownFile(location)) &&
                             pathFrom("", location) == location &&
                             lastPartOf(location).size() <= longestName;
    return isPlainFile
               ? location
               : fmt::format("{} {:08x}.txt", shortened(replaced(location, "/", " "), longestName),
                             std::uint32_t(hashBytes(location)));
}

} // namespace

EditRecords::EditRecords(fs::path project, Database& review, const std::string& destination)
    : project_(std::move(project)),
      review_(review),
      lock_(lockedFolder(project_ / originalsFolder)),
      note_(project_ / originalsFolder / fmt::format(".writing-{:016x}", hashBytes(destination))) {
    const std::string name = fmt::format("{}/{}", originalsFolder, replaced(utcNow(), ":", ""));
    runFolder_ = name;
    std::error_code absent;
    for (int run = 2; fs::exists(project_ / runFolder_, absent); ++run) {
        runFolder_ = fmt::format("{}-{}", name, run);
    }
    const std::string note = fs::exists(note_, absent) ? readFile(note_) : "";
    for (ByteReader reader(note); !reader.atEnd();) {
        MadeLink& link = announced_.emplace_back();
        for (const auto field : notedFields) {
            link.*field = reader.text();
        }
    }
    // The run may have ended between recording them and removing its note.
    if (!announced_.empty() &&
        std::ranges::count(madeLinksIn(review_), announced_[0].original, &MadeLink::original) > 0) {
        announced_.clear();
        fs::remove(note_, absent);
    }
}

void EditRecords::announce(std::vector<MadeLink> links, std::string_view original) {
    const std::string copy = runFolder_ + "/" + nameOfCopy(links.at(0).location);
    createFolder((project_ / copy).parent_path());
    writeFile(project_ / copy, original);
    const std::string now = utcNow();
    ByteWriter note;
    for (MadeLink& link : links) {
        link.original = copy;
        link.madeAt = now;
        for (const auto field : notedFields) {
            note.text(link.*field);
        }
    }
    writeFile(note_, note.bytes());
    announced_ = std::move(links);
}

void EditRecords::settle(const std::vector<MadeLink>& written) {
    if (!written.empty()) {
        recordMadeLinks(review_, written);
    }
    announced_.clear();
    std::error_code gone;
    fs::remove(note_, gone);
}

} // namespace desirepath
