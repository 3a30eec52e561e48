#pragma once

#include "ui/site/site_wording.h"

#include <QAbstractButton>

namespace desirepath {

/// A figure about the site, as a button that lists the rows behind it.
class FigureCard : public QAbstractButton {
public:
    FigureCard();

    void setWords(FigureWords words);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {90, sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QFont numberFont() const;

    FigureWords words_;
};

} // namespace desirepath
