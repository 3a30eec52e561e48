#include "core/edits/remote/mediawiki_destination.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/edits/remote/wiki_api.h"
#include "core/edits/wikitext/wikitext_syntax.h"
#include "core/import/mediawiki/html_entities.h"
#include "core/import/mediawiki/wikitext_links.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>
#include <QVersionNumber>

namespace desirepath {
namespace {

WikiSite wikiDescribedBy(const QJsonValue& siteInfo) {
    WikiSite wiki;
    wiki.base = textOf(siteInfo["general"]["base"]);
    wiki.capitalInitials = textOf(siteInfo["general"]["case"]) != "case-sensitive";
    const QJsonValue spaces = siteInfo["namespaces"];
    const auto add = [&](const QJsonValue& entry, const char* field) {
        const int number = entry["id"].toInt();
        wiki.addNamespace(number, textOf(entry[field]),
                          textOf(spaces[QString::number(number)]["case"]) != "case-sensitive");
    };
    for (const QJsonValue alias : siteInfo["namespacealiases"].toArray()) {
        add(alias, "alias");
    }
    // The local name comes last, as titles are spelled with it.
    for (const QJsonValue space : spaces.toObject()) {
        add(space, "canonical");
        add(space, "name");
    }
    return wiki;
}

/// The convention by which a page keeps bots away.
bool turnsBotsAway(std::string_view source, const WikiSite& wiki) {
    const WikitextOutline outline(source);
    return std::ranges::any_of(outline.all(), [&](const Markup& use) {
        if (use.kind != MarkupKind::Template) {
            return false;
        }
        const std::string name = templateName(outline, use, wiki);
        const std::string call = replaced(wikiNameKey(outline.text(use.inner)), " ", "");
        return name == "nobots" || (name == "bots" && (call.find("|deny=all") != call.npos ||
                                                       call.find("|allow=none") != call.npos));
    });
}

/// A parser moves spaces about, and puts hard ones before some punctuation.
QString withoutSpaces(const std::string& text) {
    QString letters = QString::fromStdString(text).normalized(QString::NormalizationForm_C);
    return letters.removeIf([](QChar c) { return c.isSpace(); });
}

QString textShownBy(const QJsonValue& parsed) {
    const QRegularExpression unseen(R"(<(style|script)\b.*?</\1>|<!--.*?-->|<[^>]*>)",
                                    QRegularExpression::DotMatchesEverythingOption);
    return withoutSpaces(entitiesDecoded(parsed["text"].toString().remove(unseen).toStdString()));
}

bool isSubsequence(const QString& part, const QString& whole) {
    qsizetype found = 0;
    for (const QChar c : whole) {
        found += found < part.size() && part[found] == c ? 1 : 0;
    }
    return found == part.size();
}

class MediaWikiDestination : public Destination {
public:
    MediaWikiDestination(Site site, RemoteSite wiki)
        : site_(std::move(site)), summary_(simplified(wiki.summary)), api_(std::move(wiki)) {}

    std::string name() const override { return toString(api_.client().address()); }

    PageSource open(PageId page, const Job& job) override {
        const std::string title = titles(job).titleOf(page);
        if (title.empty()) {
            throw PageLeft("The page's name is not one that a wiki's page can have.");
        }
        const QJsonValue found = api_.ask(revisionQuery(title), job)["query"]["pages"][0];
        const QJsonValue revision = found["revisions"][0];
        // Before 1.32 a revision had no slots.
        const QJsonValue slot = revision["slots"].isObject() ? revision["slots"]["main"] : revision;
        if (!slot["content"].isString()) {
            throw PageLeft("The wiki has no page “{}”.", title);
        }
        if (textOf(slot["contentmodel"]) != "wikitext") {
            throw PageLeft("The page is not written in wikitext.");
        }
        PageSource source{.location = textOf(found["title"]),
                          .source = textOf(slot["content"]),
                          .version = textOf(revision["revid"])};
        source.syntax = wikitextSyntax(titles_, source.location, joinsEndings_);
        for (const QJsonValue link : found["links"].toArray()) {
            source.shownLinks.push_back(titles_->pageOf(textOf(link["title"])));
        }
        // Without a password the text is for a person to paste.
        if (api_.hasPassword()) {
            refusals_[source.location] =
                turnsBotsAway(source.source, titles_->wiki())
                    ? "The page asks bots to leave it alone. Paste its edited wikitext instead."
                    : protectionMeant(textOf(found["actions"]["edit"][0]["code"]));
        }
        return source;
    }

