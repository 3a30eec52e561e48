#include "app/cli/wording_options.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/review/sections.h"
#include "core/review/wording.h"
#include "core/site/document_reader.h"

namespace desirepath {
namespace {

void takeSentence(const Arguments& arguments, const Site& site, const Document& source,
                  Decision& decision) {
    const std::string_view title = site.title(site.pageOfKey(decision.target));
    const Snippet sentence = markedSentence(validUtf8(arguments.text("--sentence")),
                                            validUtf8(arguments.text("--anchor", title)));
    if (!sentence.text.empty() && sentence.words().empty()) {
        throw Error("No words of the sentence are marked for the link. Put them in [brackets].");
    }
    TextRange place = placeOf(decision, source.text).value_or(TextRange{});
    if (const std::string after = validUtf8(arguments.text("--after")); !after.empty()) {
        const auto found =
            findWords({source.text}, after, {0, std::uint32_t(source.text.size())}, place);
        if (!found) {
            throw Error("{} does not have the words \"{}\". Give --after some words of the "
                        "sentence that the new one is to follow.",
                        decision.source, after);
        }
        place = {found->begin, found->begin};
    }
    setWording(decision, source.text, place, sentence);
}

void takeWording(const Arguments& arguments, const Site& site, Decision& decision,
                 Console& console) {
    const Document source = DocumentReader(site).read(site.pageOfKey(decision.source));
    if (arguments.has("--sentence")) {
        takeSentence(arguments, site, source, decision);
    }
    const std::string words = validUtf8(arguments.text("--anchor", decision.anchor));
    if (words == decision.anchor || moveLinkTo(words, decision, source)) {
        return;
    }
    if (!decision.sentence.empty()) {
        throw Error("The new sentence \"{}\" does not have the words \"{}\". Give other words, or "
                    "another --sentence; an empty one removes it.",
                    decision.sentence, words);
    }
    decision.anchor = words;
    if (!words.empty() && !source.text.empty()) {
        console.remark("Note: the source does not have those words outside its links. To add "
                       "them, give --sentence.");
    }
}

std::string sectionOption(const std::string& name, const Site& site, PageId target,
                          Console& console) {
    if (const auto section = sectionNamed(site, target, name)) {
        return section->fragment;
    }
    if (name.starts_with('#')) {
        console.remark(
            "Note: no heading of the target is known by that id. Check it on the live page.");
    }
    if (name.empty() || name.starts_with('#')) {
        return asFragment(site, name);
    }
    constexpr std::size_t mostNamed = 20;
    std::vector<std::string> titles;
    for (const Section& section : sectionsOf(site, target)) {
        if (!section.fragment.empty() && titles.size() < mostNamed) {
            titles.push_back("\"" + shortened(section.title, 60) + "\"");
        }
    }
    throw Error(
        "{} has no heading \"{}\" that a link can lead to. {} For any other place, give its "
        "id as \"#id\".",
        site.key(target), name,
        !titles.empty()                  ? "It has " + joined(titles, ", ") + "."
        : sectionsAreKnown(site, target) ? "It has none."
                                         : "None was kept; a new import may bring them.");
}

} // namespace

void takeWordingOptions(const Arguments& arguments, const Site& site, Decision& link,
                        Console& console) {
    takeWording(arguments, site, link, console);
    if (arguments.has("--section")) {
        link.section = sectionOption(validUtf8(arguments.text("--section")), site,
                                     site.pageOfKey(link.target), console);
    }
}

} // namespace desirepath
