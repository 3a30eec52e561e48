#include "core/import/markdown/heading_slugs.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/html/html_page.h"
#include "core/import/markdown/address_pattern.h"
#include "core/import/markdown/template_tags.h"

#include <QRegularExpression>
#include <unicode/uchar.h>

#include <map>
#include <set>

namespace desirepath {
namespace {

/// Keeps "-", "_" and the characters of these categories, and writes a hyphen for each space.
std::string hyphenated(std::string_view words, std::uint32_t categories) {
    std::string slug;
    for (std::size_t at = 0; at < words.size();) {
        const char32_t c = nextCharacter(words, at);
        if (c == ' ' || c == '-' || c == '_' || (U_GET_GC_MASK(UChar32(c)) & categories) != 0) {
            appendCharacter(slug, c == ' ' ? '-' : c);
        }
    }
    return inLowerCase(slug);
}

std::string pythonMarkdownSlug(const std::string& words) {
    std::string ascii =
        QString::fromStdString(words).normalized(QString::NormalizationForm_KD).toStdString();
    std::erase_if(ascii,
                  [](char c) { return !isAsciiAlnum(c) && c != ' ' && c != '-' && c != '_'; });
    return QString::fromStdString(asciiLower(trimmed(ascii)))
        .replace(QRegularExpression("[- ]+"), "-")
        .toStdString();
}

std::string headingSlug(const std::string& words, SlugStyle style) {
    constexpr std::uint32_t lettersAndDigits = U_GC_L_MASK | U_GC_ND_MASK;
    switch (style) {
    case SlugStyle::Hugo:
        return hyphenated(words, lettersAndDigits);
    case SlugStyle::Kramdown:
        // It has made dashes of these by then.
        return hyphenated(replaced(replaced(words, "---", ""), "--", ""),
                          lettersAndDigits | U_GC_M_MASK);
    case SlugStyle::PythonMarkdown:
        return pythonMarkdownSlug(words);
    case SlugStyle::Verbatim:
        return words;
    case SlugStyle::Unknown:
        return {};
    default:
        return hyphenated(words, lettersAndDigits | U_GC_M_MASK);
    }
}

bool slugIsInDoubt(const HtmlBlock& heading, SlugStyle style) {
    static const QRegularExpression emoji(":[a-z][a-z0-9_+-]*:");
    const std::string& words = heading.content.text;
    // Hugo took the Markdown itself for the words until 0.144, and its typographer has the dashes.
    return words.find(templateGap) != words.npos || words.find(lineSeparator) != words.npos ||
           (!heading.has(SpanKind::Code) && QString::fromStdString(words).contains(emoji)) ||
           (style == SlugStyle::Hugo &&
            (heading.id.starts_with(unsettledMarkedUpId) || words.find("--") != words.npos)) ||
           (style == SlugStyle::Docusaurus && heading.headingLevel == 1);
}

} // namespace

void settleHeadingIds(HtmlPage& page, SlugStyle style) {
    const bool isPython = style == SlugStyle::PythonMarkdown || style == SlugStyle::PyMdown;
    std::set<std::string> taken;
    for (const HtmlBlock& block : page.blocks) {
        taken.insert(block.id);
    }
    std::map<std::string, std::size_t> repeats;
    for (HtmlBlock& block : page.blocks) {
        if (!block.id.starts_with(unsettledId)) {
            continue;
        }
        const std::string slug = headingSlug(block.content.text, style);
        std::string id = slug;
        while (!slug.empty() && !taken.insert(id).second) {
            id = fmt::format("{}{}{}", slug, isPython ? '_' : '-', ++repeats[slug]);
        }
        const bool isUnreachable = style == SlugStyle::Verbatim && id != slug;
        block.id = isUnreachable || slugIsInDoubt(block, style) ? "" : id;
    }
}

} // namespace desirepath
