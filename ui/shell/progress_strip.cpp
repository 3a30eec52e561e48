#include "ui/shell/progress_strip.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"

#include <QProgressBar>

namespace desirepath {

ProgressStrip::ProgressStrip(Worker& worker) {
    auto* stage = new ElidedLabel;
    stage->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* bar = new QProgressBar;
    bar->setAccessibleName("Progress");
    bar->setTextVisible(false);
    bar->setFixedWidth(150);
    auto* cancel = new QToolButton;
    cancel->setText("Cancel");
    setRole(cancel, "flat");
    setLayout(row({{stage, 1}, bar, cancel}, {}, 10));
    hide();

    delay_.setSingleShot(true);
    delay_.setInterval(200);
    connect(&delay_, &QTimer::timeout, this, &QWidget::show);
    connect(cancel, &QToolButton::clicked, &worker, &Worker::cancelLabelled);
    connect(&worker, &Worker::progressed, this,
            [this, stage, bar](const QString& text, double fraction) {
                if (text.isEmpty()) {
                    delay_.stop();
                    hide();
                } else if (isHidden() && !delay_.isActive()) {
                    delay_.start();
                }
                constexpr int steps = 1000;
                stage->setText(text);
                bar->setRange(0, fraction < 0 && !text.isEmpty() ? 0 : steps);
                bar->setValue(int(fraction * steps));
            });
}

} // namespace desirepath
