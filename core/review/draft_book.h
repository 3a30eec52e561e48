#pragma once

#include "core/review/decision_book.h"
#include "core/review/review_store.h"

namespace desirepath {

/// The work that is no verdict, found by the pages of one Site: what was written for a link, and
/// the links that are set aside for later. Like decisions, they follow their pages through renames.
class DraftBook {
public:
    DraftBook() = default;
    DraftBook(const Site& site, const OpenWork& work);

    void update(const Site& site, const Change& change);
    /// What to save for a change. A verdict ends its link's draft and wait, and keeps in its note
    /// whatever was typed there that it lacks. A withdrawal leaves the analyst's words as a draft.
    Change completed(const Miner& miner, const DecisionBook& decisions, Change change) const;

    /// Null for none.
    const Decision* find(PageId source, PageId target) const;
    bool isSetAside(PageId source, PageId target) const;
    /// Both ascending by target and then source.
    std::vector<Label> drafted() const;
    std::vector<Label> setAside() const;

private:
    void addDraft(Change& change, const Label& pair, const Decision& draft) const;

    /// Both by pairNumber.
    std::map<std::uint64_t, Decision> drafts_;
    std::map<std::uint64_t, PairKeys> setAside_;
};

/// Copies the note, the wording and the section.
void copyDraft(const Decision& from, Decision& to);

} // namespace desirepath