    std::string whyNotATarget(PageId page, const Job& job) override {
        const std::string title = titles(job).titleOf(page);
        if (!title.empty() && !isMissing_.contains(page)) {
            const QJsonValue answer = api_.ask({{"action", "query"}, {"titles", title}}, job);
            const QJsonValue found = answer["query"]["pages"][0];
            isMissing_[page] = !found["pageid"].isDouble() && !found["known"].toBool();
        }
        return isMissing_[page] ? fmt::format("The wiki has no page “{}” to link to.", title) : "";
    }

    std::string storedForm(const PageSource& page, const PageEdit& edit) const override {
        if (const auto found = refusals_.find(page.location);
            found != refusals_.end() && !found->second.empty()) {
            throw PageLeft(found->second);
        }
        return edit.edited;
    }

    std::string save(const PageSource& page, const PageEdit& edit, const Job& job) override {
        if (!api_.hasPassword()) {
            throw Error(
                "Editing the wiki needs a bot password, from its page Special:BotPasswords.");
        }
        if (release_ < QVersionNumber(1, 35)) {
            throw Error(
                "MediaWiki takes an edit's base revision only since 1.35, and the wiki runs {}. "
                "Paste the edited wikitext instead.",
                release_.toString().toStdString());
        }
        checkWithParser(page, edit, job);
        api_.client().waitForTurn(job);
        std::string revision;
        api_.client().patiently(job, [&] { revision = trySaving(page, edit, job); });
        return fmt::format("{}, revision {}", page.location, revision);
    }

private:
    const WikiTitles& titles(const Job& job) {
        if (titles_) {
            return *titles_;
        }
        QJsonValue answer;
        try {
            answer = api_.ask({{"action", "query"},
                               {"meta", "siteinfo"},
                               {"siprop", "general|namespaces|namespacealiases"}},
                              job);
        } catch (const PageLeft& refusal) {
            throw Error(refusal.what());
        }
        const QJsonValue siteInfo = std::as_const(answer)["query"];
        const QJsonValue general = siteInfo["general"];
        release_ = QVersionNumber::fromString(general["generator"].toString().section(' ', 1));
        isEnglish_ = general["lang"].toString().section('-', 0, 0) == "en";
        joinsEndings_ = general["linktrail"].toString().contains("a-z");
        titles_ = std::make_shared<WikiTitles>(site_, wikiDescribedBy(siteInfo),
                                               textOf(general["articlepath"]));
        return *titles_;
    }

    /// Follows a page that was moved.
    static FormFields revisionQuery(const std::string& title) {
        return {{"action", "query"},
                {"titles", title},
                {"redirects", "1"},
                {"prop", "revisions|info|links"},
                {"pllimit", "max"},
                {"rvprop", "ids|content"},
                {"rvslots", "main"},
                {"intestactions", "edit"},
                {"intestactionsdetail", "quick"}};
    }

