#include "ui/funnel/page_canvas.h"

#include "ui/widgets/qt_text.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace desirepath {

PageCanvas::PageCanvas(const Session& session, const QString& name) : session_(session) {
    setAccessibleName(name);
    setFocusPolicy(Qt::TabFocus);
    setMouseTracking(true);
    connect(&session, &Session::decisionsChanged, this, qOverload<>(&QWidget::update));
}

FunnelLook PageCanvas::look() const {
    return {
        session_.site(), Colours::of(palette()),
        font(),          selected_,
        hovered_,        [this](PageId page) { return session_.book().verdictOn(page, target()); }};
}

bool PageCanvas::event(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        hovered_ = noPage;
        update();
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(toolTipAt(help->pos())), this);
        return true;
    }
    return QWidget::event(event);
}

void PageCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const FunnelLook shown = look();
    painter.fillRect(rect(), shown.colours.surface);
    if (hasFocus()) {
        painter.setPen(shown.colours.link);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
    if (target() != noPage) {
        paintPages(painter, shown);
    }
}

void PageCanvas::mousePressEvent(QMouseEvent* event) {
    if (const PageId page = pageAt(event->position()); page != noPage) {
        emit pagePicked(page);
    }
}

void PageCanvas::mouseMoveEvent(QMouseEvent* event) {
    const PageId page = pageAt(event->position());
    setCursor(page == noPage ? Qt::ArrowCursor : Qt::PointingHandCursor);
    if (std::exchange(hovered_, page) != page) {
        update();
    }
}

void PageCanvas::keyPressEvent(QKeyEvent* event) {
    const QMap<int, QPointF> directions{{Qt::Key_Left, {-1, 0}},
                                        {Qt::Key_Right, {1, 0}},
                                        {Qt::Key_Up, {0, -1}},
                                        {Qt::Key_Down, {0, 1}}};
    if (directions.contains(event->key())) {
        if (const PageId page = neighbour(directions[event->key()]); page != noPage) {
            emit pagePicked(page);
        }
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) &&
               selected_ != noPage) {
        emit pageOpened(selected_);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void PageCanvas::contextMenuEvent(QContextMenuEvent* event) {
    emit menuWanted(event->reason() == QContextMenuEvent::Mouse ? pageAt(event->pos()) : selected_,
                    event->globalPos());
}

} // namespace desirepath
