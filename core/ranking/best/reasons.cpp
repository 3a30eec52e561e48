#include "core/ranking/best/reasons.h"

#include "core/base/text.h"
#include "core/ranking/best/clue_trees.h"

#include <algorithm>
#include <cmath>

namespace desirepath {
namespace {

constexpr std::size_t mostReasons = 3;

struct Reason {
    double logOdds = 0;
    std::string words;
};

/// What each clue adds to the log-odds. The joint clue's part is shared out: each gets what would
/// be lost of it if that clue were as usual.
ClueValues effectsOf(const ClueValues& values, const ClueValues& standard, const LinkModel& model,
                     const Lesson& lesson) {
    const double sayOfJoint = lesson.weights[jointClue] / model.spread[jointClue];
    ClueValues effects{};
    ClueValues changed = values;
    for (std::size_t clue = 0; clue < jointClue; ++clue) {
        effects[clue] = lesson.weights[clue] * standard[clue];
        if (values[jointClue] != 0) {
            changed[clue] = model.usual[clue];
            effects[clue] += sayOfJoint * (values[jointClue] - jointLogOdds(changed));
            changed[clue] = values[clue];
        }
    }
    return effects;
}

/// The whole kind's effect, in the words of its strongest clue that points the same way.
Reason reasonOfKind(Evidence kind, const PairFacts& facts, const ClueValues& standard,
                    const ClueValues& effects, const FactFinder& finder) {
    Reason reason;
    for (std::size_t clue = 0; clue < clueCount; ++clue) {
        reason.logOdds += allClues()[clue].kind == kind ? effects[clue] : 0;
    }
    double strongest = 0;
    for (std::size_t clue = 0; clue < clueCount; ++clue) {
        const Clue& about = allClues()[clue];
        const Wording wording = reason.logOdds > 0 ? about.inFavour : about.against;
        const double strength = effects[clue] * reason.logOdds;
        if (about.kind == kind && wording != nullptr && effects[clue] * standard[clue] > 0 &&
            strength > strongest) {
            if (std::string words = wording(facts, finder); !words.empty()) {
                reason.words = std::move(words);
                strongest = strength;
            }
        }
    }
    return reason;
}

Reason reasonFromDecisions(const PairFacts& facts, const Lesson& lesson) {
    constexpr std::array<std::string_view, likenesses> which{
        "to this target",
        "from this page",
        "on these words",
        "between pages of these kinds",
        "from this page to that kind of page",
        "to this target from this kind of page",
        "between these two pages"};
    const auto leanings = lesson.leaningsFor(facts);
    Reason reason;
    for (const Lesson::Leaning& leaning : leanings) {
        reason.logOdds += leaning.logOdds;
    }
    double strongest = 0;
    for (std::size_t kind = 0; kind < likenesses; ++kind) {
        const Lesson::Leaning& leaning = leanings[kind];
        const std::uint32_t agreeing = reason.logOdds > 0 ? leaning.accepted : leaning.rejected;
        if (agreeing > 0 && leaning.logOdds * reason.logOdds > strongest) {
            strongest = leaning.logOdds * reason.logOdds;
            reason.words = fmt::format("You {} {} {}", reason.logOdds > 0 ? "accepted" : "rejected",
                                       counted(agreeing, "other link"), which[kind]);
        }
    }
    return reason;
}

} // namespace

std::vector<std::string> reasonsFor(const PairFacts& facts, const LinkModel& model,
                                    const Lesson& lesson, const FactFinder& finder) {
    const ClueValues values = valuesOf(facts);
    const ClueValues standard = model.standardised(values);
    const ClueValues effects = effectsOf(values, standard, model, lesson);
    std::vector<Reason> reasons{reasonFromDecisions(facts, lesson)};
    for (std::size_t kind = 0; kind < evidenceKinds; ++kind) {
        reasons.push_back(reasonOfKind(Evidence(kind), facts, standard, effects, finder));
    }
    std::erase_if(reasons, [](const Reason& reason) { return reason.words.empty(); });
    std::ranges::stable_sort(reasons, std::greater(),
                             [](const Reason& reason) { return std::abs(reason.logOdds); });
    reasons.resize(std::min(reasons.size(), mostReasons));
    std::ranges::stable_partition(reasons, [](const Reason& reason) { return reason.logOdds > 0; });
    std::vector<std::string> phrases;
    for (Reason& reason : reasons) {
        if (reason.logOdds < 0) {
            reason.words =
                "Against: " + asciiLower(reason.words.substr(0, 1)) + reason.words.substr(1);
        }
        phrases.push_back(std::move(reason.words));
    }
    return phrases;
}

} // namespace desirepath
