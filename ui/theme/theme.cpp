#include "ui/theme/theme.h"

#include "ui/theme/colours.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QIcon>
#include <QPalette>
#include <QRegularExpression>

namespace desirepath {
namespace {

QPalette paletteOf(const Colours& colours) {
    QPalette palette(colours.surface, colours.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::HighlightedText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.faint);
    }
    palette.setColor(QPalette::Base, colours.surface);
    palette.setColor(QPalette::AlternateBase, colours.window);
    palette.setColor(QPalette::ToolTipBase, colours.surface);
    palette.setColor(QPalette::Highlight, colours.selection);
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    palette.setColor(QPalette::Link, colours.link);
    palette.setColor(QPalette::Mid, colours.strongLine);
    return palette;
}

QString styleSheetOf(const Colours& c) {
    QFile file(":/window.qss");
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    const QMap<QString, QColor> named{{"window", c.window},
                                      {"surface", c.surface},
                                      {"hover", c.hover},
                                      {"selection", c.selection},
                                      {"line", c.line},
                                      {"strongLine", c.strongLine},
                                      {"text", c.text},
                                      {"muted", c.muted},
                                      {"faint", c.faint},
                                      {"onColour", c.onColour},
                                      {"link", c.link},
                                      {"linkTint", c.linkTint},
                                      {"candidate", c.candidate},
                                      {"candidateMark", c.candidateMark},
                                      {"candidateTint", c.candidateTint},
                                      {"accepted", c.accepted},
                                      {"rejected", c.rejected},
                                      {"rejectedTint", c.rejectedTint}};
    for (auto entry = named.begin(); entry != named.end(); ++entry) {
        sheet.replace(QRegularExpression("@" + entry.key() + "\\b"), entry->name());
    }
    return sheet;
}

/// What the desktop asked for is visible only before the first theme replaces it.
bool desktopIsDark() {
    constexpr const char* remembered = "desktopIsDark";
    if (!qApp->property(remembered).isValid()) {
        qApp->setProperty(remembered,
                          QApplication::palette().color(QPalette::Window).lightness() < 128);
        QApplication::setStyle("Fusion");
        QApplication::setWindowIcon(QIcon(":/icons/desirepath.svg"));
        QFont font = QApplication::font();
        if (QFontDatabase::hasFamily("Inter")) {
            font.setFamily("Inter");
        }
        font.setPointSizeF(std::max(9.5, font.pointSizeF() - 1));
        QApplication::setFont(font);
    }
    return qApp->property(remembered).toBool();
}

} // namespace

void applyTheme(const QString& name) {
    const bool desktop = desktopIsDark();
    const bool dark = name == "dark" || (name != "light" && desktop);
    const Colours colours = dark ? Colours::dark() : Colours::light();
    QApplication::setPalette(paletteOf(colours));
    qApp->setStyleSheet(styleSheetOf(colours));
}

} // namespace desirepath
