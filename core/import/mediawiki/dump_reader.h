#pragma once

#include "core/import/files/input_file.h"
#include "core/import/mediawiki/wiki_site.h"

#include <functional>

namespace desirepath {

struct DumpPage {
    /// With its namespace, as the wiki stores it.
    std::string title;
    int namespaceNumber = MainNamespace;
    /// Whether the latest revision is a redirect. Old dumps do not say.
    std::optional<bool> isRedirect;
    /// Empty where the dump does not name it.
    std::string redirectTitle;
};

enum class RevisionText { Present, LeftOut, TooLarge };

struct DumpRevision {
    /// "2015-05-18T09:30:00Z". Such texts sort by time; a dump's revisions may be in any order.
    std::string time;
    /// "wikitext", "css" and so on.
    std::string model = "wikitext";
    std::string text;
    /// A stub dump leaves out all text, and any dump leaves out text that was suppressed.
    RevisionText state = RevisionText::LeftOut;
};

struct DumpVisitor {
    /// Once, before the first page.
    std::function<void(const WikiSite&)> site;
    /// For each revision of a page, in the dump's order. It may take the text.
    std::function<void(const DumpPage&, DumpRevision&)> revision;
    /// After a page's last revision. Not called for a page that is cut off.
    std::function<void(const DumpPage&)> pageEnd;
};

enum class DumpEnd { Whole, CutOff };

/// Whether a text begins as a MediaWiki XML dump or export does.
bool isWikiDump(std::string_view start);

/// Streams a dump of any schema version, holding one revision at a time. Throws Error for XML that
/// is malformed before its end. Entities are never declared, and so never fetched or expanded.
DumpEnd readDump(InputFile& file, const DumpVisitor& visitor);

} // namespace desirepath
