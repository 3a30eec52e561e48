#include "core/import/html/head_reader.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/word_list.h"

#include <algorithm>

namespace desirepath {
namespace {

/// With the site's name.
constexpr std::size_t longestWholeTitle = 1000;

/// The address in "0; url=next.html". A page that stays up for long is a page, not a redirect.
std::string refreshTarget(std::string_view content) {
    constexpr double longestDelay = 10;
    content = trimmed(content);
    const std::size_t mark = content.find_first_not_of("0123456789.");
    if (mark == 0 || mark == std::string_view::npos ||
        (content[mark] != ';' && content[mark] != ',' && !isAsciiSpace(content[mark])) ||
        parseNumber(content.substr(0, mark)).value_or(0) > longestDelay) {
        return {};
    }
    std::string_view target = trimmed(content.substr(mark));
    target = trimmed(target.substr(target.starts_with(';') || target.starts_with(',') ? 1 : 0));
    if (asciiLower(target.substr(0, 3)) == "url" && trimmed(target.substr(3)).starts_with('=')) {
        target = trimmed(trimmed(target.substr(3)).substr(1));
    }
    if (target.starts_with('\'') || target.starts_with('"')) {
        target = target.substr(1, target.find(target[0], 1) - 1);
    }
    return std::string(target);
}

void setOnce(std::string& field, std::string_view value) {
    if (field.empty()) {
        field = simplified(replaced(value, "\u00A0", " "));
    }
}

bool isListType(std::string_view schemaType) {
    return isListed(schemaType.substr(schemaType.rfind('/') + 1),
                    "CollectionPage SearchResultsPage");
}

/// "/page/2/" or "?paged=2". Posts and chapters also name a next page, but not by its number.
bool isNumberedPage(std::string_view href) {
    const std::size_t at = href.rfind("page");
    const std::size_t digits = at == href.npos ? at : href.find_first_not_of("d/=", at + 4);
    return digits != href.npos && isAsciiDigit(href[digits]) &&
           href.substr(digits).find(".htm") != 1;
}

void readPageClasses(const GumboElement& element, HtmlHead& head) {
    const std::string classes = asciiLower(simplified(attributeOf(element, "class")));
    const bool isSingle = isListed("single", classes) || isListed("post", classes);
    for (const std::string_view name : split(classes, ' ')) {
        head.isMarkedAsList |=
            !isSingle &&
            (name.ends_with("-list-page") ||
             isListed(name, "archive category tag author paged search-results list "
                            "tag-template author-template template-collection template-blog "
                            "template-list-collections template-search kind-taxonomy kind-term "
                            "catalog-category-view"));
        head.isMarkedAsCopy |= isListed(name, "print printable print-page print-view");
        for (const std::string_view prefix : {"postid-", "page-id-"}) {
            if (name.starts_with(prefix) && parseInteger(name.substr(prefix.size()))) {
                setOnce(head.postId, name.substr(prefix.size()));
            }
        }
    }
}

void readMeta(const GumboElement& element, HtmlHead& head) {
    const std::string_view content = attributeOf(element, "content");
    const auto is = [name = asciiLower(attributeOf(element, "name")),
                     property = attributeOf(element, "property")](std::string_view wanted) {
        return name == wanted || property == wanted;
    };
    const std::string header = asciiLower(attributeOf(element, "http-equiv"));
    if (header == "refresh") {
        setOnce(head.refresh, refreshTarget(content));
    } else if (header == "content-language" || is("og:locale") || is("dc.language")) {
        setOnce(head.language, replaced(content.substr(0, content.find(',')), "_", "-"));
    } else if (is("robots")) {
        head.obey(content);
    } else if (is("og:site_name")) {
        setOnce(head.siteName, content);
    } else if (is("og:url")) {
        setOnce(head.sharedAddress, content);
    } else if (is("og:type")) {
        head.isMarkedAsList |= content == "product.group";
    } else if (is("article:tag")) {
        head.addTag(content);
    }
}

} // namespace

void readIntoHead(const GumboElement& element, HtmlHead& head) {
    switch (element.tag) {
    case GUMBO_TAG_HTML:
    case GUMBO_TAG_BODY:
        setOnce(head.language, attributeOf(element, "lang"));
        setOnce(head.language, attributeOf(element, "xml:lang"));
        head.isAmp |= hasAttribute(element, "amp") || hasAttribute(element, "⚡");
        head.isMarkedAsCopy |= attributeOf(element, "onload").starts_with("window.print(");
        readPageClasses(element, head);
        [[fallthrough]];
    case GUMBO_TAG_MAIN:
        head.isMarkedAsList |= isListType(attributeOf(element, "itemtype"));
        break;
    case GUMBO_TAG_TITLE:
        for (const GumboNode* child : childrenOf(element)) {
            setOnce(head.title, child->type == GUMBO_NODE_TEXT ? child->v.text.text : "");
        }
        head.title = shortened(head.title, longestWholeTitle);
        break;
    case GUMBO_TAG_BASE:
        setOnce(head.base, attributeOf(element, "href"));
        break;
    case GUMBO_TAG_LINK:
    case GUMBO_TAG_A:
        if (element.tag == GUMBO_TAG_LINK && hasRelation(element, "canonical")) {
            setOnce(head.canonical, attributeOf(element, "href"));
        } else if (hasRelation(element, "next prev previous")) {
            head.isMarkedAsList |= isNumberedPage(attributeOf(element, "href"));
        }
        break;
    case GUMBO_TAG_META:
        readMeta(element, head);
        break;
    default:
        break;
    }
}

void readLinkedData(std::string_view html, HtmlHead& head) {
    // The media type's end, whose first letter is rare and so quick to find.
    constexpr std::string_view mark = "+json";
    constexpr std::string_view key = "\"@type\"";
    constexpr std::size_t longestType = 200;
    bool isList = false;
    bool isItem = false;
    for (std::size_t at = html.find(mark); at != html.npos; at = html.find(mark)) {
        const bool isLinkedData = html.substr(0, at).ends_with("application/ld");
        html.remove_prefix(at + mark.size());
        std::string_view data = html.substr(0, isLinkedData ? html.find("</") : 0);
        html.remove_prefix(data.size());
        while ((at = data.find(key)) != data.npos) {
            data.remove_prefix(at + key.size());
            std::string_view value = data.substr(0, longestType);
            value = value.substr(0, value.find_first_of(":}", 3));
            for (const std::string_view type : split(value, '"')) {
                // What comes first is the page; a list's entries and a post's blog come later.
                isList |= !isItem && isListType(type);
                isItem |= isListed(type, "Article BlogPosting NewsArticle Product");
            }
        }
    }
    head.isMarkedAsList |= isList;
}

} // namespace desirepath
