#include "core/edits/html_syntax.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/edits/html_scanner.h"
#include "core/import/html/html_page.h"
#include "core/import/wordpress/post_html.h"

namespace desirepath {
namespace {

std::size_t countOf(std::string_view part, std::string_view text) {
    std::size_t count = 0;
    for (std::size_t at = text.find(part); at != text.npos; at = text.find(part, at + 1)) {
        ++count;
    }
    return count;
}

class HtmlSyntax : public Syntax {
public:
    HtmlSyntax(HtmlKind kind, Addressing addressing)
        : kind_(kind), addressing_(std::move(addressing)) {}

    MappedText scan(std::string_view source) const override {
        if (kind_ == HtmlKind::Post) {
            return scanPost(source);
        }
        TracedText html;
        html.copy(source, {0, source.size()});
        return scanHtml(html).text;
    }

    Reading read(std::string_view source) const override {
        source.remove_prefix(source.starts_with(byteOrderMark) ? byteOrderMark.size() : 0);
        if (kind_ == HtmlKind::Page) {
            return readingOf(parseHtmlPage(source), addressing_);
        }
        const PostHtml post = htmlOfPost(replaced(source, "\r\n", "\n"),
                                         [](const std::string&) { return std::string(); });
        return readingOf(parseHtmlPage("<!doctype html><main>" + post.html), addressing_);
    }

    std::vector<LinkMarks> marksFor(const LinkTarget& target, std::string_view source,
                                    Stretch /*words*/) const override {
        std::vector<LinkMarks> marks;
        for (const std::string& address : addressing_.addressesOf(target)) {
            // The block editor writes every attribute in double quotes.
            marks.push_back(anchorMarks(percentEncoded(address, "/?#&=%:@!$()*+,;"),
                                        kind_ == HtmlKind::Page ? source : ""));
        }
        return marks;
    }

    std::string escaped(std::string_view text) const override {
        const std::string html =
            replaced(replaced(replaced(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
        return kind_ == HtmlKind::Post ? replaced(replaced(html, "[", "&#91;"), "]", "&#93;")
                                       : html;
    }

private:
    HtmlKind kind_;
    Addressing addressing_;
};

} // namespace

std::shared_ptr<const Syntax> htmlSyntax(HtmlKind kind, Addressing addressing) {
    return std::make_shared<HtmlSyntax>(kind, std::move(addressing));
}

Reading readingOf(const HtmlPage& page, const Addressing& addressing) {
    Reading reading;
    for (const HtmlBlock& block : page.blocks) {
        const std::size_t start = reading.text.size();
        reading.text.append(block.content.text).append("\n");
        for (const LinkRecord& link : block.links) {
            reading.links.push_back({addressing.pageAt(link.target),
                                     link.target,
                                     {start + link.begin, start + link.end}});
        }
        if (block.place > BlockPlace::Unmarked) {
            reading.margins.push_back({start, reading.text.size()});
        }
    }
    return reading;
}

LinkMarks anchorMarks(std::string_view address, std::string_view source) {
    const bool isUpper = countOf("<A ", source) > countOf("<a ", source);
    const std::string name = isUpper ? "A HREF=" : "a href=";
    const std::size_t doubled = countOf(name + '"', source);
    const std::size_t single = countOf(name + '\'', source);
    const std::size_t bare = countOf(name, source) - doubled - single;
    const bool needsQuotes = address.find_first_of(" \"'=<>`{") != address.npos;
    const std::string_view quote = bare > doubled + single && !needsQuotes                  ? ""
                                   : single > doubled && address.find('\'') == address.npos ? "'"
                                                                                            : "\"";
    return {fmt::format("<{0}{1}{2}{1}>", name, quote, replaced(address, "&", "&amp;")),
            isUpper ? "</A>" : "</a>"};
}

std::string fragmentFor(std::string_view section) {
    return section.empty() ? "" : "#" + percentEncoded(percentDecoded(section), "/:=,+@!;");
}

} // namespace desirepath
