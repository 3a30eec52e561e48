#pragma once

#include "core/import/markdown/config_value.h"

#include <optional>

namespace desirepath {

/// Stands for what a template would print. No mention reaches across it.
inline constexpr std::string_view templateGap = "…";
/// Begins an href that names a source file or a page, percent-encoded, in place of an address.
inline constexpr std::string_view sourceScheme = "x-source:";

/// What "site.url" and "page.title" refer to.
struct TemplateValues {
    const ConfigValue& site;
    const ConfigValue& page;
};

/// A Hugo shortcode, or a tag of Liquid, Jinja, ERB or mdBook. It is looked at and never run.
struct TemplateTag {
    /// `written` includes its delimiters.
    explicit TemplateTag(std::string_view written);

    /// The address that it would print, if that can be told by looking.
    std::optional<std::string> address(const TemplateValues& values) const;

    /// Its first word: "ref", "endif", "/tabs", "site.url".
    std::string_view name;
    std::string_view arguments;
};

/// The href for a page that is named by its file or title, and perhaps a section after "#".
std::string sourceHref(std::string_view name);
/// The quoted value of `name="…"` among a tag's arguments or attributes.
std::string_view namedArgument(std::string_view arguments, std::string_view name);

} // namespace desirepath
