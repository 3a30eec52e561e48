// A folder or archive of web pages.

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/word_list.h"
#include "core/import/crawl/sitemap.h"
#include "core/import/html/folder_layout.h"
#include "core/import/html/html_encoding.h"
#include "core/import/html/wikispeedia_edition.h"
#include "core/import/wikispeedia/wikispeedia_names.h"

#include <algorithm>

namespace desirepath {
namespace {

std::string endingOf(const InputFile& file) {
    return asciiLower(file.fileName().substr(file.fileName().rfind('.') + 1));
}

bool hasHtmlEnding(const InputFile& file) {
    return isListed(endingOf(file), " html htm xhtml shtml ");
}

/// In small letters, past any comments and declarations.
std::string startOfMarkup(std::string_view text) {
    for (text = trimmed(text); text.starts_with("<!--") || text.starts_with("<?xml");) {
        const std::string_view close = text[1] == '!' ? "-->" : ">";
        const std::size_t end = text.find(close);
        text = end == std::string_view::npos ? "" : trimmed(text.substr(end + close.size()));
    }
    return asciiLower(text.substr(0, 16));
}

bool startsAsHtml(std::string_view text) {
    const std::string start = startOfMarkup(text);
    return start.starts_with("<!doctype html") || start.starts_with("<html") ||
           start.starts_with("<head>") || start.starts_with("<body") ||
           start.starts_with("<title>");
}

/// Exporters save every address as index.html, feeds and the answers of an API among them.
bool startsAsData(std::string_view text) {
    // A server's warnings may come before the declaration.
    const std::size_t declaration = startsAsHtml(text) || trimmed(text).find_first_of("[{") == 0
                                        ? text.npos
                                        : text.find("<?xml");
    const std::string start =
        startOfMarkup(text.substr(declaration == text.npos ? 0 : declaration));
    return std::ranges::any_of(
        std::array{"<rss", "<feed", "<rdf:", "<urlset", "<sitemapindex", "{\"", "[{\""},
        [&](const char* opening) { return start.starts_with(opening); });
}

/// A file that is no page, but tells where the pages are served.
bool tellsAddress(const InputFile& file) {
    const std::string_view name = file.fileName();
    return !file.isWholeInput() && (name == "CNAME" || name == "_redirects" ||
                                    (name.find("sitemap") != name.npos && name.ends_with(".xml")));
}

Fit htmlFit(InputFile& file, const ImportOptions& /*options*/) {
    if (tellsAddress(file)) {
        // Redirects look like a table of clicks.
        return file.fileName() == "_redirects" ? Fit::Certain : Fit::Possible;
    }
    if (startsAsHtml(file.sample()) ||
        (hasHtmlEnding(file) && file.sample().find('<') != std::string_view::npos)) {
        return Fit::Certain;
    }
    return hasHtmlEnding(file) && !file.sample().empty() ? Fit::Possible : Fit::No;
}

/// One page that is too large does not fail the import of a whole site.
std::string readJustPastLimit(InputFile& file) {
    std::string bytes;
    std::string piece(file.head().size(), '\0');
    for (std::size_t got = 1; got > 0 && bytes.size() <= largestPage;) {
        got = file.readBytes(piece);
        bytes.append(piece, 0, got);
    }
    return bytes;
}

/// The href of the file that a symbolic link stands for, if that is in the same input.
std::string linkedFile(const InputFile& file) {
    const fs::path path = file.name();
    std::error_code unknown;
    if (file.isWholeInput() || !fs::is_symlink(path, unknown)) {
        return {};
    }
    const fs::path target = fs::relative(path, path.parent_path(), unknown);
    const bool staysInside = std::count(target.begin(), target.end(), "..") <=
                             std::ranges::count(file.relativePath(), '/');
    return staysInside ? percentEncoded(target.native(), "/") : "";
}

class HtmlReader : public Reader {
public:
    explicit HtmlReader(const ReadContext& context)
        : context_(context), pages_(context.scratchFolder) {}

