#include "ui/deciding/candidate_model.h"

#include "core/site/page_search.h"

#include "core/review/suggestions.h"
#include "core/site/document_reader.h"
#include "ui/deciding/link_words.h"
#include "ui/widgets/qt_text.h"

namespace desirepath {

CandidateModel::CandidateModel(const Session& session, QObject* parent)
    : QAbstractListModel(parent), session_(session) {
    for (const auto signal : {&Session::decisionsChanged, &Session::draftsChanged}) {
        connect(&session, signal, this, [this] {
            snippets_.clear();
            if (rowCount() > 0) {
                emit dataChanged(index(0), index(rowCount() - 1));
            }
        });
    }
}

void CandidateModel::setList(RankedList list) {
    beginResetModel();
    list_ = std::move(list);
    snippets_.clear();
    endResetModel();
}

int CandidateModel::rowOf(PageId source, PageId target) const {
    const auto found = std::ranges::find_if(list_.candidates, [&](const Candidate& candidate) {
        return candidate.source == source && candidate.target == target;
    });
    return found == list_.candidates.end() ? -1 : int(found - list_.candidates.begin());
}

Verdict CandidateModel::verdict(int row) const {
    return session_.book().verdictOn(candidate(row).source, candidate(row).target);
}

const Snippet& CandidateModel::snippet(int row) const {
    constexpr std::size_t mostKept = 500;
    if (snippets_.size() > mostKept) {
        snippets_.clear();
    }
    const auto [entry, isNew] = snippets_.try_emplace(row);
    if (!isNew) {
        return entry->second;
    }
    const Candidate& pair = candidate(row);
    const Decision* made = session_.decisionOrDraft(pair.source, pair.target);
    if (made != nullptr && !made->sentence.empty()) {
        return entry->second = markedSentence(made->sentence, made->anchor);
    }
    const std::string text = DocumentReader(session_.site()).read(pair.source).text;
    if (text.empty()) {
        return entry->second = {std::string(textNotChecked)};
    }
    const TextRange words = shownPlace(session_.miner(), pair, made, text);
    return entry->second = snippetAround(text, words.begin, words.end);
}

QString CandidateModel::kindText(int row) const {
    return toQt(labelOf(session_.miner().kindOf(candidate(row))));
}

QString CandidateModel::scoreText(int row) const {
    const double score = candidate(row).score;
    switch (list_.rankedBy.ranking.style) {
    case ScoreStyle::Share:
        return percentText(score);
    case ScoreStyle::Count:
        return toQt(grouped(std::uint64_t(score)));
    default:
        return QString::number(score, 'f', 2);
    }
}

double CandidateModel::strength(int row) const {
    // The best of a poor list should not get a full bar.
    const double top = std::max(candidate(0).score,
                                list_.rankedBy.ranking.style == ScoreStyle::Decimal ? 0.5 : 0.0);
    return top > 0 ? std::clamp(candidate(row).score / top, 0.0, 1.0) : 0;
}

QString CandidateModel::evidenceText(int row) const {
    const Candidate& pair = candidate(row);
    const PathEvidence& evidence = pair.evidence;
    std::vector<std::string> parts;
    const Decision* made = session_.decisionOrDraft(pair.source, pair.target);
    if (session_.site().hasText() && snippet(row).words().empty()) {
        parts.emplace_back("needs words");
    } else if (made != nullptr && !made->sentence.empty()) {
        parts.emplace_back("new sentence");
    }
    if (session_.site().linksInNavigation(pair.source, pair.target)) {
        parts.emplace_back("linked in a menu");
    }
    if (evidence.paths > 0) {
        parts.push_back(
            fmt::format("{} of {}", grouped(evidence.paths),
                        counted(pair.targetPaths, evidence.estimated ? "estimated path" : "path")));
        parts.push_back(evidence.searched > 0
                            ? grouped(evidence.searched) + " searched"
                            : fmt::format("position {:.2f}", evidence.meanPosition));
    } else if (session_.miner().paths().totals().finished > 0) {
        parts.emplace_back("on no path");
    }
    if (const auto mentions = session_.miner().mentionsOf(pair.source, pair.target);
        mentions.size() > 1) {
        parts.push_back(counted(mentions.size(), "mention"));
    }
    if (evidence.paths == 0) {
        parts.push_back("target has " +
                        counted(session_.site().inlinkCount(pair.target), "inlink"));
    }
    return toQt(joined(parts, " · "));
}

QStringList CandidateModel::names(int row) const {
    QStringList both;
    if (list_.rows != RankedList::Rows::Targets) {
        both << toQt(distinctTitle(session_.site(), candidate(row).source));
    }
    if (list_.rows != RankedList::Rows::Sources) {
        both << toQt(distinctTitle(session_.site(), candidate(row).target));
    }
    return both;
}

QString CandidateModel::titleOf(int row) const {
    const QStringList both = names(row);
    return both.size() == 1 ? both.front()
                            : pairText(both.front().toStdString(), both.back().toStdString());
}

int CandidateModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(list_.candidates.size());
}

QVariant CandidateModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const int row = index.row();
    switch (role) {
    case Qt::DisplayRole:
        return titleOf(row);
    case Qt::ToolTipRole:
        return plainToolTip(titleOf(row) + "\n" + toQt(snippet(row).text));
    case Qt::AccessibleDescriptionRole:
        return QStringList{toQt(nameOf(verdict(row))), kindText(row), evidenceText(row),
                           toQt(snippet(row).text)}
            .join(". ");
    default:
        return {};
    }
}

} // namespace desirepath
