#include "core/base/text.h"
#include "core/import/files/bzip2_decoder.h"
#include "core/import/files/input_walker.h"
#include "core/import/tally_label.h"
#include "tests/support/checks.h"
#include "tests/support/imported_parts.h"

#include <QProcess>
#include <QStringEncoder>

#include <random>

using namespace desirepath;

class InputFilesTest : public QObject {
    Q_OBJECT

    TempFolder folder_;
    Account account_;
    std::string read_;

    /// The output of a shell command that runs in the test's folder, on the file "in".
    std::string piped(const QString& command, std::string_view input) {
        folder_.write("in", input);
        QProcess shell;
        shell.setWorkingDirectory(qt(folder_.path().string()));
        shell.start("sh", {"-c", command});
        shell.waitForFinished();
        if (shell.exitCode() == 127) {
            return "not installed";
        }
        return shell.exitCode() == 0 ? shell.readAllStandardOutput().toStdString() : "failed";
    }

    /// Leaves all the text in read_, and returns the error if there is one.
    std::string walk(const std::string& location, const std::string& encoding = {}) {
        read_.clear();
        account_ = {};
        return errorOf([&] {
            walkInput(location, {encoding, {}, folder_.path()}, account_, Job(),
                      [&](InputFile& file) {
                          while (file.readText(read_)) {
                          }
                      });
        });
    }

    std::string walkBytes(std::string_view bytes, const std::string& encoding = {}) {
        return walk(folder_.write("input", bytes), encoding);
    }

    static std::string randomLines(std::size_t size) {
        std::mt19937 random(1);
        std::string text;
        while (text.size() < size) {
            text += fmt::format("{} é {}\n", random(), random() % 7);
        }
        return text;
    }

private slots:
    void packings_data() {
        QTest::addColumn<QString>("command");
        for (const char* command :
             {"gzip <in", "bzip2 -1 <in", "xz -0 <in", "zstd <in", "tar cz in", "zip -q - in",
              "split -b 70000 --filter=bzip2 in", "split -b 70000 --filter=gzip in",
              "rm -f a.7z; 7z a -mx1 a.7z in >/dev/null && gzip <a.7z"}) {
            QTest::newRow(command) << QString(command);
        }
    }

