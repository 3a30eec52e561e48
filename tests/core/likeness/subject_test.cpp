#include "core/likeness/subject.h"
#include "tests/support/checks.h"

#include <map>
#include <random>
#include <set>

using namespace desirepath;

class SubjectTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithBruteForceWhereWordsShareSlots() {
        std::mt19937 random(1);
        // Few low bits, so that they collide, also across the table's end.
        const auto anyWord = [&] {
            return WordId((random() % 40) << 12 | (4093 + random() % 6) % 4096);
        };
        for (int round = 0; round < 300; ++round) {
            std::array<std::map<WordId, std::uint32_t>, 2> weights;
            std::array<std::vector<Term>, 2> profiles;
            for (std::size_t page = 0; page < 2; ++page) {
                for (auto left = random() % wordsPerProfile; left > 0; --left) {
                    weights[page][anyWord()] = random() % 30;
                }
                for (const auto& [word, weight] : weights[page]) {
                    profiles[page].push_back(word * 256 + weight);
                }
            }
            const Subject subject(profiles[0]);
            double products = 0;
            for (const auto& [word, weight] : weights[1]) {
                products += weights[0][word] * weight;
            }
            QCOMPARE(subject.similarityTo(profiles[1]), std::min(1.0, products / 255 / 255));

            std::vector<WordId> words(60);
            std::ranges::generate(words, anyWord);
            double sum = 0;
            for (const WordId word : std::set(words.begin(), words.end())) {
                sum += weights[0][word];
            }
            QCOMPARE(subject.weightOf(words), sum / 255);
        }
    }
};

QTEST_GUILESS_MAIN(SubjectTest)
#include "subject_test.moc"
