#include "core/ranking/best/website_weights.h"

#include <array>

namespace desirepath {
namespace {

struct NamedWeight {
    std::string_view clue;
    double weight;
};

constexpr auto websiteWeightTable = std::to_array<NamedWeight>({
#include "core/ranking/best/website_weights.inc"
});

} // namespace

std::optional<double> websiteWeightOf(std::string_view clue) {
    // The sites that taught the table had no visitors. These let some twenty who took the long way
    // count for as much as the best words do.
    if (clue == "detours" || clue == "searches") {
        return 2.0;
    }
    if (clue == "together") {
        return 1.0;
    }
    for (const NamedWeight& entry : websiteWeightTable) {
        if (entry.clue == clue) {
            return entry.weight;
        }
    }
    return std::nullopt;
}

} // namespace desirepath
