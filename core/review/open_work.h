#pragma once

#include "core/review/database.h"
#include "core/review/decision.h"

// The tables of review.sqlite that hold work with no verdict.

namespace desirepath {

struct Change;

/// Both by target and then source.
struct OpenWork {
    /// The note, wording and section of links with no verdict. One on a decided link is an edit
    /// that was not finished.
    std::vector<Decision> drafts;
    /// The links that wait for later.
    std::vector<PairKeys> setAside;

    bool operator==(const OpenWork&) const = default;
};

/// Whether it has no note, wording or section.
bool isBlank(const Decision& draft);

OpenWork openWorkIn(const Database& database);
/// Within a transaction. Adds to `inverse` what would undo it.
void changeOpenWork(Database& database, const Change& change, Change& inverse);

} // namespace desirepath
