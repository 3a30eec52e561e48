#include "core/base/drafts.h"
#include "core/base/json_writer.h"
#include "core/base/pipeline.h"
#include "core/base/string_pool.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "tests/support/checks.h"
#include "tests/support/folder_state.h"
#include "tests/support/temp_folder.h"

#include <numeric>
#include <random>
#include <thread>

using namespace desirepath;

class BaseTest : public QObject {
    Q_OBJECT

    static std::string csvCell(std::string_view text) {
        std::string written;
        CsvWriter([&](std::string_view part) { written += part; }).text(text).flush();
        return written;
    }

    static bool allDiffer(std::vector<std::uint64_t> hashes) {
        std::ranges::sort(hashes);
        return std::ranges::adjacent_find(hashes) == hashes.end();
    }

private slots:
    void cleanup() { qunsetenv("DESIREPATH_THREADS"); }

    void hashCombineKeepsSmallPairsApart() {
        std::vector<std::uint64_t> seeded;
        std::vector<std::uint64_t> chained;
        for (std::uint64_t first = 0; first < 300; ++first) {
            chained.push_back(hashCombine(0, first));
            for (std::uint64_t second = 0; second < 300; ++second) {
                seeded.push_back(hashCombine(first, second));
                chained.push_back(hashCombine(hashCombine(0, first), second));
            }
        }
        QVERIFY(allDiffer(seeded));
        QVERIFY(allDiffer(chained));
    }

    void storedHashesNeverChange() {
        // xxHash's published value for no input.
        QCOMPARE(hashBytes(""), 0x2D06800538D394C2ULL);
    }

    void aPoolNumbersStringsByFirstAppearance() {
        StringPool pool;
        for (std::uint32_t i = 0; i < 3000; ++i) {
            QCOMPARE(pool.intern(std::to_string(i % 1000)), i % 1000);
        }
        COMPARE_TEXT(pool[417], "417");
        QCOMPARE(pool.find("1000"), StringPool::absent);
        QCOMPARE(pool.intern(""), 1000U);
    }

    void text() {
        COMPARE_TEXT(simplified(" a \t\r\n b "), "a b");
        COMPARE_TEXT(replaced("aaa", "a", "aa"), "aaaaaa");
        QCOMPARE(split(",a,", ',').size(), 3U);
        COMPARE_TEXT(percentDecoded("%C3%85 100% %4 %zz %41"), "Å 100% %4 %zz A");
        COMPARE_TEXT(percentEncoded("a b/é", "/"), "a%20b/%C3%A9");
        COMPARE_TEXT(htmlEscaped("<a \"&\">"), "&lt;a &quot;&amp;&quot;&gt;");
    }

    void numbers() {
        QCOMPARE(parseInteger("-12").value(), -12);
        QVERIFY(!parseInteger("12x") && !parseInteger("") && !parseInteger("99999999999999999999"));
        QCOMPARE(parseNumber("1e-2").value(), 0.01);
        QVERIFY(!parseNumber("nan") && !parseNumber("inf") && !parseNumber("1,5"));
        COMPARE_TEXT(grouped(999) + " " + grouped(1234567), "999 1,234,567");
        COMPARE_TEXT(counted(1, "page") + ", " + counted(0, "copy", "copies"), "1 page, 0 copies");
    }

    void unicode() {
        COMPARE_TEXT(folded("STRAẞE ﬁn E\u0301"), "strasse fin é");
        COMPARE_TEXT(composed("E\u0301"), "É");
        COMPARE_TEXT(withCapitalInitial("élan"), "Élan");
        COMPARE_TEXT(shortened("aéb", 2), "a…");
        COMPARE_TEXT(validUtf8("caf\xE9 \x80"), "café €");
        for (const char* malformed : {"\xC0\xAF", "\xED\xA0\x80", "12345678\xE2\x82"}) {
            QVERIFY(!isValidUtf8(malformed));
        }
        VERIFY_CONTAINS(errorOf([] { convertToUtf8("a", "klingon"); }), "not a known");
    }

    void csvCellsAreQuotedAndInert() {
        COMPARE_TEXT(csvCell("Bean"), "Bean");
        COMPARE_TEXT(csvCell("a \"b\",\nc"), "\"a \"\"b\"\",\nc\"");
        COMPARE_TEXT(csvCell("=1+1"), "'=1+1");
        COMPARE_TEXT(csvCell(" @x"), "\"' @x\"");
        COMPARE_TEXT(csvCell("a;=1"), "\"a;=1\"");
        COMPARE_TEXT(csvCell("'Tis"), "'Tis");
    }

