#pragma once

#include "core/likeness/language.h"
#include "core/site/site.h"

namespace desirepath {

/// The language of each page: the one it declares, unless the pages that declare it are plainly
/// written in another, as where a theme's "en" was never changed. Immutable.
class SiteLanguages {
public:
    explicit SiteLanguages(const Site& site);

    const Language& of(PageId page) const { return all_[ofPage_.empty() ? 0 : ofPage_[page]]; }
    /// May have repeats.
    const std::vector<Language>& all() const { return all_; }

private:
    std::vector<Language> all_;
    /// Empty where no page declares a language.
    std::vector<std::uint8_t> ofPage_;
};

} // namespace desirepath
