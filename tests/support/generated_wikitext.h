#pragma once

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/project/project_import.h"
#include "core/review/wording.h"
#include "core/site/document_reader.h"

#include <random>

namespace desirepath {

using WikiPages = std::map<std::string, std::string>;

/// As Special:Export would write the pages, by title.
inline std::string dumpOf(const WikiPages& pages, std::string_view siteInfo = {}) {
    std::string dump = fmt::format("<mediawiki><siteinfo>{}</siteinfo>", siteInfo);
    for (const auto& [title, text] : pages) {
        dump += fmt::format(
            "<page><title>{}</title><revision><timestamp>2020-01-01T00:00:00Z</timestamp>"
            "<contributor><username>Baker</username></contributor>"
            "<text>{}</text></revision></page>",
            htmlEscaped(title), htmlEscaped(text));
    }
    return dump + "</mediawiki>";
}

/// Accepts a link on the first place where the source's text has the words or, given a sentence,
/// in that one after them.
inline Decision acceptedOn(const Site& site, const std::string& source, const std::string& target,
                           std::string_view words, std::string_view sentence = {}) {
    const std::string text = DocumentReader(site).read(site.pageOfKey(source)).text;
    const auto begin = std::uint32_t(text.find(words));
    if (begin > text.size()) {
        throw Error("\"{}\" lacks \"{}\"", text, words);
    }
    Decision decision{source, target, Verdict::Accepted};
    setWording(decision, text, {begin, begin + std::uint32_t(words.size())},
               markedSentence(sentence));
    return decision;
}

/// Markup around "@".
struct WikitextForm {
    std::string_view source;
    bool takesLink = true;
};

/// A page of random markup, in which each phrase stands once.
class GeneratedWikitext {
public:
    struct Phrase {
        /// As shown.
        std::string words;
        /// A page of its own, whose title the words may or may not be.
        std::string target;
        bool takesLink = false;
    };

    std::string source;
    std::vector<Phrase> phrases;

    GeneratedWikitext(unsigned seed, int blocks) : random_(seed) {
        for (int i = 0; i < blocks; ++i) {
            const WikitextForm& block = oneOf(blockForms);
            const std::string first = sentence(block.takesLink);
            source += replaced(block.source, "@", first + " " + sentence(block.takesLink)) + "\n\n";
        }
        source += "<references/>";
    }

private:
    static constexpr WikitextForm blockForms[] = {
        {"@"},
        {"* @\n** More."},
        {"# @"},
        {": @"},
        {"<blockquote>@</blockquote>"},
        {"{| class=\"wikitable\"\n! Head\n|-\n| style=\"color:red\" | @ || next\n|}"},
        {"[[File:Loaf.png|thumb|@]]"},
        {"== @ ==", false},
        {"{{Note|content=@}}", false}};
    static constexpr WikitextForm inlineForms[] = {{"@"},
                                                   {"@"},
                                                   {"''@''"},
                                                   {"'''so @ too'''"},
                                                   {"(@)"},
                                                   {"[@]"},
                                                   {"\"@\""},
                                                   {"@'s"},
                                                   {"<span class=\"a\">@</span>"},
                                                   {"@<ref>See [[Rye]].</ref>"},
                                                   {"<!-- note -->@"},
                                                   {"[[Rye]] @"},
                                                   {"&lt;@&gt;"},
                                                   {"[[Rye|so @]]", false},
                                                   {"[https://example.org/ so @]", false},
                                                   {"<code>so @</code>", false},
                                                   {"<nowiki>so @</nowiki>", false}};
    /// Of two words.
    static constexpr std::string_view spellings[] = {
        "{} {}", "{} {}", "{}  {}", "''{}'' {}", "{} <b>{}</b>", "{}&#32;{}", "{} <!-- c -->{}"};

    template <class Item, std::size_t Count>
    const Item& oneOf(const Item (&items)[Count]) {
        return items[random_() % Count];
    }

    std::string word() {
        constexpr std::string_view starts[] = {"b", "é", "ж", "Ko"};
        std::string result(oneOf(starts));
        for (int number = 700 + words_++; number > 0; number /= 26) {
            result += char('a' + number % 26);
        }
        return result;
    }

    std::string sentence(bool takesLinks) {
        std::string written = "Then " + word();
        for (std::size_t count = 1 + random_() % 2; count > 0; --count) {
            const WikitextForm& form = oneOf(inlineForms);
            const std::string first = word();
            const std::string second = word();
            // Quotes do not nest, and nowiki would show any markup.
            const bool isPlain =
                form.source.find("''") != std::string_view::npos || !form.takesLink;
            const std::string_view spelling = isPlain ? "{} {}" : oneOf(spellings);
            const bool hasEnding = random_() % 3 == 0;
            written += " " +
                       replaced(form.source, "@",
                                fmt::format(fmt::runtime(spelling), first,
                                            second + (hasEnding ? "s" : ""))) +
                       " and";
            phrases.push_back(
                {first + " " + second + (hasEnding ? "s" : ""),
                 random_() % 3 == 0 ? "On " + first : withCapitalInitial(first + " " + second),
                 takesLinks && form.takesLink});
        }
        return written + " so on.";
    }

    std::mt19937 random_;
    int words_ = 0;
};

} // namespace desirepath
