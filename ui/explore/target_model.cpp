#include "ui/explore/target_model.h"

#include "core/site/page_search.h"
#include "core/survey/page_counts.h"
#include "ui/theme/colours.h"
#include "ui/widgets/qt_text.h"

#include <QFont>
#include <QGuiApplication>
#include <QPalette>

namespace desirepath {

TargetModel::TargetModel(Session& session, QObject* parent)
    : QAbstractTableModel(parent),
      session_(session),
      counted_(session.selection()),
      counting_(session.worker()),
      deciding_(session.worker()),
      settingAside_(session.worker()),
      ordering_(session.worker()),
      listing_(session.worker()),
      preparing_(session.worker()) {
    connect(&session, &Session::minerChanged, this, &TargetModel::recount);
    connect(&session, &Session::rankingChanged, this, [this] {
        if (session_.selection() != counted_) {
            recount();
        }
    });
    connect(&session, &Session::decisionsChanged, this, &TargetModel::recountDecided);
    connect(&session, &Session::draftsChanged, this, &TargetModel::recountSetAside);
    recount();
    preparing_.start(
        [finder = session.finder()](const Job&) {
            finder->prepare();
            return true;
        },
        [](bool) {});
}

void TargetModel::recount() {
    counted_ = session_.selection();
    counting_.start([miner = session_.miner(), selection = counted_](
                        const Job& job) { return suggestionsToPages(miner, selection, job); },
                    [this](CandidateCounts counts) {
                        candidates_ = std::make_shared<const CandidateCounts>(std::move(counts));
                        reorder();
                    });
    recountDecided();
    recountSetAside();
}

/// The figures change but the order does not, so that the list stays put during work.
void TargetModel::recountDecided() {
    deciding_.start(
        [miner = session_.miner(), selection = counted_, labels = session_.book().labels()](
            const Job& job) { return countCandidatesAmong(miner, selection, labels, job); },
        [this](CountsByTarget counts) {
            decided_ = std::move(counts);
            if (rowCount() > 0) {
                emit dataChanged(index(0, CandidatesColumn), index(rowCount() - 1, DecidedColumn));
            }
        });
}

void TargetModel::recountSetAside() {
    settingAside_.start(
        [miner = session_.miner(), selection = counted_, pairs = session_.drafts().setAside()](
            const Job& job) { return countCandidatesAmong(miner, selection, pairs, job); },
        [this](CountsByTarget counts) { setAside_ = std::move(counts); });
}

void TargetModel::reorder() {
    ordering_.start(
        [miner = session_.miner(), candidates = candidates_, decided = decided_,
         sorting = sorting_](const Job& job) {
            return SortedTargets::of(miner, *candidates, decided, sorting, job);
        },
        [this](SortedTargets sorted) {
            sorted_ = std::make_shared<const SortedTargets>(std::move(sorted));
            relist();
        });
}

void TargetModel::relist() {
    listing_.start(
        [sorted = sorted_, finder = session_.finder(), text = filter_, role = role_,
         miner = session_.miner()](const Job&) {
            std::vector<PageId> pages =
                role && trimmed(text).empty() ? sorted->all : sorted->matching(*finder, text);
            if (role) {
                std::erase_if(pages, [&](PageId page) { return miner.site().role(page) != *role; });
            }
            return pages;
        },
        [this](std::vector<PageId> pages) {
            beginResetModel();
            pages_ = std::move(pages);
            endResetModel();
        });
}

void TargetModel::setFilter(const QString& text) {
    filter_ = text.toStdString();
    relist();
}

void TargetModel::setRoleFilter(std::optional<PageRole> role) {
    role_ = role;
    relist();
}

void TargetModel::sort(int column, Qt::SortOrder order) {
    sorting_ = {column, order == Qt::DescendingOrder};
    emit headerDataChanged(Qt::Horizontal, 0, TargetColumnCount - 1);
    reorder();
}

int TargetModel::rowOf(PageId page) const {
    const auto found = std::ranges::find(pages_, page);
    return found == pages_.end() ? -1 : int(found - pages_.begin());
}

QString TargetModel::textOf(PageId page, int column) const {
    switch (column) {
    case TitleColumn:
        return toQt(distinctTitle(session_.site(), page));
    case PathsColumn:
        return toQt(grouped(session_.miner().paths().countTo(page)));
    case CandidatesColumn:
        return candidateCount(page) > 0 ? toQt(grouped(candidateCount(page)))
               : session_.site().role(page) != PageRole::Article
                   ? toQt(nameOf(session_.site().role(page)))
                   : "–";
    default:
        return decidedCount(page) == 0     ? ""
               : undecidedCount(page) == 0 ? "✓"
                                           : toQt(grouped(decidedCount(page)));
    }
}

QVariant TargetModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const PageId page = pageAt(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return textOf(page, index.column());
    case Qt::ToolTipRole: {
        const Site& site = session_.site();
        return plainToolTip(toQt(fmt::format(
            "{}\n{}{} · {} · {} · {} decided", site.title(page),
            site.key(page) == site.title(page) ? "" : std::string(site.key(page)) + "\n",
            nameOf(site.role(page)), counted(session_.miner().paths().countTo(page), "path"),
            counted(candidateCount(page), "candidate"), grouped(decidedCount(page)))));
    }
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    case Qt::ForegroundRole: {
        const Colours colours = Colours::of(QGuiApplication::palette());
        const std::array byColumn{colours.text, colours.muted,
                                  undecidedCount(page) > 0 ? colours.candidate : colours.muted,
                                  undecidedCount(page) > 0 ? colours.muted : colours.accepted};
        return QBrush(byColumn.at(std::size_t(index.column())));
    }
    default:
        return {};
    }
}

QVariant TargetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        return QStringList{"Target", "Paths", "Found", "✓"}.value(section);
    case Qt::ToolTipRole:
    case Qt::AccessibleTextRole:
        return QStringList{"Target", "Paths that lead to it", "Candidates found",
                           "Candidates decided"}
            .value(section);
    case Qt::FontRole: {
        QFont font = QGuiApplication::font();
        font.setUnderline(section == sorting_.column);
        return font;
    }
    case Qt::InitialSortOrderRole:
        return section == TitleColumn ? Qt::AscendingOrder : Qt::DescendingOrder;
    case Qt::TextAlignmentRole:
        return int((section == TitleColumn ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    default:
        return {};
    }
}

} // namespace desirepath
