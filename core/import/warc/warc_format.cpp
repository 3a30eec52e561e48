// Web archives, as wget and Browsertrix write them.

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/word_list.h"
#include "core/import/html/html_encoding.h"
#include "core/import/html/missing_addresses.h"
#include "core/import/html/website_writer.h"
#include "core/import/warc/warc_records.h"
#include "core/storage/compression.h"

#include <algorithm>

namespace desirepath {
namespace {

bool isWarc(InputFile& file) {
    return file.head().starts_with("WARC/1.") || file.head().starts_with("WARC/0.");
}

/// A WACZ package and Browsertrix's folder keep indexes and logs beside "archive".
bool isInPackage(std::string_view path) {
    return path.ends_with(".warc") && ("/" + std::string(path)).find("/archive/") != path.npos;
}

std::size_t textSizeOf(const HtmlPage& page) {
    std::size_t size = 0;
    for (const HtmlBlock& block : page.blocks) {
        size += block.content.text.size();
    }
    return size;
}

/// It has a line for each piece of text. A short one may be a link's words, so it takes no link.
std::string htmlOfDrawnText(std::string_view text) {
    constexpr std::size_t shortestProse = 50;
    std::string html;
    for (const std::string_view line : split(text, '\n')) {
        html += fmt::format("<{0}>{1}</{0}>", line.size() < shortestProse ? "h6" : "p",
                            htmlEscaped(line));
    }
    return html;
}

/// Answers wait on disk until the end, when it is known which site they describe.
class WarcReader : public Reader {
public:
    explicit WarcReader(const ReadContext& context)
        : context_(context), bodies_(context.scratchFolder) {}

    void read(InputFile& file) override {
        if (!isWarc(file)) {
            throw Error("{} is not a web archive: it does not begin with \"WARC/\". Check that it "
                        "is the right file.",
                        file.name());
        }
        WarcRecords records(file);
        try {
            while (const auto record = records.next()) {
                readRecord(*record, records, file);
            }
        } catch (const CutOff& error) {
            context_.account.warn(
                fmt::format("{} The pages before that point were read.", error.what()));
        }
    }

    PathTest readTogether(const WholeInput& input) override {
        const auto isBeside = [](std::string_view path) {
            return path.find(".warc") != path.npos || path.ends_with(".wacz") ||
                   std::ranges::any_of(split(path, '/'), [](std::string_view part) {
                       return part.starts_with("datapackage") ||
                              isListed(part, "pages indexes warc-cdx crawls crawlIds downloads "
                                             "profile reports") ||
                              (part.starts_with("crawl-") && part.ends_with(".log"));
                   });
        };
        input.walk({}, [this](InputFile& file) {
            if (isWarc(file)) {
                read(file);
            }
        });
        return isBeside;
    }

    void finish() override {
        const Url root = siteRoot();
        WebsiteLayout layout{.root = root, .isMissing = [&](const std::string& key) {
                                 return answers_.isMissing(siteOf(root) + key);
                             }};
        PageCollection pages(context_.scratchFolder);
        Pipeline pipeline;
        std::size_t done = 0;
        for (const auto& [key, capture] : captures_) {
            context_.job.report("Reading archived pages", done++, captures_.size());
            if (siteOf(capture.url) != siteOf(root)) {
                context_.account.skip("pages of other sites", toString(capture.url));
            } else if (capture.redirect) {
                writeRedirect(capture.url, *capture.redirect);
            } else {
                pipeline.submit([&, &answer = capture] { return prepare(answer, pages, layout); });
            }
        }
        pipeline.finish();
        if (pages.size() > 0) {
            writeWebsite(pages, layout, context_);
        }
        if (drawnPages_ > 0) {
            context_.account.warn(
                fmt::format("Scripts draw {}, whose text was taken from the crawler's record of "
                            "it. Their links are not known, so some suggestions will be links that "
                            "exist. A static export of the site has them.",
                            counted(drawnPages_, "page")));
        } else if (2 * emptyPages_ > pages.size()) {
            context_.account.warn(
                "Most pages of the archive have no text, as scripts draw it. Crawl the site with "
                "Browsertrix's option --text to-warc, or import a static export.");
        }
    }

private:
    struct Capture {
        Url url;
        std::string date;
        std::string file;
        std::optional<Url> redirect;
        std::string contentType;
        std::vector<std::string> robotsTags;
        std::size_t body = 0;
    };

    static std::string keyOf(const Url& url) { return siteOf(url) + canonicalPath(url); }

    std::size_t store(std::string_view bytes) { return bodies_.add(compressed(bytes)); }
    std::string load(std::size_t number) const {
        return decompressed(bodies_[number]).value_or("");
    }

