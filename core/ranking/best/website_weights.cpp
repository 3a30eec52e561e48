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
    {"common-inlinks", 0.42},
    {"common-outlinks", 0.00},
    {"routes", 0.00},
    {"links-back", 0.07},
    {"mention-back", 0.00},
    {"routes-back", 0.02},
    {"target-habit", 0.00},
    {"anchor-habit", 0.05},
    {"bare-title", 2.25},
    {"mentions", 0.08},
    {"early", 0.01},
    {"standalone", 0.14},
    {"capitalised", 0.00},
    {"prose", 0.00},
    {"in-sentence", 0.00},
    {"whole-name", 1.60},
    {"has-words", 0.07},
    {"not-in-menu", 0.00},
    {"text", 0.06},
    {"opening-words", 0.35},
    {"opening-pairs", 0.26},
    {"common-mentions", 0.13},
    {"subject-fit", 0.00},
    {"company-fit", 0.00},
    {"shared-group", 0.09},
    {"peers", 0.00},
    {"peer-lift", 0.00},
    {"target-peers", 0.48},
    {"name-coverage", 0.62},
    {"full-name", 0.43},
    {"name-fit", 0.25},
    {"name-uses", 0.00},
    {"name-lead", 0.00},
    {"name-words", 0.00},
    {"name-rivals", 0.24},
    {"name-rarity", 0.04},
    {"after-word", 0.00},
    {"before-word", 0.12},
    {"near-target", 0.10},
    {"near-source", 0.16},
    {"passage-fit", 1.35},
    {"title-in-sentence", 0.00},
    {"title-on-page", 0.20},
    {"unlike-titles", 0.31},
    {"unlike-texts", 5.49},
    {"target-has-text", 0.00},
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
