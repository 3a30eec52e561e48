#pragma once

#include "ui/deciding/candidate_model.h"

#include <QStyledItemDelegate>

namespace desirepath {

/// Paints a candidate as a card: rank, title and score; the snippet; its kind and the evidence.
class CandidateDelegate : public QStyledItemDelegate {
public:
    CandidateDelegate(const CandidateModel& model, QObject* parent)
        : QStyledItemDelegate(parent), model_(model) {}

    static int cardHeight(const QFontMetrics& metrics, int snippetLines);
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

private:
    /// Returns the width that it took, at the right of `line`.
    int paintStanding(QPainter& painter, const QRect& line, int row, const QPalette& palette) const;

    const CandidateModel& model_;
};

} // namespace desirepath
