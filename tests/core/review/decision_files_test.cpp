#include "core/base/unicode.h"
#include "core/review/decision_export.h"
#include "core/review/decision_merge.h"
#include "core/review/rule_checking.h"
#include "core/review/suggestions.h"
#include "core/review/wording.h"
#include "tests/support/checks.h"
#include "tests/support/text_project.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace desirepath;

class DecisionFilesTest : public QObject {
    Q_OBJECT

    const TextProject wiki_{beanSite};

    Decision onBean(const char* source, Verdict verdict) const {
        return decisionFor(wiki_.miner(), {},
                           wiki_.miner().pair(wiki_.id(source), wiki_.id("Bean")), verdict);
    }

    Merge merged(std::string_view table, const std::vector<Decision>& current = {}) const {
        return planMerge(wiki_.files().write("theirs.csv", table), wiki_.miner(), current, "", {});
    }

private slots:
    void anExportHasTheLinkReadyToPaste() {
        Decision decision = onBean("Soybean", Verdict::Accepted);
        decision.decidedAt = "2026-01-02T03:04:05Z";
        decision.note = "=2+2";
        decision.method = "svd";
        decision.score = -0.5;
        exportDecisions(wiki_.site(), {&decision, 1}, wiki_.files() / "out.csv");
        QVERIFY(readFile(wiki_.files() / "out.csv").starts_with(byteOrderMark));
        COMPARE_TEXT(
            readFile(wiki_.files() / "out.csv").substr(byteOrderMark.size()),
            "source,target,anchor,snippet,source_url,target_url,markup,verdict,reason,"
            "note,reviewer,decided_at,method,score,paths,done,placement,new_sentence,insert_after,"
            "new_sentence_markup,section,section_title\r\n"
            "Soybean,Bean,bean,The soybean is an oily bean from Asia.,"
            "https://wiki.example/wiki/Soybean,https://wiki.example/wiki/Bean,[[bean]],"
            "accepted,,'=2+2,,2026-01-02T03:04:05Z,svd,-0.500000,5,no,existing words,,,,,\r\n");
    }

    void anExportIsWrittenThroughALinkOrAPipe() {
        const fs::path real = wiki_.files().write("real.csv", "");
        fs::create_symlink(real, wiki_.files() / "link.csv");
        exportDecisions(wiki_.site(), {}, wiki_.files() / "link.csv");
        VERIFY_CONTAINS(readFile(real), "source,target");

        const fs::path pipe = wiki_.files() / "pipe";
        QCOMPARE(mkfifo(pipe.c_str(), 0600), 0);
        const int reader = open(pipe.c_str(), O_RDONLY | O_NONBLOCK);
        exportDecisions(wiki_.site(), {}, pipe);
        std::string received(100, '\0');
        QCOMPARE(read(reader, received.data(), received.size()), 100);
        close(reader);
        VERIFY_CONTAINS(received, "source,target");
    }

    void markupKeepsWordsAsText() {
        COMPARE_TEXT(linkMarkup(wiki_.site(), "Haricot", "beans"), "[[Bean|beans]]");
        COMPARE_TEXT(linkMarkup(wiki_.site(), "Bean", ""), "[[Bean]]");
        COMPARE_TEXT(linkMarkup(wiki_.site(), "Bean", "a]]"), "[[Bean|a&#93;&#93;]]");
        COMPARE_TEXT(linkMarkup(wiki_.site(), "Bean", "''R&D'' &lt;"),
                     "[[Bean|&#39;'R&D&#39;' &#38;lt;]]");
        COMPARE_TEXT(linkMarkup(wiki_.site(), "Category:Beans", "beans"),
                     "[[:Category:Beans|beans]]");
        COMPARE_TEXT(linkMarkup(wiki_.site(), "/dev/null", ""), "[[:/dev/null]]");
        COMPARE_TEXT(linkMarkup(wiki_.site(), "Beans: a guide", ""), "[[Beans: a guide]]");
    }

