#pragma once

#include "core/review/decision.h"

#include <QString>

#include <map>

namespace desirepath {

/// The words, sentences and notes of links that have no verdict yet. They are the analyst's own, so
/// they are kept with the window's settings and not in the project.
class Drafts {
public:
    explicit Drafts(const QString& projectGroup);

    /// Null for none.
    const Decision* find(const PairKeys& pair) const;
    void keep(const Decision& draft);
    void drop(const PairKeys& pair);

private:
    QString settingFor(const PairKeys& pair) const;

    QString group_;
    std::map<PairKeys, Decision> drafts_;
};

} // namespace desirepath
