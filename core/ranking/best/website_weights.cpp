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
    {"common-inlinks", 0.18},
    {"common-outlinks", 0.00},
    {"routes", 0.00},
    {"links-back", 0.16},
    {"mention-back", 0.54},
    {"routes-back", 0.00},
    {"target-habit", 0.00},
    {"anchor-habit", 0.02},
    {"bare-title", 1.67},
    {"mentions", 0.10},
    {"early", 0.02},
    {"standalone", 0.04},
    {"capitalised", 0.20},
    {"prose", 0.00},
    {"in-sentence", 1.20},
    {"whole-word", 0.48},
    {"whole-name", 1.20},
    {"whole-term", 0.10},
    {"has-words", 0.00},
    {"not-in-menu", 0.30},
    {"text", 0.40},
    {"opening-words", 0.00},
    {"opening-pairs", 0.00},
    {"common-mentions", 0.00},
    {"subject-fit", 0.00},
    {"company-fit", 0.33},
    {"shared-group", 0.14},
    {"peers", 0.00},
    {"peer-lift", 0.00},
    {"target-peers", 0.00},
    {"name-coverage", 0.00},
    {"full-name", 0.15},
    {"name-fit", 0.00},
    {"name-uses", 0.17},
    {"name-lead", 0.11},
    {"name-words", 0.81},
    {"no-lone-part", 0.19},
    {"no-plain-word", 0.28},
    {"rest-of-title", 0.67},
    {"word-share", 0.00},
    {"begins-phrase", 0.14},
    {"ends-phrase", 0.32},
    {"is-subject", 0.30},
    {"name-in-sentence", 0.41},
    {"no-parent", 0.77},
    {"name-rivals", 0.33},
    {"name-rarity", 0.00},
    {"after-word", 0.23},
    {"before-word", 0.18},
    {"near-target", 0.04},
    {"near-source", 0.04},
    {"stands-out", 0.20},
    {"stands-out-alone", 0.13},
    {"name-without-words", 0.15},
    {"no-template", 4.77},
    {"no-repeated-sentence", 2.78},
    {"not-own-subject", 0.27},
    {"passage-fit", 2.11},
    {"title-in-sentence", 0.46},
    {"title-on-page", 0.52},
    {"unlike-titles", 0.05},
    {"unlike-texts", 5.66},
    {"not-in-side-box", 0.60},
    {"no-front-page", 2.48},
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
