#pragma once

#include "core/import/account.h"
#include "core/import/files/input_file.h"

namespace desirepath {

/// Knows the exports that no format reads, and says what to import in their place. Throws Error
/// for one whose other files would be misread.
bool skipIfUnread(InputFile& file, Account& account);

} // namespace desirepath
