#include "ui/decisions/decision_model.h"

#include "core/base/unicode.h"
#include "core/review/wording.h"
#include "core/site/document_reader.h"
#include "core/site/page_search.h"
#include "ui/making/section_text.h"
#include "ui/theme/colours.h"
#include "ui/widgets/qt_text.h"

#include <QGuiApplication>

namespace desirepath {
namespace {

/// The stored text of each column but the first.
constexpr std::array<std::string Decision::*, DecisionModel::ColumnCount> decisionFields{
    nullptr,           &Decision::source,   &Decision::target,
    &Decision::anchor, &Decision::sentence, &Decision::reason,
    &Decision::note,   &Decision::reviewer, &Decision::decidedAt};

/// In the order of LinkProgress.
constexpr std::array progressLabels{"✓ Accepted", "! Missing", "✓✓ Made", "✓✓ Done"};

} // namespace

DecisionModel::DecisionModel(Session& session, QObject* parent)
    : QAbstractTableModel(parent), session_(session) {}

void DecisionModel::setFilter(const QString& text, Shown shown) {
    text_ = folded(text.trimmed().toStdString());
    shown_ = shown;
    refresh();
}

const WrittenLink* DecisionModel::writingOf(const Decision& decision) const {
    const auto found =
        written_.find(presentKeys(session_.site(), {decision.source, decision.target}));
    return found == written_.end() ? nullptr : &found->second;
}

bool DecisionModel::isOnItsPage(const Decision& decision) const {
    const WrittenLink* written = writingOf(decision);
    return written != nullptr && !written->isMissing;
}

void DecisionModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = std::clamp<int>(column, 0, ColumnCount - 1);
    order_ = order;
    refresh();
}

bool DecisionModel::passes(const Decision& decision) const {
    if (shown_ != Shown::All &&
        (decision.verdict == Verdict::Rejected) != (shown_ == Shown::Rejected)) {
        return false;
    }
    if ((shown_ == Shown::Done || shown_ == Shown::StillToMake) &&
        isStillToMake(progress(decision)) == (shown_ == Shown::Done)) {
        return false;
    }
    const auto has = [&](std::string_view text) {
        return folded(text).find(text_) != std::string::npos;
    };
    const auto inTitle = [&](const std::string& key) {
        const PageId page = session_.site().pageOfKey(key);
        return page != noPage && has(session_.site().title(page));
    };
    return text_.empty() || has(decision.snippet) || has(decision.section) ||
           inTitle(decision.source) || inTitle(decision.target) ||
           std::ranges::any_of(std::span(decisionFields).subspan(1),
                               [&](auto field) { return has(decision.*field); });
}

void DecisionModel::refresh() {
    beginResetModel();
    rows_.clear();
    std::ranges::copy_if(session_.decisions(), std::back_inserter(rows_),
                         [&](const Decision& decision) { return passes(decision); });
    const auto field = decisionFields.at(std::size_t(sortColumn_));
    const auto shown = [&](const Decision& decision) {
        const PageId page =
            sortColumn_ <= TargetColumn ? session_.site().pageOfKey(decision.*field) : noPage;
        return page == noPage ? std::string_view(decision.*field) : session_.site().title(page);
    };
    const auto less = [&](const Decision& a, const Decision& b) {
        return field == nullptr ? a.verdict < b.verdict : shown(a) < shown(b);
    };
    std::ranges::stable_sort(rows_, [&](const Decision& a, const Decision& b) {
        return order_ == Qt::AscendingOrder ? less(a, b) : less(b, a);
    });
    endResetModel();
}

QString DecisionModel::textOf(const Decision& decision, int column) const {
    if (column == VerdictColumn) {
        return decision.verdict == Verdict::Rejected
                   ? (isOnItsPage(decision) ? "✕ Still linked" : "✕ Rejected")
                   : progressLabels.at(std::size_t(progress(decision)));
    }
    const std::string& stored = decision.*decisionFields.at(std::size_t(column));
    const PageId page = column <= TargetColumn ? session_.site().pageOfKey(stored) : noPage;
    const QString section = column == TargetColumn ? sectionText(session_.site(), decision) : "";
    if (page != noPage) {
        const std::string title = distinctTitle(session_.site(), page);
        return section.isEmpty() ? toQt(title) : isolated(title) + section;
    }
    return column == TimeColumn ? localTimeText(stored) : toQt(stored) + section;
}