    void theFormulaGuardCanAlwaysBeUndone() {
        std::mt19937 random(1);
        for (int round = 0; round < 2000; ++round) {
            std::string text(random() % 5, ' ');
            std::ranges::generate(text, [&] { return "'' =-+@\t\na"[random() % 10]; });
            const std::string cell = replaced(csvCell(text), "\"", "");
            QVERIFY(cell.find_first_of("=-+@\t") != 0);
            COMPARE_TEXT(withoutFormulaGuard(cell), text);
        }
    }

    void jsonIsEscapedAndHasNoInfinity() {
        std::string written;
        JsonWriter json([&](std::string_view part) { written += part; });
        json.beginObject().field("a\"", "\\\n").key("b").beginArray().value(true);
        json.value(HUGE_VAL).beginObject().end().end().end();
        COMPARE_TEXT(simplified(written),
                     "{ \"a\\\"\": \"\\\\\\u000a\", \"b\": [ true, null, {} ] }");
    }

    void aPipelineDeliversInOrderAtAnyThreadCount() {
        std::vector<std::size_t> expected(50);
        std::iota(expected.begin(), expected.end(), 0);
        for (const char* threads : {"1", "7"}) {
            qputenv("DESIREPATH_THREADS", threads);
            std::vector<std::size_t> delivered;
            forEachChunk(99, 2, [&](std::size_t begin, std::size_t) {
                std::this_thread::sleep_for(std::chrono::microseconds(begin % 7 * 100));
                return [&, begin] { delivered.push_back(begin / 2); };
            });
            QCOMPARE(delivered, expected);
        }
    }

    void aPipelineReportsItsEarliestFailure() {
        std::size_t delivered = 0;
        const auto work = [&](std::size_t begin, std::size_t) -> Pipeline::Delivery {
            if (begin >= 5) {
                throw Error("task {}", begin);
            }
            return [&] { ++delivered; };
        };
        COMPARE_TEXT(errorOf([&] { forEachChunk(100, 1, work); }), "task 5");
        QCOMPARE(delivered, 5U);
    }

    void aFileIsReplacedWholeOrNotAtAll() {
        const TempFolder folder;
        const fs::path file = folder.write("a", "old");
        const auto privately = fs::perms::owner_read | fs::perms::owner_write;
        fs::permissions(file, privately);
        AtomicFile(file).write("abandoned");
        COMPARE_TEXT(readFile(file), "old");
        writeFile(file, "new");
        COMPARE_TEXT(readFile(file), "new");
        QVERIFY(fs::status(file).permissions() == privately);
        QCOMPARE(filesEndingIn(folder.path(), "").size(), 1U);
    }

    void onlyAbandonedDraftsAreSweptUp() {
        const TempFolder folder;
        const auto users = folder.write("novel.draft", "");
        AtomicFile inProgress(folder / "a");
        const auto abandoned = folder.write(".desirepath-0123456789abcdef.draft", "half");
        writeFile(folder / "b", "");
        QVERIFY(!fs::exists(abandoned));
        QVERIFY(fs::exists(users));
        inProgress.commit();
        QVERIFY(fs::exists(folder / "a"));
    }

    void aWriteLooksAtOnlyAPartOfALargeFolder() {
        const TempFolder folder;
        for (int number = 0; number < 1200; ++number) {
            File::create(folder / fmt::format(".desirepath-{}.draft", number));
        }
        const auto files = [&] { return std::distance(fs::directory_iterator(folder.path()), {}); };
        writeFile(folder / "a", "");
        QCOMPARE(files(), 201);
        removeAbandonedDrafts(folder.path());
        QCOMPARE(files(), 1);
    }

    void fileErrorsNameTheFileAndTheWayOut() {
        const TempFolder folder;
        VERIFY_CONTAINS(errorOf([&] { readFile(folder / "x"); }),
                        "/x: No such file or directory. Check the spelling");
        VERIFY_CONTAINS(errorOf([&] { writeFile(folder / "no/y", ""); }), "/no/y: No such file");
    }
};

QTEST_GUILESS_MAIN(BaseTest)
#include "base_test.moc"
