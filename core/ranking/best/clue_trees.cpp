#include "core/ranking/best/clue_trees.h"

#include "core/base/error.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr std::size_t questionsPerTree = 4;

struct Question {
    std::string_view clue;
    double above = 0;
};

/// Asks the same questions on every branch. The answers, first to last, are the binary digits of a
/// leaf's number.
struct Tree {
    std::array<Question, questionsPerTree> questions;
    /// In hundredths of log-odds.
    std::array<std::int16_t, 1U << questionsPerTree> leaves;
};

constexpr auto fittedTrees = std::to_array<Tree>({
#include "core/ranking/best/clue_trees.inc"
});

/// The place in allClues of each question's clue, tree after tree.
std::vector<std::uint8_t> cluesAskedAbout() {
    std::vector<std::uint8_t> places;
    for (const Tree& tree : fittedTrees) {
        for (const Question& question : tree.questions) {
            const auto* const found = std::ranges::find(allClues(), question.clue, &Clue::name);
            if (found == allClues().end()) {
                throw Error("The ranking's trees ask about “{}”, which is no clue. Fit them again.",
                            question.clue);
            }
            places.push_back(std::uint8_t(found - allClues().begin()));
        }
    }
    return places;
}

} // namespace

double jointLogOdds(const ClueValues& values) {
    static const std::vector<std::uint8_t> clues = cluesAskedAbout();
    auto clue = clues.begin();
    int hundredths = 0;
    for (const Tree& tree : fittedTrees) {
        std::size_t leaf = 0;
        for (const Question& question : tree.questions) {
            leaf = 2 * leaf + std::size_t(values[*clue++] > question.above);
        }
        hundredths += tree.leaves[leaf];
    }
    return hundredths / 100.0;
}

} // namespace desirepath
