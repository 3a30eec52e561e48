#pragma once

#include "core/edits/link_making.h"
#include "ui/widgets/marked_text.h"

#include <QStyledItemDelegate>

namespace desirepath {

/// "Source → Target".
QString pagesOf(const Site& site, const LinkEdit& link);
/// The file and line, or the post or title; empty if the page was not found.
QString locationOf(const LinkEdit& link);
/// As visitors will read it.
MarkedText sentenceOf(const LinkEdit& link);
/// The edited source around the link; empty if it is not written.
MarkedText sourceAround(const LinkRun& run, const LinkEdit& link, PageId page);

/// Paints a link's pages over its sentence or, if it is left, the reason. An item's Qt::UserRole
/// is its place among the run's links.
class EditDelegate : public QStyledItemDelegate {
public:
    EditDelegate(const LinkRun& run, QObject* parent) : QStyledItemDelegate(parent), run_(run) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

protected:
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override;

private:
    const LinkRun& run_;
};

} // namespace desirepath
