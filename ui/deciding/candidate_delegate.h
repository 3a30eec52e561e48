#pragma once

#include "ui/deciding/candidate_model.h"

#include <QStyledItemDelegate>

namespace desirepath {

/// Paints a candidate as a card: rank, title and score; in a list of pairs, the target; the
/// snippet; its kind and the evidence.
class CandidateDelegate : public QStyledItemDelegate {
public:
    CandidateDelegate(const CandidateModel& model, QObject* parent)
        : QStyledItemDelegate(parent), model_(model) {}

    /// With that many lines between the first and the last.
    static int cardHeight(const QFontMetrics& metrics, int innerLines);
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

private:
    /// Returns the width that it took, at the right of `line`.
    int paintStanding(QPainter& painter, const QRect& line, int row, const QPalette& palette) const;
    void paintTarget(QPainter& painter, QRect line, int row,
                     const QStyleOptionViewItem& option) const;

    const CandidateModel& model_;
};

} // namespace desirepath
