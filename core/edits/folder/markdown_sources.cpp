#include "core/edits/folder/markdown_sources.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/edits/folder/built_pages.h"
#include "core/edits/folder/written_addresses.h"
#include "core/import/files/input_walker.h"
#include "core/import/markdown/source_writer.h"

#include <algorithm>

namespace desirepath {
namespace {

std::string fileNameKey(const SourcePage& source) {
    const std::string_view stem = withoutExtension(source.contentPath);
    return folded(
        lastPartOf(stem.ends_with("/index") || stem.ends_with("/_index") ? parentOf(stem) : stem));
}

} // namespace

MarkdownSources::MarkdownSources(const Site& site, fs::path folder, const ImportedFiles& imported,
                                 const Job& job)
    : site_(site), folder_(std::move(folder)) {
    const Job quiet(job.stopToken(), {});
    const WholeInput input{
        folder_, [&](const PathTest& passesOver, const auto& visit) {
            Account unused;
            const auto isLeftOut = [&](std::string_view path) {
                return passesOver(path) || isNoPartOfSite(folder_, path);
            };
            walkInput(folder_,
                      {.scratchFolder = fs::temp_directory_path(), .passesOver = isLeftOut}, unused,
                      quiet, visit);
        }};
    job.report("Reading the sources");
    auto project = findSourceProject(input, {.format = imported.empty() ? "" : "markdown"});
    if (!project) {
        return;
    }
    project_ = std::move(*project);
    input.walk(
        [&](std::string_view path) {
            return !path.ends_with('/') && !project_.contentPathOf(path);
        },
        [&](InputFile& file) {
            std::string text;
            while (text.size() <= largestPage && file.readText(text)) {
            }
            takeFile(file.relativePath(), text, imported.contains(file.relativePath()));
        });
    project_.generator->complete(sources_);
    std::erase_if(sources_, [&](const SourcePage& source) {
        return !source.leftOut.empty() && !imported.contains(source.file);
    });
    matchPages(imported);
    constexpr std::size_t sampleSize = 200;
    for (const PageId page : sampleOfLinkingPages(site, sampleSize)) {
        job.checkpoint();
        if (std::error_code unknown; fs::is_regular_file(fileOf(page), unknown)) {
            teach(page, validUtf8(readPageFile(fileOf(page))), habits_);
        }
    }
}

void MarkdownSources::takeFile(const std::string& file, std::string_view text, bool wasImported) {
    const auto contentPath = project_.contentPathOf(file);
    const FrontMatter front = frontMatterOf(text);
    if (!contentPath || (isHtmlFile(file) && front.end == 0 && !wasImported)) {
        return;
    }
    SourcePage source{.file = file,
                      .path = project_.pathOf(file).value_or(""),
                      .contentPath = *contentPath,
                      .hasFrontMatter = front.end > 0,
                      .title = simplified(front.values["title"].text),
                      .otherNames = front.values["aliases"].texts()};
    project_.generator->place(source, front.values, text.substr(front.end));
    ++fileNameUses_[fileNameKey(source)];
    sources_.push_back(std::move(source));
    for (const PairedShortcode& pair : pairedShortcodesIn(text)) {
        if (pair.inside.in(text).find("](") != text.npos) {
            linkingShortcodes_.emplace(pair.name);
        }
    }
}

void MarkdownSources::matchPages(const ImportedFiles& imported) {
    root_ = rootOfSite(project_.generator->site().address, site_.facts().address);
    // The import may have been told a folder, or a pattern, that the settings do not have.
    std::map<std::string, std::size_t> roots{{root_.path, 0}};
    for (const SourcePage& source : sources_) {
        const auto page = imported.find(source.file);
        const std::string path =
            page == imported.end() ? "" : servedNamesOf(site_, page->second).path;
        if (!path.empty() && path.ends_with(source.address)) {
            ++roots[percentEncoded(path.substr(0, path.size() - source.address.size()), "/") + "/"];
        }
    }
    root_.path =
        std::ranges::max_element(roots, {}, [](const auto& root) { return root.second; })->first;
    const std::string rootPath = percentDecoded(root_.path);
    for (SourcePage& source : sources_) {
        PageId page = noPage;
        if (const auto found = imported.find(source.file); found != imported.end()) {
            page = found->second;
            const std::string path = servedNamesOf(site_, page).path;
            if (!site_.pageKeys().isWiki() && path.starts_with(rootPath)) {
                source.address = path.substr(rootPath.size() - 1);
            }
        }
        const Url served{.path = root_.path + percentEncoded(source.address.substr(1), "/")};
        for (const Url& url : {served, Url{.path = percentEncoded(source.address, "/")}}) {
            page = page == noPage ? pageServedAt(site_, url) : page;
        }
        if (page != noPage) {
            pageOf_.emplace(canonicalPath(served), page);
            if (!source.file.empty() && source.redirect.empty() &&
                (imported.contains(source.file) || !sourceOf_.contains(page))) {
                sourceOf_[page] = &source;
                source.title = source.title.empty() ? site_.title(page) : source.title;
            }
        }
    }
    links_.emplace(project_, sources_, root_);
}

fs::path MarkdownSources::fileOf(PageId page) const {
    const auto source = sourceOf_.find(page);
    return source == sourceOf_.end() ? fs::path() : folder_ / source->second->file;
}

bool MarkdownSources::isFor(std::string_view generator) const {
    return project_.generator->site().kind.find(generator) != std::string::npos;
}

PageNames MarkdownSources::namesOf(PageId page) const {
    PageNames names = servedNamesOf(site_, page);
    const std::string root = percentDecoded(root_.path);
    if (const auto found = sourceOf_.find(page); found != sourceOf_.end()) {
        const SourcePage& source = *found->second;
        names.path = names.base = root + source.address.substr(1);
        names.file = source.contentPath;
        names.language = source.language;
        names.hasOwnFileName = fileNameUses_.at(fileNameKey(source)) == 1;
    }
    names.pathInSite = names.path.starts_with(root) ? names.path.substr(root.size() - 1) : "";
    return names;
}

PageId MarkdownSources::pageAt(const std::string& href, const SourcePage& from) const {
    Account unused;
    const std::string resolved = links_->resolve(href, from, unused);
    const auto url =
        resolved.starts_with('#')
            ? std::nullopt
            : resolveUrl({root_.scheme, root_.host, root_.port, links_->servedAt(from)}, resolved);
    if (!url || siteOf(*url) != siteOf(root_)) {
        return noPage;
    }
    const auto found = pageOf_.find(canonicalPath(*url));
    return found != pageOf_.end() ? found->second : pageServedAt(site_, {.path = url->path});
}

void MarkdownSources::teach(PageId page, std::string_view text, LinkHabits& habits) const {
    const SourcePage& source = *sourceOf_.at(page);
    const PageNames from = namesOf(page);
    const ConfigValue noFrontMatter;
    const TemplateValues values{project_.generator->site().settings, noFrontMatter};
    for (const WrittenAddress& address : addressesWrittenIn(text)) {
        const std::string href =
            address.kind == WrittenAddress::Kind::Wiki
                ? sourceHref(address.text)
                : withoutDialects(address.text, SourceSyntax::Html, values).text;
        if (const PageId target = pageAt(href, source); target != noPage && target != page) {
            habits.learn(address, href.find(sourceScheme) != href.npos, from, namesOf(target));
        }
    }
}

std::vector<LinkStyle> MarkdownSources::usualStyles() const {
    using enum WrittenAddress::Kind;
    const LinkStyle path{Served, Spelling::Path};
    if (isFor("Hugo")) {
        return {{Tag, Spelling::File, "{{< relref \"/", "\" >}}"}, path};
    }
    if (isFor("Jekyll")) {
        const LinkStyle filtered{Tag, Spelling::PathInSite, "{{ '", "' | relative_url }}"};
        return root_.path == "/" ? std::vector{path} : std::vector{filtered, path};
    }
    std::vector<LinkStyle> styles{{File, Spelling::RelativeFile},
                                  isFor("Docusaurus") ? path
                                                      : LinkStyle{Served, Spelling::RelativePath}};
    if (isFor("Obsidian") || isFor("Quartz")) {
        styles.insert(styles.begin(), {{Wiki, Spelling::FileName}, {Wiki, Spelling::File}});
    }
    return styles;
}

bool MarkdownSources::understands(WrittenAddress::Kind kind, const SourcePage& from,
                                  PageId target) const {
    if (kind == WrittenAddress::Kind::Tag) {
        return from.hasFrontMatter || !isHtmlFile(from.file);
    }
    const auto to = sourceOf_.find(target);
    if (kind != WrittenAddress::Kind::File || to == sourceOf_.end()) {
        return true;
    }
    const auto contentFolderOf = [](const SourcePage& page) {
        return page.path.substr(0, page.path.size() - page.contentPath.size());
    };
    // mdBook builds README.md as index.html, but turns a link to it into README.html.
    return contentFolderOf(from) == contentFolderOf(*to->second) &&
           !(isFor("mdBook") && folded(lastPartOf(to->second->file)) == "readme.md");
}

bool MarkdownSources::rendersMarkdown(std::string_view shortcode) const {
    const std::string name = fmt::format("shortcodes/{}.html", shortcode);
    return linkingShortcodes_.contains(shortcode) ||
           std::ranges::any_of(project_.files, [&](const std::string& file) {
               const std::string code = file.ends_with(name) ? readPageFile(folder_ / file) : "";
               return code.find("markdownify") != code.npos ||
                      code.find("RenderString") != code.npos;
           });
}

std::shared_ptr<const Syntax> MarkdownSources::syntaxOf(PageId page,
                                                        std::string_view source) const {
    const SourcePage& from = *sourceOf_.at(page);
    LinkHabits own;
    teach(page, source, own);
    return markdownSyntax(
        {.syntax = syntaxOfSource(from, project_.generator->site()),
         .settings = &project_.generator->site().settings,
         .keepsHtmlBlocksRaw = isFor("Jekyll") || isFor("MkDocs"),
         .rendersMarkdown = [this](std::string_view name) { return rendersMarkdown(name); },
         .addressesOf =
             [this, page, own, &from](const LinkTarget& target) {
                 auto addresses = habits_.addressesOf(namesOf(page), namesOf(target.page),
                                                      target.section, own, usualStyles());
                 std::erase_if(addresses, [&](const WrittenAddress& address) {
                     return !understands(address.kind, from, target.page);
                 });
                 return addresses;
             },
         .pageAt = [this, &from](const std::string& href) { return pageAt(href, from); }});
}

} // namespace desirepath