    /// The wiki's own parser knows its templates, extensions and language, so it has the last word.
    void checkWithParser(const PageSource& page, const PageEdit& edit, const Job& job) {
        const auto parsed = [&](const std::string& text, FormFields fields) {
            fields.insert({{"action", "parse"},
                           {"title", page.location},
                           {"text", text},
                           {"prop", "text|links"},
                           {"disablelimitreport", "1"},
                           {"disableeditsection", "1"}});
            return api_.ask(fields, job)["parse"];
        };
        const QString before = textShownBy(parsed(page.source, {}));
        // Saving expands signatures and the like, as "pst" does.
        const QJsonValue after = parsed(edit.edited, {{"pst", "1"}});
        std::set<std::string> linked;
        for (const QJsonValue link : after["links"].toArray()) {
            linked.insert(textOf(link["title"]));
        }
        qsizetype added = 0;
        bool hasLinks = true;
        for (const LinkEdit& link : edit.links) {
            if (link.state == LinkState::Ready) {
                hasLinks &= linked.contains(targetOf(link));
                added += link.decision.sentence.empty()
                             ? 0
                             : withoutSpaces(link.before + link.words + link.after).size();
            }
        }
        const QString text = textShownBy(after);
        if (!hasLinks || text.size() != before.size() + added || !isSubsequence(before, text)) {
            throw PageLeft("In the wiki's own preview the edit {}, so it was not saved.",
                           hasLinks ? "changes the page's text" : "does not show its links");
        }
    }

    std::string targetOf(const LinkEdit& link) const {
        return titles_->wiki()
            .target(":" + titles_->titleOf(site_.pageOfKey(link.decision.target)))
            .title;
    }

    std::string summaryOf(const PageEdit& edit) const {
        constexpr std::size_t longestList = 350;
        std::string list;
        std::size_t count = 0;
        for (const LinkEdit& link : edit.links) {
            if (link.state == LinkState::Ready) {
                const std::string entry =
                    fmt::format("{}[[:{}]]", count++ > 0 ? ", " : "", targetOf(link));
                list += list.size() + entry.size() <= longestList ? entry
                        : list.ends_with("…")                     ? ""
                                                                  : " …";
            }
        }
        if (!summary_.empty()) {
            return fmt::format("{}: {}", summary_, list);
        }
        // Any other wiki gets a summary that is in no language.
        return isEnglish_
                   ? fmt::format("Add {}: {} (with Desire Path)", counted(count, "link"), list)
                   : fmt::format("+ {} (Desire Path)", list);
    }

    /// Returns the new revision. It looks first, as an earlier try may have lost only its answer.
    std::string trySaving(const PageSource& page, const PageEdit& edit, const Job& job) {
        const QJsonValue latest =
            api_.askOnce(revisionQuery(page.location), job)["query"]["pages"][0]["revisions"][0];
        if (textOf(latest["slots"]["main"]["content"]) == edit.edited) {
            return textOf(latest["revid"]);
        }
        if (textOf(latest["revid"]) != page.version) {
            throw PageLeft(std::string(editedMeanwhile));
        }
        const QByteArray checksum = QCryptographicHash::hash(QByteArray::fromStdString(edit.edited),
                                                             QCryptographicHash::Md5);
        // With "basetimestamp" too, the wiki would overwrite what the same account saved meanwhile.
        // A stop waits for the answer, so that the edit is recorded.
        const QJsonValue result = api_.askOnce({{"action", "edit"},
                                                {"title", page.location},
                                                {"text", edit.edited},
                                                {"md5", checksum.toHex().toStdString()},
                                                {"summary", summaryOf(edit)},
                                                {"baserevid", page.version},
                                                {"nocreate", "1"},
                                                {"watchlist", "nochange"}},
                                               Job())["edit"];
        if (textOf(result["result"]) != "Success") {
            throw PageLeft("The wiki {}. Paste the edited wikitext instead.",
                           result["captcha"].isObject() ? "wants a CAPTCHA solved"
                                                        : "did not take the edit");
        }
        return result["newrevid"].isDouble() ? textOf(result["newrevid"]) : page.version;
    }

    Site site_;
    std::string summary_;
    WikiApi api_;
    std::shared_ptr<const WikiTitles> titles_;
    QVersionNumber release_;
    bool joinsEndings_ = true;
    bool isEnglish_ = true;
    /// By title, why an opened page cannot be saved.
    std::map<std::string, std::string> refusals_;
    std::map<PageId, bool> isMissing_;
};

} // namespace

std::unique_ptr<Destination> mediawikiDestination(const Site& site, RemoteSite wiki) {
    return std::make_unique<MediaWikiDestination>(site, std::move(wiki));
}

} // namespace desirepath
