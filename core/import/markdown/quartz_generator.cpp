#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/markdown/generator.h"

#include <algorithm>

namespace desirepath {
namespace {

class Quartz : public Generator {
public:
    explicit Quartz(const std::string& script) {
        site_ = {.kind = "a Quartz project",
                 .address = scriptValue(script, "baseUrl"),
                 .title = scriptValue(script, "pageTitle"),
                 .language = scriptValue(script, "locale"),
                 .titlesAreFileNames = true};
        const std::size_t list = std::min(script.find("ignorePatterns:"), script.size());
        const std::string patterns =
            replaced(script.substr(list, script.find(']', list) - list), "'", "\"");
        const auto pieces = split(patterns, '"');
        for (std::size_t i = 1; i < pieces.size(); i += 2) {
            ignored_.emplace_back(pieces[i]);
        }
    }

    std::optional<std::string> contentPathOf(const std::string& path) const override {
        return isMarkdownFile(path) ? pathBelow("content", path) : std::nullopt;
    }

    void place(SourcePage& page, const ConfigValue& front, std::string_view /*text*/) override {
        const std::string_view stem = withoutExtension(page.contentPath);
        page.address = "/";
        for (const char c : isListed(lastPartOf(stem), "index _index")
                                ? stem.substr(0, stem.rfind('/') + 1)
                                : stem) {
            page.address += c == ' '               ? "-"
                            : c == '&'             ? "-and-"
                            : c == '%'             ? "-percent"
                            : c == '?' || c == '#' ? ""
                                                   : std::string(1, c);
        }
        if (front["draft"].isTrue()) {
            page.leftOut = unpublishedPages;
        } else if (std::ranges::any_of(ignored_, [&](const auto& pattern) {
                       return matchesGlob(pattern, page.contentPath);
                   })) {
            page.leftOut = excludedFiles;
        }
    }

private:
    std::vector<std::string> ignored_;
};

} // namespace

std::unique_ptr<Generator> quartzGenerator(const ProjectFiles& files) {
    const auto script = files.text("quartz.config.ts");
    return script ? std::make_unique<Quartz>(*script) : nullptr;
}

} // namespace desirepath
