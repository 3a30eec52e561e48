#include "core/base/text.h"
#include "core/import/markdown/generator.h"

#include <algorithm>

namespace desirepath {
namespace {

/// "02-guides/1_start" is served as "guides/start", but "1.2-notes" keeps its number.
std::string withoutOrderNumbers(std::string_view path) {
    std::string result;
    for (std::string_view part : split(path, '/')) {
        const std::size_t digits = part.find_first_not_of("0123456789");
        const std::size_t name = part.find_first_not_of("-_. ", digits);
        if (digits > 0 && name != part.npos && name > digits && !isAsciiDigit(part[name])) {
            part.remove_prefix(name);
        }
        result = pathFrom(result, part);
    }
    return result;
}

/// The text of `name: { … }` in a script.
std::string_view scriptObject(std::string_view script, const std::string& name) {
    const std::size_t begin = std::min(script.find(" " + name + ": {"), script.size());
    std::size_t end = begin;
    for (int depth = 0; end < script.size() && (script[end] != '}' || depth > 1); ++end) {
        depth += script[end] == '{' ? 1 : script[end] == '}' ? -1 : 0;
    }
    return script.substr(begin, end - begin);
}

class Docusaurus : public Generator {
public:
    Docusaurus(const ProjectFiles& files, const std::string& script) {
        site_ = {.kind = "a Docusaurus project",
                 .address = scriptValue(script, "url") + scriptValue(script, "baseUrl"),
                 .title = scriptValue(script, "title"),
                 .language = scriptValue(script, "defaultLocale"),
                 .knowsAddresses = !scriptValue(script, "baseUrl").empty(),
                 .isMdx = true};
        for (const std::string name : {"docs", "blog", "pages"}) {
            // Short objects stand on one line.
            const std::string options =
                replaced(replaced(scriptObject(script, name), ",", "\n"), "{", "\n");
            const ConfigValue folder{.text = scriptValue(options, "path")};
            const ConfigValue route{.text = scriptValue(options, "routeBasePath")};
            parts_.push_back({name,
                              pathFrom("", folder.textOr(name == "pages" ? "src/pages" : name)),
                              route.textOr(name == "pages" ? "" : name)});
        }
        // Once there are versions, the newest has the plain addresses, and "docs" is the next.
        const auto versions = files.settings({"versions.json"}).texts();
        const ConfigValue last{.text = scriptValue(script, "lastVersion")};
        if (!versions.empty() && last.text != "current") {
            parts_.push_back(
                {"docs", "versioned_docs/version-" + last.textOr(versions[0]), parts_[0].route});
            parts_[0].route += "/next";
        }
    }

    std::optional<std::string> contentPathOf(const std::string& path) const override {
        const Part* part = partOf(path);
        const auto below = part == nullptr ? std::nullopt : pathBelow(part->folder, path);
        return below && isMarkdownFile(path) && !hasPartStartingWith(*below, "_") ? below
                                                                                  : std::nullopt;
    }

    void place(SourcePage& page, const ConfigValue& front, std::string_view /*text*/) override {
        const Part& part = *partOf(page.path);
        const std::string_view stem = withoutExtension(page.contentPath);
        const std::string name = asciiLower(lastPartOf(stem));
        std::string slug = front["slug"].text;
        if (part.name == "docs") {
            const bool isIndex = name == "index" || name == "readme" ||
                                 name == asciiLower(lastPartOf(parentOf(stem)));
            if (slug.empty() && !isIndex) {
                slug = front["id"].textOr(withoutOrderNumbers(lastPartOf(stem)));
            }
            slug = pathFrom(slug.starts_with('/') ? "" : withoutOrderNumbers(parentOf(stem)), slug);
        } else if (slug.empty()) {
            slug = name == "index" ? parentOf(stem) : stem;
            if (part.name == "blog" && slug.size() > 11 && !partsOfDate(slug).empty()) {
                std::replace(slug.begin(), slug.begin() + 11, '-', '/');
            }
        }
        page.address = "/" + pathFrom(part.route, slug);
        page.leftOut = front["draft"].isTrue() ? "drafts and unpublished pages" : "";
    }

private:
    struct Part {
        std::string name;
        std::string folder;
        std::string route;
    };

    const Part* partOf(const std::string& path) const {
        const auto found = std::ranges::find_if(
            parts_, [&](const Part& part) { return pathBelow(part.folder, path).has_value(); });
        return found == parts_.end() ? nullptr : &*found;
    }

    std::vector<Part> parts_;
};

} // namespace

std::unique_ptr<Generator> docusaurusGenerator(const ProjectFiles& files) {
    for (const char* ending : {"js", "ts", "mjs", "cjs"}) {
        if (const auto script = files.text(std::string("docusaurus.config.") + ending)) {
            return std::make_unique<Docusaurus>(files, *script);
        }
    }
    return nullptr;
}

} // namespace desirepath
