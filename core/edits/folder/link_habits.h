#pragma once

#include "core/edits/markdown_syntax.h"

#include <map>

namespace desirepath {

/// What a link may call a page. Nothing is percent-encoded, and what is unknown is empty.
struct PageNames {
    /// Where it is served, from the host's root and from the site's own folder.
    std::string path;
    std::string pathInSite;
    /// With its "?", as it is written.
    std::string query;
    /// What the page's own relative addresses start from.
    std::string base;
    /// Its source, below the content folder.
    std::string file;
    std::string title;
    std::string language;
    /// Whether no other source has its file's name.
    bool hasOwnFileName = false;
};

/// The name by which a link calls a page.
enum class Spelling {
    Path,
    PathInSite,
    RelativePath,
    RelativeFile,
    File,
    PostName,
    FileName,
    Title
};

/// One way to write links, such as `{{< relref "/` and a file and `" >}}`.
struct LinkStyle {
    WrittenAddress::Kind kind = WrittenAddress::Kind::Served;
    Spelling spelling = Spelling::Path;
    std::string prefix;
    std::string suffix;

    auto operator<=>(const LinkStyle&) const = default;
};

/// Learns how a site writes its links: a style is one that gives an existing link's very text.
class LinkHabits {
public:
    /// `namesSource` tells a tag that takes a file from one that takes an address.
    void learn(const WrittenAddress& link, bool namesSource, const PageNames& from,
               const PageNames& to);
    bool isEmpty() const { return habits_.empty(); }

    /// Best first. `page` has the habits of the source itself, and `usual` what its generator
    /// understands, which goes before styles that the site seldom uses.
    std::vector<WrittenAddress> addressesOf(const PageNames& from, const PageNames& to,
                                            std::string_view section, const LinkHabits& page,
                                            std::span<const LinkStyle> usual) const;

private:
    struct Habit {
        std::size_t links = 0;
        /// For each ending that pages have, such as "/index.md", those that links give it.
        std::map<std::string, std::map<std::string, std::size_t>> endings;
    };

    std::optional<std::string> endingFor(const LinkStyle& style, const std::string& own) const;

    std::map<LinkStyle, Habit> habits_;
};

} // namespace desirepath
