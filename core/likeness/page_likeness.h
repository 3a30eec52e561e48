#pragma once

#include "core/likeness/near_pages.h"
#include "core/likeness/site_languages.h"

#include <mutex>
#include <optional>

namespace desirepath {

/// What the pages are about, and which belong together. Each part is opened from the cache, or
/// built, when it is first asked for, since a wiki may never need it. Safe from any thread.
class PageLikeness {
public:
    PageLikeness(Site site, Cache cache) : site_(std::move(site)), cache_(std::move(cache)) {}

    const SiteLanguages& languages() const;
    /// Of the whole text.
    const WordProfiles& profiles(const Job& job = {}) const;
    const NearPages& nearPages(const Job& job = {}) const;

private:
    template <class Value>
    class Lazy {
    public:
        template <class Make>
        const Value& get(Make make) const {
            const std::scoped_lock lock(mutex_);
            return value_ ? *value_ : value_.emplace(make());
        }

    private:
        mutable std::mutex mutex_;
        mutable std::optional<Value> value_;
    };

    Site site_;
    Cache cache_;
    Lazy<SiteLanguages> languages_;
    Lazy<WordProfiles> profiles_;
    Lazy<NearPages> nearPages_;
};

} // namespace desirepath
