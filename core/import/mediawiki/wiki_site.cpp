#include "core/import/mediawiki/wiki_site.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/url.h"
#include "core/import/mediawiki/html_entities.h"
#include "core/import/mediawiki/wikitext_addresses.h"

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

constexpr std::size_t longestTitle = 300;

/// A dump does not list its interwiki prefixes. These are Wikimedia's and the commonest defaults.
constexpr std::string_view otherWikis =
    "|w|wikipedia|wikt|wiktionary|n|wikinews|b|wikibooks|q|wikiquote|s|wikisource|species|"
    "wikispecies|v|wikiversity|voy|wikivoyage|c|commons|m|meta|metawiki|metawikimedia|mw|"
    "mediawikiwiki|d|wikidata|wmf|wikimedia|foundation|incubator|oldwikisource|phab|phabricator|"
    "bugzilla|mail|doi|hdl|arxiv|rfc|google|imdbname|imdbtitle|iarchive|gutenberg|wikia|wp|wv|";
constexpr std::string_view mediaEndings =
    "|jpg|jpeg|png|gif|svg|tif|tiff|webp|ogg|ogv|oga|webm|mp3|wav|pdf|djvu|";

/// "de", "zh-yue" and "bat-smg", but not "CSI" or "Re", which begin titles.
bool isLanguagePrefix(std::string_view prefix) {
    const std::size_t first = std::min(prefix.find('-'), prefix.size());
    return prefix == "simple" ||
           (first >= 2 && first <= 3 &&
            std::ranges::all_of(prefix, [](char c) { return isAsciiLower(c) || c == '-'; }));
}

bool isTitleSpace(char32_t c) {
    if (c < 0x80) {
        return c == '_' || c <= ' ';
    }
    return (c >= 0x2000 && c <= 0x200A) ||
           std::u32string_view(U"\u00A0\u1680\u180E\u2028\u2029\u202F\u205F\u3000").find(c) !=
               std::u32string_view::npos;
}

/// Underscores and every kind of space become one space, and direction marks go.
std::string withPlainSpaces(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t begin = at;
        const char32_t c =
            text[at] > 0 && text[at] < 0x7F ? char32_t(text[at++]) : nextCharacter(text, at);
        if (isTitleSpace(c)) {
            result.append(result.empty() || result.back() == ' ' ? "" : " ");
        } else if (at == begin + 1) {
            result += text[begin];
        } else if (c != 0x200E && c != 0x200F && (c < 0x202A || c > 0x202E)) {
            result.append(text, begin, at - begin);
        }
    }
    result.resize(result.size() - (result.ends_with(' ') ? 1 : 0));
    return result;
}

std::string decodedTitle(std::string_view written) {
    std::string title(written);
    if (title.find('%') != title.npos) {
        title = validUtf8(percentDecoded(title));
    }
    if (title.find('&') != title.npos) {
        title = entitiesDecoded(title);
    }
    return withPlainSpaces(std::string_view(title).substr(0, title.find('#')));
}

/// "/Child" and "../Sibling" as seen from `here`.
std::string subpageTitle(std::string_view relative, std::string_view here) {
    for (; relative.starts_with("../"); relative.remove_prefix(3)) {
        here = here.substr(0, here.rfind('/'));
    }
    relative.remove_prefix(relative.starts_with('/') ? 1 : 0);
    relative.remove_suffix(relative.ends_with('/') ? 1 : 0);
    return std::string(here).append(relative.empty() ? "" : "/").append(relative);
}

} // namespace

std::string_view originalOfTranslation(std::string_view title) {
    const std::size_t slash = title.rfind('/');
    return slash != title.npos && isLanguagePrefix(title.substr(slash + 1)) ? title.substr(0, slash)
                                                                            : "";
}

std::string wikiNameKey(std::string_view name) {
    return folded(withPlainSpaces(name));
}

bool isAmong(std::string_view word, std::string_view list) {
    for (std::size_t at = 0; !word.empty() && (at = list.find(word, at + 1)) != list.npos;) {
        if (list[at - 1] == '|' && list.substr(at + word.size()).starts_with('|')) {
            return true;
        }
    }
    return false;
}

WikiSite::WikiSite() {
    constexpr std::array<std::string_view, 18> standard{
        "Media",    "Special",       "",     "Talk",      "User",      "User talk",
        "Project",  "Project talk",  "File", "File talk", "MediaWiki", "MediaWiki talk",
        "Template", "Template talk", "Help", "Help talk", "Category",  "Category talk"};
    addNamespace(FileNamespace, "Image", true);
    int number = MediaNamespace;
    for (const std::string_view standardName : standard) {
        addNamespace(number++, standardName, true);
    }
}

void WikiSite::addNamespace(int number, std::string_view localName, bool capitalised) {
    if (!localName.empty()) {
        numbers_[wikiNameKey(localName)] = number;
        namespaces_[number] = {std::string(localName), capitalised};
    }
}

std::optional<int> WikiSite::namespaceCalled(std::string_view prefix) const {
    const auto found = numbers_.find(wikiNameKey(prefix));
    return found == numbers_.end() ? std::nullopt : std::optional(found->second);
}

std::string_view WikiSite::namespaceName(int number) const {
    const auto found = namespaces_.find(number);
    return found == namespaces_.end() ? std::string_view() : found->second.name;
}

