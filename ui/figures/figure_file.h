#pragma once

#include <QSize>
#include <QStringList>

#include <filesystem>
#include <functional>

class QPainter;

namespace desirepath {

/// For askSavePath: PNG, SVG and PDF.
QStringList figureFilters();

/// Saves what `paint` draws in an area of `size`, on white, in the format of the file's ending.
/// A PNG has three pixels for each unit, enough for print. The file appears whole or not at all.
void saveFigure(const std::filesystem::path& file, QSize size, const QString& title,
                const std::function<void(QPainter&)>& paint);

} // namespace desirepath
