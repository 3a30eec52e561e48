#include "core/edits/remote/paste_files.h"

#include "core/base/unicode.h"

#include <set>

namespace desirepath {

std::vector<fs::path> writePasteFiles(std::span<const ChangedPage> pages, const fs::path& folder) {
    constexpr std::size_t longestName = 200;
    createFolder(folder);
    std::vector<fs::path> files;
    std::set<std::string> taken;
    for (const ChangedPage& page : pages) {
        std::string title = shortened(page.location, longestName);
        std::ranges::replace(title, '/', '_');
        title.insert(0, title.starts_with('.') ? "_" : "");
        std::string name = title;
        for (int copy = 2; !taken.insert(folded(name)).second; ++copy) {
            name = fmt::format("{} ({})", title, copy);
        }
        AtomicFile file(files.emplace_back(folder / (name + ".wiki")));
        file.write(page.after);
        file.commit();
    }
    return files;
}

} // namespace desirepath
