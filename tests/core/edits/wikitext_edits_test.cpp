// Links written into wikitext, and the rules of remote sites that need no server.

#include "core/edits/remote/mediawiki_destination.h"
#include "core/edits/remote/paste_files.h"
#include "core/edits/remote/post_hazards.h"
#include "core/edits/wikitext/wikitext_syntax.h"
#include "core/import/mediawiki/wikitext_page.h"
#include "tests/support/checks.h"
#include "tests/support/generated_wikitext.h"
#include "tests/support/temp_folder.h"

using namespace desirepath;

namespace {

class ImportedWiki {
public:
    explicit ImportedWiki(const WikiPages& pages, const WikiSite& wiki = {})
        : site_(imported(pages, wiki)), titles_(std::make_shared<WikiTitles>(site_, wiki)) {}

    const Site& site() const { return site_; }

    PageEdit edit(std::string_view source, const std::vector<Decision>& decisions,
                  bool joinsEndings = true) const {
        const std::string& title = decisions.front().source;
        return editPage(site_, site_.pageOfKey(title), source,
                        *wikitextSyntax(titles_, title, joinsEndings), decisions);
    }

private:
    Site imported(const WikiPages& pages, const WikiSite& wiki) const {
        ImportRequest request{folder_.write(
            "dump.xml", dumpOf(pages, wiki.capitalInitials
                                          ? ""
                                          : "<case>case-sensitive</case><namespaces><namespace "
                                            "key='6'>Datei</namespace></namespaces>"))};
        request.options.values["namespace"] = {"Category", "File"};
        importIntoProject(folder_ / "p", {request}, {});
        return Project(folder_ / "p").load().site();
    }

    TempFolder folder_;
    Site site_;
    std::shared_ptr<const WikiTitles> titles_;
};

struct Example {
    std::string source;
    std::string words;
    std::string target;
    /// The edited source, or "!" and part of the reason why there is none.
    std::string expected;
    std::string sentence;
    std::string section;
};

const std::vector<Example> examples{
    {"We like rye.", "rye", "Rye", "We like [[rye]]."},
    {"We like RYE.", "RYE", "Rye", "We like [[Rye|RYE]]."},
    {"Two ryes grow.", "ryes", "Rye", "Two [[rye]]s grow."},
    {"A ryegrass grows.", "rye", "Rye", "A [[rye]]<nowiki/>grass grows."},
    {"Eat Rye Bread.", "Rye Bread", "Rye bread", "Eat [[Rye bread|Rye Bread]]."},
    {"Eat rye\nbread now.", "rye bread", "Rye bread", "Eat [[Rye bread|rye\nbread]] now."},
    {"Eat rye&nbsp;bread.", "rye\u00A0bread", "Rye bread", "Eat [[Rye bread|rye&nbsp;bread]]."},
    {"A caf&eacute; here.", "café", "Rye", "A [[Rye|caf&eacute;]] here."},
    {"Eat ''rye'' bread.", "rye bread", "Rye bread", "Eat [[Rye bread|''rye'' bread]]."},
    {"Eat '''rye''' now.", "rye", "Rye", "Eat '''[[rye]]''' now."},
    {"Eat ''dark rye'' bread.", "rye bread", "Rye bread", "Eat [[Rye bread|''dark rye'' bread]]."},
    {"Eat [rye] now.", "rye", "Rye", "Eat [<nowiki/>[[rye]]] now."},
    {"<!-- rye --><span title=\"rye\">Eat</span> rye.", "rye", "Rye",
     "<!-- rye --><span title=\"rye\">Eat</span> [[rye]]."},
    {"{|\n| id=\"rye\" | Eat rye || b\n|}", "rye", "Rye",
     "{|\n| id=\"rye\" | Eat [[rye]] || b\n|}"},
    {"[[File:Rye.png|thumb|A field of rye]]\nText.", "rye", "Rye",
     "[[File:Rye.png|thumb|A field of [[rye]]]]\nText."},
    {"{{convert|5|kg}} of rye<ref>rye</ref>.", "rye", "Rye",
     "{{convert|5|kg}} of [[rye]]<ref>rye</ref>."},
    {"Сеем рожь весной.", "рожь", "Рожь", "Сеем [[рожь]] весной."},
    {"Поле ржи.", "ржи", "Рожь", "Поле [[Рожь|ржи]]."},
    {"パンはライ麦で作る。", "ライ麦", "ライ麦", "パンは[[ライ麦]]で作る。"},
    {"See the flours.", "flours", "Category:Flours", "See the [[:Category:Flours|flours]]."},
    {"See the plan.", "plan", "File:Plan.png", "See the [[:File:Plan.png|plan]]."},
    {"Use /dev/null here.", "/dev/null", "/dev/null", "Use [[:/dev/null|/dev/null]] here."},
    {"Use a vector.", "vector", "Std::vector", "Use a [[Std::vector|vector]]."},
    {"Eat rye.", "rye", "Rye", "Eat [[Rye#Uses & &#91;1&#93;&#124;|rye]].", "", "Uses & [1]|"},
    {"One. Two.", "One", "Rye",
     "One. It's [[rye]], &#123;&#123;x&#125;&#125; &#39;&#39;y&#39;&#39; &#126;&#126;&#126; "
     "R&amp;D &#60;b&#62; RFC&#32;1. Two.",
     "It's [rye], {{x}} ''y'' ~~~ R&D <b> RFC 1."},
    {"One.<ref>a</ref> Two.", "One", "Rye", "One.<ref>a</ref> Try [[rye]]. Two.", "Try [rye]."},
    {"One.{{cn}}<ref name=a/>\n\nTwo.", "One", "Rye",
     "One.{{cn}}<ref name=a/> Try [[rye]].\n\nTwo.", "Try [rye]."},
    {"Eat rye.", "rye", "A]] {{evil}}", "!not one that a wiki's page can have"},
    {"Eat rye.", "rye", "Rye|x", "!not one that a wiki's page can have"},
    {"Eat rye<ref>a</ref> bread.", "rye bread", "Rye bread", "!footnote"},
    {"== On rye ==", "rye", "Rye", "!heading"},
    {"Type <code>the rye</code>.", "rye", "Rye", "!code"},
    {"Text.\n get the rye", "rye", "Rye", "!code"},
    {"Eat [[Oven|hot rye]].", "rye", "Rye", "!another link"},
    {"Eat {{nowrap|hot rye}} now.", "rye", "Rye", "!template"},
    {"<mermaid>Eat rye now.</mermaid>", "rye", "Rye", "!template"},
    {"Eat rye, or [[secale]].", "rye", "Rye", "!already"},
};

} // namespace

