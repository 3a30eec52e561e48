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
    {"common-inlinks", 0.19},
    {"common-outlinks", 0.00},
    {"routes", 0.00},
    {"links-back", 0.09},
    {"mention-back", 0.61},
    {"routes-back", 0.00},
    {"target-habit", 0.00},
    {"anchor-habit", 0.02},
    {"bare-title", 1.65},
    {"mentions", 0.12},
    {"early", 0.02},
    {"standalone", 0.00},
    {"capitalised", 0.10},
    {"prose", 0.00},
    {"in-sentence", 1.20},
    {"whole-word", 0.48},
    {"whole-name", 1.20},
    {"whole-term", 0.05},
    {"has-words", 0.00},
    {"not-in-menu", 0.30},
    {"text", 0.40},
    {"opening-words", 0.00},
    {"opening-pairs", 0.00},
    {"common-mentions", 0.00},
    {"subject-fit", 0.00},
    {"company-fit", 0.11},
    {"shared-group", 0.08},
    {"peers", 0.00},
    {"peer-lift", 0.00},
    {"target-peers", 0.00},
    {"name-coverage", 0.00},
    {"full-name", 0.15},
    {"name-fit", 0.00},
    {"name-uses", 0.17},
    {"name-lead", 0.14},
    {"name-words", 0.84},
    {"no-lone-part", 0.12},
    {"no-plain-word", 0.31},
    {"rest-of-title", 0.58},
    {"word-share", 0.07},
    {"begins-phrase", 0.15},
    {"ends-phrase", 0.35},
    {"is-subject", 0.35},
    {"name-in-sentence", 0.41},
    {"no-parent", 0.76},
    {"name-rivals", 0.38},
    {"name-rarity", 0.00},
    {"after-word", 0.27},
    {"before-word", 0.20},
    {"near-target", 0.07},
    {"near-source", 0.02},
    {"stands-out", 0.25},
    {"stands-out-alone", 0.18},
    {"name-without-words", 0.14},
    {"no-template", 4.19},
    {"no-repeated-sentence", 2.50},
    {"not-own-subject", 0.06},
    {"passage-fit", 1.94},
    {"title-in-sentence", 0.42},
    {"title-on-page", 0.59},
    {"unlike-titles", 0.00},
    {"unlike-texts", 5.42},
    {"not-in-side-box", 0.60},
    {"other-title", 1.00},
    {"no-link-in-sentence", 0.02},
    {"full-sentence", 0.14},
    {"no-front-page", 2.50},
    {"source-has-text", 0.20},
    {"target-has-text", 0.32},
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
