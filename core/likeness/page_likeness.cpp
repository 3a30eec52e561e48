#include "core/likeness/page_likeness.h"

namespace desirepath {

const SiteLanguages& PageLikeness::languages() const {
    return languages_.get([&] { return SiteLanguages(site_); });
}

const WordProfiles& PageLikeness::profiles(const Job& job) const {
    return profiles_.get(
        [&] { return WordProfiles::fetch(site_, Excerpt::WholeText, cache_, job); });
}

const NearPages& PageLikeness::nearPages(const Job& job) const {
    return nearPages_.get([&] { return NearPages::fetch(site_, profiles(job), cache_, job); });
}

} // namespace desirepath
