#pragma once

#include "core/mentions/snippet.h"
#include "ui/session/session.h"

#include <QAbstractListModel>

namespace desirepath {

struct RankedList {
    /// Which end of the link differs from row to row.
    enum class Rows { Sources, Targets, Pairs };

    Rows rows = Rows::Sources;
    /// Best first.
    std::vector<Candidate> candidates;
    ActiveRanker rankedBy;
};

class CandidateModel : public QAbstractListModel {
public:
    CandidateModel(const Session& session, QObject* parent);

    void setList(RankedList list);
    const RankedList& list() const { return list_; }
    const Candidate& candidate(int row) const { return list_.candidates[std::size_t(row)]; }
    /// -1 if the pair is not listed.
    int rowOf(PageId source, PageId target) const;

    /// The source, the target, or both.
    QStringList names(int row) const;
    Verdict verdict(int row) const;
    /// As the analyst worded the link, or else as suggested. Made only for rows that are looked at.
    const Snippet& snippet(int row) const;
    QString kindText(int row) const;
    QString scoreText(int row) const;
    /// The score as a share of the top one.
    double strength(int row) const;
    /// "234 of 673 paths · position 0.60 · 3 mentions"
    QString evidenceText(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    QString titleOf(int row) const;

    const Session& session_;
    RankedList list_;
    mutable std::map<int, Snippet> snippets_;
};

} // namespace desirepath
