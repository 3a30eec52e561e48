#pragma once

#include "core/import/mediawiki/dump_reader.h"
#include "core/import/mediawiki/wikitext_page.h"

namespace desirepath {

/// Tells disambiguation pages, which a dump does not mark. It knows the names that the larger
/// wikis use, and learns any other wiki's from the templates in its dump.
class DisambiguationSigns {
public:
    /// Takes any page outside the articles.
    void learn(const DumpPage& page, std::string_view wikitext, const WikiSite& site);
    /// Call it once all is learnt, to follow templates that use or redirect to others.
    void settle();
    bool marks(const WikitextPage& page) const;

    /// Whether a page is a short list of links, so that its verdict should wait for settle().
    static bool mayNeedLearning(std::string_view wikitext);

private:
    bool isSign(const std::string& name) const;

    std::set<std::string> signs_;
    /// From a template to those that merely stand for it.
    std::multimap<std::string, std::string> wrappers_;
};

} // namespace desirepath