class WikitextEditsTest : public QObject {
    Q_OBJECT

private slots:
    void linksAreWrittenAsAnEditorWould() {
        WikiPages pages{{"Secale", "#REDIRECT [[Rye]]"}};
        for (std::size_t i = 0; i < examples.size(); ++i) {
            pages[fmt::format("Page {}", i)] = examples[i].source;
            pages[examples[i].target] = "A page.";
        }
        const ImportedWiki wiki(pages);
        for (std::size_t i = 0; i < examples.size(); ++i) {
            const Example& example = examples[i];
            Decision decision = acceptedOn(wiki.site(), fmt::format("Page {}", i), example.target,
                                           example.words, example.sentence);
            decision.section = example.section;
            const PageEdit edit = wiki.edit(example.source, {decision});
            if (example.expected.starts_with('!')) {
                COMPARE_TEXT(edit.edited, example.source);
                VERIFY_CONTAINS(edit.links[0].reason, example.expected.substr(1));
            } else {
                COMPARE_TEXT(edit.insertions.empty() ? edit.links[0].reason : edit.edited,
                             example.expected);
                QCOMPARE(wiki.edit(edit.edited, {decision}).links[0].state, LinkState::Present);
            }
        }
    }

    void theWikisOwnRulesHold() {
        WikiSite rules;
        rules.capitalInitials = false;
        rules.addNamespace(FileNamespace, "Datei", false);
        const std::string source = "[[Datei:A.tga|mini|Ein Ofen]]Bei uns gibt es roggen und ofens.";
        const ImportedWiki wiki({{"a", source}, {"Roggen", "Korn."}, {"ofen", "Heiß."}}, rules);
        const PageEdit edit = wiki.edit(source,
                                        {acceptedOn(wiki.site(), "a", "Roggen", "roggen"),
                                         acceptedOn(wiki.site(), "a", "ofen", "ofens")},
                                        false);
        COMPARE_TEXT(
            edit.edited,
            "[[Datei:A.tga|mini|Ein Ofen]]Bei uns gibt es [[Roggen|roggen]] und [[ofen|ofens]].");
    }