    void anExportReadsBackAsTheSameDecisions() {
        for (const char* awkward : {"=SUM(A1)", "'=x", "''", "-", "a,\"b\";\nc", "#1", "日本語"}) {
            std::vector decisions{Decision{awkward, "Gone", Verdict::Accepted},
                                  onBean("Plant", Verdict::Rejected)};
            for (Decision& decision : decisions) {
                decision.note = decision.reason = decision.reviewer = decision.anchor = awkward;
                decision.decidedAt = "2026-01-02T03:04:05Z";
                decision.score = -0.25;
            }
            exportDecisions(wiki_.site(), decisions, wiki_.files() / "out.csv");
            const Merge merge = merged(readFile(wiki_.files() / "out.csv"));
            QVERIFY2(std::ranges::is_permutation(merge.added, decisions), awkward);
            QCOMPARE(merge.onUnknownPages, 1U);
        }
    }

    void bracketsMarkTheWordsOfASentence() {
        const auto read = [](std::string_view typed, std::string_view words = {}) {
            const Snippet sentence = markedSentence(typed, words);
            return fmt::format("{}|{}|{}", sentence.text, sentence.begin, sentence.words());
        };
        COMPARE_TEXT(read(" A bean,\n a [bean]. "), "A bean, a bean.|10|bean");
        COMPARE_TEXT(read("Use a[0] as in [ lists ]"), "Use a[0] as in  lists |16|lists");
        COMPARE_TEXT(read("Cite [1] on [beans]", "beans"), "Cite [1] on beans|12|beans");
        COMPARE_TEXT(read("Soyäpfel, Äpfel", "äpfel"), "Soyäpfel, Äpfel|11|Äpfel");
        COMPARE_TEXT(read("豆は[大豆]です"), "豆は大豆です|6|大豆");
        COMPARE_TEXT(read("Die Sojabohnen.", "bohne"), "Die Sojabohnen.|4|Sojabohnen");
        COMPARE_TEXT(read("Eat [bean]s.", "bean"), "Eat beans.|4|bean");
        COMPARE_TEXT(read("豆は大豆です", "大豆"), "豆は大豆です|6|大豆");
        COMPARE_TEXT(read("No [] mark [", "bean"), "No [] mark [|0|");
    }

    void aLinkFindsItsPlaceAgainInAChangedPage() {
        const Document page{"A bean. Eat the bean raw. Or a bean.", {{31, 35, SpanKind::Link}}};
        Decision decision;
        setWording(decision, page.text, {16, 20});
        QVERIFY(placeOf(decision, page.text) == TextRange(16, 20));
        QVERIFY(placeOf(decision, "New start.    " + page.text) == TextRange(30, 34));
        QVERIFY(!placeOf(decision, "All gone."));
        QVERIFY(!moveLinkTo("Or a bean", decision, page));
        QVERIFY(moveLinkTo("a BEAN", decision, page));
        COMPARE_TEXT(decision.anchor + "|" + decision.snippet, "A bean|A bean.");

        setWording(decision, page.text, {8, 8}, markedSentence("Soak [it] in water."));
        QVERIFY(placeOf(decision, "Hm. " + page.text) == TextRange(12, 12));
        QVERIFY(!moveLinkTo("bean", decision, page));
        QVERIFY(moveLinkTo("in water", decision, page));
        COMPARE_TEXT(decision.sentence, "Soak it [in water].");
    }

    void aNewSentenceIsExportedWithItsPlaceAndReadBack() {
        std::vector decisions{onBean("Asia", Verdict::Accepted), onBean("Rain", Verdict::Accepted)};
        decisions[0].sentence = "=A bean <b> is a [bean].";
        decisions[0].anchor = "bean";
        exportDecisions(wiki_.site(), decisions, wiki_.files() / "out.csv");
        const std::string csv = readFile(wiki_.files() / "out.csv");
        QVERIFY(!decisions[0].snippet.empty());
        VERIFY_CONTAINS(csv, ",new sentence,'=A bean <b> is a [bean].," + decisions[0].snippet +
                                 ",\"'=A bean &#60;b&#62; is a [[bean]].\",,\r\n");
        VERIFY_CONTAINS(csv, ",needs words,,,,,\r\n");
        QVERIFY(merged(csv).added == decisions);
    }

