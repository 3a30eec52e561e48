#include "ui/evaluate/report_layout.h"

#include <QHeaderView>
#include <QScrollArea>

namespace desirepath {

void fitToRows(QTableView& table) {
    const int rows = table.model()->rowCount();
    QHeaderView* header = table.horizontalHeader();
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setSectionResizeMode(0, QHeaderView::Stretch);
    table.setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table.setFixedHeight(header->sizeHint().height() +
                         rows * table.verticalHeader()->defaultSectionSize() + 2);
    table.setVisible(rows > 0);
}

QSplitter* reportBeside(QLayout* findings, QWidget* charts) {
    auto* scroll = new QScrollArea;
    scroll->setWidget(frame(findings, "surface"));
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setMinimumWidth(400);
    QSplitter* split = splitter(Qt::Horizontal, {scroll, charts});
    split->setStretchFactor(1, 1);
    split->setSizes({590, 770});
    return split;
}

} // namespace desirepath
