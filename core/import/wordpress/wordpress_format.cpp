// The file that WordPress writes under Tools, Export (WXR).

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/html/missing_addresses.h"
#include "core/import/html/website_writer.h"
#include "core/import/mediawiki/html_entities.h"
#include "core/import/wordpress/export_reader.h"
#include "core/import/wordpress/post_html.h"

#include <algorithm>

namespace desirepath {
namespace {

/// A plugin's type has pages if WordPress gave it an address of its own.
bool isTypeOfPages(const std::string& type, const Url& url) {
    return isListed(type, "post page") ||
           (!type.starts_with("wp_") && !queryValue(url, "post_type") && !queryValue(url, "p") &&
            !isListed(
                type,
                "attachment nav_menu_item custom_css revision oembed_cache elementor_library"));
}

/// Whether a page lies right below the year, month or day of a date like "2024-03-01 10:00:00".
bool isBelowDate(std::string_view key, std::string_view date) {
    const std::string day = "/" + replaced(date.substr(0, date.find(' ')), "-", "/") + "/";
    const std::string_view folder = key.substr(0, key.rfind('/') + 1);
    return std::ranges::any_of(
        std::array{"/yyyy/mm/dd/", "/yyyy/mm/", "/yyyy/"},
        [&](std::string_view form) { return folder.ends_with(day.substr(0, form.size())); });
}

class WordPressReader : public Reader {
public:
    explicit WordPressReader(const ReadContext& context)
        : context_(context), contents_(context.scratchFolder) {}

    void read(InputFile& file) override {
        if (!isWordPressExport(file.sample())) {
            throw Error("{} is not a WordPress export. Make one under Tools, Export.", file.name());
        }
        auto [channel, isCutOff] =
            readWordPressExport(file, [&](ExportItem& item) { keep(item, file); });
        if (isCutOff) {
            context_.account.warn(fmt::format("{} is cut off or damaged. The posts before that "
                                              "point were read. Export it again to get the rest.",
                                              file.name()));
        }
        const Url home =
            rootAt(channel["link"]).value_or(rootAt(channel["wp:base_blog_url"]).value_or(Url()));
        if (!channel_.empty() && siteOf(home) != siteOf(root_)) {
            throw Error(
                "{} is from another site than {}. Import each site into a project of its own.",
                file.name(), siteOf(root_));
        }
        root_ = home;
        channel_ = std::move(channel);
    }

    void finish() override {
        WebsiteLayout layout{
            .root = root_, .isMissing = [this](const std::string& key) { return isMissing(key); }};
        PageCollection pages(context_.scratchFolder);
        Pipeline pipeline;
        for (std::size_t i = 0; i < posts_.size(); ++i) {
            context_.job.report("Reading posts", i, posts_.size());
            posts_[i].head.siteName = entitiesDecoded(channel_["title"]);
            posts_[i].head.language = channel_["language"];
            pipeline.submit([&, i] { return prepare(posts_[i], pages, layout); });
        }
        pipeline.finish();
        if (pages.size() == 0) {
            return context_.account.warn(
                "The export holds no published post or page. Export \"All content\".");
        }
        writeWebsite(pages, layout, context_);
    }

private:
    struct Post {
        Url url;
        HtmlHead head;
        std::size_t content = 0;
        std::string date;
    };

    /// WordPress serves archives and feeds that no export lists, and finds a post by its slug
    /// whatever stands before it.
    bool isMissing(const std::string& key) const {
        const std::string slug = key.substr(key.rfind('/') + 1);
        const bool isOwn = std::ranges::all_of(slug, isAsciiDigit) || slug.starts_with("wp-") ||
                           isListed(slug, "feed rss atom amp embed login admin") ||
                           key == canonicalPath(root_);
        return !isOwn && key.find('?') == key.npos && !slugs_.contains(slug) &&
               folders_.isBesideAPage(key);
    }

    void noteSlug(const Url& url) {
        const std::string key = canonicalPath({.path = url.path});
        slugs_.insert(key.substr(key.rfind('/') + 1));
    }

    void keep(ExportItem& item, const InputFile& file) {
        Account& account = context_.account;
        ExportFields& fields = item.fields;
        const std::string title = simplified(entitiesDecoded(fields["title"]));
        const std::string& content = fields["content:encoded"];
        const auto url = parseUrl(fields["link"]);
        if (url && (fields["wp:status"] == "publish" || fields["wp:post_type"] == "attachment")) {
            noteSlug(*url);
        }
        if (fields["wp:post_type"] == "wp_block") {
            patterns_[fields["wp:post_id"]] = contents_.add(content);
        } else if (!isTypeOfPages(fields["wp:post_type"], url.value_or(Url()))) {
            account.skip("attachments, menus and other items without a page", title);
        } else if (fields["wp:status"] != "publish" || !fields["wp:post_password"].empty()) {
            account.skip("drafts and private posts");
        } else if (!url) {
            account.skip("posts without an address", title);
        } else if (content.size() > largestPage) {
            skipPageLargerThan(largestPage, account, title);
        } else {
            Post& post = posts_.emplace_back(Post{
                .url = *url, .content = contents_.add(content), .date = fields["wp:post_date"]});
            post.head.title = title;
            post.head.file = file.relativePath();
            post.head.postId = fields["wp:post_id"];
            for (const std::string& category : item.categories) {
                post.head.addTag(entitiesDecoded(category));
            }
            const std::string key = canonicalPath(*url);
            folders_.addPage(key);
            postsBySlug_.emplace(key.substr(key.rfind('/') + 1), posts_.size() - 1);
            writeOldAddresses(item, *url);
        }
    }

