#pragma once

#include <QColor>

class QPalette;

namespace desirepath {

/// The window's colours by meaning. Text colours have a contrast of 4.5:1 or more on their tints.
struct Colours {
    QColor window, surface, hover, selection, line, strongLine;
    QColor text, muted, faint;
    /// Text on a solid `link`, `accepted` or `text` ground.
    QColor onColour;
    QColor link, linkTint;
    /// `candidateMark` is for lines and bars, and `mention` for the ground of a mention's words.
    QColor candidate, candidateMark, candidateTint, mention;
    QColor accepted, acceptedTint, rejected, rejectedTint;

    static Colours light();
    static Colours dark();
    /// The set that goes with a widget's palette.
    static Colours of(const QPalette& palette);
};

inline QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

} // namespace desirepath
