// Generated pages take links on random words. The generator knows the bytes, and each word's place
// among all words, so it can judge an edit without the code under test.

#include "core/base/text.h"
#include "core/site/document_reader.h"
#include "tests/support/checks.h"
#include "tests/support/edited_site.h"

#include <QRegularExpression>

#include <random>
#include <set>

using namespace desirepath;

namespace {

struct Wrapper {
    std::string open;
    std::string close;
};

struct Spelt {
    std::string source;
    std::string shown;
};

/// The pieces from which pages of one syntax are put together.
struct Grammar {
    std::string ending;
    /// Files that the site needs besides its pages.
    std::map<std::string, std::string> settings;
    std::vector<Wrapper> blocks;
    std::vector<Wrapper> emphases;
    std::vector<std::string> gaps;
    std::vector<Spelt> oddWords;
    /// They hold a copy of a sentence that no reader sees.
    std::vector<Wrapper> hidingPlaces;
    Wrapper oldLink;
    /// Matches a new link; its group is the words.
    QString newLink;
};

Grammar htmlGrammar() {
    return {
        .ending = ".html",
        .blocks = {{"<p>", "</p>\n"},
                   {"<p class='a>b'>", "\r\n"},
                   {"<ul><li>", "</ul>"},
                   {"<table><tr><td>", "</table>"},
                   {"<blockquote>", "</blockquote>"}},
        .emphases = {{"<em>", "</em>"}, {"<span class=\"x\">", "</span>"}, {"<I><u>", "</u></I>"}},
        .gaps = {" ", " ", " ", "\n  ", "\r\n", "&nbsp;", " <!-- x -->"},
        .oddWords = {{"caf&eacute;", "café"},
                     {"&#x41;nn&rsquo;s", "Ann’s"},
                     {"R&amp;D", "R&D"},
                     {"Ü&shy;bel", "Übel"},
                     {"花", "花"}},
        .hidingPlaces = {{"<script>'", "'</script>"}, {"<!--", "-->"}, {"<img alt=\"", "\">"}},
        .oldLink = {"<a href=\"//example.com\">", "</a>"},
        .newLink = "<a href=\"t\\d.html\">(.*?)</a>"};
}

Grammar markdownGrammar() {
    return {.ending = ".md",
            .settings = {{"mkdocs.yml", "site_name: A\ndocs_dir: ."}},
            .blocks =
                {{"", "\n\n"}, {"", "\r\n\r\n"}, {"- ", "\n\n"}, {"> ", "\n\n"}, {"1. > ", "\n\n"}},
            .emphases = {{"*", "*"},
                         {"**", "**"},
                         {"_", "_"},
                         {"***", "***"},
                         {"~~", "~~"},
                         {"<span>", "</span>"}},
            .gaps = {" ", " ", " ", "  ", "\n", "\r\n"},
            .oddWords = {{"caf&eacute;", "café"},
                         {"a\\*b", "a*b"},
                         {"R&D", "R&D"},
                         {"snake_case", "snake_case"},
                         {"花", "花"}},
            .hidingPlaces = {{"<!--", "-->\n\n"},
                             {"{% comment %}", "{% endcomment %}\n\n"},
                             {"[x]: //example.com \"", "\"\n\n"}},
            .oldLink = {"[", "](//example.com)"},
            .newLink = "\\[([^\\[\\]]*)\\]\\(t\\d.md\\)"};
}

struct Word {
    std::string shown;
    std::size_t sentence = 0;
    bool isLinked = false;
};

class PageMaker {
public:
    PageMaker(const Grammar& grammar, std::mt19937& random) : grammar_(grammar), random_(random) {
        for (std::size_t blocks = 2 + below(5); blocks > 0; --blocks) {
            const Wrapper& block = oneOf(grammar.blocks);
            source += block.open;
            const std::size_t first = words.size();
            addSentence();
            const std::string twin = shown(first, words.size()) + ".";
            for (std::size_t more = below(3); more > 0; --more) {
                source += " ";
                addSentence();
            }
            const Wrapper& hidden = oneOf(grammar.hidingPlaces);
            source += block.close + (below(3) == 0 ? hidden.open + twin + hidden.close : "");
        }
    }

    std::size_t below(std::size_t limit) { return random_() % limit; }

    std::string shown(std::size_t begin, std::size_t end) const {
        std::string text;
        for (std::size_t i = begin; i < end; ++i) {
            text += (i > begin ? " " : "") + words[i].shown;
        }
        return text;
    }

    std::string source;
    std::vector<Word> words;

private:
    template <class Item>
    const Item& oneOf(const std::vector<Item>& items) {
        return items[below(items.size())];
    }

