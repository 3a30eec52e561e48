#pragma once

#include "core/review/decision_book.h"

namespace desirepath {

struct Disagreement {
    Decision ours;
    Decision theirs;
};

/// What a file of decisions would change. Nothing is saved yet.
struct Merge {
    /// On pairs that were undecided; rows that withdraw a decision with the verdict "clear"; and
    /// agreed ones of ours that had no note or no words, with theirs.
    std::vector<Decision> added;
    /// On the verdict, a new sentence or the section. Where only ours has a sentence, theirs gets
    /// it too.
    std::vector<Disagreement> disagreements;
    std::size_t agreed = 0;
    std::size_t withoutVerdict = 0;
    /// Among the added: exported decisions whose pages this project lacks. They are kept by key.
    std::size_t onUnknownPages = 0;
    /// What was guessed or left out while the file was read.
    std::vector<std::string> warnings;
};

/// Reads an export, or any table with the columns source, target and verdict ("-" for standard
/// input). A row that cannot be understood is an Error that names its line.
/// `current` is every decision of the project.
Merge planMerge(const std::string& file, const Miner& miner, const std::vector<Decision>& current,
                const std::string& defaultReviewer, const Job& job);

} // namespace desirepath
