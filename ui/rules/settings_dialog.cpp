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
             "Which words count as a mention of a page: its title, and the "
             "words of existing links to it. Raise the first two for fewer and surer suggestions.",
             {"link-probability", "target-share", "orphan-inlinks", "common-share"}},
            {"Research",
             "These matter only when you compare rankings. The suggestions that you review do not "
             "need them changed."}};
}

struct PlainSetting {
    std::string_view name;
    std::string_view label;
    std::string_view help;
};

/// For the settings that are named after the method's terms.
constexpr std::array<PlainSetting, 7> plainSettings{
    {{"link-probability", "How often the words must be a link already",
      "Words count only if they are a link on at least this share of the pages that have them."},
     {"target-share", "How often they must lead to that page",
      "Words stand for a page only if at least this share of the links on them lead there."},
     {"orphan-inlinks", "When a page has too few links to tell",
      "With fewer links to it than this, a page’s title always counts, unless it is an everyday "
      "phrase."},
     {"common-share", "When a phrase is an everyday one",
      "It is if more than this share of the pages have it, and more than 20 of them."},
     {"position", "How far along the way a page must lie",
      "In games, a page is listed only if players pass it after this share of their way, on "
      "average."},
     {"svd-rank", "Detail of “Link patterns”",
      "How many patterns that ranking keeps. A small site gets fewer, and a huge one what fits "
      "memory."},
     {"link-rate", "How long a good link must have lasted",
      "In an evaluation, a link counts as good if it existed for more than this share of the "
      "time."}}};

PlainSetting inPlainWords(const Setting& setting) {
    const auto* found = std::ranges::find(plainSettings, setting.name, &PlainSetting::name);
    return found != plainSettings.end() ? *found
                                        : PlainSetting{setting.name, setting.label, setting.help};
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
QLayout* settingRow(const QString& label, const QString& help, QWidget* control,
                    const QString& exactTerm = {}) {
    QLabel* title = plainLabel(label, "strong");
    title->setToolTip(exactTerm);
    control->setToolTip(exactTerm);
    control->setAccessibleName(label);
    control->setAccessibleDescription(help);
    control->setFixedWidth(150);
    return row({{column({title, wrappedLabel(help, "muted")}, {}, 1), 1}, control}, {}, 24);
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
        const PlainSetting plain = inPlainWords(setting);
        pages[std::size_t(group - groups.begin())]->addLayout(
            settingRow(toQt(plain.label), toQt(plain.help), fields_.back().control,
                       toQt(fmt::format("{} ({})", setting.label, setting.name))));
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
