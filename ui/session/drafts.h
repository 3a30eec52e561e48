#pragma once

#include "core/review/draft_book.h"

#include <QString>

#include <deque>

namespace desirepath {

/// The project's drafts and links for later, as they will be once every save under way is done.
/// A draft that the project cannot take is kept with the window's settings, where earlier releases
/// kept them all, until it can.
class Drafts {
public:
    Drafts(const QString& projectGroup, Site site, OpenWork stored);

    const DraftBook& book() const { return shown_; }
    /// Those in the window's settings.
    std::vector<Decision> strays() const;

    /// For what was read anew.
    void reset(const OpenWork& stored);
    void follow(Site site);
    /// Each change that is expected is later either saved or not, in the same order.
    void expect(const Change& change);
    void takeSaved(const Change& change, bool wasExpected);
    void takeNotSaved();

private:
    QString settingFor(const Decision& draft) const;
    void show();

    QString group_;
    Site site_;
    OpenWork stored_;
    std::map<PairKeys, Decision> strays_;
    std::deque<Change> expected_;
    DraftBook shown_;
};

} // namespace desirepath
