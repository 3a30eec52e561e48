#pragma once

#include "ui/session/shared_review.h"

namespace desirepath {

class Site;

/// "Accept: Soybean → Bean". With a site, pages go by their titles.
QString summaryOf(const Change& change, SavedChange::Kind kind = SavedChange::Kind::Made,
                  const Site* site = nullptr);
/// For the status line: what was saved, undone or redone.
QString remarkOn(const SavedChange& saved, const Site* site = nullptr);
/// Why a part of an undo or redo was not made; empty if all was.
QString complaintOn(const SavedChange& saved);
QString notSavedMessage(const Change& change, const QString& cause);

} // namespace desirepath
