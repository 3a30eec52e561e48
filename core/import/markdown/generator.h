#pragma once

#include "core/import/account.h"
#include "core/import/markdown/address_pattern.h"
#include "core/import/markdown/front_matter.h"
#include "core/import/markdown/heading_slugs.h"
#include "core/import/markdown/source_paths.h"

#include <functional>
#include <memory>
#include <set>

namespace desirepath {

/// What a generator may look at. Paths are from the project's root.
struct ProjectFiles {
    std::set<std::string> paths;
    /// The text of a file of settings, if it exists.
    std::function<std::optional<std::string>(const std::string& path)> text;

    /// Those of the first of these files that exists. Throws Error if they are not valid.
    ConfigValue settings(const std::vector<std::string>& candidates) const;
    /// For messages.
    std::string shownRoot;
};

// Why a file is no page, where several generators have the same reason.
inline constexpr const char* unpublishedPages = "drafts and unpublished pages";
inline constexpr const char* excludedFiles = "files that the site's settings exclude";
inline constexpr const char* partsOfPages = "parts of other pages";

/// A page of the built site. One that the generator makes up has no file.
struct SourcePage {
    /// In the input, in the project, and below its content folder.
    std::string file;
    std::string path;
    std::string contentPath;
    bool hasFrontMatter = false;

    /// Below the site's root: it begins with a slash, and is not percent-encoded.
    std::string address;
    std::string title;
    /// For a page that has neither a title nor a heading.
    std::string fallbackTitle;
    std::string language;
    std::vector<std::string> otherNames;
    std::vector<std::string> aliases;
    std::vector<std::string> tags;
    /// Earlier addresses, from the site's root or from the page's folder.
    std::vector<std::string> oldAddresses;
    /// An href, if the page only redirects.
    std::string redirect;
    /// Why it is not published, as Account::skip takes it.
    std::string leftOut;
    /// The part of an address pattern that could not be filled.
    std::string unknownPart;

    void setAddress(const FilledPattern& filled) {
        address = filled.address;
        unknownPart = filled.unknown;
    }
};

/// What is known of a site before its pages are read.
struct SourceSite {
    /// "a Hugo project".
    std::string kind;
    /// With its path; empty if unknown.
    std::string address;
    std::string title;
    std::string language;
    /// What templates call `site`.
    ConfigValue settings;
    /// False where no generator settles the pages' addresses.
    bool knowsAddresses = true;
    /// Whether ".md" files are MDX too.
    bool isMdx = false;
    /// Whether a page's file name is its title, even if it has a heading.
    bool titlesAreFileNames = false;
    SlugStyle slugStyle = SlugStyle::GitHub;
    /// Of a setting that could not be followed; or empty.
    std::string warning;
};

/// The rules by which one program makes pages of files.
class Generator {
public:
    virtual ~Generator() = default;

    /// The path below its content folder of a file that may be a page.
    virtual std::optional<std::string> contentPathOf(const std::string& path) const = 0;
    /// Gives a page its address, or leaves it out. `text` is what follows the front matter.
    virtual void place(SourcePage& page, const ConfigValue& front, std::string_view text) = 0;
    /// Once all are placed: adds the pages that have no file.
    virtual void complete(std::vector<SourcePage>& /*pages*/) {}

    const SourceSite& site() const { return site_; }

protected:
    SourceSite site_;
};

// Each gives nothing if the files are not such a project.
std::unique_ptr<Generator> hugoGenerator(const ProjectFiles& files);
std::unique_ptr<Generator> jekyllGenerator(const ProjectFiles& files);
std::unique_ptr<Generator> mkdocsGenerator(const ProjectFiles& files);
std::unique_ptr<Generator> mdbookGenerator(const ProjectFiles& files);
std::unique_ptr<Generator> docusaurusGenerator(const ProjectFiles& files);
std::unique_ptr<Generator> quartzGenerator(const ProjectFiles& files);
/// Any folder of Markdown, such as an Obsidian vault or Notion's export.
std::unique_ptr<Generator> notesGenerator(const ProjectFiles& files, bool isVault);

/// The outermost quoted value of `name: "…"` in JavaScript, which is not run.
std::string scriptValue(std::string_view script, std::string_view name);
/// The words of the first heading of the top level.
std::string_view firstHeadingOf(std::string_view markdown);
/// Whether a pattern with "*" matches the path, or a folder that holds it.
bool matchesGlob(const std::string& pattern, const std::string& path);

} // namespace desirepath
