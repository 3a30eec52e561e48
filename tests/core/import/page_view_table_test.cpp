#include "core/base/text.h"
#include "core/import/tables/ambiguous_table.h"
#include "core/import/views/timestamps.h"
#include "tests/support/checks.h"
#include "tests/support/observed_visits.h"

using namespace desirepath;

class PageViewTableTest : public QObject {
    Q_OBJECT

    TemporaryVisitorKey key_;

    static std::string pathsOf(std::string_view table, const ImportOptions& options = {}) {
        return ObservedVisits().add(table, options).paths();
    }

private slots:
    void timesAreReadInEverySpelling() {
        // date -u -d '2015-05-18 21:30:15' +%s
        constexpr std::int64_t moment = 1431984615000;
        for (const char* text : {"2015-05-18T21:30:15Z",
                                 "2015-05-18 23:30:15+02:00",
                                 "2015-05-18 21:30:15.000000 UTC",
                                 "18/May/2015:16:30:15 -0500",
                                 "18.05.2015 21:30:15",
                                 "18.5.15, 21.30.15",
                                 "5/18/2015 9:30:15 PM",
                                 "18/05/15 21:30:15",
                                 "May 18, 2015, 9:30:15\u202FPM",
                                 "Mon, 18 May 2015 21:30:15 GMT",
                                 "Mon May 18 23:30:15 CEST 2015",
                                 "18-May-15 21:30:15",
                                 "18. Mai 2015 21:30:15",
                                 "2015/05/19 03:00:15 +0530",
                                 "20150518213015",
                                 "20150518T213015Z",
                                 "1431984615",
                                 "1431984615000",
                                 "1431984615000000",
                                 "1431984615000000000",
                                 "42142.89600694",
                                 "42142,89600694"}) {
            QVERIFY2(readTime(text).in(DateOrder::Unknown) == moment, text);
        }
        QCOMPARE(readTime("5/19/2015 12:30 AM").in(DateOrder::Unknown), moment + 10785000);
        QCOMPARE(readTime("1431984615.25").in(DateOrder::Unknown), moment + 250);
        for (const char* text :
             {"", "/2015/05/18", "2015-02-30 10:00", "2015-05-18 25:00", "12:30", "1.43E+09", "200",
              "192.0.2.1", "Mexico", "https://a.org/2015/05/18/", "a.org/2015/5/18", "u1-2-3"}) {
            QVERIFY2(!readTime(text).isTime(), text);
        }
    }

    void aDrainsRequestedPathGoesBeforeItsRoute() {
        const std::string plain =
            pathsOf("session,time,url\n1,2015-05-18 10:00:00,/a\n1,2015-05-18 10:00:05,/b\n");
        VERIFY_CONTAINS(plain, "/b");
        COMPARE_TEXT(pathsOf("session,timestamp,path,proxy.path\n1,2015-05-18 "
                             "10:00:00,/[slug],/a\n1,2015-05-18 10:00:05,/[slug],/b\n"),
                     plain);
    }

    void tablesAsPeopleSaveThem_data() {
        QTest::addColumn<QByteArray>("table");
        const auto row = [](const char* name, const char* table) {
            QTest::newRow(name) << QByteArray(table);
        };
        row("clean", "session,time,url\n1,2015-05-18 10:00:00,/z\n2,2015-05-18 10:00:01,/x\n"
                     "1,2015-05-18 10:00:02,/café\n1,2015-05-18 10:00:03,/b\n");
        row("German Excel", "Seitenaufrufe Mai;;;\r\n;;;\r\nBesucher;Datum;Uhrzeit;Seite\r\n"
                            "a;18.05.2015;10:00;/z\r\n;;;\r\na;18.05.2015;10:00;/caf\xE9\r\n"
                            "a;18.05.2015;10:01;/b\r\n");
        row("newest first", "Visitor ID\tTimestamp\tPage\na\t5/18/15 10:01\t/b\n"
                            "a\t5/18/15 10:00\t/café\na\t5/18/15 10:00\t/z\n");
        row("no header", "/z,u1,1431984615\n/café,u1,1431984616\n/b,u1,1431984617\n");
        row("settled by a later date", "user,date,path\na,12/5/2015 23:58,/z\n"
                                       "a,12/5/2015 23:59,/café\na,13/5/2015 0:01,/b\n");
        row("GA4",
            "event_date,event_timestamp,event_name,user_id,user_pseudo_id,ga_session_id,"
            "page_location,page_referrer\n"
            "20150518,1431984615000000,page_view,,7.1,9,https://a.org/z?gclid=1,\n"
            "20150518,1431984616000000,scroll,,7.1,9,https://a.org/x,\n"
            "20150518,1431984617000000,page_view,,7.1,9,https://a.org/café,https://a.org/z\n"
            "20150518,1431984618000000,page_view,,8.2,9,https://a.org/y,https://a.org/z\n"
            "20150518,1431984619000000,page_view,u,7.1,9,https://a.org/b,https://a.org/café\n");
        row("Matomo's tables", "idvisit,server_time,url,referer_url\n"
                               "4,2015-05-18 10:00:00,a.org/z,https://google.com/\n"
                               "4,2015-05-18 10:00:01,a.org/café,https://google.com/\n"
                               "4,2015-05-18 10:00:02,a.org/b,https://google.com/\n");
        row("Matomo's visit log",
            "idVisit,actionDetails_0_type,actionDetails_0_url,actionDetails_0_timestamp,"
            "actionDetails_1_type,actionDetails_1_url,actionDetails_1_timestamp,"
            "actionDetails_2_type,actionDetails_2_url,actionDetails_2_timestamp\n"
            "1,action,http://a.org/z,1431984615,action,http://a.org/café,1431984616,action,"
            "http://a.org/b,1431984617\n"
            "2,action,http://a.org/z,1431984615,outlink,http://a.org/x,1431984616,,,\n");
    }

