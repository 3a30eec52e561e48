#include "core/base/text.h"
#include "core/import/markdown/generator.h"

#include <algorithm>
#include <utility>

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

/// The first object from `from` on, with a line for each of its own options.
std::string scriptObject(std::string_view script, std::size_t from) {
    std::string options;
    int depth = 0;
    for (std::size_t at = script.find('{', from);
         at < script.size() && (script[at] != '}' || depth > 1); ++at) {
        const char c = script[at];
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        if (depth == 1) {
            options += c == ',' || c == '{' ? '\n' : c;
        }
    }
    return options;
}

class Docusaurus : public Generator {
public:
    Docusaurus(const ProjectFiles& files, const std::string& home, const std::string& script) {
        site_ = {.kind = "a Docusaurus project",
                 .address = scriptValue(script, "url") + scriptValue(script, "baseUrl"),
                 .title = scriptValue(script, "title"),
                 .language = scriptValue(script, "defaultLocale"),
                 .knowsAddresses = !scriptValue(script, "baseUrl").empty(),
                 .isMdx = true,
                 .slugStyle = SlugStyle::Docusaurus};
        const auto partAt = [&](const std::string& name, std::size_t at) {
            const std::string options = scriptObject(script, at);
            const ConfigValue folder{.text = scriptValue(options, "path")};
            const ConfigValue route{.text = scriptValue(options, "routeBasePath")};
            return Part{name, pathFrom(home, folder.textOr(name == "pages" ? "src/pages" : name)),
                        route.textOr(name == "pages" ? "" : name)};
        };
        constexpr std::size_t mostParts = 50;
        const std::string plugin = "plugin-content-docs";
        for (std::size_t at = script.find(plugin); at != script.npos && parts_.size() < mostParts;
             at = script.find(plugin, at + 1)) {
            // An option's type names the plugin too, but opens no list with it.
            if (script.find(',', at) == at + plugin.size() + 1) {
                parts_.push_back(partAt("docs", at));
            }
        }
        for (const std::string name : {"pages", "blog", "docs"}) {
            const std::size_t at =
                std::min(script.find(" " + name + ": {"), script.find(name + "\": {"));
            parts_.insert(at == script.npos ? parts_.end() : parts_.begin(), partAt(name, at));
        }
        const auto docs = std::ranges::find(parts_, "docs", &Part::name);
        // Once there are versions, the newest has the plain addresses, and "docs" is the next.
        const auto versions = files.settings({pathFrom(home, "versions.json")}).texts();
        const ConfigValue last{.text = scriptValue(script, "lastVersion")};
        if (!versions.empty() && last.text != "current") {
            const std::string route = std::exchange(docs->route, docs->route + "/next");
            parts_.push_back({"docs",
                              pathFrom(home, "versioned_docs/version-" + last.textOr(versions[0])),
                              route});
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
        page.leftOut = front["draft"].isTrue() ? unpublishedPages : "";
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
    // In "website", it often takes its pages from "../docs".
    for (const std::string home : {"", "website"}) {
        for (const std::string ending : {"js", "ts", "mjs", "cjs"}) {
            if (const auto script = files.text(pathFrom(home, "docusaurus.config." + ending))) {
                return std::make_unique<Docusaurus>(files, home, *script);
            }
        }
    }
    return nullptr;
}

} // namespace desirepath
