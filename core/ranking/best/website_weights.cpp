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
    {"common-inlinks", 0.21},
    {"common-outlinks", 0.00},
    {"routes", 0.00},
    {"links-back", 0.10},
    {"mention-back", 0.40},
    {"routes-back", 0.00},
    {"target-habit", 0.00},
    {"anchor-habit", 0.00},
    {"bare-title", 1.63},
    {"mentions", 0.10},
    {"early", 0.02},
    {"standalone", 0.03},
    {"capitalised", 0.10},
    {"prose", 0.00},
    {"in-sentence", 1.20},
    {"whole-word", 0.48},
    {"whole-name", 1.20},
    {"whole-term", 0.15},
    {"has-words", 0.00},
    {"not-in-menu", 0.30},
    {"text", 0.40},
    {"opening-words", 0.00},
    {"opening-pairs", 0.00},
    {"common-mentions", 0.00},
    {"subject-fit", 0.00},
    {"company-fit", 0.32},
    {"shared-group", 0.12},
    {"peers", 0.00},
    {"peer-lift", 0.00},
    {"target-peers", 0.00},
    {"name-coverage", 0.00},
    {"full-name", 0.15},
    {"name-fit", 0.00},
    {"name-uses", 0.14},
    {"name-lead", 0.20},
    {"name-words", 0.87},
    {"no-lone-part", 0.25},
    {"no-plain-word", 0.15},
    {"rest-of-title", 0.78},
    {"word-share", 0.03},
    {"begins-phrase", 0.09},
    {"ends-phrase", 0.32},
    {"is-subject", 0.20},
    {"name-in-sentence", 0.33},
    {"no-parent", 0.70},
    {"name-rivals", 0.28},
    {"name-rarity", 0.00},
    {"after-word", 0.20},
    {"before-word", 0.18},
    {"near-target", 0.08},
    {"near-source", 0.06},
    {"stands-out", 0.05},
    {"stands-out-alone", 0.22},
    {"name-without-words", 0.02},
    {"no-template", 4.95},
    {"no-repeated-sentence", 4.10},
    {"not-own-subject", 0.34},
    {"passage-fit", 1.39},
    {"title-in-sentence", 0.53},
    {"title-on-page", 0.50},
    {"unlike-titles", 0.14},
    {"unlike-texts", 7.75},
    {"no-front-page", 2.46},
    {"source-has-text", 0.20},
    {"target-has-text", 0.30},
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