    void aMergeLosesNobodysSentence() {
        std::vector ours{onBean("Asia", Verdict::Accepted), onBean("Plant", Verdict::Accepted),
                         onBean("Rain", Verdict::Accepted), onBean("Soybean", Verdict::Accepted)};
        ours[2].sentence = ours[3].sentence = "Mine has a [bean].";
        const Merge merge = merged("source,target,verdict,new_sentence\n"
                                   "Asia,Bean,yes,It grows [beans].\n"
                                   "Plant,Bean,yes,See [beans].\n"
                                   "Rain,Bean,no,\n"
                                   "Soybean,Bean,yes,\n",
                                   ours);
        QCOMPARE(merge.agreed, 2U);
        QCOMPARE(merge.added.size(), 1U);
        COMPARE_TEXT(merge.added[0].anchor + "|" + merge.added[0].sentence,
                     "beans|It grows [beans].");
        QCOMPARE(merge.disagreements.size(), 2U);
        COMPARE_TEXT(merge.disagreements[0].theirs.sentence, "See [beans].");
        COMPARE_TEXT(merge.disagreements[1].theirs.sentence, "Mine has a [bean].");
    }

    void aMergeSortsRowsByWhatTheyWouldChange() {
        const Merge merge =
            merged("Verdict;Source;Target\n"
                   "Yes;soybean;haricot\n"
                   "no;Plant;Bean\n"
                   "clear;Food;Bean\n"
                   "accept;Asia;Bean\n"
                   "reject;Asia;Bean\n"
                   ";Rain;Bean\n",
                   {onBean("Soybean", Verdict::Accepted), onBean("Plant", Verdict::Accepted),
                    onBean("Food", Verdict::Accepted)});
        QCOMPARE(merge.agreed, 1U);
        QCOMPARE(merge.withoutVerdict, 1U);
        QCOMPARE(merge.disagreements.size(), 1U);
        COMPARE_TEXT(merge.disagreements[0].theirs.source, "Plant");
        QCOMPARE(merge.added.size(), 2U);
        QVERIFY(merge.added[0].verdict == Verdict::Rejected);
        QVERIFY(merge.added[1].verdict == Verdict::None);
    }

    void whatASpreadsheetRespelledIsUnderstood() {
        const Merge merge = merged("source;target;verdict;note;score;paths;decided_at\n"
                                   "Plant;Bean;yes;caf\xE9;0,25;1.049;2026-03-02 17:00:00+05:30\n");
        const Decision& decision = merge.added.at(0);
        COMPARE_TEXT(decision.note, "café");
        QCOMPARE(decision.score.value(), 0.25);
        QCOMPARE(decision.paths, 1049U);
        COMPARE_TEXT(decision.decidedAt, "2026-03-02T11:30:00Z");
        VERIFY_CONTAINS(merge.warnings.at(0), "Windows-1252");
    }

    void aNumberIsReadOrSaidToBeLeftOut() {
        const Merge merge = merged("source,target,verdict,score,paths\n"
                                   "Food,Bean,ｙｅｓ,０．２５,１２\n"
                                   "Plant,Bean,yes,−1.5,\n"
                                   "Soybean,Bean,yes,high,some\n");
        QCOMPARE(merge.added.at(0).score.value(), 0.25);
        QCOMPARE(merge.added.at(0).paths, 12U);
        QCOMPARE(merge.added.at(1).score.value(), -1.5);
        QVERIFY(!merge.added.at(2).score);
        QCOMPARE(merge.warnings.size(), 2U);
        VERIFY_CONTAINS(merge.warnings[0], "score that are no number (1), such as \"high\"");
        VERIFY_CONTAINS(merge.warnings[1], "line 4");
    }

