#pragma once

#include "core/base/csv_writer.h"
#include "core/evaluation/study/study_store.h"

namespace desirepath {

/// A CSV for a rater to fill in. It shows no method, rank, score or role.
void writeStudySheet(const Site& site, const Study& study, std::string_view rater,
                     const TextSink& sink);

struct SheetSummary {
    std::int64_t study = 0;
    std::vector<std::string> raters;
    std::size_t added = 0;
    /// Answers that replace another by the same rater.
    std::size_t changed = 0;
    std::size_t unchanged = 0;
    std::size_t blank = 0;

    /// A sentence.
    std::string text() const;
};

/// Saves the answers of a filled-in sheet, all or nothing. It may have been sorted, cut down or
/// saved by a spreadsheet. A `rater` or `study` that is given stands in where the sheet names none.
SheetSummary readStudySheet(const std::string& file, StudyStore& store, const std::string& rater,
                            std::optional<std::int64_t> study, const Job& job);

} // namespace desirepath
