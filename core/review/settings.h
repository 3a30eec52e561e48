#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace desirepath {

/// A Date is written as a number, 20250314, and 0 is none.
enum class SettingUnit { Share, Whole, Switch, Date };

/// A threshold of the method. A project stores only those that were changed.
struct Setting {
    std::string_view name;
    std::string_view label;
    std::string_view help;
    SettingUnit unit;
    double initial;
    double least;
    double most;
};

std::span<const Setting> allSettings();
/// Throws Error for an unknown name.
const Setting& settingNamed(std::string_view name);

/// The days since 1970 of a Date's value; nothing for 0, or for a date that does not exist.
std::optional<std::int32_t> dayOfSetting(double value);

class Settings {
public:
    double operator[](std::string_view name) const;
    /// Throws Error for an unknown name or a value out of range.
    void set(std::string_view name, double value);

    bool operator==(const Settings&) const = default;

private:
    std::map<std::string, double, std::less<>> changed_;
};

} // namespace desirepath