    void aPairDecidedUnderTwoKeysIsClearedUnderBoth() {
        const TextProject later(beanSite);
        const Site& site = later.site();
        ReviewStore review = later.project().openReview();
        review.apply({"Merge",
                      {{.source = "Plant",
                        .target = "Haricot",
                        .verdict = Verdict::Accepted,
                        .decidedAt = "2025"},
                       {.source = "Plant",
                        .target = "Bean",
                        .verdict = Verdict::Rejected,
                        .decidedAt = "2026"}}});
        const std::vector<Decision> both = review.decisions();
        QCOMPARE(merged("source,target,verdict\nPlant,Bean,no\n", both).agreed, 1U);
        QCOMPARE(merged("source,target,verdict\nPlant,Bean,clear\n", both).added.size(), 2U);

        DecisionBook book(site, both);
        const auto save = [&](const Change& change) {
            for (const Decision& decision : change.decisions) {
                book.update(site, decision);
            }
            return review.apply(change);
        };
        const Change undo = save({"Clear", book.withOtherKeysWithdrawn(site, {{"Plant", "Bean"}})});
        QVERIFY(review.decisions().empty() && book.labels().empty());
        save(undo);
        QVERIFY(review.decisions() == both);
        QCOMPARE(book.count(Verdict::Rejected), 1U);
        QCOMPARE(book.count(Verdict::Accepted), 0U);
    }

    void aRowThatMakesNoSenseNamesItsLine() {
        const auto refusal = [&](const std::string& row) {
            return errorOf([&] { merged("source,target,verdict\nPlant,Bean,yes\n" + row); });
        };
        VERIFY_CONTAINS(refusal("Food,Bean,maybe\n"), "line 3: \"maybe\" is not a verdict");
        VERIFY_CONTAINS(refusal("Fod,Bean,yes\n"),
                        "line 3: There is no page \"Fod\"; did you mean");
        VERIFY_CONTAINS(refusal("Haricot,Bean,yes\n"), "the same page");
        VERIFY_CONTAINS(errorOf([&] { merged("source,target\nA,B\n"); }), "no column \"verdict\"");
        VERIFY_CONTAINS(errorOf([&] { merged(""); }), "is empty");
    }

    void aDecisionFollowsARenameAndNoticesItsLink() {
        const Decision decision = onBean("Plant", Verdict::Accepted);
        const TextProject later("Plants: Such as the [[Bean]]. \n Plant = Plants \n Bean:");
        DecisionBook book(later.site(), {decision, onBean("Food", Verdict::Rejected)});
        QVERIFY(book.verdictOn(later.id("Plants"), later.id("Bean")) == Verdict::Accepted);
        QCOMPARE(book.labelsFor(later.id("Bean")).size(), 1U);
        QVERIFY(isDone(later.site(), decision));
        QVERIFY(!isDone(wiki_.site(), decision));
        book.update(later.site(), {"Plant", "Bean", Verdict::Rejected});
        QCOMPARE(book.count(Verdict::Accepted), 0U);
        QCOMPARE(book.count(Verdict::Rejected), 1U);
    }

    void aTypedRuleIsChecked() {
        const auto checked = [&](const Rule& rule) { return checkedRule(wiki_.site(), rule); };
        COMPARE_TEXT(checked({RuleKind::NeverTarget, " haricot "}).value, "Bean");
        VERIFY_CONTAINS(errorOf([&] { checked({RuleKind::AddAnchor, "soya"}); }), "its target");
        VERIFY_CONTAINS(errorOf([&] { checked({RuleKind::BlockAnchor, "?"}); }), "cannot be");
        VERIFY_CONTAINS(errorOf([&] { checked({RuleKind::LeaveOutUrls, " "}); }), "is empty");
    }
};

QTEST_GUILESS_MAIN(DecisionFilesTest)
#include "decision_files_test.moc"
