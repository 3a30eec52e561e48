#include "core/import/wordpress/post_html.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/files/input_file.h"
#include "core/import/markdown/template_tags.h"

#include <set>

namespace desirepath {
namespace {

std::string withPatterns(std::string_view content,
                         const std::function<std::string(const std::string&)>& pattern) {
    constexpr std::string_view mark = "<!-- wp:block {\"ref\":";
    std::string html;
    for (std::size_t at = content.find(mark); at != content.npos && html.size() < largestPage;
         at = content.find(mark)) {
        const std::string_view id = content.substr(at + mark.size());
        html.append(content.substr(0, at))
            .append(pattern(std::string(id.substr(0, id.find_first_not_of("0123456789")))))
            .append(mark);
        content = id;
    }
    return html.append(content);
}

std::string_view shortcodeName(std::string_view text) {
    return text.substr(0, text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-"));
}

/// What stands in for "[name …]" or "[/name]": the prose that it encloses stays.
std::string htmlOfShortcode(std::string_view name, std::string_view arguments, bool closes) {
    if (isListed(name, "code sourcecode php css html js embed latex")) {
        return closes ? "</code>" : "<code>";
    }
    if (name == "caption") {
        return closes ? "</figcaption>" : "<figcaption>";
    }
    for (const std::string_view attribute : {"href", "url", "link"}) {
        if (const std::string_view address = namedArgument(arguments, attribute);
            address.starts_with('/') || address.starts_with("http")) {
            return "<a href=\"" + replaced(address, "\"", "%22") + "\"></a>";
        }
    }
    return " ";
}

} // namespace

PostHtml htmlOfPost(std::string_view content,
                    const std::function<std::string(const std::string&)>& pattern) {
    std::string whole = withPatterns(content, pattern);
    // The classic editor stores no paragraphs.
    if (whole.find("<!-- wp:") == whole.npos) {
        whole = replaced(whole, "\n\n", "\n<p>");
    }
    std::string_view text = whole;
    std::set<std::string_view> closed;
    for (std::size_t at = text.find("[/"); at != text.npos; at = text.find("[/", at + 1)) {
        closed.insert(shortcodeName(text.substr(at + 2)));
    }
    PostHtml post;
    for (std::size_t at = text.find('['); at != text.npos; at = text.find('[')) {
        const std::size_t end = text.find_first_of("[]<>", at + 1);
        const bool closes = text.substr(at).starts_with("[/");
        const std::string_view inside = text.substr(0, end).substr(at + (closes ? 2 : 1));
        const std::string_view name = shortcodeName(inside);
        // "[sic]" and "[1]" are prose.
        const bool isShortcode = end != text.npos && text[end] == ']' && !name.empty() &&
                                 isAsciiLower(name[0]) &&
                                 (closed.contains(name) || name == "gallery" ||
                                  name.find('_') != name.npos || inside.find('=') != inside.npos);
        post.html.append(text.substr(0, at))
            .append(isShortcode ? htmlOfShortcode(name, inside, closes) : "[");
        post.shortcodes += isShortcode && !closes ? 1 : 0;
        text.remove_prefix((isShortcode ? end : at) + 1);
    }
    post.html += text;
    return post;
}

} // namespace desirepath
