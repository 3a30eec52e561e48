#pragma once

#include "core/edits/folder/file_finder.h"
#include "core/edits/folder/link_habits.h"
#include "core/import/markdown/source_links.h"

namespace desirepath {

/// The pages of the site by their files below the sources' folder, as far as the project knows.
using ImportedFiles = std::map<std::string, PageId>;

/// The Markdown sources in a folder, the pages of the site that they make, and how they link to
/// each other. A source that was not imported is known by the address its generator gives it.
class MarkdownSources {
public:
    /// Reads them all. Throws Error if the generator's settings are not valid.
    MarkdownSources(const Site& site, fs::path folder, const ImportedFiles& imported,
                    const Job& job);
    MarkdownSources(const MarkdownSources&) = delete;
    MarkdownSources& operator=(const MarkdownSources&) = delete;

    /// Whether a generator builds a site from them.
    bool hasGenerator() const { return project_.isMarked; }
    /// Empty if no source makes the page.
    fs::path fileOf(PageId page) const;
    /// For a page with a file. It must not outlive this.
    std::shared_ptr<const Syntax> syntaxOf(PageId page, std::string_view source) const;

private:
    void takeFile(const std::string& file, std::string_view text, bool wasImported);
    void matchPages(const ImportedFiles& imported);
    bool isFor(std::string_view generator) const;
    PageNames namesOf(PageId page) const;
    PageId pageAt(const std::string& href, const SourcePage& from) const;
    void teach(PageId page, std::string_view text, LinkHabits& habits) const;
    std::vector<LinkStyle> usualStyles() const;
    /// Whether the generator would follow a link of that kind.
    bool understands(WrittenAddress::Kind kind, const SourcePage& from, PageId target) const;
    bool rendersMarkdown(std::string_view shortcode) const;

    const Site& site_;
    fs::path folder_;
    SourceProject project_;
    Url root_;
    std::vector<SourcePage> sources_;
    std::optional<SourceLinks> links_;
    std::map<PageId, const SourcePage*> sourceOf_;
    /// By the key of a source's address.
    std::map<std::string, PageId> pageOf_;
    std::map<std::string, std::size_t> fileNameUses_;
    /// The shortcodes that enclose a Markdown link somewhere.
    std::set<std::string, std::less<>> linkingShortcodes_;
    LinkHabits habits_;
};

} // namespace desirepath
