#include "core/import/mediawiki/wikitext_links.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <unicode/uchar.h>

#include <algorithm>

namespace desirepath {
namespace {

/// "Main article" and "See also", which link each of their arguments.
constexpr std::string_view pointerTemplates =
    "|main|main article|see also|seealso|further|details|hauptartikel|siehe auch|"
    "article détaillé|article connexe|ap|artículo principal|vedi anche|artigo principal|"
    "zie hoofdartikel|osobny artykuł|huvudartikel|основная статья|основна|κύριο|";
/// These link their first argument and show it.
constexpr std::string_view linkingTemplates = "|flag|flagcountry|ill|annotated link|";

bool hasLowerCase(std::string_view word) {
    for (std::size_t at = 0; at < word.size();) {
        if (u_islower(UChar32(nextCharacter(word, at))) != 0) {
            return true;
        }
    }
    return false;
}

} // namespace

std::string templateName(const WikitextOutline& outline, const Markup& use, const WikiSite& site) {
    std::string_view name = outline.head(use);
    name = name.substr(0, std::min(name.find('<'), name.find('{')));
    if (site.namespaceOf(name) == TemplateNamespace) {
        name.remove_prefix(name.find(':') + 1);
    }
    return wikiNameKey(name);
}

std::vector<std::string> titlesInTemplate(const WikitextOutline& outline, const Markup& use,
                                          std::string_view name, const WikiSite& site) {
    std::vector<std::string> titles;
    const bool firstOnly = isAmong(name, linkingTemplates);
    if (!firstOnly && !isAmong(name, pointerTemplates)) {
        return titles;
    }
    for (const WikiArgument& argument : outline.arguments(use)) {
        if (argument.name.empty()) {
            WikiTarget target = site.target(trimmed(outline.text(argument.value)));
            if (target.kind == WikiTargetKind::Article) {
                titles.push_back(std::move(target.title));
            }
            if (firstOnly) {
                break;
            }
        }
    }
    return titles;
}

std::vector<std::string> linkedTitles(std::string_view wikitext, std::string_view title,
                                      const WikiSite& site) {
    const WikitextOutline outline(wikitext);
    std::vector<std::string> titles;
    for (const Markup& markup : outline.all()) {
        if (markup.kind == MarkupKind::Link) {
            WikiTarget target = site.target(outline.head(markup), title);
            if (target.kind == WikiTargetKind::Article) {
                titles.push_back(std::move(target.title));
            }
        } else if (markup.kind == MarkupKind::Template) {
            const auto named =
                titlesInTemplate(outline, markup, templateName(outline, markup, site), site);
            titles.insert(titles.end(), named.begin(), named.end());
        }
    }
    std::ranges::sort(titles);
    titles.erase(std::unique(titles.begin(), titles.end()), titles.end());
    return titles;
}

std::optional<std::string> redirectTarget(std::string_view wikitext) {
    const std::string_view text = trimmed(wikitext).substr(0, 1000);
    const std::size_t open = text.find("[[");
    const std::size_t close = text.find("]]", open);
    if ((!text.starts_with('#') && !text.starts_with("＃")) || close == text.npos) {
        return std::nullopt;
    }
    std::string_view word = text.substr(0, open).substr(text.starts_with('#') ? 1 : 3);
    if (word.empty() || isAsciiSpace(word[0])) {
        return std::nullopt;
    }
    word = trimmed(word.substr(0, word.find(':')));
    // Each language has its own word. A numbered list begins alike, but in lower case, and goes on.
    const bool standsAlone = close + 2 == text.size();
    const bool isRedirect =
        asciiLower(word).starts_with("redirect") || folded(word).starts_with("перенапр") ||
        (word.size() > 3 && word.find(' ') == word.npos && (standsAlone || !hasLowerCase(word)));
    const std::string_view target = text.substr(open + 2, close - open - 2);
    return isRedirect ? std::optional(std::string(target.substr(0, target.find('|'))))
                      : std::nullopt;
}

} // namespace desirepath
