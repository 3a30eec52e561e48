#include "ui/figures/figure_file.h"

#include "core/base/error.h"
#include "core/base/output_file.h"
#include "core/base/text.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace desirepath {
namespace {

constexpr int figureDpi = 96;

void paintOn(QPaintDevice& device, QSize size, qreal scale,
             const std::function<void(QPainter&)>& paint) {
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.fillRect(QRect({}, size), Qt::white);
    paint(painter);
}

} // namespace

QStringList figureFilters() {
    return {"PNG image (*.png)", "SVG drawing (*.svg)", "PDF document (*.pdf)"};
}

void saveFigure(const fs::path& file, QSize size, const QString& title,
                const std::function<void(QPainter&)>& paint) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    const std::string ending = asciiLower(file.extension().native());
    if (ending == ".png") {
        constexpr int scale = 3;
        QImage image(size * scale, QImage::Format_RGB32);
        paintOn(image, size, scale, paint);
        image.save(&bytes, "PNG");
    } else if (ending == ".svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(figureDpi);
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        // Qt 6.4 escapes the text that is drawn but not the title, so the file has a fixed one.
        svg.setTitle("Desire Path figure");
        svg.setDescription({});
        paintOn(svg, size, 1, paint);
    } else if (ending == ".pdf") {
        QPdfWriter pdf(&bytes);
        pdf.setTitle(title);
        pdf.setResolution(figureDpi);
        pdf.setPageSize(
            QPageSize(QSizeF(size) * 72 / figureDpi, QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintOn(pdf, size, 1, paint);
    } else {
        throw Error("{} does not end in .png, .svg or .pdf. Choose one of these.", file.string());
    }
    writeOutputFile(file, std::string_view{bytes.data().constData(), std::size_t(bytes.size())});
}

} // namespace desirepath
