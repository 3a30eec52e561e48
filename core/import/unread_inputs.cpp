#include "core/import/unread_inputs.h"

#include "core/base/text.h"
#include "core/import/markdown/source_paths.h"

namespace desirepath {
namespace {

bool isFromDokuWiki(InputFile& file) {
    const auto liesIn = [&](std::string_view folder) {
        return file.name().find(folder) != std::string::npos;
    };
    if (file.fileName().ends_with(".changes")) {
        return liesIn("meta/") && file.sample().find('\t') != std::string_view::npos;
    }
    if (!file.fileName().ends_with(".txt") || (!liesIn("pages/") && !liesIn("attic/"))) {
        return false;
    }
    const std::string_view text = trimmed(file.sample());
    const std::string_view heading = trimmed(text.substr(0, text.find('\n')));
    return heading.starts_with("=====") && heading.ends_with("==") &&
           heading.find_first_not_of('=') != heading.npos;
}

} // namespace

bool skipIfUnread(InputFile& file, Account& account) {
    if (isFromDokuWiki(file)) {
        throw Error("{} is part of a DokuWiki data folder, whose markup is not read. Import the "
                    "wiki's address to crawl it, or a WARC file of it.",
                    file.name());
    }
    std::string_view advice;
    if (file.head().starts_with("ZIM\x04")) {
        advice = "a ZIM file, which is not read. Unpack it with \"zimdump dump\" and import the "
                 "folder, or import the wiki's XML dump.";
    } else if (file.head().substr(0, 300).find("<hibernate-generic") != std::string_view::npos) {
        advice = "Confluence's XML export, which is not read. Export the space as HTML, and import "
                 "that.";
    } else if (file.isWholeInput() && isMarkdownFile(file.fileName())) {
        advice = "one page of Markdown. Import the folder that holds all the pages.";
    } else {
        return false;
    }
    account.skip("files that are not read", file.name());
    account.warn(fmt::format("{} is {}", file.name(), advice));
    return true;
}

} // namespace desirepath