    void generatedPagesGainExactlyTheirLinks() {
        std::vector<GeneratedWikitext> generated;
        WikiPages pages;
        for (unsigned seed = 0; seed < 100; ++seed) {
            pages[fmt::format("Page {}", seed)] = generated.emplace_back(seed, 4).source;
            for (const auto& phrase : generated.back().phrases) {
                pages[phrase.target] = "A page.";
            }
        }
        const ImportedWiki wiki(pages);
        for (std::size_t seed = 0; seed < generated.size(); ++seed) {
            const GeneratedWikitext& page = generated[seed];
            const std::string title = fmt::format("Page {}", seed);
            std::vector<Decision> decisions;
            std::multiset<std::string> expected;
            for (const auto& phrase : page.phrases) {
                decisions.push_back(acceptedOn(wiki.site(), title, phrase.target, phrase.words));
                if (phrase.takesLink) {
                    expected.insert(phrase.words + " > " + phrase.target);
                }
            }
            const PageEdit edit = wiki.edit(page.source, decisions);
            const PageRecord after = renderWikitext(edit.edited, title, {}).record;
            std::multiset<std::string> links;
            for (const LinkRecord& link : after.links) {
                if (link.target != "Rye") {
                    links.insert(after.content.text.substr(link.begin, link.end - link.begin) +
                                 " > " + link.target);
                }
            }
            QVERIFY2(links == expected, edit.edited.c_str());
            COMPARE_TEXT(after.content.text,
                         renderWikitext(page.source, title, {}).record.content.text);
            COMPARE_TEXT(withInsertions(page.source, edit.insertions), edit.edited);
            QVERIFY(wiki.edit(edit.edited, decisions).insertions.empty());
        }
    }

    void passwordsNeedHttpsOrThisComputer() {
        for (const char* address :
             {"https://wiki.example/w/", "wiki.example", "http://localhost:8080",
              "http://127.0.0.2/", "http://[::1]/"}) {
            COMPARE_TEXT(whyNoPasswordFor(address), "");
        }
        for (const char* address :
             {"http://wiki.example", "HTTP://localhost.example/", "http://127.0.0.1.example"}) {
            VERIFY_CONTAINS(whyNoPasswordFor(address), "only over HTTPS");
        }
        COMPARE_TEXT(whyNoPasswordFor("https://ann:secret@wiki.example/"),
                     "Leave the user name and password out of the address.");
        VERIFY_CONTAINS(whyNoPasswordFor("ftp://wiki.example"), "not a web address");
        // Making a destination connects to nothing.
        const ImportedWiki wiki(WikiPages{{"Rye", "A grain."}});
        VERIFY_CONTAINS(
            errorOf([&] {
                mediawikiDestination(wiki.site(), {"http://wiki.example", {"Ann", "secret"}});
            }),
            "only over HTTPS");
    }

    void textsToPasteStayInTheirFolder() {
        const TempFolder folder;
        const std::vector<ChangedPage> pages{{.location = "../A/B", .after = "1"},
                                             {.location = "Rye", .after = "2"},
                                             {.location = "RYE", .after = "3"}};
        const std::vector<fs::path> files = writePasteFiles(pages, folder / "out");
        QCOMPARE(files, std::vector({folder / "out/_.._A_B.wiki", folder / "out/Rye.wiki",
                                     folder / "out/RYE (2).wiki"}));
        COMPARE_TEXT(readFile(files[2]), "3");
    }

    void markupThatWordPressMayStripIsNamed() {
        COMPARE_TEXT(
            markupAtRisk(
                "<!-- wp:image {\"id\":1} --><p class='a' style=\"color:#fff;font-size:2em\"><img "
                "src=\"/a:b.png\" alt=\"a b=c\"/></p>"),
            "");
        COMPARE_TEXT(markupAtRisk("<p><SVG></SVG></p>"), "<svg>");
        COMPARE_TEXT(markupAtRisk("<a onclick=go()>a</a>"), "the onclick of <a>");
        COMPARE_TEXT(markupAtRisk("<a href=\"whatsapp://send\">a</a>"), "the href of <a>");
        COMPARE_TEXT(markupAtRisk("<p style=\"position:fixed\">a</p>"), "the style of <p>");
        COMPARE_TEXT(markupAtRisk("1 < 2"), "a bare <");
        COMPARE_TEXT(pageBuilderOf("Text", "<div data-elementor-type=\"wp-page\">"), "Elementor");
        COMPARE_TEXT(pageBuilderOf("We use Elementor.", "<p>We use Elementor.</p>"), "");
    }
};

QTEST_GUILESS_MAIN(WikitextEditsTest)
#include "wikitext_edits_test.moc"
