#include "core/base/text.h"
#include "core/import/markdown/generator.h"
#include "core/import/markdown/template_tags.h"

#include <algorithm>

namespace desirepath {
namespace {

class MkDocs : public Generator {
public:
    MkDocs(ConfigValue settings, SlugStyle slugStyle) : config_(std::move(settings)) {
        site_ = {.kind = "an MkDocs project",
                 .address = config_["site_url"].text,
                 .title = config_["site_name"].text,
                 .language = config_.at("theme.language").textOr(config_.at("theme.locale").text),
                 .slugStyle = slugStyle};
        readMenu(config_["nav"]);
    }

    std::optional<std::string> contentPathOf(const std::string& path) const override {
        const auto below = pathBelow(pathFrom("", config_["docs_dir"].textOr("docs")), path);
        return below && !below->starts_with("templates/") ? below : std::nullopt;
    }

    void place(SourcePage& page, const ConfigValue& front, std::string_view text) override {
        page.address = addressOf(page.contentPath);
        if (const auto label = labels_.find(page.contentPath); label != labels_.end()) {
            page.fallbackTitle = label->second;
            page.otherNames.push_back(label->second);
        }
        for (const char* list : {"exclude_docs", "draft_docs"}) {
            for (const std::string_view line : split(config_[list].text, '\n')) {
                const std::string pattern(trimmed(line.substr(0, line.find(" #"))));
                if (!pattern.empty() &&
                    (matchesGlob(pattern, page.contentPath) ||
                     (pattern[0] != '/' && matchesGlob("*/" + pattern, page.contentPath)))) {
                    page.leftOut = excludedFiles;
                }
            }
        }
        if (const auto blog = plugin("blog")) {
            placePost(*blog, page, front, text);
        }
    }

    void complete(std::vector<SourcePage>& pages) override {
        const ConfigValue redirects = plugin("redirects").value_or(ConfigValue());
        for (const ConfigValue& moved : redirects["redirect_maps"].items) {
            pages.push_back({.address = addressOf(moved.key),
                             .redirect = moved.text.starts_with("http")
                                             ? moved.text
                                             : sourceHref("/" + moved.text)});
        }
    }

private:
    void readMenu(const ConfigValue& entry) {
        if (!entry.key.empty() && !entry.text.empty()) {
            labels_.emplace(pathFrom("", entry.text), entry.key);
        }
        for (const ConfigValue& item : entry.items) {
            readMenu(item);
        }
    }

    std::optional<ConfigValue> plugin(std::string_view name) const {
        for (const ConfigValue& item : config_["plugins"].items) {
            if (item.key == name || item.text == name || !item[name].key.empty()) {
                return item.key == name ? item : item[name];
            }
        }
        return std::nullopt;
    }

    std::string addressOf(const std::string& path) const {
        const std::string_view stem = withoutExtension(path);
        if (lastPartOf(stem) == "index" || lastPartOf(stem) == "README") {
            return "/" + std::string(stem.substr(0, stem.rfind('/') + 1));
        }
        return isHtmlFile(path) ? "/" + path
                                : "/" + std::string(stem) +
                                      (config_["use_directory_urls"].isFalse() ? ".html" : "/");
    }

    /// By the blog plugin of the Material theme.
    static void placePost(const ConfigValue& blog, SourcePage& page, const ConfigValue& front,
                          std::string_view text) {
        const std::string folder = pathFrom("", blog["blog_dir"].textOr("blog"));
        if (!pathBelow(pathFrom(folder, "posts"), page.contentPath)) {
            return;
        }
        AddressParts parts = partsOfDate(front["date"].textOr(front.at("date.created").text));
        parts["slug"] = front["slug"].textOr(
            inLowerCase(slugOf(front["title"].textOr(firstHeadingOf(text)), "-_", " ")));
        std::string pattern = replaced(blog["post_url_format"].textOr("{date}/{slug}"), "{date}",
                                       blog["post_url_date_format"].textOr("yyyy/MM/dd"));
        for (const auto& [from, to] : std::map<std::string, std::string>{
                 {"yyyy", ":year"}, {"MM", ":month"}, {"dd", ":day"}, {"{", ":"}, {"}", ""}}) {
            pattern = replaced(pattern, from, to);
        }
        page.setAddress(fillPattern(folder + "/" + pattern + "/", parts));
        page.leftOut = front["draft"].isTrue() ? unpublishedPages : page.leftOut;
    }

    ConfigValue config_;
    /// What the menu calls each file.
    std::map<std::string, std::string> labels_;
};

} // namespace

std::unique_ptr<Generator> mkdocsGenerator(const ProjectFiles& files) {
    ConfigValue settings = files.settings({"mkdocs.yml", "mkdocs.yaml"});
    if (settings.isEmpty()) {
        return nullptr;
    }
    // Another function for slugs is named by a tag, which the parsed settings do not keep.
    const std::string text =
        files.text("mkdocs.yml").value_or(files.text("mkdocs.yaml").value_or(""));
    const auto has = [&](const char* words) { return text.find(words) != text.npos; };
    const bool isPyMdown =
        has("pymdownx.slugs.uslugify") || (has("pymdownx.slugs.slugify") && has("case: lower"));
    const bool isChanged = std::ranges::any_of(
        settings["markdown_extensions"].items, [](const ConfigValue& extension) {
            const ConfigValue& toc = extension.key == "toc" ? extension : extension["toc"];
            return std::ranges::count(toc.items, "slugify", &ConfigValue::key) > 0 ||
                   !toc["separator"].isEmpty();
        });
    return std::make_unique<MkDocs>(std::move(settings), !isChanged  ? SlugStyle::PythonMarkdown
                                                         : isPyMdown ? SlugStyle::PyMdown
                                                                     : SlugStyle::Unknown);
}

} // namespace desirepath
