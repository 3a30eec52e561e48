#include "core/base/text.h"
#include "core/import/html/html_page.h"
#include "core/import/markdown/generator.h"
#include "core/import/markdown/markdown_html.h"

namespace desirepath {
namespace {

class MdBook : public Generator {
public:
    MdBook(const ProjectFiles& files, ConfigValue settings)
        : config_(std::move(settings)),
          folder_(pathFrom("", config_.at("book.src").textOr("src"))) {
        const ConfigValue& html = config_.at("output.html");
        site_ = {.kind = "an mdBook project",
                 .address = html["cname"].text + html["site-url"].text,
                 .title = config_.at("book.title").text,
                 .language = config_.at("book.language").text};
        const std::string summary = files.text(pathFrom(folder_, "SUMMARY.md")).value_or("");
        for (const HtmlBlock& block : parseHtmlPage(htmlFromMarkdown(summary, false)).blocks) {
            for (const LinkRecord& link : block.links) {
                chapters_.emplace(pathFrom("", percentDecoded(link.target)),
                                  block.content.text.substr(link.begin, link.end - link.begin));
            }
        }
    }

    std::optional<std::string> contentPathOf(const std::string& path) const override {
        return isMarkdownFile(path) ? pathBelow(folder_, path) : std::nullopt;
    }

    void place(SourcePage& page, const ConfigValue& /*front*/, std::string_view /*text*/) override {
        const std::string_view stem = withoutExtension(page.contentPath);
        page.address = "/" +
                       (asciiLower(lastPartOf(stem)) == "readme" ? pathFrom(parentOf(stem), "index")
                                                                 : std::string(stem)) +
                       ".html";
        if (const auto chapter = chapters_.find(page.contentPath); chapter != chapters_.end()) {
            page.fallbackTitle = chapter->second;
            page.otherNames.push_back(chapter->second);
        } else if (!chapters_.empty()) {
            page.leftOut = "files that are no chapter in SUMMARY.md";
        }
    }

    void complete(std::vector<SourcePage>& pages) override {
        for (const ConfigValue& moved : config_.at("output.html.redirect").items) {
            if (moved.key.find('#') == moved.key.npos) {
                pages.push_back({.address = "/" + pathFrom("", moved.key), .redirect = moved.text});
            }
        }
    }

private:
    ConfigValue config_;
    std::string folder_;
    /// Titles by file.
    std::map<std::string, std::string> chapters_;
};

} // namespace

std::unique_ptr<Generator> mdbookGenerator(const ProjectFiles& files) {
    return files.text("book.toml") ? std::make_unique<MdBook>(files, files.settings({"book.toml"}))
                                   : nullptr;
}

} // namespace desirepath
