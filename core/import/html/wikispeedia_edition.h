#pragma once

#include "core/import/files/input_file.h"
#include "core/import/html/html_page.h"

// SNAP's HTML edition of Wikispeedia, whose pages go by their titles as in the set's tables.

namespace desirepath {

bool isWikispeediaArticle(const InputFile& file);
PageRecord wikispeediaArticle(std::string_view fileName, const HtmlPage& page);

} // namespace desirepath
