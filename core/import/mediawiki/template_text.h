#pragma once

#include "core/import/mediawiki/wikitext_outline.h"

// What templates and pictures show, as far as that can be told without expanding them.

namespace desirepath {

enum class ArgumentRole {
    Hidden,
    /// Part of the sentence around the template.
    Words,
    /// Shown there too, but no place for a link: a name, a quantity or a foreign word.
    Label,
    /// Sentences of its own, such as a listing's description or a quotation.
    Prose,
};

/// The role of each argument. `name` is as templateName gives it.
std::vector<ArgumentRole> argumentRoles(const WikitextOutline& outline, std::string_view name,
                                        const std::vector<WikiArgument>& arguments,
                                        bool standsAlone);

/// The character that a template such as {{ndash}} stands for, or nothing.
std::string_view templateCharacter(std::string_view name);

/// The caption below a picture. One that has no frame has only an alternative text.
std::optional<SourceRange> pictureCaption(const WikitextOutline& outline, const Markup& link);

} // namespace desirepath
