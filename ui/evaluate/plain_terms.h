#pragma once

#include "core/evaluation/plot.h"

#include <QString>

class QComboBox;
class QLabel;

// Evaluations are reported in the paper's terms. On screen they get plain words, and the exact term
// in a tooltip; what is saved keeps the exact terms.

namespace desirepath {

/// "all mw" as "Relatedness (all mentions)", an area as a hit rate, and the like.
QString inPlainTerms(std::string_view exact);
Plot inPlainTerms(Plot plot);

void setInPlainTerms(QLabel& label, std::string_view exact);
/// The item's data is the exact term.
void addInPlainTerms(QComboBox& box, std::string_view exact);

} // namespace desirepath
