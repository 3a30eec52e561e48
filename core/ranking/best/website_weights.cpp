#include "core/ranking/best/website_weights.h"

#include <array>

namespace desirepath {
namespace {

struct NamedWeight {
    std::string_view clue;
    double weight;
};

/// As tests/benchmarks/website_weights.py prints them.
constexpr auto websiteWeightTable = std::to_array<NamedWeight>({
    {"relatedness", 0.00},
    {"common-inlinks", 0.23},
    {"common-outlinks", 0.00},
    {"routes", 0.00},
    {"links-back", 0.00},
    {"mention-back", 0.00},
    {"routes-back", 0.00},
    {"target-habit", 0.00},
    {"anchor-habit", 0.00},
    {"bare-title", 1.39},
    {"mentions", 0.03},
    {"early", 0.02},
    {"standalone", 0.18},
    {"capitalised", 0.00},
    {"prose", 0.00},
    {"in-sentence", 1.20},
    {"whole-name", 1.20},
    {"has-words", 0.15},
    {"not-in-menu", 0.00},
    {"text", 0.15},
    {"opening-words", 0.10},
    {"opening-pairs", 0.00},
    {"common-mentions", 0.00},
    {"subject-fit", 0.00},
    {"company-fit", 0.00},
    {"shared-group", 0.09},
    {"peers", 0.00},
    {"peer-lift", 0.00},
    {"target-peers", 0.02},
    {"name-coverage", 0.31},
    {"full-name", 0.18},
    {"name-fit", 0.62},
    {"name-uses", 0.05},
    {"name-lead", 0.00},
    {"name-words", 0.20},
    {"no-lone-part", 0.60},
    {"no-plain-word", 0.40},
    {"name-rivals", 0.02},
    {"name-rarity", 0.00},
    {"after-word", 0.00},
    {"before-word", 0.07},
    {"near-target", 0.09},
    {"near-source", 0.10},
    {"passage-fit", 0.52},
    {"title-in-sentence", 0.00},
    {"title-on-page", 0.20},
    {"unlike-titles", 0.22},
    {"unlike-texts", 2.27},
    {"like-titles", 0.00},
    {"no-front-page", 1.00},
    {"source-has-text", 0.20},
    {"target-has-text", 0.20},
});

} // namespace

std::optional<double> websiteWeightOf(std::string_view clue) {
    for (const NamedWeight& entry : websiteWeightTable) {
        if (entry.clue == clue) {
            return entry.weight;
        }
    }
    return std::nullopt;
}

} // namespace desirepath
