#include "core/mentions/snippet.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <array>

// ICU's sentence rules end a sentence at "U.S. Food" and "Dr. Smith", which cuts snippets short.

namespace desirepath {
namespace {

constexpr std::size_t snippetReach = 500;

bool isTerminator(char32_t c) {
    return c < 0x80 ? c == '.' || c == '!' || c == '?'
                    : u_hasBinaryProperty(UChar32(c), UCHAR_S_TERM) != 0;
}

bool isCloser(char32_t c) {
    return c == '"' || c == '\'' ||
           (U_GET_GC_MASK(UChar32(c)) & (U_GC_PE_MASK | U_GC_PF_MASK)) != 0;
}

bool endsInAbbreviation(std::string_view text) {
    constexpr std::array<std::string_view, 38> abbreviations{
        "Mr",  "Mrs", "Ms",   "Dr",   "Prof",   "St",  "Mt",  "Jr",  "Sr",  "Gen",
        "Col", "Lt",  "Capt", "Rev",  "No",     "Nr",  "Vol", "Fig", "vs",  "cf",
        "ca",  "pp",  "Op",   "Ft",   "approx", "syn", "var", "bzw", "ggf", "inkl",
        "vgl", "sog", "evtl", "bspw", "Hl",     "Sra", "Dra", "Ing"};
    const std::string_view word = text.substr(text.find_last_of(" (.[\"") + 1);
    std::size_t firstLength = 0;
    const bool initial = !word.empty() &&
                         u_isalpha(UChar32(nextCharacter(word, firstLength))) != 0 &&
                         firstLength == word.size();
    return initial || std::ranges::count(abbreviations, word) > 0;
}

/// German writes "am 7. Mai" and "im 19. Jahrhundert". The word before the number tells them from
/// "It needs version 7. May I".
bool endsInOrdinal(std::string_view text) {
    constexpr std::array<std::string_view, 15> leads{"am",   "im",  "vom", "zum",  "zur",
                                                     "beim", "ab",  "bis", "seit", "der",
                                                     "die",  "das", "dem", "den",  "des"};
    const std::size_t number = text.find_last_not_of("0123456789") + 1;
    if (number < 2 || number == text.size() || text.size() - number > 3 ||
        text[number - 1] != ' ') {
        return false;
    }
    const std::string_view before = text.substr(0, number - 1);
    return std::ranges::count(leads, asciiLower(before.substr(before.find_last_of(" (\n") + 1))) >
           0;
}

std::size_t atCharacterStart(std::string_view text, std::size_t position) {
    while (position > 0 && position < text.size() && isUtf8Continuation(text[position])) {
        --position;
    }
    return position;
}

std::string leadUpTo(std::string_view text, std::size_t begin) {
    const std::size_t reach = atCharacterStart(text, begin - std::min(begin, snippetReach));
    std::size_t start = reach;
    for (const std::string_view separator : {std::string_view("\n"), lineSeparator}) {
        const std::size_t found = text.substr(reach, begin - reach).rfind(separator);
        start = found == text.npos ? start : std::max(start, reach + found + separator.size());
    }
    // One character past `begin` tells whether a sentence starts right there.
    const std::string_view line = text.substr(0, std::min(text.size(), begin + 5));
    for (std::size_t end = 0; (end = sentenceEnd(line, start)) <= begin && end > start;) {
        start = end;
    }
    std::string_view lead = text.substr(start, begin - start);
    const bool cut = start == reach && reach > 0 && text[reach - 1] != '\n';
    if (cut && lead.find(' ') < 40) {
        lead.remove_prefix(lead.find(' '));
    }
    lead.remove_prefix(std::min(lead.find_first_not_of(' '), lead.size()));
    return (cut ? "… " : "") + std::string(lead);
}

std::string restFrom(std::string_view text, std::size_t end) {
    const std::size_t reach = atCharacterStart(text, std::min(text.size(), end + snippetReach));
    const std::string_view near = text.substr(0, reach);
    const std::size_t lineEnd =
        std::min({near.find('\n', end), near.find(lineSeparator, end), reach});
    const std::size_t stop = sentenceEnd(text.substr(0, lineEnd), end);
    std::string_view rest = text.substr(end, stop - end);
    if (stop < reach || reach == text.size() || text[reach] == '\n') {
        return std::string(rest);
    }
    if (const std::size_t space = rest.rfind(' '); space != rest.npos && rest.size() - space < 40) {
        rest = rest.substr(0, space);
    }
    return std::string(rest) + " …";
}

} // namespace

Snippet snippetAround(std::string_view text, std::uint32_t begin, std::uint32_t end) {
    Snippet snippet{leadUpTo(text, begin)};
    snippet.begin = std::uint32_t(snippet.text.size());
    snippet.text += replaced(text.substr(begin, end - begin), lineSeparator, " ");
    snippet.end = std::uint32_t(snippet.text.size());
    snippet.text += restFrom(text, end);
    return snippet;
}

std::size_t sentenceEnd(std::string_view line, std::size_t from) {
    for (std::size_t at = from; at < line.size();) {
        const std::size_t mark = at;
        const char32_t c = nextCharacter(line, at);
        if (!isTerminator(c)) {
            continue;
        }
        for (std::size_t next = at; at < line.size() && isCloser(nextCharacter(line, next));) {
            at = next;
        }
        // Of several marks, as in "?!" and "...", the last ends the sentence.
        if (std::size_t next = at; at < line.size() && isTerminator(nextCharacter(line, next))) {
            continue;
        }
        if (c >= 0x80 || trimmed(line.substr(at)).empty()) {
            return at;
        }
        std::size_t following = at + 1;
        if (line[at] == ' ' && u_islower(UChar32(nextCharacter(line, following))) == 0 &&
            (c != '.' ||
             !(endsInAbbreviation(line.substr(0, mark)) || endsInOrdinal(line.substr(0, mark))))) {
            return at;
        }
    }
    return line.size();
}

bool isProse(std::string_view line) {
    constexpr std::size_t shortestProse = 25;
    constexpr std::size_t alwaysProse = 200;
    return line.size() >= alwaysProse || (line.size() >= shortestProse && endsSentence(line));
}

bool endsSentence(std::string_view text) {
    for (std::size_t end = text.size(); end > 0;) {
        end = atCharacterStart(text, end - 1);
        std::size_t at = end;
        const char32_t c = nextCharacter(text, at);
        if (!isCloser(c) && c != ' ') {
            return isTerminator(c);
        }
    }
    return false;
}

std::string openingSentences(const Document& document, std::size_t bytes) {
    constexpr std::size_t shortestOpening = 60;
    const std::string text = replaced(
        std::string_view(document.text)
            .substr(0, atCharacterStart(document.text,
                                        std::min<std::size_t>(document.text.size(), 20'000))),
        lineSeparator, "\n  ");
    std::string_view fallback;
    for (const std::string_view line : split(text, '\n')) {
        const auto begin = std::size_t(line.data() - text.data());
        const bool setAside = std::ranges::any_of(document.spans, [&](const TextSpan& span) {
            return span.kind != SpanKind::Link && span.begin <= begin + 2 &&
                   span.end >= begin + line.size();
        });
        if (setAside || trimmed(line).empty()) {
            continue;
        }
        if (line.size() >= shortestOpening &&
            (endsSentence(line) || line.size() > 3 * shortestOpening)) {
            std::size_t end = sentenceEnd(line, 0);
            while (end < line.size() && sentenceEnd(line, end) <= bytes) {
                end = sentenceEnd(line, end);
            }
            return shortened(trimmed(line.substr(0, end)), 2 * bytes);
        }
        fallback = fallback.empty() ? line : fallback;
    }
    return shortened(trimmed(fallback), bytes);
}

} // namespace desirepath
