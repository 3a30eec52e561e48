#include "ui/evaluate/plain_terms.h"

#include "core/evaluation/method.h"
#include "core/ranking/ranker.h"
#include "ui/widgets/qt_text.h"

#include <QComboBox>
#include <QLabel>
#include <QRegularExpression>

namespace desirepath {
namespace {

struct PlainTerm {
    const char* pattern;
    const char* plain;
};

constexpr std::array plainTerms{
    PlainTerm{
        R"(An area is the mean of precision@1 to precision@(\d+))",
        R"(A hit rate is the share of good links among a target’s first \1 suggestions, the earlier counting more)"},
    PlainTerm{R"(\ban area\b)", "a hit rate"},
    PlainTerm{R"(\bareas?\b)", "hit rate"},
    PlainTerm{"Precision@k", "Good links among the first k"},
    PlainTerm{"^Precision$", "Share of good links"},
    PlainTerm{R"(α = ([\d.]+%))", R"(linked over \1 of the time)"},
    PlainTerm{"that are positive", "that are good links"},
    PlainTerm{R"(^label \(link rate\)$)", "good link? (time linked)"},
    PlainTerm{"^Positives", "Good links"},
    PlainTerm{"Relative position on the path", "How far along the path"}};

} // namespace

QString inPlainTerms(std::string_view exact) {
    QString text = toQt(exact);
    for (const Ranking& ranking : rankings()) {
        const QString label = toQt(ranking.label).section(" (", 0, 0);
        text.replace(toQt(Method{Selection::Paths, ranking.name}.name()), label + " (on paths)");
        text.replace(toQt(Method{Selection::All, ranking.name}.name()), label + " (all mentions)");
    }
    for (const auto& [pattern, plain] : plainTerms) {
        text.replace(QRegularExpression(pattern), plain);
    }
    return text;
}

Plot inPlainTerms(Plot plot) {
    for (std::string* text : {&plot.xLabel, &plot.yLabel}) {
        *text = inPlainTerms(*text).toStdString();
    }
    for (PlotSeries& series : plot.series) {
        series.name = inPlainTerms(series.name).toStdString();
    }
    return plot;
}

void setInPlainTerms(QLabel& label, std::string_view exact) {
    label.setText(inPlainTerms(exact));
    label.setToolTip(label.text() == toQt(exact) ? "" : plainToolTip(toQt(exact)));
}

void addInPlainTerms(QComboBox& box, std::string_view exact) {
    box.addItem(inPlainTerms(exact), toQt(exact));
    box.setItemData(box.count() - 1, plainToolTip(toQt(exact)), Qt::ToolTipRole);
}

} // namespace desirepath
