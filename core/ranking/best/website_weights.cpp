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
    {"common-inlinks", 0.24},
    {"common-outlinks", 0.00},
    {"routes", 0.00},
    {"links-back", 0.13},
    {"mention-back", 0.37},
    {"routes-back", 0.00},
    {"target-habit", 0.00},
    {"anchor-habit", 0.00},
    {"bare-title", 1.67},
    {"mentions", 0.09},
    {"early", 0.04},
    {"standalone", 0.03},
    {"capitalised", 0.12},
    {"prose", 0.00},
    {"in-sentence", 1.20},
    {"whole-word", 0.49},
    {"whole-name", 1.20},
    {"whole-term", 0.08},
    {"has-words", 0.00},
    {"not-in-menu", 0.30},
    {"text", 0.40},
    {"opening-words", 0.00},
    {"opening-pairs", 0.00},
    {"common-mentions", 0.00},
    {"subject-fit", 0.00},
    {"company-fit", 0.24},
    {"shared-group", 0.15},
    {"peers", 0.00},
    {"peer-lift", 0.00},
    {"target-peers", 0.00},
    {"name-coverage", 0.00},
    {"full-name", 0.15},
    {"name-fit", 0.00},
    {"name-uses", 0.17},
    {"name-lead", 0.12},
    {"name-words", 0.90},
    {"no-lone-part", 0.20},
    {"no-plain-word", 0.28},
    {"rest-of-title", 0.77},
    {"word-share", 0.00},
    {"begins-phrase", 0.09},
    {"ends-phrase", 0.35},
    {"is-subject", 0.22},
    {"name-in-sentence", 0.40},
    {"no-parent", 0.74},
    {"name-rivals", 0.29},
    {"name-rarity", 0.00},
    {"after-word", 0.23},
    {"before-word", 0.16},
    {"near-target", 0.08},
    {"near-source", 0.04},
    {"stands-out", 0.07},
    {"stands-out-alone", 0.23},
    {"name-without-words", 0.09},
    {"no-template", 4.53},
    {"no-repeated-sentence", 0.00},
    {"not-own-subject", 0.34},
    {"passage-fit", 1.87},
    {"title-in-sentence", 0.42},
    {"title-on-page", 0.47},
    {"unlike-titles", 0.00},
    {"unlike-texts", 8.20},
    {"not-in-side-box", 0.60},
    {"no-front-page", 2.57},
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
