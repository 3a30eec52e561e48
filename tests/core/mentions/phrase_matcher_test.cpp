#include "core/base/text.h"
#include "core/mentions/phrase_matcher.h"
#include "tests/support/checks.h"

#include <map>
#include <random>

using namespace desirepath;

class PhraseMatcherTest : public QObject {
    Q_OBJECT

    static std::string found(std::initializer_list<const char*> phrases, std::string_view text) {
        PhraseMatcher matcher;
        for (const char* phrase : phrases) {
            matcher.add(phrase);
        }
        std::vector<std::string> words;
        for (const PhraseMatch& match : matcher.find(text, Tokeniser().tokenise(text))) {
            words.emplace_back(text.substr(match.begin, match.end - match.begin));
        }
        return joined(words, "|");
    }

    /// Words that begin and end one another, in two letter cases, between assorted separators.
    static std::string randomWords(std::mt19937& random, std::size_t count,
                                   const std::vector<std::string>& separators) {
        const std::vector<std::string> words{"ab", "Ab", "abc", "bc", "Bc", "cab", "aba"};
        std::string text = words[random() % words.size()];
        for (; count > 1; --count) {
            text += separators[random() % separators.size()];
            text += words[random() % words.size()];
        }
        return text;
    }

    static std::string plain(std::string_view text) { return replaced(asciiLower(text), "-", " "); }

    /// Tries every phrase at every place.
    static std::vector<PhraseMatch> bruteForce(const std::map<std::string, PhraseId>& phrases,
                                               const std::string& text) {
        const auto isLetter = [&](std::size_t at) {
            return at < text.size() && isAsciiAlnum(text[at]);
        };
        std::vector<PhraseMatch> matches;
        for (std::uint32_t begin = 0; begin < text.size(); ++begin) {
            for (std::uint32_t end = begin + 20; end > begin; --end) {
                const auto phrase = phrases.find(plain(text.substr(begin, end - begin)));
                if (end <= text.size() && phrase != phrases.end() && !isLetter(begin - 1) &&
                    !isLetter(end)) {
                    matches.push_back({phrase->second, begin, end});
                }
            }
        }
        return matches;
    }

private slots:
    void agreesWithBruteForce() {
        std::mt19937 random(6);
        std::size_t matches = 0;
        for (int round = 0; round < 60; ++round) {
            PhraseMatcher matcher;
            std::map<std::string, PhraseId> phrases;
            for (int i = 0; i < 25; ++i) {
                const std::string phrase = randomWords(random, 1 + random() % 4, {" ", "-", ", "});
                phrases[plain(phrase)] = matcher.add(phrase).value();
            }
            QCOMPARE(matcher.size(), phrases.size());
            const std::string text = randomWords(random, 80, {" ", " ", "-", ", ", "; ", "\n"});
            const auto expected = bruteForce(phrases, text);
            QVERIFY2(matcher.find(text, Tokeniser().tokenise(text)) == expected, text.c_str());
            matches += expected.size();
        }
        QVERIFY(matches > 1000);
    }

    void caseFormAndDashesDoNotMatter() {
        COMPARE_TEXT(found({"Café au lait"}, "CAFE\u0301–AU-LAIT"), "CAFE\u0301–AU-LAIT");
        COMPARE_TEXT(found({"Москва"}, "москва, Москвариум"), "москва");
    }

    void capitalsMatchCapitalsOnly() { COMPARE_TEXT(found({"WHO"}, "Who told the WHO?"), "WHO"); }

    void scriptsWithoutSpacesAreSplitIntoWords() {
        COMPARE_TEXT(found({"東京", "京"}, "私は東京に住んでいます"), "東京");
    }

    void whatCannotBeAnAnchorIsRefused() {
        PhraseMatcher matcher;
        QVERIFY(!matcher.add("") && !matcher.add(" - ") && !matcher.add("?!") &&
                !matcher.add("two\nparagraphs"));
    }
};

QTEST_GUILESS_MAIN(PhraseMatcherTest)
#include "phrase_matcher_test.moc"