    void packings() {
        QFETCH(QString, command);
        const std::string text = randomLines(400'000);
        const std::string packed = piped(command, text);
        if (packed == "not installed") {
            QSKIP("Install bzip2, xz, zstd, zip and 7z to run this test");
        }
        COMPARE_TEXT(walkBytes(packed), "no error");
        QVERIFY(read_ == text);
        for (const std::size_t size :
             {std::size_t(20), packed.size() / 2, packed.size() * 9 / 10}) {
            VERIFY_CONTAINS(walkBytes(packed.substr(0, size)), "cut off or damaged");
            QVERIFY(text.starts_with(read_));
        }
        std::string damaged = packed;
        damaged[damaged.size() / 2] ^= 0x10;
        VERIFY_CONTAINS(walkBytes(damaged), "cut off or damaged");
    }

    void noFlippedBitInBzip2PassesUnnoticed() {
        const std::string text = randomLines(150);
        const std::string packed = piped("split -b 80 --filter=bzip2 in", text);
        for (std::size_t bit = 80; bit < 8 * packed.size(); ++bit) {
            std::string damaged = packed;
            damaged[bit / 8] = char(damaged[bit / 8] ^ (1 << bit % 8));
            QVERIFY2(walkBytes(damaged) != "no error" || read_ == text,
                     std::to_string(bit).c_str());
        }
    }

    void theQuickDecoderTakesWhatBzip2Writes() {
        std::mt19937 random(2);
        for (int round = 0; round < 60; ++round) {
            // Few or many kinds of byte, of skewed frequency, in runs, and repeated as a whole.
            const unsigned kinds = std::array{1, 2, 20, 256}[round % 4];
            const unsigned longestRun = std::array{1, 6, 600}[round % 3];
            const std::size_t size = 1 + random() % (round < 20 ? 12 : 150'000);
            std::string unit;
            while (unit.size() < size) {
                const auto byte =
                    std::geometric_distribution<unsigned>(0.2 + 0.2 * (round % 2))(random);
                unit.append(1 + random() % longestRun,
                            char((round % 8 == 7 ? random() : byte) % kinds));
            }
            std::string text = unit;
            for (int copy = 0; round % 5 == 0 && copy < 3; ++copy) {
                text += unit;
            }
            const std::string packed = piped(round % 7 == 0 ? "bzip2 -1 <in" : "bzip2 <in", text);
            MemoryStream memory(packed);
            Bzip2Splitter splitter(memory);
            std::string found;
            while (const auto piece = splitter.next()) {
                found += piece->isBlock ? decodeUsualBlock(*piece, text.size()).value_or("?") : "";
            }
            QVERIFY2(found == text, std::to_string(round).c_str());
        }
    }

    void aBlockThatSpellsTheMarkIsRead() {
        // A block lists the bytes it uses as rows of 16 bits; these three rows spell the mark.
        std::string text;
        constexpr std::uint64_t mark = 0x314159265359;
        for (int bit = 0; bit < 48; ++bit) {
            text.append((mark >> (47 - bit)) & 1, char('0' + bit));
        }
        const std::string packed = piped("bzip2 <in", text);
        MemoryStream memory(packed);
        int pieces = 0;
        for (Bzip2Splitter splitter(memory); splitter.next();) {
            ++pieces;
        }
        QCOMPARE(pieces, 3);
        COMPARE_TEXT(walkBytes(packed), "no error");
        COMPARE_TEXT(read_, text);
    }

    void longRunsAndPaddingInBzip2() {
        const std::string text(6'000'000, '\n');
        COMPARE_TEXT(walkBytes(piped("bzip2 <in", text) + std::string(512, '\0')), "no error");
        QVERIFY(read_ == text);
    }

    void anUnknownWayOfPackingIsNotCalledDamage() {
        for (const char* command : {"cat in | zstd --long=31",
                                    "7z a -mm=Deflate64 d64.zip in >/dev/null && cat d64.zip"}) {
            const std::string packed = piped(command, randomLines(400'000));
            if (packed == "not installed") {
                QSKIP("Install bzip2, xz, zstd, zip and 7z to run this test");
            }
            VERIFY_CONTAINS(walkBytes(packed), "packed in a way that cannot be read");
        }
    }

    void zstdMayOpenWithAnySkippableFrame() {
        const std::string frame("\x5E\x2A\x4D\x18\1\0\0\0x", 9);
        COMPARE_TEXT(walkBytes(frame + piped("zstd <in", "text")) + ": " + read_, "no error: text");
    }

    void nestingHasALimit() {
        std::string bytes = "text";
        for (int layer = 0; layer < 6; ++layer) {
            bytes = piped("gzip <in", bytes);
        }
        COMPARE_TEXT(walkBytes(bytes) + ": " + read_, "no error: text");
        VERIFY_CONTAINS(walkBytes(piped("gzip <in", bytes)), "more than 6 layers");
    }

    void expansionHasALimit() {
        const std::string member = piped("bzip2 <in", std::string(1 << 20, 'a'));
        std::string bytes;
        for (int copies = 0; copies < 300; ++copies) {
            bytes += member;
        }
        const auto drain = [](InputFile& file) {
            for (std::string piece(1 << 16, ' '); file.readBytes(piece) > 0;) {
            }
        };
        VERIFY_CONTAINS(
            errorOf([&] { walkInput(folder_.write("big", bytes), {}, account_, Job(), drain); }),
            "more than 1,000 times");
    }

    void entriesStayInsideTheArchive() {
        const std::string archive = folder_.write(
            "a.tar", piped("ln -sf in link && tar cP --transform 's,^in,../../up,' in link", "x"));
        std::string paths;
        account_ = {};
        walkInput(archive, {}, account_, Job(),
                  [&](InputFile& file) { paths += file.relativePath(); });
        COMPARE_TEXT(paths, "up");
        QCOMPARE(account_.skippedCount("links and devices in archives"), 1U);
    }

    void aBrokenDownloadDoesNotKeepAFolderOut() {
        const TempFolder site;
        site.write("a.gz", "\x1F\x8B broken");
        site.write("b.txt", "kept");
        site.write(".git/config", "hidden");
        COMPARE_TEXT(walk(site.path()), "no error");
        COMPARE_TEXT(read_, "kept");
        VERIFY_CONTAINS(account_.warnings().at(0), "a.gz is cut off or damaged");
    }

    void encodingsGiveTheSameText() {
        std::string text;
        while (text.size() < 200'000) {
            text += "a,é,東,😀\n";
        }
        const QString windows = qt(replaced(text, "\n", "\r\n"));
        using Encoder = QStringEncoder;
        for (const auto encoding :
             {Encoder::Utf8, Encoder::Utf16LE, Encoder::Utf16BE, Encoder::Utf32LE}) {
            walkBytes(
                QByteArray(Encoder(encoding, Encoder::Flag::WriteBom)(windows)).toStdString());
            QVERIFY(read_ == text);
        }
        walkBytes(QByteArray(Encoder(Encoder::Utf16BE)(u"from,to\ré,b")).toStdString());
        COMPARE_TEXT(read_, "from,to\né,b");
        walkBytes("caf\xE9 \x80\ncafé");
        COMPARE_TEXT(read_, "café €\ncafé");
        walkBytes("\xCA\xEE\xF2", "windows-1251");
        COMPARE_TEXT(read_, "Кот");
        walkBytes("<?xml version='1.0' encoding='windows-1251'?>\xCA\xEE\xF2");
        VERIFY_CONTAINS(read_, "?>Кот");
        walkBytes("Кот\x92s café");
        COMPARE_TEXT(read_, "Кот’s café");
        VERIFY_CONTAINS(walkBytes("a", "klingon"), "klingon");
    }

    void aCountOfOneTakesTheSingular() {
        for (const std::string_view both :
             {"redirects|redirect", "searches|search", "page views|page view",
              "categories of articles|category of articles", "views kept|view kept",
              "addresses that robots.txt disallows|address that robots.txt disallows",
              "addresses that are not web pages|address that is not a web page",
              "headers, comments and empty lines|header, comment or empty line",
              "pages that are not text or have no title|page that is not text or has no title",
              "rows that lack a source or a target|row that lacks a source or a target",
              "links to pages that were not found|link to pages that were not found",
              "requests other than GET|request other than GET"}) {
            const auto forms = split(both, '|');
            COMPARE_TEXT(labelAfterCount({std::string(forms[0]), 1}), forms[1]);
            COMPARE_TEXT(labelAfterCount({std::string(forms[0]), 2}), forms[0]);
        }
    }

    void emptyAndWrongFilesSayWhatTheyAre() {
        const auto failure = [&](std::string_view bytes) {
            return errorOf([&] { importParts(folder_, folder_.write("wrong", bytes)); });
        };
        VERIFY_CONTAINS(failure(""), "is empty");
        VERIFY_CONTAINS(failure(piped("bzip2 <in", "")), "is empty");
        VERIFY_CONTAINS(failure(std::string("\x89PNG\r\n\x1A\n\0\0\0\1", 12)), "nothing usable");
        VERIFY_CONTAINS(failure("Dear all,\nthis is a letter; it has commas, too.\nYours\n"),
                        "nothing usable");
        const std::string endless(17 << 20, 'x');
        VERIFY_CONTAINS(failure(endless), "wrong, line 1: the line is longer than 16 MiB");
        VERIFY_CONTAINS(failure("Dear all\n" + endless), "line 2: the line is longer than 16 MiB");
        VERIFY_CONTAINS(failure("PK\3\4" + std::string(26, '\0') + "[Content_Types].xml"),
                        "Save the table as CSV");
        VERIFY_CONTAINS(errorOf([&] { importParts(folder_, folder_ / "missing"); }), "missing");
    }
};

QTEST_GUILESS_MAIN(InputFilesTest)
#include "input_files_test.moc"
