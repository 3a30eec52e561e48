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

/// Outside code, a typographer makes dashes of "--" and "---", which no slug keeps.
std::string withoutDashes(const Document& heading) {
    std::string words;
    std::size_t at = 0;
    const auto takeProse = [&](std::size_t end) {
        words += replaced(replaced(heading.text.substr(at, end - at), "---", ""), "--", "");
    };
    for (const TextSpan& span : heading.spans) {
        if (span.kind == SpanKind::Code) {
            takeProse(span.begin);
            words += heading.text.substr(span.begin, span.end - span.begin);
            at = span.end;
        }
    }
    takeProse(heading.text.size());
    return words;
}

std::string headingSlug(const Document& heading, SlugStyle style) {
    const std::string& words = heading.text;
    constexpr std::uint32_t lettersAndDigits = U_GC_L_MASK | U_GC_ND_MASK;
    switch (style) {
    case SlugStyle::Hugo:
        return hyphenated(words, lettersAndDigits);
    case SlugStyle::Kramdown:
        return hyphenated(withoutDashes(heading), lettersAndDigits | U_GC_M_MASK);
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
    // Hugo took the Markdown itself for the words in older releases, so links and dashes differ.
    return words.find(templateGap) != words.npos || words.find(lineSeparator) != words.npos ||
           (!heading.has(SpanKind::Code) && QString::fromStdString(words).contains(emoji)) ||
           (style == SlugStyle::Hugo && (heading.id.starts_with(unsettledMarkedUpId) ||
                                         withoutDashes(heading.content) != words)) ||
           (style == SlugStyle::Docusaurus && heading.headingLevel == 1);
}

} // namespace

std::optional<std::size_t> headingWordsIn(std::string_view line, std::size_t indent,
                                          std::string_view below) {
    const std::size_t marksEnd = line.find_first_not_of('#', indent);
    if (marksEnd != line.npos && marksEnd > indent && line[marksEnd] == ' ') {
        return marksEnd + 1;
    }
    const bool isUnderlined = below.size() > 1 && below.find_first_not_of("=-") == below.npos;
    const bool beginsWord = !line.empty() && (isAsciiAlnum(line[0]) || !isAscii(line.substr(0, 1)));
    return isUnderlined && beginsWord ? std::optional<std::size_t>(0) : std::nullopt;
}

std::string_view idAmong(std::string_view attributes) {
    std::size_t mark = attributes.find('#');
    while (mark != std::string_view::npos &&
           std::string_view("{: ").find(attributes[mark - 1]) == std::string_view::npos) {
        mark = attributes.find('#', mark + 1);
    }
    if (mark == std::string_view::npos) {
        return namedArgument(attributes, "id");
    }
    return attributes.substr(mark + 1, attributes.find_first_of(" }*", mark) - mark - 1);
}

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
        const std::string slug = headingSlug(block.content, style);
        std::string id = slug;
        while (!slug.empty() && !taken.insert(id).second) {
            id = fmt::format("{}{}{}", slug, isPython ? '_' : '-', ++repeats[slug]);
        }
        const bool isUnreachable = style == SlugStyle::Verbatim && id != slug;
        block.id = isUnreachable || slugIsInDoubt(block, style) ? "" : id;
    }
}

} // namespace desirepath