    void read(InputFile& file) override {
        if (file.isWholeInput() && !hasHtmlEnding(file) && context_.options.format.empty()) {
            throw Error("{} holds a web page, as a failed download often does. Download it again; "
                        "or, to import a site, give the folder that holds its pages.",
                        file.name());
        }
        if (isListed(endingOf(file), " orig bak ") || file.fileName().ends_with('~')) {
            context_.account.skip("backup copies of pages", file.name());
            return;
        }
        if (tellsAddress(file)) {
            readAddresses(file);
            return;
        }
        if (startsAsData(file.sample())) {
            context_.account.skip("feeds and data saved as pages", file.name());
            return;
        }
        if (files_.paths.empty()) {
            noteInput(file);
        }
        std::string bytes = readJustPastLimit(file);
        if (bytes.size() > largestPage) {
            skipPageLargerThan(largestPage, context_.account, file.name());
            return;
        }
        pipeline_.submit([this, name = file.name(), path = file.relativePath(),
                          isArticle = isWikispeediaArticle(file), original = linkedFile(file),
                          bytes = std::move(bytes)]() mutable -> Pipeline::Delivery {
            try {
                HtmlPage page =
                    parseHtmlPage(decodeHtml(std::move(bytes), {}, context_.options.encoding));
                if (page.head.canonical.empty() && page.head.base.empty()) {
                    page.head.canonical = std::move(original);
                }
                page.head.file = path;
                return isArticle ? keepArticle(wikispeediaArticle(path, page))
                                 : keepPage(std::move(path), PackedPage(page));
            } catch (const PagePastLimit& error) {
                return [this, name, error] {
                    skipPagePastLimit(context_.account, name, error.what());
                };
            }
        });
    }

    void noteFiles(const std::vector<std::string>& paths) override { files_.allPaths = paths; }

    void finish() override {
        pipeline_.finish();
        if (pages_.size() == 0) {
            return;
        }
        if (isWikispeedia_) {
            context_.account.skip("index and image pages of Wikispeedia", files_.paths.front(),
                                  pages_.size());
        } else {
            writeWebsite(pages_, layOutFolder(pages_, std::move(files_), context_), context_);
        }
    }

private:
    void readAddresses(InputFile& file) {
        constexpr std::size_t enoughAddresses = 2000;
        const std::string folder =
            file.relativePath().substr(0, file.relativePath().rfind('/') + 1);
        if (file.fileName() == "_redirects") {
            files_.redirects += validUtf8(readJustPastLimit(file)) + "\n";
        } else if (file.fileName() != "CNAME") {
            if (files_.sitemap.size() < enoughAddresses) {
                std::ranges::move(parseSitemap(std::string(file.head())).pages,
                                  std::back_inserter(files_.sitemap));
            }
        } else if (files_.cname.empty() || folder.size() < files_.cnameFolder.size()) {
            const std::string_view text = trimmed(file.sample());
            files_.cname = trimmed(text.substr(0, text.find('\n')));
            files_.cnameFolder = folder;
        }
    }

    void noteInput(const InputFile& file) {
        const std::size_t at = file.name().rfind("/" + file.relativePath());
        if (!file.isWholeInput() && at != std::string::npos) {
            const fs::path input = file.name().substr(0, at);
            std::error_code unknown;
            files_.isArchive = !fs::is_directory(input, unknown);
            files_.inputName = fs::weakly_canonical(input, unknown).filename();
        }
    }

    Pipeline::Delivery keepArticle(PageRecord record) {
        return [this, record = std::move(record)]() mutable {
            isWikispeedia_ = true;
            context_.part.facts() = wikispeediaFacts();
            context_.part.addPage(std::move(record));
            context_.account.count("pages");
        };
    }

    Pipeline::Delivery keepPage(std::string path, PackedPage page) {
        return [this, path = std::move(path), page = std::move(page)]() mutable {
            files_.paths.push_back(path.empty() ? "index.html" : std::move(path));
            pages_.add(std::move(page));
        };
    }

    const ReadContext& context_;
    PageCollection pages_;
    PageFiles files_;
    bool isWikispeedia_ = false;
    Pipeline pipeline_;
};

} // namespace

InputFormat htmlFormat() {
    return {.name = "html",
            .label = "HTML pages",
            .recognise = htmlFit,
            .createReader = makeReader<HtmlReader>};
}

} // namespace desirepath