    /// So few words that phrases and whole sentences come twice.
    void addSentence() {
        static const std::vector<Spelt> common{{"bee", "bee"}, {"hive", "hive"}, {"wax", "wax"}};
        ++sentences_;
        source += "The";
        words.push_back({"The", sentences_});
        for (std::size_t runs = 1 + below(4); runs > 0; --runs) {
            const std::size_t kind = below(8);
            const Wrapper around = kind == 0  ? grammar_.oldLink
                                   : kind < 4 ? oneOf(grammar_.emphases)
                                              : Wrapper();
            source += " " + around.open;
            for (std::size_t left = 1 + below(3); left > 0; --left) {
                const Spelt& word = oneOf(below(5) == 0 ? grammar_.oddWords : common);
                source += word.source + (left > 1 ? oneOf(grammar_.gaps) : around.close);
                words.push_back({word.shown, sentences_, kind == 0});
            }
        }
        source += ".";
    }

    const Grammar& grammar_;
    std::mt19937& random_;
    std::size_t sentences_ = 0;
};

/// The words of a page's text, counted by the blanks between them.
Stretch bytesOfWords(const std::string& text, std::size_t begin, std::size_t end) {
    std::vector<Stretch> words;
    for (std::size_t at = 0; at < text.size(); at = words.back().end + 1) {
        words.push_back({at, std::min(text.find_first_of(" \n", at), text.size())});
    }
    const Stretch last = words.at(end - 1);
    return {words.at(begin).begin, last.end - (text[last.end - 1] == '.' ? 1 : 0)};
}

} // namespace

Q_DECLARE_METATYPE(Grammar)

class LinkPropertyTest : public QObject {
    Q_OBJECT

    struct Wanted {
        std::string page;
        std::string target;
        Stretch bytes;
    };

    /// Up to three links, each on free words of another sentence.
    static void chooseLinks(EditedSite& site, const std::string& file, PageMaker& page,
                            const Grammar& grammar, std::vector<Wanted>& wanted) {
        const std::string text = DocumentReader(site.site()).read(site.page(file)).text;
        std::set<std::size_t> sentences;
        for (int target = 0; target < 3; ++target) {
            const std::size_t begin = page.below(page.words.size());
            const std::size_t end = std::min(page.words.size(), begin + 1 + page.below(3));
            const auto words = std::span(page.words).subspan(begin, end - begin);
            if (std::ranges::any_of(words, &Word::isLinked) ||
                words.front().sentence != words.back().sentence ||
                !sentences.insert(words.front().sentence).second) {
                continue;
            }
            const Stretch bytes = bytesOfWords(text, begin, end);
            const std::string shown = page.shown(begin, end);
            COMPARE_TEXT(bytes.in(text), shown);
            std::size_t skipped = 0;
            for (std::size_t at = text.find(shown); at < bytes.begin;
                 at = text.find(shown, at + 1)) {
                ++skipped;
            }
            wanted.push_back({file, fmt::format("t{}{}", target, grammar.ending), bytes});
            site.accept(file, wanted.back().target, shown, skipped);
        }
    }

private slots:
    void linksReadBack_data() {
        QTest::addColumn<Grammar>("grammar");
        QTest::newRow("HTML") << htmlGrammar();
        QTest::newRow("Markdown") << markdownGrammar();
    }

    void linksReadBack() {
        QFETCH(const Grammar, grammar);
        std::mt19937 random(18 + unsigned(qEnvironmentVariableIntValue("DESIREPATH_SEED")));
        EditedSite site;
        std::map<std::string, PageMaker> pages;
        for (const auto& [file, text] : grammar.settings) {
            site.write(file, text);
        }
        for (int i = 0; i < 150; ++i) {
            const std::string file = fmt::format("{}{}{}", i < 3 ? "t" : "p", i, grammar.ending);
            site.write(file, pages.try_emplace(file, grammar, random).first->second.source);
        }
        site.import();
        std::vector<Wanted> wanted;
        std::map<std::string, std::string> texts;
        for (auto& [file, page] : pages) {
            texts[file] = DocumentReader(site.site()).read(site.page(file)).text;
            if (file.starts_with('p')) {
                chooseLinks(site, file, page, grammar, wanted);
            }
        }
        QVERIFY(wanted.size() > 150);

        const LinkRun run = site.make();
        for (const LinkEdit& link : run.links) {
            QVERIFY2(link.state == LinkState::Made,
                     (link.reason + link.words + "\n" + site.read(link.location)).c_str());
        }
        QVERIFY(site.make().pages.empty());
        site.import();
        const QRegularExpression newLink(grammar.newLink,
                                         QRegularExpression::DotMatchesEverythingOption);
        for (const auto& [file, page] : pages) {
            QCOMPARE(qt(site.read(file)).replace(newLink, "\\1"), qt(page.source));
            COMPARE_TEXT(DocumentReader(site.site()).read(site.page(file)).text, texts[file]);
        }
        QCOMPARE(site.site().linkCount(), wanted.size());
        for (const Wanted& link : wanted) {
            const Document document = DocumentReader(site.site()).read(site.page(link.page));
            const auto span =
                std::ranges::find(document.spans, site.page(link.target), &TextSpan::target);
            QVERIFY2(span != document.spans.end() && link.bytes.overlaps({span->begin, span->end}),
                     site.read(link.page).c_str());
        }
    }
};

QTEST_GUILESS_MAIN(LinkPropertyTest)
#include "link_property_test.moc"
