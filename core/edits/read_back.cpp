#include "core/edits/read_back.h"

#include "core/base/text.h"

#include <algorithm>

namespace desirepath {
namespace {

std::string withoutBlanks(std::string_view text) {
    std::string rest = replaced(text, "\u00A0", "");
    std::erase_if(rest, isAsciiSpace);
    return rest;
}

bool hasSameText(const IntendedChange& change, const Reading& before, const Reading& after,
                 Stretch words) {
    if (change.addedRest.empty()) {
        return simplified(before.text) == simplified(after.text);
    }
    const std::string lead = withoutBlanks(change.addedLead);
    const std::size_t link = withoutBlanks(after.text.substr(0, words.begin)).size();
    std::string expected = withoutBlanks(before.text);
    return link >= lead.size() && link - lead.size() <= expected.size() &&
           expected.insert(link - lead.size(), lead + withoutBlanks(change.addedRest)) ==
               withoutBlanks(after.text);
}

} // namespace

std::optional<Stretch> linkMadeBy(const IntendedChange& change, const PageText& before,
                                  const PageText& after) {
    std::vector<ReadLink> links = after.reading.links;
    const auto made = std::ranges::find_if(links, [&](const ReadLink& link) {
        const Stretch letters = after.letters.within(link.words);
        return link.target == change.target && letters.overlaps(change.words) &&
               letters.end - letters.begin >= change.shortest && !after.isInMargin(link.words);
    });
    if (made == links.end()) {
        return std::nullopt;
    }
    const Stretch words = made->words;
    links.erase(made);
    const bool keepsLinks =
        std::ranges::equal(before.reading.links, links, [&](const auto& old, const auto& now) {
            return old.address == now.address &&
                   old.words.in(before.reading.text) == now.words.in(after.reading.text);
        });
    return keepsLinks && hasSameText(change, before.reading, after.reading, words)
               ? std::optional(words)
               : std::nullopt;
}

} // namespace desirepath
