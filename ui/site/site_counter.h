#pragma once

#include "ui/session/session.h"
#include "ui/site/site_listing.h"

namespace desirepath {

/// Keeps the site's counts up to date with the session. The links come first and the rest after
/// them, one by one, so that nothing slow holds up the first rows.
class SiteCounter : public QObject {
    Q_OBJECT

public:
    explicit SiteCounter(Session& session);

    const SiteCounts& counts() const { return counts_; }
    /// The paths seldom lead to the pages that need links most, so this is never narrower than all
    /// mentions.
    Selection selection() const { return std::max(session_.selection(), Selection::All); }
    /// While it is paused, as behind another view, changes are noted and nothing is counted.
    void setPaused(bool paused);

signals:
    /// Rows may come, go or move.
    void counted();
    /// Only `linksAfter` is new.
    void acceptedCounted();

private:
    template <class Counts, class Work>
    void count(std::shared_ptr<const Counts> SiteCounts::*part, Work work);
    /// Only the scores of "best" compare across pages, and ranking a huge site takes minutes.
    bool canScore() const;
    void countNext();
    void countAccepted();
    void noteNewMiner();

    Session& session_;
    SiteCounts counts_;
    /// What counts_ has that is still true. The rest stays on show until it is replaced.
    SiteCounts current_;
    Selection countedSelection_ = selection();
    bool isPaused_ = true;
    bool acceptedAreStale_ = true;
    Request counting_;
    Request accepting_;
};

} // namespace desirepath
