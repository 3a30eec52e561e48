#include "ui/rules/settings_dialog.h"

#include "core/project/traffic_dates.h"
#include "ui/rules/day_field.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QCheckBox>
#include <QDate>
#include <QDoubleSpinBox>
#include <QSettings>
#include <QTabWidget>

namespace desirepath {
namespace {

struct SettingGroup {
    const char* title;
    const char* introduction;
    std::vector<std::string_view> names;
};

/// A setting that no group names is shown in the last.
std::vector<SettingGroup> settingGroups() {
    return {{"General", "", {"learning"}},
            {"Paths",
             "Which pages count as lying on the way to a target.",
             {"idle-minutes", "visit-depth", "position"}},
            {"Dates",
             "Use only the visits of some days, such as those since the site last changed.",
             {"first-day", "last-day"}},
            {"Link words",
             "Which words count as a mention of a page. These are its anchors: its title, and the "
             "words of existing links to it. Raise the first two for fewer and surer suggestions.",
             {"link-probability", "target-share", "orphan-inlinks", "common-share"}},
            {"Research",
             "These matter only when you compare rankings. The suggestions that you review do not "
             "need them changed."}};
}

double scaleOf(const Setting& setting) {
    return setting.unit == SettingUnit::Share ? 100 : 1;
}

QWidget* controlFor(const Setting& setting) {
    if (setting.unit == SettingUnit::Switch) {
        return new QCheckBox;
    }
    if (setting.unit == SettingUnit::Date) {
        return new DayField(toQt(setting.label));
    }
    auto* box = new QDoubleSpinBox;
    box->setDecimals(setting.unit == SettingUnit::Share ? 2 : 0);
    box->setSuffix(setting.unit == SettingUnit::Share ? "%" : "");
    box->setRange(setting.least * scaleOf(setting), setting.most * scaleOf(setting));
    box->setAlignment(Qt::AlignRight);
    return box;
}

const char* valueProperty(const Setting& setting) {
    return setting.unit == SettingUnit::Switch ? "checked" : "value";
}

/// The label above its explanation, and the control beside both.
QLayout* settingRow(const QString& label, const QString& help, QWidget* control) {
    control->setAccessibleName(label);
    control->setAccessibleDescription(help);
    control->setFixedWidth(150);
    return row(
        {{column({plainLabel(label, "strong"), wrappedLabel(help, "muted")}, {}, 1), 1}, control},
        {}, 24);
}

} // namespace

SettingsDialog::SettingsDialog(Session& session, QWidget* parent)
    : QDialog(parent),
      session_(session),
      shown_(session.settings()),
      reviewer_(new QLineEdit(Session::reviewer())),
      dates_(wrappedLabel({}, "muted")),
      problem_(
          wrappedLabel("The first day comes after the last day. Change one under Dates.", "error")),
      request_(session.worker()) {
    setWindowTitle("Settings");
    QPushButton* save = pushButton("Save", this, [this] { accept(); });
    save->setDefault(true);
    setLayout(column({{groupTabs(), 1},
                      problem_,
                      row({pushButton("Restore the defaults", this, [this] { fill({}); }), stretch,
                           pushButton("Cancel", this, [this] { reject(); }), save})},
                     {18, 8, 18, 16}, 12));
    resize(700, 440);
    fill(shown_);
    problem_->hide();
    reviewer_->setFocus();
    request_.start([project = session.project()](const Job&) { return project.inputs(); },
                   [this](const std::vector<InputSummary>& inputs) { showDates(inputs); });
}

void SettingsDialog::showDates(const std::vector<InputSummary>& inputs) {
    dates_->setText(toQt(datesSummary(inputs)));
    const Period period = periodOf(inputs);
    for (const auto& [setting, control] : fields_) {
        if (auto* field = qobject_cast<DayField*>(control); field != nullptr && !period.isEmpty()) {
            field->suggest(QDate(1970, 1, 1)
                               .addDays(setting->name == "first-day" ? period.first : period.last));
        }
    }
}

QWidget* SettingsDialog::groupTabs() {
    auto* tabs = new QTabWidget;
    tabs->tabBar()->setAccessibleName("Groups of settings");
    const std::vector<SettingGroup> groups = settingGroups();
    std::vector<QBoxLayout*> pages;
    for (const SettingGroup& group : groups) {
        QBoxLayout* page = pages.emplace_back(column({}, {}, 14));
        if (*group.introduction != '\0') {
            page->addWidget(wrappedLabel(group.introduction));
        }
        tabs->addTab(frame(column({page, stretch}, {16, 14, 16, 14}), "card"), group.title);
    }
    pages.front()->addLayout(settingRow(
        "Your name", "Stored with each decision that you make, in every project.", reviewer_));
    for (const Setting& setting : allSettings()) {
        const auto group =
            std::find_if(groups.begin(), groups.end() - 1, [&](const SettingGroup& one) {
                return std::ranges::count(one.names, setting.name) > 0;
            });
        fields_.push_back({&setting, controlFor(setting)});
        pages[std::size_t(group - groups.begin())]->addLayout(
            settingRow(toQt(setting.label), toQt(setting.help), fields_.back().control));
        if (setting.name == "last-day") {
            pages[std::size_t(group - groups.begin())]->addWidget(dates_);
        }
    }
    return tabs;
}

void SettingsDialog::fill(const Settings& settings) {
    for (const auto& [setting, control] : fields_) {
        control->setProperty(valueProperty(*setting), settings[setting->name] * scaleOf(*setting));
    }
}

void SettingsDialog::accept() {
    QSettings().setValue("reviewer", reviewer_->text().trimmed());
    Settings settings = session_.settings();
    for (const auto& [setting, control] : fields_) {
        const double value =
            control->property(valueProperty(*setting)).toDouble() / scaleOf(*setting);
        // What the box merely rounded is no change, nor is what another window changed meanwhile.
        if (std::abs(value - shown_[setting->name]) > 0.00005) {
            settings.set(setting->name, value);
        }
    }
    if (settings["last-day"] != 0 && settings["first-day"] > settings["last-day"]) {
        return problem_->show();
    }
    if (settings != session_.settings()) {
        session_.save({.action = "Change settings", .settings = settings});
    }
    QDialog::accept();
}

} // namespace desirepath
