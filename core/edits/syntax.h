#pragma once

#include "core/edits/mapped_text.h"
#include "core/site/site.h"

namespace desirepath {

struct LinkTarget {
    PageId page = noPage;
    /// What follows "#", or empty.
    std::string section;
};

/// What is put before and after words to make them a link.
struct LinkMarks {
    std::string open;
    std::string close;
    /// How many of the words' last bytes stay after `close`, as in "[[apple]]s".
    std::size_t trail = 0;

    std::string around(std::string words) const {
        return open + words.insert(words.size() - trail, close);
    }
};

struct ReadLink {
    /// noPage if it leads to no page of the site.
    PageId target = noPage;
    std::string address;
    /// In the Reading's text.
    Stretch words;
};

/// A source as the importer's own reader sees it.
struct Reading {
    std::string text;
    std::vector<ReadLink> links;
    /// The parts of the text that are certainly no content, such as menus. Ascending.
    std::vector<Stretch> margins;
};

/// The language of one page's source, with the way that this page names others. Sources are UTF-8.
class Syntax {
public:
    virtual ~Syntax() = default;

    /// Leaves out what no reader sees: attributes, comments, scripts, front matter.
    virtual MappedText scan(std::string_view source) const = 0;
    /// Judges every edit, so it must not be built on scan(). May throw Error.
    virtual Reading read(std::string_view source) const = 0;
    /// The ways to link the bytes `words` of the source, best first. The first that reads back is
    /// taken. For a new sentence, `source` already has it. An Error becomes the link's reason.
    virtual std::vector<LinkMarks> marksFor(const LinkTarget& target, std::string_view source,
                                            Stretch words) const = 0;
    /// Typed text as source that shows just that text.
    virtual std::string escaped(std::string_view text) const = 0;
};

} // namespace desirepath
