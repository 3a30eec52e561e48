#pragma once

#include "core/evaluation/study/study.h"
#include "core/review/database.h"

#include <map>

namespace desirepath {

/// Whether the source should link to the target.
enum class Answer { None, Yes, No };

struct Rating {
    std::string rater;
    /// An index into the study's items.
    std::size_t item = 0;
    /// None withdraws an answer.
    Answer answer = Answer::None;
};

/// By rater, an answer for each of a study's items.
using Ratings = std::map<std::string, std::vector<Answer>>;

/// A rater's name as it is stored: one that differs from a known one only in case is that one.
std::string raterNamed(std::string_view name, const Ratings& known);

/// Studies and their ratings, in tables of review.sqlite that decisions never touch.
class StudyStore {
public:
    explicit StudyStore(Database& database) : database_(database) {}

    /// Returns it with its id.
    Study add(Study study);
    /// Oldest first.
    std::vector<Study> studies() const;
    /// The latest, if no id is given. Throws Error if there is none such.
    Study study(std::optional<std::int64_t> id = {}) const;

    /// All or nothing.
    void rate(const Study& study, std::span<const Rating> ratings);
    /// Raters whose every answer was withdrawn are left out.
    Ratings ratingsOf(const Study& study) const;

private:
    Database& database_;
};

} // namespace desirepath
