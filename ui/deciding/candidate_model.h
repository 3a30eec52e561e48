#pragma once

#include "core/mentions/snippet.h"
#include "ui/session/session.h"

#include <QAbstractListModel>
#include <QFontMetrics>

namespace desirepath {

struct RankedList {
    /// Which end of the link differs from row to row.
    enum class Rows { Sources, Targets, Pairs };

    Rows rows = Rows::Sources;
    /// Best first.
    std::vector<Candidate> candidates;
    ActiveRanker rankedBy;
    /// The end that the rows share. The links that were accepted for it are listed too.
    PageId page = noPage;
    /// Whether these are the links that were set aside, which are otherwise passed over.
    bool isForLater = false;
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
    bool isSetAside(int row) const;
    /// False for the accepted links that follow the candidates. They have no score.
    bool isRanked(int row) const { return row < rankedRows_; }
    /// One of the names, shortened to a width so that it still differs from the rows around.
    QString label(int row, int name, const QFontMetrics& metrics, int width) const;
    /// Such as "/docs/setup". Empty at the top of a site, and on a wiki.
    QString targetFolder(int row) const;
    /// As the analyst worded the link, or else as suggested. Made only for rows that are looked at.
    const Snippet& snippet(int row) const;
    QString kindText(int row) const;
    QString scoreText(int row) const;
    /// From 0 to 1: the score itself or, for a count, its share of the top one.
    double strength(int row) const;
    /// "234 of 673 paths · past halfway · 3 mentions"
    QString evidenceText(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    struct Wording {
        Snippet snippet;
        /// Another accepted link wants the same words.
        bool isTaken = false;
    };

    const Wording& wordingOf(int row) const;
    Snippet readSnippet(const Candidate& pair, const Decision* made) const;
    QString titleOf(int row) const;
    /// Accepted links of the list's page that are not in it, such as the analyst's own.
    std::vector<Candidate> unlistedLinks() const;
    void updateUnlistedLinks();

    const Session& session_;
    RankedList list_;
    int rankedRows_ = 0;
    double fullScore_ = 1;
    mutable std::map<int, Wording> snippets_;
};

} // namespace desirepath