    void tablesAsPeopleSaveThem() {
        QFETCH(QByteArray, table);
        COMPARE_TEXT(pathsOf(table.toStdString()), "1x /z /café /b");
    }

    void matomosLogOfALongVisitHasThousandsOfColumns() {
        std::string header = "idVisit";
        std::string row = "1";
        for (int action = 0; action < 500; ++action) {
            for (const char* field :
                 {"type", "url", "timestamp", "pageTitle", "timeSpent", "icon"}) {
                header += fmt::format("\t{} (actionDetails {})", field, action);
            }
            row += action < 2
                       ? fmt::format("\taction\thttp://a.org/{0}\t143198461{0}\t\t\t", action)
                       : std::string(6, '\t');
        }
        QVERIFY(header.size() > PeekableStream::headSize);
        COMPARE_TEXT(pathsOf(header + "\n" + row + "\n"), "1x /0 /1");
    }

    void aReturnWithinOneMinuteIsNoRepeat() {
        const std::string table = "session,time,url\n1,2015-05-18 10:00,/a\n1,2015-05-18 10:00,/b\n"
                                  "1,2015-05-18 10:00,/a\n1,2015-05-18 10:00,/c\n";
        COMPARE_TEXT(ObservedVisits().add(table).add(table).paths(), "1x /a /b /a /c");
    }

    void theWholeColumnSettlesTheOrderInDates() {
        std::string table = "session,time,url\n1,5/6/2015 23:59,/a\n1,6/6/2015 0:01,/b\n";
        const std::string message = errorOf([&] { pathsOf(table); });
        VERIFY_CONTAINS(message, "5/6/2015 23:59");
        VERIFY_CONTAINS(message, "--date-order day-first|month-first");
        COMPARE_TEXT(pathsOf(table, {.values = {{"date-order", {"month-first"}}}}), "");
        table += replaced(std::string(60000, '.'), ".", "2,7/6/2015 10:00,/c\n");
        table += "3,13/6/2015 10:00,/c\n";
        COMPARE_TEXT(pathsOf(table), "1x /a /b");
        VERIFY_CONTAINS(errorOf([&] { pathsOf(table + "3,6/14/2015 10:00,/c\n"); }),
                        "in different orders");
    }

    void doubtfulColumnsAreAskedFor() {
        const std::string table = "who,when,one,two\nx,2015-05-18 10:00,/a,/\n"
                                  "x,2015-05-18 10:01,/b,/a\n";
        TablePreview preview;
        try {
            pathsOf(table);
        } catch (const AmbiguousTable& ambiguous) {
            preview = ambiguous.preview();
        }
        VERIFY_CONTAINS(preview.reason, "\"one\" and \"two\" could each be the page's URL");
        COMPARE_TEXT(preview.questions.at(1).guess, "when");
        COMPARE_TEXT(pathsOf(table, {.values = {{"visitor-column", {"who"}},
                                                {"url-column", {"3"}},
                                                {"referrer-column", {"two"}}}}),
                     "1x /a /b");
    }

    void whatASpreadsheetSpoiledIsNamed() {
        VERIFY_CONTAINS(errorOf([] { pathsOf("session,date,url\n1,2015-05-18,/a\n"); }),
                        "time of day");
        VERIFY_CONTAINS(errorOf([] { pathsOf("session,time,url\n1.2E+15,2015-05-18 10:00,/a\n"); }),
                        "rounded the ids");
        VERIFY_CONTAINS(errorOf([] { pathsOf("session,time,url\n"); }), "no rows");
        VERIFY_CONTAINS(errorOf([] { pathsOf("session,time,url\n1,2015-05-18 10:00,\n"); }),
                        "No column holds URLs");
    }
};

QTEST_GUILESS_MAIN(PageViewTableTest)
#include "page_view_table_test.moc"
