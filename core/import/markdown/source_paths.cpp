#include "core/import/markdown/source_paths.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>

namespace desirepath {

std::string_view parentOf(std::string_view path) {
    const std::size_t slash = path.rfind('/');
    return path.substr(0, slash == path.npos ? 0 : slash);
}

std::string_view lastPartOf(std::string_view path) {
    return path.substr(path.rfind('/') + 1);
}

std::string extensionOf(std::string_view path) {
    return asciiLower(path.substr(std::min(withoutExtension(path).size() + 1, path.size())));
}

std::string_view withoutExtension(std::string_view path) {
    const std::size_t dot = path.find_last_of("./");
    return dot == path.npos || path[dot] == '/' ? path : path.substr(0, dot);
}

bool isMarkdownFile(std::string_view path) {
    return isListed(extensionOf(path), "md mdx markdown mdown mkd mkdn");
}

bool isHtmlFile(std::string_view path) {
    return isListed(extensionOf(path), "html htm");
}

std::string pathFrom(std::string_view folder, std::string_view relative) {
    std::string path;
    for (const std::string_view half : {folder, relative}) {
        for (const std::string_view part : split(half, '/')) {
            if (part == "..") {
                path.resize(parentOf(path).size());
            } else if (!part.empty() && part != ".") {
                path.append(path.empty() ? "" : "/").append(part);
            }
        }
    }
    return path;
}

std::optional<std::string> pathBelow(std::string_view folder, std::string_view path) {
    if (folder.empty()) {
        return std::string(path);
    }
    if (path.starts_with(folder) && path.substr(folder.size()).starts_with('/')) {
        return std::string(path.substr(folder.size() + 1));
    }
    return std::nullopt;
}

bool hasPartStartingWith(std::string_view path, std::string_view characters) {
    return std::ranges::any_of(split(path, '/'), [&](std::string_view part) {
        return part.find_first_of(characters) == 0;
    });
}

} // namespace desirepath