    /// WordPress redirects a post's earlier slugs to it, and its id.
    void writeOldAddresses(const ExportItem& item, const Url& url) {
        const std::string key = canonicalPath(url);
        const std::size_t last = key.rfind('/') + 1;
        for (const std::string& slug : item.oldSlugs) {
            if (url.query.empty() && !slug.empty()) {
                context_.part.addRedirect(canonicalPath({.path = key.substr(0, last) + slug}), key);
            }
        }
    }

    void writeShortAddresses(const Post& post) {
        const std::string key = canonicalPath(post.url);
        for (const std::string parameter : {"p=", "page_id="}) {
            const std::string other =
                canonicalPath({.path = root_.path, .query = parameter + post.head.postId});
            if (other != key && !post.head.postId.empty()) {
                context_.part.addRedirect(other, key);
            }
        }
    }

    /// The other addresses by which a post links to posts, each with the post's own. They remain
    /// from earlier permalinks, or are relative by mistake, and WordPress redirects them if its
    /// permalinks have dates.
    std::map<std::string, std::string> guessedAddresses(const HtmlPage& page,
                                                        const Url& base) const {
        std::map<std::string, std::string> guessed;
        for (const HtmlBlock& block : page.blocks) {
            for (const LinkRecord& link : block.links) {
                const auto url = resolveUrl(base, link.target);
                const std::string key =
                    url && siteOf(*url) == siteOf(root_) ? canonicalPath(*url) : "";
                const std::size_t last = key.rfind('/') + 1;
                if (last == 0 || postsBySlug_.count(key.substr(last)) != 1) {
                    continue;
                }
                const Post& post = posts_[postsBySlug_.find(key.substr(last))->second];
                if (const std::string own = canonicalPath(post.url);
                    own != key && isBelowDate(own, post.date) &&
                    (isBelowDate(key, post.date) || key.substr(0, last) == root_.path)) {
                    guessed.emplace(key, own);
                }
            }
        }
        return guessed;
    }

    Pipeline::Delivery prepare(const Post& post, PageCollection& pages, WebsiteLayout& layout) {
        const PostHtml shown = htmlOfPost(contents_[post.content], [&](const std::string& id) {
            return patterns_.contains(id) ? contents_[patterns_.at(id)] : "";
        });
        try {
            HtmlPage page = parseHtmlPage("<!doctype html><main>" + shown.html);
            page.head = post.head;
            return [&, shortcodes = shown.shortcodes, guessed = guessedAddresses(page, post.url),
                    packed = PackedPage(page)]() mutable {
                context_.account.skip("shortcodes, which were not run", post.head.title,
                                      shortcodes);
                pages.add(std::move(packed));
                layout.addresses.push_back(
                    toString({.path = post.url.path, .query = post.url.query}));
                writeShortAddresses(post);
                for (const auto& [key, own] : guessed) {
                    if (writtenGuesses_.insert(key).second) {
                        context_.part.addRedirect(key, own);
                        context_.account.count("addresses that WordPress redirects to a post");
                    }
                }
            };
        } catch (const PagePastLimit& error) {
            return [&, error] {
                skipPagePastLimit(context_.account, toString(post.url), error.what());
            };
        }
    }

    const ReadContext& context_;
    ExportFields channel_;
    Url root_;
    std::vector<Post> posts_;
    /// By id.
    std::map<std::string, std::size_t> patterns_;
    TextShelf contents_;
    PageFolders folders_;
    std::unordered_set<std::string> slugs_;
    std::multimap<std::string, std::size_t> postsBySlug_;
    std::unordered_set<std::string> writtenGuesses_;
};

} // namespace

InputFormat wordpressFormat() {
    return {.name = "wordpress",
            .label = "WordPress export",
            .recognise =
                [](InputFile& file, const ImportOptions&) {
                    return isWordPressExport(file.sample()) && !file.fileName().ends_with(".md") &&
                                   !file.fileName().ends_with(".html")
                               ? Fit::Certain
                               : Fit::No;
                },
            .createReader = makeReader<WordPressReader>};
}

} // namespace desirepath