QVariant DecisionModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Decision& decision = rows_[std::size_t(index.row())];
    const bool lacksWords = index.column() == WordsColumn && decision.anchor.empty() &&
                            decision.verdict == Verdict::Accepted;
    if (lacksWords && role == Qt::DisplayRole) {
        return "needs words";
    }
    if (lacksWords && role == Qt::ForegroundRole) {
        return QBrush(Colours::of(QGuiApplication::palette()).candidate);
    }
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        return textOf(decision, index.column());
    }
    if (role == Qt::ToolTipRole &&
        (index.column() == SourceColumn || index.column() == TargetColumn)) {
        const QString title = textOf(decision, index.column());
        const QString key = toQt(decision.*decisionFields.at(std::size_t(index.column())));
        return plainToolTip(title == key ? key : title + " · " + key);
    }
    if (role == Qt::ToolTipRole) {
        return plainToolTip(index.column() == WordsColumn ? toQt(decision.snippet)
                                                          : textOf(decision, index.column()));
    }
    if (role == Qt::ForegroundRole && index.column() == VerdictColumn) {
        const Colours colours = Colours::of(QGuiApplication::palette());
        return QBrush(decision.verdict == Verdict::Rejected         ? colours.rejected
                      : progress(decision) == LinkProgress::Missing ? colours.candidate
                                                                    : colours.accepted);
    }
    return {};
}

QVariant DecisionModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{"Verdict", "Source", "Target",   "Words",  "New sentence",
                       "Reason",  "Note",   "Reviewer", "Decided"}
        .value(section);
}

Qt::ItemFlags DecisionModel::flags(const QModelIndex& index) const {
    const bool editable = index.column() >= WordsColumn && index.column() <= ReviewerColumn;
    return QAbstractTableModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool DecisionModel::reword(Decision& decision, int column, const std::string& typed) const {
    if (column == SentenceColumn) {
        const Snippet sentence = markedSentence(typed, decision.anchor);
        decision.sentence = withBrackets(sentence);
        decision.anchor = std::string(
            sentence.text.empty() ? withWordsMarked(decision.snippet, decision.anchor).words()
                                  : sentence.words());
        return true;
    }
    const PageId source = session_.site().pageOfKey(decision.source);
    const Document document =
        source == noPage ? Document{} : DocumentReader(session_.site()).read(source);
    if (!moveLinkTo(typed, decision, document)) {
        decision.anchor = typed;
        return decision.sentence.empty();
    }
    return true;
}

std::optional<Decision> DecisionModel::withTyped(const QModelIndex& index,
                                                 const QString& text) const {
    // The rows stand still during an edit, so another window may have changed this one meanwhile.
    Decision edited = rows_[std::size_t(index.row())];
    for (const Decision& latest : session_.decisions()) {
        if (latest.source == edited.source && latest.target == edited.target) {
            edited = latest;
        }
    }
    if (index.column() != WordsColumn && index.column() != SentenceColumn) {
        edited.*decisionFields.at(std::size_t(index.column())) = text.toStdString();
    } else if (!reword(edited, index.column(), text.toStdString())) {
        return std::nullopt;
    }
    return edited;
}

void DecisionModel::keepTyped(const QModelIndex& index, const QString& text) {
    if (index.column() == NoteColumn || index.column() == SentenceColumn) {
        session_.keepDraft(*withTyped(index, text));
    }
}

bool DecisionModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable) ||
        value == data(index, role)) {
        return false;
    }
    const auto edited = withTyped(index, value.toString());
    if (!edited) {
        emit session_.failed("The new sentence does not have the words “" +
                             isolated(value.toString().toStdString()) +
                             "”. Edit the sentence, and put the link's words in [brackets].");
        return false;
    }
    session_.save({"Edit", {*edited}});
    return true;
}

} // namespace desirepath
