#pragma once

#include "core/base/job.h"
#include "core/site/site.h"

namespace desirepath {

/// A paragraph, heading, list item or cell, reduced to what tells a page's role.
struct Passage {
    enum class Kind : std::uint8_t {
        Text,
        Heading,
        /// Mostly a link to another page of the site.
        Entry,
        /// An entry that is a heading or its page's title, so that a teaser may follow.
        TitleEntry,
    };

    /// Of its opening alone, which a teaser has in common with its source.
    std::uint32_t opening = 0;
    /// Of all its text.
    std::uint32_t whole = 0;
    ByteRange bytes;
    /// Where an entry leads.
    PageId listed = noPage;
    Kind kind = Kind::Text;

    std::uint32_t size() const { return bytes.end - bytes.begin; }
    bool isEntry() const { return kind == Kind::Entry || kind == Kind::TitleEntry; }
};

/// For each page, in the order of its text.
using Passages = std::vector<std::vector<Passage>>;

Passages passagesOf(const Site& site, const Job& job);

/// On how many pages each passage stands.
class PassageCounts {
public:
    /// Counts the pages that have the given role.
    PassageCounts(const Passages& passages, std::span<const PageRole> roles, PageRole counted);

    std::size_t pagesWith(const Passage& passage) const;

private:
    /// Ascending, with each passage once for each page that has it.
    std::vector<std::uint32_t> hashes_;
};

/// Which openings a page has.
class OpeningSet {
public:
    explicit OpeningSet(std::span<const Passage> passages);

    bool has(const Passage& passage) const;

private:
    std::vector<std::uint32_t> openings_;
};

} // namespace desirepath
