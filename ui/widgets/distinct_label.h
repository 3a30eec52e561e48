#pragma once

#include <QFontMetrics>
#include <QStringList>

#include <functional>

class QModelIndex;

namespace desirepath {

using LabelFits = std::function<bool(const QString&)>;

/// Shortens a title until it fits, and keeps the words that tell it from the titles shown with it:
/// "…custom storage class", among others that begin "How to write a custom". Of a path, the last
/// step is kept. `others` may hold the title itself.
QString distinctLabel(const QString& title, const QStringList& others, const LabelFits& fits);
QString distinctLabel(const QString& title, const QStringList& others, const QFontMetrics& metrics,
                      int width);

/// As many whole steps from the end of an address as fit: "…/2024/mason-bees". Where not even the
/// last does, its beginning.
QString lastSteps(const QString& address, const QFontMetrics& metrics, int width);

/// The texts of the rows that can be on screen with this one, in its column. Scrolling does not
/// change them.
QStringList textsAround(const QModelIndex& index, int rowsInView = 30);

} // namespace desirepath
