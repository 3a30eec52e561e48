#include "core/base/text.h"
#include "core/mentions/phrase_matcher.h"
#include "tests/support/checks.h"
#include "tests/support/website_project.h"

#include <random>

using namespace desirepath;

class NearPagesTest : public QObject {
    Q_OBJECT

private slots:
    void formsOfAWordAreOne_data() {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        QTest::addColumn<bool>("areOne");
        const auto row = [](const char* code, const char* first, const char* second, bool areOne) {
            QTest::addRow("%s: %s, %s", code, first, second)
                << qt(code) << qt(first) << qt(second) << areOne;
        };
        row("de", "Hochbeet", "Hochbeeten", true);
        row("ru", "Теплица", "теплицу", true);
        row("fr", "tomates vertes", "tomate verte", true);
        row("tr", "İzmir", "İZMİR", true);
        row("tr", "Irmak", "ırmak", true);
        row("tr", "Sınır", "SINIR", true);
        row("tr", "Sınır", "sinir", false);
        row("en", "policy", "policies", true);
        row("en", "cache", "caches", true);
        row("en", "test", "testing", false);
        row("en", "threat model", "threat modeling", true);
        row("en", "HTTP", "HTTPS", false);
        row("xx", "Hochbeet", "Hochbeeten", false);
    }

    void formsOfAWordAreOne() {
        QFETCH(QString, language);
        QFETCH(QString, first);
        QFETCH(QString, second);
        QFETCH(bool, areOne);
        Tokeniser tokeniser(Language{language.toStdString(), true});
        const std::uint64_t key = phraseKey(tokeniser.tokenise(first.toStdString()));
        QCOMPARE(key == phraseKey(tokeniser.tokenise(second.toStdString())), areOne);
    }

    void aSiteThatDeclaresNoLanguageIsKnownByItsWords() {
        const WebsiteProject site;
        site.writePage("beet.html", "Hochbeet",
                       "<p>Ein Rahmen aus Holz hält die Erde warm, und er ist schnell gebaut, wenn "
                       "man sich an die Maße hält.");
        site.writePage("salat.html", "Salat",
                       "<p>In unseren Hochbeeten wächst er schon im März, aber nur wenn es nicht "
                       "zu kalt ist.");
        const Miner miner = site.import();
        COMPARE_TEXT(SiteLanguages(miner.site()).of(0).code, "de");
        VERIFY_CONTAINS(suggestedPlace(miner, "/salat.html", "/beet.html"), "[Hochbeeten]");
    }

    void theNearestPagesAreThoseThatComparingEveryPairFinds() {
        std::mt19937 random(7);
        const WebsiteProject site;
        for (int page = 0; page < 150; ++page) {
            std::vector<std::string> words;
            for (int i = 0; i < 120; ++i) {
                words.push_back(i % 2 == 0 ? fmt::format("t{}w{}", page % 12, random() % 90)
                                           : fmt::format("w{}", random() % (1 + random() % 900)));
            }
            site.writePage(fmt::format("p{}.html", page), fmt::format("Title{}", page),
                           "<p>" + joined(words, " ") + ".");
        }
        const Miner miner = site.import();
        const WordProfiles& profiles = miner.corpus()->likeness->profiles();
        const NearPages& near = miner.corpus()->likeness->nearPages();
        for (PageId target = 0; target < miner.site().pageCount(); ++target) {
            std::vector<double> all;
            for (PageId source = 0; source < miner.site().pageCount(); ++source) {
                all.push_back(source == target ? 0 : profiles.similarity(source, target));
                QCOMPARE(std::ranges::binary_search(near.targetsFor(source), target),
                         near.rankOf(source, target) < NearPages::perPage);
            }
            std::ranges::sort(all, std::greater());
            QVERIFY(near.sourcesFor(target).size() >= 8);
            for (std::size_t rank = 0; rank < 8; ++rank) {
                QCOMPARE(profiles.similarity(near.sourcesFor(target)[rank], target), all[rank]);
            }
        }
    }
};

QTEST_GUILESS_MAIN(NearPagesTest)
#include "near_pages_test.moc"
