#include "ui/charts/chart.h"

#include "core/base/csv_writer.h"
#include "core/base/error.h"
#include "core/base/output_file.h"
#include "core/base/unicode.h"
#include "ui/figures/figure_file.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"

#include <qcustomplot.h>

namespace desirepath {
namespace {

void fill(QCustomPlot& plot, const ChartContent& content, const Colours& colours) {
    plot.clearPlottables();
    plot.clearItems();
    plot.setBackground(colours.surface);
    QFont small = plot.font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    for (QCPAxis* axis : {plot.xAxis, plot.yAxis}) {
        axis->setBasePen(axis == plot.xAxis ? QPen(colours.strongLine) : QPen(Qt::NoPen));
        axis->setTickPen(Qt::NoPen);
        axis->setSubTicks(false);
        axis->setTickLabelColor(colours.muted);
        axis->setTickLabelFont(small);
        axis->setLabelColor(colours.muted);
        axis->setLabelFont(small);
        axis->grid()->setVisible(axis == plot.yAxis);
        axis->grid()->setPen(QPen(colours.line));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    plot.legend->setBrush(withAlpha(colours.surface, 220));
    plot.legend->setBorderPen(Qt::NoPen);
    plot.legend->setTextColor(colours.text);
    plot.legend->setFont(small);
    if (content.draw) {
        content.draw(plot, colours);
    }
}

void saveTable(const ChartContent& content, const fs::path& file) {
    std::string text(byteOrderMark);
    CsvWriter csv([&](std::string_view rows) { text.append(rows); });
    for (const auto& cells : content.table) {
        for (const std::string& cell : cells) {
            parseNumber(cell) ? csv.number(cell) : csv.text(cell);
        }
        csv.endRow();
    }
    csv.flush();
    writeOutputFile(file, text);
}

} // namespace

Chart::Chart(const QString& name) : plot_(new QCustomPlot) {
    setAccessibleName(name);
    setLayout(column({plot_}));
    plot_->setFocusPolicy(Qt::NoFocus);
    // Otherwise the plot swallows the right click that asks for the menu.
    plot_->setAttribute(Qt::WA_NoMousePropagation, false);
    plot_->setMinimumSize(120, 80);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addCommand(this, "Save the chart “" + name + "”…", {}, [this] { askToSave(); });
}

void Chart::setContent(ChartContent content) {
    content_ = std::move(content);
    setAccessibleDescription(content_.title);
    redraw();
}

void Chart::redraw() {
    fill(*plot_, content_, Colours::of(palette()));
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void Chart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        redraw();
    }
}

void Chart::askToSave() {
    askSavePath(this, "Save the chart", content_.title, figureFilters() << "CSV table (*.csv)",
                [this, content = content_](const fs::path& file) {
                    try {
                        saveChart(content, file);
                    } catch (const Error& error) {
                        emit failed(error.what());
                    }
                });
}

void saveChart(const ChartContent& content, const fs::path& file, QSize size) {
    if (asciiLower(file.extension().native()) == ".csv") {
        return saveTable(content, file);
    }
    const Colours colours = Colours::light();
    QCustomPlot plot;
    fill(plot, content, colours);
    constexpr int titleHeight = 34;
    QPicture picture;
    {
        // QCustomPlot paints only through a painter of its own, which a picture can record.
        QCPPainter recorder(&picture);
        recorder.setMode(QCPPainter::pmVectorized);
        recorder.setMode(QCPPainter::pmNonCosmetic);
        plot.toPainter(&recorder, size.width(), size.height() - titleHeight);
    }
    saveFigure(file, size, content.title, [&](QPainter& painter) {
        QFont font = plot.font();
        font.setPixelSize(14);
        font.setWeight(QFont::DemiBold);
        painter.setFont(font);
        painter.setPen(colours.text);
        const QRect area(14, 0, size.width() - 28, titleHeight + 8);
        painter.drawText(
            area, Qt::AlignVCenter,
            QFontMetrics(font).elidedText(content.title, Qt::ElideRight, area.width()));
        painter.translate(0, titleHeight);
        painter.scale(qreal(picture.logicalDpiX()) / painter.device()->logicalDpiX(),
                      qreal(picture.logicalDpiY()) / painter.device()->logicalDpiY());
        painter.drawPicture(0, 0, picture);
    });
}

} // namespace desirepath
