#pragma once

#include "tests/support/temp_folder.h"

#include <vector>

namespace desirepath {

/// The bytes of an .xlsx file with one sheet, whose sheetData is `rowsXml`. Needs zip.
std::string workbookWithRows(std::string_view rowsXml);
std::string workbookOf(const std::vector<std::vector<std::string>>& rows);

} // namespace desirepath
