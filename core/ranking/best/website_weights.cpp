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
    {"links-back", 0.11},
    {"mention-back", 0.65},
    {"routes-back", 0.00},
    {"target-habit", 0.00},
    {"anchor-habit", 0.00},
    {"bare-title", 1.53},
    {"mentions", 0.21},
    {"early", 0.01},
    {"standalone", 0.00},
    {"capitalised", 0.19},
    {"prose", 0.00},
    {"in-sentence", 1.20},
    {"whole-word", 0.45},
    {"whole-name", 1.20},
    {"whole-term", 0.07},
    {"has-words", 0.00},
    {"not-in-menu", 0.30},
    {"text", 0.40},
    {"opening-words", 0.00},
    {"opening-pairs", 0.00},
    {"common-mentions", 0.00},
    {"subject-fit", 0.00},
    {"company-fit", 0.09},
    {"shared-group", 0.01},
    {"peers", 0.11},
    {"peer-lift", 0.00},
    {"target-peers", 0.00},
    {"name-coverage", 0.00},
    {"full-name", 0.15},
    {"name-fit", 0.00},
    {"name-uses", 0.14},
    {"name-lead", 0.09},
    {"name-words", 0.72},
    {"no-lone-part", 0.19},
    {"no-plain-word", 0.28},
    {"rest-of-title", 0.63},
    {"word-share", 0.07},
    {"begins-phrase", 0.12},
    {"ends-phrase", 0.34},
    {"is-subject", 0.36},
    {"name-in-sentence", 0.38},
    {"no-parent", 0.78},
    {"name-rivals", 0.42},
    {"after-word", 0.25},
    {"before-word", 0.20},
    {"near-target", 0.05},
    {"near-source", 0.04},
    {"stands-out", 0.18},
    {"stands-out-alone", 0.27},
    {"name-without-words", 0.20},
    {"no-template", 4.94},
    {"no-repeated-sentence", 2.46},
    {"not-own-subject", 0.04},
    {"passage-fit", 1.85},
    {"title-in-sentence", 0.48},
    {"title-on-page", 0.57},
    {"unlike-texts", 5.71},
    {"not-in-side-box", 0.60},
    {"other-title", 1.00},
    {"full-sentence", 0.14},
    {"words-are-free", 1.00},
    {"not-self-named", 0.00},
    {"not-twin", 0.06},
    {"used-more-by-target", 0.34},
    {"no-front-page", 2.56},
    {"source-has-text", 0.20},
    {"target-has-text", 0.31},
});

} // namespace

std::optional<double> websiteWeightOf(std::string_view clue) {
    // The sites that taught the table had no visitors. These let some twenty who took the long way
    // count for as much as the best words do.
    if (clue == "detours" || clue == "searches") {
        return 2.0;
    }
    for (const NamedWeight& entry : websiteWeightTable) {
        if (entry.clue == clue) {
            return entry.weight;
        }
    }
    return std::nullopt;
}

} // namespace desirepath
