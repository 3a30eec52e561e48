#include "core/storage/cache.h"

namespace desirepath {

fs::path Cache::pathOf(std::string_view name, std::uint64_t key) const {
    return folder_ / fmt::format("{}.{:016x}.cache", name, key);
}

SharedColumnFile Cache::find(std::string_view name, std::uint64_t key) const {
    // Checking this much takes a few milliseconds. A larger file is checked as it is used.
    constexpr std::uintmax_t checkedAtOnce = 64 << 20;
    const fs::path path = pathOf(name, key);
    std::error_code missing;
    const std::uintmax_t size = fs::file_size(path, missing);
    if (missing) {
        return nullptr;
    }
    try {
        auto file = std::make_shared<const ColumnFile>(path);
        if (size <= checkedAtOnce) {
            file->verify();
        }
        return file;
    } catch (const DamagedFile&) {
        return nullptr;
    }
}

SharedColumnFile Cache::fetch(std::string_view name, std::uint64_t key,
                              const std::function<void(const fs::path&)>& build) const {
    if (SharedColumnFile file = find(name, key)) {
        return file;
    }
    const fs::path path = pathOf(name, key);
    createFolder(folder_);
    build(path);
    auto file = std::make_shared<const ColumnFile>(path);
    removeOlderVersions(name, path);
    return file;
}

void Cache::removeOlderVersions(std::string_view name, const fs::path& kept) const {
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder_, ignored)) {
        if (entry.path() != kept && entry.path().stem().stem() == name) {
            fs::remove(entry.path(), ignored);
        }
    }
}

} // namespace desirepath
