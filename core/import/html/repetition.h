#pragma once

#include "core/import/html/html_page.h"

#include <unordered_map>
#include <unordered_set>

namespace desirepath {

/// Tells a site's template from its content, by what repeats across pages.
class Repetition {
public:
    /// What add() needs of a page. It can be made on any thread.
    static std::vector<std::uint64_t> fingerprintsOf(const HtmlPage& page);

    void add(const std::vector<std::uint64_t>& fingerprints);
    /// For each block, whether it is navigation or boilerplate, by markup or by repetition.
    std::vector<bool> navigationOf(const HtmlPage& page) const;

private:
    std::uint32_t pagesWith(const HtmlBlock& block) const;
    bool isTemplate(const HtmlBlock& block) const;
    void markMenus(const HtmlPage& page, std::vector<bool>& navigation) const;

    std::unordered_map<std::uint64_t, std::uint32_t> counts_;
    std::unordered_set<std::uint64_t> distinctPages_;
};

} // namespace desirepath
