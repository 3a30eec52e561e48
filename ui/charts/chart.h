#pragma once

#include "ui/theme/colours.h"

#include <QWidget>

#include <filesystem>
#include <functional>

class QCustomPlot;

namespace desirepath {

/// What a chart shows, as a way to draw it afresh in any colours and as a table.
struct ChartContent {
    QString title;
    /// Adds graphs and items to an empty plot whose axes and legend are already styled.
    std::function<void(QCustomPlot&, const Colours&)> draw;
    /// The header first.
    std::vector<std::vector<std::string>> table;
};

/// A QCustomPlot that follows the theme, and saves itself from its context menu.
/// Only the files that draw include qcustomplot.h, which is slow to compile.
class Chart : public QWidget {
    Q_OBJECT

public:
    explicit Chart(const QString& name);

    void setContent(ChartContent content);
    const ChartContent& content() const { return content_; }
    /// For its signals, such as plottableClick.
    QCustomPlot& plot() { return *plot_; }

    void askToSave();

signals:
    /// Connect it to Session::failed.
    void failed(const QString& message);

protected:
    void changeEvent(QEvent* event) override;

private:
    void redraw();

    QCustomPlot* plot_;
    ChartContent content_;
};

/// Saves as .png, .svg or .pdf in light colours under its title, or as .csv.
void saveChart(const ChartContent& content, const std::filesystem::path& file,
               QSize size = {640, 400});

} // namespace desirepath
