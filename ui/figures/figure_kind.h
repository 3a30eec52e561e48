#pragma once

#include "core/project/project.h"

#include <map>

namespace desirepath {

using FigureOptions = std::map<std::string, std::string>;

/// A figure that `desirepath --figure` saves with no display, for the command line.
/// To add one, write NAME_figure.cpp with a function `FigureKind nameFigure()`.
struct FigureKind {
    std::string name;
    std::function<void(const Project&, const FigureOptions&, const fs::path& file)> save;
};

std::vector<FigureKind> figureKinds();

} // namespace desirepath
