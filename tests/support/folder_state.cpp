#include "tests/support/folder_state.h"

#include "core/base/error.h"
#include "core/base/hash.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

namespace desirepath {

std::string stateOfProject(const fs::path& folder) {
    std::string state;
    for (const fs::path& file : filesEndingIn(folder, "")) {
        if (file.parent_path() != folder / "cache") {
            state += fmt::format("{} {:x}\n", file.lexically_relative(folder).string(),
                                 hashBytes(readFile(file)));
        }
    }
    return state;
}

std::vector<fs::path> filesEndingIn(const fs::path& folder, std::string_view ending) {
    std::vector<fs::path> files;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
        if (entry.is_regular_file() && entry.path().native().ends_with(ending)) {
            files.push_back(entry);
        }
    }
    std::ranges::sort(files);
    return files;
}

void damageByte(const fs::path& file, std::size_t offset) {
    std::string bytes = readFile(file);
    bytes.at(offset) = char(~bytes.at(offset));
    File::create(file).write(bytes);
}

ReadOnlyFolder::ReadOnlyFolder(fs::path folder) : folder_(std::move(folder)) {
    changeRightToWrite(fs::perm_options::remove);
}

ReadOnlyFolder::~ReadOnlyFolder() {
    changeRightToWrite(fs::perm_options::add);
}

void ReadOnlyFolder::changeRightToWrite(fs::perm_options change) const {
    std::error_code ignored;
    fs::permissions(folder_, fs::perms::owner_write, change, ignored);
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder_, ignored)) {
        fs::permissions(entry, fs::perms::owner_write, change, ignored);
    }
}

Unprivileged::Unprivileged() : wasRoot_(geteuid() == 0) {
    constexpr uid_t nobody = 65534;
    if (wasRoot_ && setresuid(nobody, nobody, 0) != 0) {
        throw Error("The test cannot give up root's rights");
    }
}

Unprivileged::~Unprivileged() {
    if (wasRoot_) {
        std::ignore = setresuid(0, 0, 0);
    }
}

} // namespace desirepath
