#include "ui/rules/settings_dialog.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QSettings>

namespace desirepath {
namespace {

double scaleOf(const Setting& setting) {
    return setting.unit == SettingUnit::Share ? 100 : 1;
}

QWidget* controlFor(const Setting& setting) {
    if (setting.unit == SettingUnit::Switch) {
        return new QCheckBox;
    }
    auto* box = new QDoubleSpinBox;
    box->setDecimals(setting.unit == SettingUnit::Share ? 2 : 0);
    box->setSuffix(setting.unit == SettingUnit::Share ? "%" : "");
    box->setRange(setting.least * scaleOf(setting), setting.most * scaleOf(setting));
    box->setAlignment(Qt::AlignRight);
    return box;
}

} // namespace

SettingsDialog::SettingsDialog(Session& session, QWidget* parent)
    : QDialog(parent), session_(session), reviewer_(new QLineEdit(Session::reviewer())) {
    setWindowTitle("Settings");
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(14);
    grid->setVerticalSpacing(8);
    grid->setColumnStretch(2, 1);
    const auto addRow = [&](const QString& label, QWidget* control, const QString& help) {
        const int line = grid->rowCount();
        control->setAccessibleName(label);
        control->setAccessibleDescription(help);
        grid->addWidget(plainLabel(label), line, 0);
        grid->addWidget(control, line, 1);
        grid->addWidget(wrappedLabel(help, "muted"), line, 2);
    };
    addRow("Your name", reviewer_, "Stored with each decision that you make, in every project.");
    for (const Setting& setting : allSettings()) {
        fields_.push_back({&setting, controlFor(setting)});
        addRow(toQt(setting.label), fields_.back().control, toQt(setting.help));
    }
    QPushButton* save = pushButton("Save", this, [this] { accept(); });
    save->setDefault(true);
    setLayout(column({grid, row({pushButton("Restore the defaults", this, [this] { fill({}); }),
                                 stretch, pushButton("Cancel", this, [this] { reject(); }), save})},
                     {18, 10, 18, 16}, 16));
    resize(960, 0);
    fill(session.settings());
}

void SettingsDialog::fill(const Settings& settings) {
    for (const auto& [setting, control] : fields_) {
        control->setProperty(setting->unit == SettingUnit::Switch ? "checked" : "value",
                             settings[setting->name] * scaleOf(*setting));
    }
}

void SettingsDialog::accept() {
    QSettings().setValue("reviewer", reviewer_->text().trimmed());
    Settings settings = session_.settings();
    for (const auto& [setting, control] : fields_) {
        const double value =
            control->property(setting->unit == SettingUnit::Switch ? "checked" : "value")
                .toDouble() /
            scaleOf(*setting);
        // What the box merely rounded is not a change.
        if (std::abs(value - settings[setting->name]) > 0.00005) {
            settings.set(setting->name, value);
        }
    }
    if (settings != session_.settings()) {
        session_.save({.action = "Change settings", .settings = settings});
    }
    QDialog::accept();
}

} // namespace desirepath