    void readRecord(const HeaderLines& record, WarcRecords& records, const InputFile& file) {
        Account& account = context_.account;
        std::string address = validUtf8(record["warc-target-uri"]);
        if (address.starts_with('<') && address.ends_with('>')) {
            address = address.substr(1, address.size() - 2);
        }
        if (address.starts_with("urn:text:") || address.starts_with("urn:textFinal:")) {
            if (const auto page = parseUrl(address.substr(address.find(':', 4) + 1))) {
                drawnTexts_[keyOf(*page)] = store(records.read(largestPage));
            }
        }
        const std::string type = record["warc-type"];
        const auto url = parseUrl(address);
        if (!url || url->host.empty() || !isListed(type, "response resource revisit")) {
            return;
        }
        std::string block = records.read(PeekableStream::headSize);
        const ArchivedAnswer answer =
            type == "resource" ? ArchivedAnswer{200, record} : answerAtStartOf(block);
        Capture capture{.url = *url,
                        .date = record["warc-date"],
                        .file = file.relativePath(),
                        .contentType = asciiLower(answer.headers["content-type"]),
                        .robotsTags = answer.headers.all("x-robots-tag")};
        if (const std::string location = validUtf8(answer.headers["location"]);
            answer.status / 100 == 3 && !location.empty()) {
            capture.redirect = resolveUrl(*url, location);
            return capture.redirect ? keep(std::move(capture))
                                    : account.skip("redirects to other sites", address);
        }
        if (type == "revisit") {
            return account.skip("further copies of a page or file", address);
        }
        if (answer.status != 200) {
            answers_.addStatus(keyOf(*url), answer.status);
            return account.skip("addresses with no page",
                                fmt::format("{} (HTTP status {})", address, answer.status));
        }
        if (!capture.contentType.starts_with("text/html") &&
            !capture.contentType.starts_with("application/xhtml")) {
            return account.skip("addresses that are not web pages", address);
        }
        const auto body = decodedBody(
            block.substr(answer.bodyOffset) + records.read(largestPage + 1), answer.headers);
        if (!body) {
            return account.skip("pages that are damaged, or packed with Brotli or deflate",
                                address);
        }
        if (body->size() > largestPage) {
            return skipPageLargerThan(largestPage, account, address);
        }
        capture.body = store(*body);
        keep(std::move(capture));
    }

    /// Of several answers for one page, the newest counts.
    void keep(Capture capture) {
        if (capture.redirect && keyOf(*capture.redirect) == keyOf(capture.url)) {
            return;
        }
        const auto [kept, isNew] = captures_.try_emplace(keyOf(capture.url), capture);
        if (!isNew) {
            context_.account.skip("further copies of a page or file", toString(capture.url));
            if (capture.date > kept->second.date) {
                kept->second = std::move(capture);
            }
        }
    }

    /// The site that the user named, or else the one with the most pages.
    Url siteRoot() const {
        if (const auto given = rootAt(context_.options.site)) {
            return {given->scheme, given->host, given->port};
        }
        std::map<std::string, std::size_t> pages;
        std::size_t most = 0;
        Url root;
        for (const auto& [key, capture] : captures_) {
            if (!capture.redirect && ++pages[siteOf(capture.url)] > most) {
                ++most;
                root = {capture.url.scheme, capture.url.host, capture.url.port};
            }
        }
        return root;
    }

    void writeRedirect(const Url& from, const Url& to) {
        if (siteOf(from) != siteOf(to)) {
            return context_.account.skip("redirects to other sites", toString(from));
        }
        context_.part.addRedirect(canonicalPath(from), canonicalPath(to));
        answers_.addRedirect(keyOf(from), keyOf(to));
        context_.account.count("redirects");
    }

    Pipeline::Delivery prepare(const Capture& capture, PageCollection& pages,
                               WebsiteLayout& layout) {
        try {
            const std::string html =
                decodeHtml(load(capture.body), capture.contentType, context_.options.encoding);
            HtmlPage page = parseHtmlPage(html);
            const auto drawn = drawnTexts_.find(keyOf(capture.url));
            const std::string text =
                drawn == drawnTexts_.end() ? "" : validUtf8(load(drawn->second));
            const bool isDrawn = text.size() > 4 * textSizeOf(page);
            if (isDrawn) {
                HtmlHead head = std::move(page.head);
                page = parseHtmlPage(htmlOfDrawnText(text));
                page.head = std::move(head);
            }
            for (const std::string& directives : capture.robotsTags) {
                page.head.obey(directives);
            }
            page.head.file = capture.file;
            const bool isEmpty = page.blocks.empty() && page.head.refresh.empty();
            return [&, isEmpty, isDrawn, packed = PackedPage(page)]() mutable {
                drawnPages_ += isDrawn ? 1 : 0;
                emptyPages_ += isEmpty ? 1 : 0;
                pages.add(std::move(packed));
                layout.addresses.push_back(
                    toString({.path = capture.url.path, .query = capture.url.query}));
            };
        } catch (const PagePastLimit& error) {
            return [&, error] {
                skipPagePastLimit(context_.account, toString(capture.url), error.what());
            };
        }
    }

    const ReadContext& context_;
    /// By site and key.
    std::map<std::string, Capture> captures_;
    /// What Browsertrix saw on each page once its scripts had run.
    std::map<std::string, std::size_t> drawnTexts_;
    ServerAnswers answers_;
    TextShelf bodies_;
    std::size_t drawnPages_ = 0;
    std::size_t emptyPages_ = 0;
};

} // namespace

InputFormat warcFormat() {
    return {.name = "warc",
            .label = "Web archive",
            .recognise = [](InputFile& file,
                            const ImportOptions&) { return isWarc(file) ? Fit::Certain : Fit::No; },
            .createReader = makeReader<WarcReader>,
            .isSign = isInPackage};
}

} // namespace desirepath
