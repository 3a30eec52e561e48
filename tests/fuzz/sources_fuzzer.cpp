// Imports any bytes as a Markdown page, a generator's settings, a WordPress export or a web
// archive, as the first byte says. Checks that all that is stored is valid UTF-8, and that every
// span fits.

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "tests/support/imported_parts.h"

#include <algorithm>
#include <array>
#include <cstdlib>

using namespace desirepath;

namespace {

bool isSound(const Part& part) {
    for (std::size_t i = 0; i < part.names().size(); ++i) {
        const Document document = documentOf(part, part.names()[i]);
        const auto fits = [&](const TextSpan& span) {
            return span.begin <= span.end && span.end <= document.text.size();
        };
        if (!isValidUtf8(part.names()[i]) || !isValidUtf8(document.text) ||
            !std::ranges::all_of(document.spans, fits)) {
            return false;
        }
    }
    for (LabelId label = 0; label < part.labelCount(); ++label) {
        if (!isValidUtf8(part.label(label))) {
            return false;
        }
    }
    return true;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    struct Kind {
        const char* file;
        const char* otherFile;
        const char* otherText;
    };
    constexpr std::array kinds{Kind{"a.md", "c.md", "[[a]]"},
                               Kind{"a.mdx", "c.md", "[[a]]"},
                               Kind{"content/p/a.md", "hugo.toml", "permalinks.p = '/:year/:slug'"},
                               Kind{"_posts/2024-03-01-a.md", "_config.yml", "baseurl: /b"},
                               Kind{"docs/a.md", "docusaurus.config.js", "baseUrl: '/'"},
                               Kind{"hugo.toml", "content/p/a.md", "[[a]]"},
                               Kind{"_config.yml", "_posts/2024-03-01-a.md", "[[a]]"},
                               Kind{"mkdocs.yml", "docs/blog/posts/a.md", "[[a]]"},
                               Kind{"export.xml", "empty", ""},
                               Kind{"site.warc", "empty", ""}};
    if (size == 0) {
        return 0;
    }
    const Kind& kind = kinds.at(std::size_t(data[0] & 0x7F) % kinds.size());
    const TempFolder folder;
    folder.write("site/.git", "");
    folder.write(std::string("site/") + kind.file, {data + 1, size - 1});
    folder.write(std::string("site/") + kind.otherFile, kind.otherText);
    try {
        if (!std::ranges::all_of(importParts(folder, folder / "site"), isSound)) {
            std::abort();
        }
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
