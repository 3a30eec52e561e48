#include "ui/deciding/candidate_model.h"

#include "core/base/unicode.h"
#include "core/review/own_links.h"
#include "core/review/sections.h"
#include "core/review/suggestions.h"
#include "core/site/document_reader.h"
#include "core/site/page_search.h"
#include "ui/deciding/link_words.h"
#include "ui/widgets/distinct_label.h"
#include "ui/widgets/qt_text.h"

namespace desirepath {
namespace {

const char* placeOnTheWay(double meanPosition) {
    return meanPosition < 0.5   ? "early on the way"
           : meanPosition < 0.7 ? "past halfway"
                                : "near the end";
}

} // namespace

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
    connect(&session, &Session::decisionsChanged, this, &CandidateModel::updateUnlistedLinks);
}

std::vector<Candidate> CandidateModel::unlistedLinks() const {
    const Miner& miner = session_.miner();
    const Site& site = miner.site();
    if (list_.page == noPage) {
        return {};
    }
    const bool isToPage = list_.rows == RankedList::Rows::Sources;
    std::set<PageId> others;
    for (const auto& [source, target, isAccepted] :
         isToPage ? session_.book().labelsFor(list_.page) : session_.book().labels()) {
        if (isAccepted && (isToPage || source == list_.page) && !site.links(source, target) &&
            (session_.book().find(source, target)->method == ownMethod ||
             (miner.exclusions().allowsSource(site, source) &&
              miner.exclusions().allowsTarget(site, target)))) {
            others.insert(isToPage ? source : target);
        }
    }
    for (const Candidate& listed : list_.candidates) {
        others.erase(isToPage ? listed.source : listed.target);
    }
    std::vector<Candidate> links;
    links.reserve(others.size());
    for (const PageId other : others) {
        links.push_back(isToPage ? miner.pair(other, list_.page) : miner.pair(list_.page, other));
    }
    return links;
}

void CandidateModel::updateUnlistedLinks() {
    for (int row = rowCount() - 1; row >= rankedRows_; --row) {
        if (session_.decisionOrDraft(candidate(row).source, candidate(row).target) == nullptr &&
            !isSetAside(row)) {
            beginRemoveRows({}, row, row);
            list_.candidates.erase(list_.candidates.begin() + row);
            snippets_.clear();
            endRemoveRows();
        }
    }
    if (const std::vector<Candidate> links = unlistedLinks(); !links.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + int(links.size()) - 1);
        list_.candidates.insert(list_.candidates.end(), links.begin(), links.end());
        endInsertRows();
    }
}

void CandidateModel::setList(RankedList list) {
    beginResetModel();
    list_ = std::move(list);
    rankedRows_ = rowCount();
    // The best of a poor list should not get a full bar.
    fullScore_ = 1;
    for (const Candidate& candidate : list_.candidates) {
        fullScore_ = std::max(fullScore_, candidate.score);
    }
    std::ranges::copy(unlistedLinks(), std::back_inserter(list_.candidates));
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

bool CandidateModel::isSetAside(int row) const {
    return session_.isSetAside(candidate(row).source, candidate(row).target);
}

const Snippet& CandidateModel::snippet(int row) const {
    return wordingOf(row).snippet;
}

const CandidateModel::Wording& CandidateModel::wordingOf(int row) const {
    constexpr std::size_t mostKept = 500;
    if (snippets_.size() > mostKept) {
        snippets_.clear();
    }
    const auto [entry, isNew] = snippets_.try_emplace(row);
    if (isNew) {
        const Candidate& pair = candidate(row);
        const Decision* made = session_.decisionOrDraft(pair.source, pair.target);
        entry->second = {readSnippet(pair, made),
                         verdict(row) != Verdict::Rejected &&
                             rivalTarget(session_.miner(), session_.book(), pair, made) != noPage};
    }
    return entry->second;
}

Snippet CandidateModel::readSnippet(const Candidate& pair, const Decision* made) const {
    if (made != nullptr && !made->sentence.empty()) {
        return markedSentence(made->sentence, made->anchor);
    }
    const std::string text = DocumentReader(session_.site()).read(pair.source).text;
    if (text.empty()) {
        return {std::string(textNotChecked)};
    }
    const TextRange words = shownPlace(session_.miner(), pair, made, text);
    return snippetAround(text, words.begin, words.end);
}

QString CandidateModel::kindText(int row) const {
    const Decision* made = session_.book().find(candidate(row).source, candidate(row).target);
    return made != nullptr && made->method == ownMethod
               ? "Your own"
               : toQt(withCapitalInitial(nameOf(session_.miner().kindOf(candidate(row)))));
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
    return std::clamp(candidate(row).score / fullScore_, 0.0, 1.0);
}

QString CandidateModel::evidenceText(int row) const {
    const Candidate& pair = candidate(row);
    const PathEvidence& evidence = pair.evidence;
    std::vector<std::string> parts;
    if (wordingOf(row).isTaken) {
        parts.emplace_back("words taken by another link");
    }
    const Decision* made = session_.decisionOrDraft(pair.source, pair.target);
    if (made != nullptr && !made->section.empty()) {
        parts.push_back("§ " + isolated(sectionTitle(session_.site(), *made)).toStdString());
    }
    if (made != nullptr && !made->note.empty()) {
        parts.push_back("“" + isolated(simplified(made->note)).toStdString() + "”");
    }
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
        parts.push_back(evidence.searched > 0 ? grouped(evidence.searched) + " searched"
                                              : placeOnTheWay(evidence.meanPosition));
    } else if (session_.hasPaths()) {
        parts.emplace_back("on no path");
    }
    if (const auto mentions = session_.miner().mentionsOf(pair.source, pair.target);
        mentions.size() > 1) {
        parts.push_back(counted(mentions.size(), "mention"));
    }
    if (evidence.paths == 0) {
        const std::size_t inlinks = articlesLinkingTo(session_.site(), pair.target);
        parts.push_back(inlinks == 0 ? "no article links to the target"
                                     : "target linked from " + counted(inlinks, "article"));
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

QString CandidateModel::label(int row, int name, const QFontMetrics& metrics, int width) const {
    constexpr int rowsAround = 8;
    const QString own = names(row).at(name);
    QStringList others;
    if (metrics.horizontalAdvance(own) > width) {
        for (int near = std::max(row - rowsAround, 0);
             near < std::min(row + rowsAround + 1, rowCount()); ++near) {
            others << names(near);
        }
    }
    return distinctLabel(own, others, metrics, width);
}

QString CandidateModel::targetFolder(int row) const {
    const QString key = toQt(session_.site().key(candidate(row).target));
    return session_.site().pageKeys().isWiki() ? QString()
                                               : key.section('/', 0, key.endsWith('/') ? -3 : -2);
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
        return plainToolTip(
            titleOf(row) + "\n" + toQt(snippet(row).text) + "\n" + evidenceText(row) +
            (candidate(row).evidence.paths == 0
                 ? ""
                 : QString(
                       "\nMean position on the paths: %1, from 0 at the start to 1 at the target")
                       .arg(candidate(row).evidence.meanPosition, 0, 'f', 2)));
    case Qt::AccessibleDescriptionRole:
        return QStringList{isSetAside(row) ? "later" : toQt(nameOf(verdict(row))), kindText(row),
                           evidenceText(row), toQt(snippet(row).text)}
            .join(". ");
    default:
        return {};
    }
}

} // namespace desirepath