int WikiSite::namespaceOf(std::string_view title) const {
    const std::size_t colon = title.find(':');
    return colon == title.npos ? MainNamespace
                               : namespaceCalled(title.substr(0, colon)).value_or(MainNamespace);
}

WikiTarget WikiSite::targetIn(int number, std::string_view rest, bool escaped) const {
    // On a translated wiki, this leads to a page in the reader's language.
    if (constexpr std::string_view detour = "MyLanguage/";
        number == SpecialNamespace && rest.starts_with(detour)) {
        return target(":" + std::string(rest.substr(detour.size())));
    }
    if (number == FileNamespace && !escaped) {
        return {WikiTargetKind::Picture};
    }
    const bool category = number == CategoryNamespace && !escaped;
    if (rest.empty() || (!category && !articleNamespaces.contains(number))) {
        return {WikiTargetKind::Elsewhere};
    }
    const bool main = number == MainNamespace;
    std::string title = composed(rest);
    if ((main ? capitalInitials : namespaces_.at(number).capitalised) && !isAsciiUpper(title[0])) {
        title = withCapitalInitial(title);
    }
    if (category) {
        return {WikiTargetKind::Category, std::move(title)};
    }
    return {WikiTargetKind::Article,
            main ? std::move(title) : namespaces_.at(number).name + ":" + title};
}

WikiTarget WikiSite::target(std::string_view written, std::string_view here) const {
    const auto isForbidden = [](char c) {
        return c == '[' || c == ']' || c == '{' || c == '}' || c == '<' || c == '>' || c == '\n';
    };
    if (trimmed(written).empty() || std::ranges::any_of(written, isForbidden)) {
        return {};
    }
    const std::string decoded = decodedTitle(written);
    if (decoded.size() > longestTitle || decoded.find("://") != decoded.npos ||
        ((decoded.starts_with("//") || decoded.find(':') != decoded.npos) &&
         startsAsAddress(decoded))) {
        return {};
    }
    const bool escaped = decoded.starts_with(':');
    const std::string_view title = trimmed(std::string_view(decoded).substr(escaped ? 1 : 0));
    if (const std::size_t colon = title.find(':'); colon != title.npos) {
        if (const auto number = namespaceCalled(trimmed(title.substr(0, colon)))) {
            return targetIn(*number, trimmed(title.substr(colon + 1)), escaped);
        }
    }
    WikiTarget article = targetIn(MainNamespace, title, escaped);
    auto guess = guessedTarget(title, here, escaped);
    if (!guess || oddTitles.contains(article.title)) {
        return article;
    }
    // On Wikipedia "de:" is beyond doubt, and old dumps have it on every page.
    guess->isGuess = title.find(':') != 2 || base.find(".wikipedia.org") == base.npos;
    return *guess;
}

std::optional<WikiTarget> WikiSite::guessedTarget(std::string_view title, std::string_view here,
                                                  bool escaped) const {
    const bool isSemantic =
        namespaces_.contains(PropertyNamespace) && namespaces_.contains(ConceptNamespace);
    if (const std::size_t mark = title.find("::"); mark != title.npos && isSemantic && !escaped) {
        WikiTarget value = target(":" + std::string(title.substr(mark + 2)));
        if (value.kind != WikiTargetKind::Article || (hasArticle && !hasArticle(value.title))) {
            value = {WikiTargetKind::Elsewhere};
        }
        value.isAnnotation = true;
        return value;
    }
    // Wikipedia's articles have no subpages: "/dev/null" is a title there.
    if (!escaped && !here.empty() && (title.starts_with('/') || title.starts_with("../")) &&
        base.find(".wikipedia.org") == base.npos) {
        return target(":" + subpageTitle(title, here));
    }
    const std::size_t colon = title.find(':');
    if (colon == title.npos) {
        return std::nullopt;
    }
    const std::string_view prefix = trimmed(title.substr(0, colon));
    const bool isProse = title.substr(colon).starts_with(": ") && prefix.size() < 3;
    if (isAmong(asciiLower(prefix), otherWikis) && !isProse) {
        return WikiTarget{WikiTargetKind::Elsewhere};
    }
    if (isLanguagePrefix(prefix)) {
        return WikiTarget{escaped ? WikiTargetKind::Elsewhere : WikiTargetKind::Translation};
    }
    // Nor does a dump list the aliases of its namespaces, such as "Bild" for "Datei".
    if (isAmong(asciiLower(title.substr(title.rfind('.') + 1)), mediaEndings)) {
        return targetIn(FileNamespace, {}, escaped);
    }
    return std::nullopt;
}

SiteFacts WikiSite::facts() const {
    SiteFacts result{.name = name, .language = language, .capitalInitials = capitalInitials};
    const auto url = parseUrl(base);
    if (!url || url->host.empty()) {
        return result;
    }
    result.address = toString({url->scheme.empty() ? "https" : url->scheme, url->host, url->port});
    result.address.resize(result.address.size() - (result.address.ends_with('/') ? 1 : 0));
    const std::string& path = url->path;
    if (queryValue(*url, "title")) {
        result.articlePath = path + "?title=$1";
    } else if (const std::size_t script = path.find(".php/"); script != path.npos) {
        result.articlePath = path.substr(0, script) + ".php/$1";
    } else {
        result.articlePath =
            path.starts_with("/wiki/") ? "/wiki/$1" : path.substr(0, path.rfind('/')) + "/$1";
    }
    return result;
}

} // namespace desirepath
