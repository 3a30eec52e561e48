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
    {"relatedness", 0.00},     {"common-inlinks", 0.17},
    {"common-outlinks", 0.00}, {"routes", 0.00},
    {"links-back", 0.11},      {"mention-back", 0.00},
    {"routes-back", 0.00},     {"target-habit", 0.00},
    {"anchor-habit", 0.00},    {"bare-title", 1.70},
    {"mentions", 0.19},        {"early", 0.00},
    {"standalone", 0.23},      {"capitalised", 0.08},
    {"prose", 0.00},           {"in-sentence", 1.20},
    {"whole-name", 1.20},      {"has-words", 0.00},
    {"not-in-menu", 0.30},     {"text", 0.90},
    {"opening-words", 0.16},   {"opening-pairs", 0.00},
    {"common-mentions", 0.00}, {"subject-fit", 0.00},
    {"company-fit", 0.00},     {"shared-group", 0.27},
    {"peers", 0.00},           {"peer-lift", 0.00},
    {"target-peers", 0.00},    {"name-coverage", 0.00},
    {"full-name", 0.00},       {"name-fit", 0.15},
    {"name-uses", 0.27},       {"name-lead", 0.06},
    {"name-words", 0.90},      {"no-lone-part", 0.30},
    {"no-plain-word", 0.26},   {"rest-of-title", 0.80},
    {"rare-part", 0.14},       {"near-part", 0.00},
    {"name-rivals", 0.30},     {"name-rarity", 0.04},
    {"after-word", 0.15},      {"before-word", 0.05},
    {"near-target", 0.04},     {"near-source", 0.05},
    {"passage-fit", 0.00},     {"title-in-sentence", 0.30},
    {"title-on-page", 0.50},   {"unlike-titles", 0.50},
    {"unlike-texts", 8.50},    {"like-titles", 0.00},
    {"no-front-page", 1.90},   {"source-has-text", 0.00},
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
