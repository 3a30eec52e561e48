#include "tests/support/temp_folder.h"

namespace desirepath {

std::string TempFolder::write(std::string_view name, std::string_view content) const {
    const fs::path file = path() / name;
    createFolder(file.parent_path());
    File::create(file).write(content);
    return file;
}

} // namespace desirepath
