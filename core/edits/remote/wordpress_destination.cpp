#include "core/edits/remote/wordpress_destination.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/edits/remote/post_hazards.h"
#include "core/edits/remote/wordpress_posts.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace desirepath {
namespace {

std::string contentOf(const QJsonValue& post) {
    return textOf(post["content"]["raw"]);
}

/// Less what WordPress itself evens out in any post that it saves: it adds rel="noopener" to links
/// that open a window, and for some accounts respells entities, quotes and the ends of tags.
QString gistOf(const std::string& content) {
    const QRegularExpression spelling(R"re(\srel=("[^"]*"|'[^']*')|&#?\w+;|[\s"'&/;>])re");
    return QString::fromStdString(content).remove(spelling).toLower();
}

class WordPressDestination : public Destination {
public:
    WordPressDestination(Site site, RemoteSite wordpress)
        : site_(std::move(site)), api_(std::move(wordpress)) {}

    std::string name() const override { return toString(api_.client().address()); }

    PageSource open(PageId page, const Job& job) override {
        const std::optional<FoundPost>& found = posts(job).find(page, job);
        const QJsonValue post =
            found ? api_.get(found->route, {{"context", "edit"}}, job) : QJsonValue();
        if (!post["content"]["raw"].isString()) {
            throw PageLeft("WordPress has no published post at this address whose content its REST "
                           "API offers. A theme or a plugin may make the page.");
        }
        const std::string content = contentOf(post);
        if (const std::string builder = pageBuilderOf(content, textOf(post["content"]["rendered"]));
            !builder.empty()) {
            throw PageLeft("The page is made with {0}, a page builder. Add the link in {0}.",
                           builder);
        }
        opened_[found->name] = {found->route,
                                post["_links"]["wp:action-unfiltered-html"].isArray()};
        return {.location = found->name,
                .source = content,
                .syntax = htmlSyntax(HtmlKind::Post, posts_->addressing(textOf(post["link"])))};
    }

    std::string whyNotATarget(PageId page, const Job& job) override {
        return posts(job).isGone(page, job) ? "The target is no longer published." : "";
    }

    std::string storedForm(const PageSource& page, const PageEdit& edit) const override {
        const std::string atRisk =
            opened_.at(page.location).keepsAllHtml ? "" : markupAtRisk(page.source);
        if (!atRisk.empty()) {
            throw PageLeft(
                "WordPress might strip {} from the page if this account saved it. Use an "
                "account that may save unfiltered HTML, such as an administrator's.",
                shortened(atRisk, 80));
        }
        return edit.edited;
    }

    std::string save(const PageSource& page, const PageEdit& edit, const Job& job) override {
        const std::string& route = opened_.at(page.location).route;
        api_.client().waitForTurn(job);
        QJsonValue before;
        QJsonValue after;
        // WordPress takes no base revision, so each try compares the content just before it saves.
        api_.client().patiently(job, [&] {
            after = api_.getOnce(route, {{"context", "edit"}}, job);
            if (contentOf(after) == page.source) {
                before = after;
                after = saved(route, edit);
            } else if (gistOf(contentOf(after)) != gistOf(edit.edited)) {
                // Otherwise an earlier try lost only its answer.
                throw PageLeft(std::string(editedMeanwhile));
            }
        });
        checkSaved(page, edit, before, after);
        return page.location;
    }

private:
    struct OpenedPost {
        std::string route;
        bool keepsAllHtml = false;
    };

    WordPressPosts& posts(const Job& job) {
        if (!posts_) {
            api_.connect(job);
            posts_.emplace(site_, api_, job);
        }
        return *posts_;
    }

    /// A plugin may fail, and so spoil the answer, when the post is saved already.
    QJsonValue saved(const std::string& route, const PageEdit& edit) {
        try {
            return api_.saveContent(route, edit.edited);
        } catch (const PageLeft&) {
            QJsonValue post = api_.get(route, {{"context", "edit"}}, Job());
            if (gistOf(contentOf(post)) != gistOf(edit.edited)) {
                throw;
            }
            return post;
        }
    }

    /// The content that someone saved between the last look and the edit, if there are revisions.
    std::optional<std::string> overwritten(const PageSource& page, const QJsonValue& before,
                                           const QJsonValue& after) {
        const auto revisionsOf = [](const QJsonValue& post) {
            return post["_links"]["version-history"][0]["count"].toInt();
        };
        const auto latestOf = [](const QJsonValue& post) {
            return post["_links"]["predecessor-version"][0]["id"].toInteger();
        };
        if (!before.isObject() || revisionsOf(after) < 2) {
            return std::nullopt;
        }
        QJsonValue revisions;
        try {
            revisions = api_.get(opened_.at(page.location).route + "/revisions",
                                 {{"context", "edit"},
                                  {"orderby", "id"},
                                  {"per_page", "5"},
                                  {"_fields", "id,slug,content"}},
                                 Job());
        } catch (const PageLeft&) {
            return std::nullopt; // the edit stands, though its revisions are kept from us
        }
        for (const QJsonValue revision : revisions.toArray()) {
            const qint64 id = revision["id"].toInteger();
            if (id > latestOf(before) && revision["content"]["raw"].isString() &&
                !revision["slug"].toString().contains("autosave") &&
                contentOf(revision) != contentOf(after) && id < latestOf(after)) {
                return contentOf(revision) == page.source ? std::nullopt
                                                          : std::optional(contentOf(revision));
            }
        }
        return std::nullopt;
    }

    void putBack(const PageSource& page, const std::string& content) {
        try {
            api_.client().patiently(
                Job(), [&] { api_.saveContent(opened_.at(page.location).route, content); });
        } catch (const Error& error) {
            throw Error(
                "The edit of {} had to be taken back, and could not be. Restore the revision "
                "before it in WordPress. {}",
                page.location, error.what());
        }
    }

    void checkSaved(const PageSource& page, const PageEdit& edit, const QJsonValue& before,
                    const QJsonValue& after) {
        if (const auto theirs = overwritten(page, before, after)) {
            putBack(page, *theirs);
            throw PageLeft(std::string(editedMeanwhile));
        }
        if (contentOf(after) == page.source) {
            throw PageLeft("WordPress did not keep the edit. A plugin may guard the page.");
        }
        if (gistOf(contentOf(after)) != gistOf(edit.edited)) {
            throw Error(
                "WordPress or a plugin changed more than the links when {} was saved, so no "
                "further page was touched. Compare its revisions; the project's folder "
                "“originals” has it as it was.",
                page.location);
        }
        if (after["content"]["rendered"] == before["content"]["rendered"]) {
            putBack(page, page.source);
            throw PageLeft("The page does not show its stored content, so the edit was taken back. "
                           "A page builder or a plugin may make it.");
        }
    }

    Site site_;
    WordPressApi api_;
    std::optional<WordPressPosts> posts_;
    /// By location.
    std::map<std::string, OpenedPost> opened_;
};

} // namespace

std::unique_ptr<Destination> wordpressDestination(const Site& site, RemoteSite wordpress) {
    return std::make_unique<WordPressDestination>(site, std::move(wordpress));
}

} // namespace desirepath
