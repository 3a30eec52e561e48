#include "core/mining/passage_finder.h"

#include "core/base/text.h"
#include "core/mentions/names/address_name.h"
#include "core/mentions/names/name_words.h"
#include "core/mentions/snippet.h"

#include <algorithm>

namespace desirepath {

void PassageFinder::addLine(std::string_view line, std::uint32_t begin) {
    constexpr double ordinaryLength = 200;
    constexpr std::size_t shortestFull = 40;
    const double merit = isProse(trimmed(line)) ? 1 : 0.2;
    for (std::size_t from = line.find_first_not_of(' '); from != line.npos;) {
        const std::size_t end = sentenceEnd(line, from);
        const std::string_view sentence = line.substr(from, end - from);
        for (const WordId word : wordsInOrder(tokeniser_.tokenise(sentence))) {
            places_.push_back({word, std::uint32_t(sentences_.size())});
        }
        sentences_.push_back({begin + std::uint32_t(from),
                              merit * std::min(1.0, ordinaryLength / double(sentence.size())),
                              sentence.size() >= shortestFull && endsSentence(sentence)});
        from = line.find_first_not_of(' ', end);
    }
}

void PassageFinder::open(PageId source, const Document& document) {
    sentences_.clear();
    places_.clear();
    tokeniser_.setLanguage(languages_.of(source));
    sourceTitle_ = wordsInOrder(tokeniser_.tokenise(site_.title(source)));
    sourceTerms_ = profiles_.termsOf(source);
    std::string text = replaced(document.text, lineSeparator, "\n  ");
    for (const TextSpan& span : document.spans) {
        // Not spaces, so that a sentence which begins with a link still begins there.
        if (span.kind != SpanKind::Aside) {
            std::replace_if(
                text.begin() + span.begin, text.begin() + span.end,
                [](char c) { return c != '\n'; }, span.kind == SpanKind::Heading ? ' ' : '*');
        }
    }
    for (const std::string_view line : split(text, '\n')) {
        if (line.find_first_not_of("* ") != line.npos) {
            addLine(line, std::uint32_t(line.data() - text.data()));
        }
    }
    std::ranges::sort(places_);
    places_.erase(std::unique(places_.begin(), places_.end()), places_.end());
}

double PassageFinder::shareIn(std::size_t sentence, std::string_view name) {
    double words = 0;
    double found = 0;
    for (const NameWord& word : nameWordsOf(name, tokeniser_)) {
        if (word.joint == NameWord::Joint::Break && words > 1) {
            break;
        }
        if (word.kind == NameWord::Kind::Telling) {
            ++words;
            found += std::ranges::binary_search(
                         places_, WordPlace{wordIdOf(word.hash), std::uint32_t(sentence)})
                         ? 1
                         : 0;
        }
    }
    return words == 0 ? 0 : found / words;
}

void PassageFinder::compareTitles(std::span<const WordId> title, PageId target,
                                  FittingPassage& passage) const {
    const auto weightIn = [](std::span<const Term> terms, WordId word) {
        const auto found = std::ranges::equal_range(terms, word, {}, wordOf);
        return found.empty() ? 0 : double(termWeight(found.front())) / fullTermWeight;
    };
    std::size_t shared = 0;
    for (const WordId word : title) {
        const double weight = weightIn(profiles_.termsOf(target), word);
        passage.titleSimilarity += weight * weightIn(sourceTerms_, word);
        if (std::ranges::count(sourceTitle_, word) > 0) {
            ++shared;
            passage.sharedTitleWeight += weight;
        }
    }
    passage.titleOverlap =
        double(shared) / double(std::max({title.size(), sourceTitle_.size(), std::size_t(1)}));
    passage.titleHasTitle = !title.empty() && shared == title.size();
}

FittingPassage PassageFinder::find(PageId target, std::optional<std::uint32_t> offset) {
    tokeniser_.setLanguage(languages_.of(target));
    const std::vector<WordId> title = wordsInOrder(tokeniser_.tokenise(site_.title(target)));
    std::vector<FittingPassage> fits(sentences_.size());
    double ofTitle = 0;
    double ofTitleOnPage = 0;
    for (const Term term : profiles_.termsOf(target)) {
        const double weight = double(termWeight(term)) / fullTermWeight;
        const double inTitle = std::ranges::count(title, wordOf(term)) > 0 ? weight : 0;
        const auto places = std::ranges::equal_range(places_, wordOf(term), {}, &WordPlace::word);
        const bool isNew = inTitle > 0 && std::ranges::count(sourceTitle_, wordOf(term)) == 0;
        ofTitle += inTitle;
        ofTitleOnPage += places.empty() ? 0 : inTitle;
        for (const WordPlace& place : places) {
            fits[place.sentence].subjectFit += weight;
            fits[place.sentence].titleCoverage += inTitle;
            fits[place.sentence].newTitleCoverage += isNew ? inTitle : 0;
        }
    }
    // A word that no other page has is in no profile, and is the most telling of all.
    constexpr double weightOfOwnWord = 0.2;
    for (const WordId word : title) {
        const bool isKnown =
            std::ranges::binary_search(profiles_.termsOf(target), word, {}, wordOf) ||
            std::ranges::binary_search(places_, word, {}, &WordPlace::word);
        ofTitle += isKnown ? 0 : weightOfOwnWord;
    }
    std::size_t chosen = 0;
    // The small constant lets running text win where no sentence has any of the words.
    const auto scoreOf = [&](std::size_t i) {
        return sentences_[i].merit * (fits[i].subjectFit + 2 * fits[i].titleCoverage + 0.01);
    };
    for (std::size_t i = 1; i < fits.size(); ++i) {
        chosen =
            (offset ? sentences_[i].begin <= *offset : scoreOf(i) > scoreOf(chosen)) ? i : chosen;
    }
    if (fits.empty()) {
        return {};
    }
    FittingPassage best{sentences_[chosen].begin,
                        sentences_[chosen].merit * fits[chosen].subjectFit,
                        ofTitle == 0 ? 0 : fits[chosen].titleCoverage / ofTitle,
                        ofTitle == 0 ? 0 : ofTitleOnPage / ofTitle,
                        std::max(shareIn(chosen, site_.title(target)),
                                 shareIn(chosen, nameInAddress(site_.key(target))))};
    best.newTitleCoverage = ofTitle == 0 ? 0 : fits[chosen].newTitleCoverage / ofTitle;
    compareTitles(title, target, best);
    best.isFullSentence = sentences_[chosen].isFull;
    return best;
}

} // namespace desirepath
