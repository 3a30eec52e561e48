#pragma once

#include "core/import/records.h"

namespace desirepath {

inline constexpr std::string_view pageTextsName = "page-texts";

/// Whether a file is named as plain text or Markdown.
bool hasTextEnding(std::string_view fileName);

/// Whether the text opens with the standard header of Wikispeedia's plain-text edition.
bool isWikispeediaText(std::string_view text);

/// Joins hard-wrapped lines into paragraphs, and finds list items and headings. Of a Wikispeedia
/// text, the standard header and footer and the alternative texts of pictures are left out.
Document documentFromPlainText(std::string_view text);

} // namespace desirepath
