#include "core/import/tally_label.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>
#include <span>

namespace desirepath {
namespace {

/// The nouns that are counted stand before the first of these.
bool endsSubject(std::string_view word) {
    return isListed(word, "that which whose of to in on at by for from with without among beside "
                          "between outside past over under than whom where");
}

std::string singularNoun(const std::string& word) {
    if (word.ends_with(',')) {
        return singularNoun(word.substr(0, word.size() - 1)) + ",";
    }
    if (word.ends_with("ies")) {
        return word.substr(0, word.size() - 3) + "y";
    }
    if (word.ends_with("sses") || word.ends_with("ches") || word.ends_with("xes")) {
        return word.substr(0, word.size() - 2);
    }
    return word.ends_with('s') && !word.ends_with("ss") ? word.substr(0, word.size() - 1) : word;
}

/// Any other word stays as it is.
std::string singularVerb(const std::string& word) {
    if (isListed(word, "are were have do")) {
        return word == "are" ? "is" : word == "were" ? "was" : word == "have" ? "has" : "does";
    }
    return isListed(word, "lack lead make hold name link point come lie") ? word + "s" : word;
}

/// Makes what follows "that" agree with one thing, unless it has a subject of its own.
void makeClauseSingular(std::span<std::string> words) {
    if (words.empty() || singularVerb(words[0]) == words[0]) {
        return;
    }
    // "that are not web pages"
    if (words.size() > 2 && words[0] == "are" && words[1] == "not" &&
        std::ranges::none_of(words, endsSubject) && singularNoun(words.back()) != words.back()) {
        words[1] = "not a";
        words.back() = singularNoun(words.back());
    }
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (i == 0 || isListed(words[i - 1], "or and")) {
            words[i] = singularVerb(words[i]);
        }
    }
}

} // namespace

std::string labelAfterCount(const Tally& tally) {
    if (tally.count != 1) {
        return tally.label;
    }
    const auto parts = split(tally.label, ' ');
    std::vector<std::string> words(parts.begin(), parts.end());
    auto word = words.begin();
    for (; word != words.end() && !endsSubject(*word); ++word) {
        *word = *word == "and" ? "or" : singularNoun(*word);
    }
    if (word != words.end() && isListed(*word, "that which")) {
        makeClauseSingular({word + 1, words.end()});
    }
    return joined(words, " ");
}

} // namespace desirepath
