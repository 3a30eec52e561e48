#include "core/review/settings.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

namespace desirepath {
namespace {

constexpr std::array<Setting, 12> settingTable{{
    {"link-probability", "Least link probability",
     "A phrase is an anchor only if it is a link on this share of the pages where it occurs.",
     SettingUnit::Share, 0.065, 0, 1},
    {"target-share", "Least share of a phrase's links",
     "A phrase stands for a page only if this share of its links lead there.", SettingUnit::Share,
     0.01, 0, 1},
    {"orphan-inlinks", "Inlinks of an orphan",
     "A page with fewer inlinks keeps its title as an anchor, unless the phrase is common.",
     SettingUnit::Whole, 3, 0, 1000},
    {"common-share", "A common phrase",
     "A phrase is common if it occurs on more than this share of the pages, and on more than 20.",
     SettingUnit::Share, 0.02, 0, 1},
    {"position", "Least mean position",
     "A source on game paths must lie past this point, on average, between start and target.",
     SettingUnit::Share, 0.5, 0, 1},
    {"idle-minutes", "Idle minutes that end a visit",
     "A view after a longer pause begins a new visit.", SettingUnit::Whole, 30, 1, 1440},
    {"visit-depth", "Clicks that count in a visit",
     "The pages within this many clicks of the end of a visit are its sources.", SettingUnit::Whole,
     5, 1, 50},
    {"svd-rank", "Singular values kept",
     "The rank of the SVD. A small site gets a tenth of its pages, and a huge one what fits "
     "memory.",
     SettingUnit::Whole, 256, 1, 2000},
    {"link-rate", "Link rate of a positive pair",
     "In an evaluation, a link counts as wanted if it existed for more than this share of the "
     "time.",
     SettingUnit::Share, 0.3, 0, 1},
    {"learning", "Learn from decisions", "Accepts and rejects refit the ranking “best”.",
     SettingUnit::Switch, 1, 0, 1},
    {"first-day", "First day", "Traffic before this day (in UTC) is left out.", SettingUnit::Date,
     0, 0, 22001231},
    {"last-day", "Last day", "Traffic after this day (in UTC) is left out.", SettingUnit::Date, 0,
     0, 22001231},
}};

} // namespace

std::span<const Setting> allSettings() {
    return settingTable;
}

const Setting& settingNamed(std::string_view name) {
    std::vector<std::string> names;
    for (const Setting& setting : settingTable) {
        if (setting.name == name) {
            return setting;
        }
        names.emplace_back(setting.name);
    }
    throw Error("\"{}\" is not a setting. The settings are: {}.", name, joined(names, ", "));
}

std::optional<std::int32_t> dayOfSetting(double value) {
    if (!(value >= 19700101 && value <= 22001231)) {
        return std::nullopt;
    }
    using namespace std::chrono;
    const year_month_day date{year(int(value) / 10000), month(unsigned(value) / 100 % 100),
                              day(unsigned(value) % 100)};
    return date.ok() ? std::optional(std::int32_t(sys_days(date).time_since_epoch().count()))
                     : std::nullopt;
}

double Settings::operator[](std::string_view name) const {
    const auto found = changed_.find(name);
    return found == changed_.end() ? settingNamed(name).initial : found->second;
}

void Settings::set(std::string_view name, double value) {
    const Setting& setting = settingNamed(name);
    if (setting.unit == SettingUnit::Date && value != 0 && !dayOfSetting(value)) {
        throw Error("The setting {} takes a date that exists, written like 2025-03-14.", name);
    }
    const bool mustBeWhole = setting.unit != SettingUnit::Share;
    if (std::isnan(value) || value < setting.least || value > setting.most ||
        (mustBeWhole && value != std::floor(value))) {
        throw Error("The setting {} takes a {} from {} to {}, not {}.", name,
                    mustBeWhole ? "whole number" : "number", setting.least, setting.most, value);
    }
    changed_[std::string(name)] = value;
    if (value == setting.initial) {
        changed_.erase(std::string(name));
    }
}

} // namespace desirepath
