#include "app/cli/command.h"
#include "app/cli/row_printer.h"
#include "core/base/text.h"
#include "core/project/traffic_dates.h"

namespace desirepath {
namespace {

void assignSetting(Settings& settings, std::string_view assignment) {
    const auto sides = split(assignment, '=');
    if (sides.size() != 2) {
        throw UsageError(fmt::format("Write a setting as NAME=VALUE, not \"{}\".", assignment));
    }
    const bool isDate = settingNamed(sides[0]).unit == SettingUnit::Date;
    const std::string text = replaced(sides[1], "-", isDate ? "" : "-");
    const auto value = text == "default" ? settingNamed(sides[0]).initial
                       : text == "on"    ? 1.0
                       : text == "off"   ? 0.0
                                         : parseNumber(text);
    if (!value) {
        throw UsageError(fmt::format("{} takes {} or default, not \"{}\".", sides[0],
                                     isDate ? "a date such as 2025-03-14" : "a number, on, off",
                                     sides[1]));
    }
    settings.set(sides[0], *value);
}

void runSettings(const Arguments& arguments, Console& console) {
    const Project project(arguments.text("PROJECT"));
    ReviewStore review = project.openReview();
    Settings settings = review.settings();
    for (const std::string& assignment : arguments.all("SETTING")) {
        assignSetting(settings, assignment);
    }
    if (settings["last-day"] != 0 && settings["first-day"] > settings["last-day"]) {
        throw UsageError("first-day comes after last-day. Give both, in the right order.");
    }
    if (arguments.has("SETTING")) {
        review.apply({.action = "Change settings", .settings = settings});
    }
    const auto table =
        RowPrinter::create(arguments.text("--format", "table"),
                           {{"name"}, {"value", true}, {"default", true}, {"meaning"}}, console);
    for (const Setting& setting : allSettings()) {
        const auto text = [&](double value) {
            // Programs get a number in this column, as for every other setting.
            if (setting.unit != SettingUnit::Date ||
                arguments.text("--format", "table") != "table") {
                return fmt::format("{}", value);
            }
            return value == 0 ? "none" : dayText(*dayOfSetting(value));
        };
        table->add({std::string(setting.name), text(settings[setting.name]), text(setting.initial),
                    std::string(setting.help)});
    }
    table->finish();
    if (settings["first-day"] != 0 || settings["last-day"] != 0) {
        console.remark(datesSummary(project.inputs()));
    }
}

} // namespace

Command settingsCommand() {
    return {.name = "settings",
            .summary = "Show or change the method's thresholds",
            .examples = {"settings wikispeedia", "settings wikispeedia position=0.4 learning=off",
                         "settings wikispeedia first-day=2025-03-01 last-day=2025-03-31"},
            .parameters = {projectParameter(),
                           {.name = "SETTING",
                            .help = "NAME=VALUE, or NAME=default",
                            .arity = Arity::Repeated},
                           formatParameter({"table", "csv", "json"})},
            .run = runSettings};
}

} // namespace desirepath
