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

std::string slugIn(const std::string& key) {
    return key.substr(key.rfind('/') + 1);
}

bool isBelowAYear(std::string_view key) {
    return std::ranges::any_of(
        split(key.substr(0, key.rfind('/')), '/'), [](std::string_view step) {
            return step.size() == 4 && std::ranges::all_of(step, isAsciiDigit);
        });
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
        context_.account.note(
            "An export has no lists of categories, tags or dates. Links and paths to those count "
            "as leading to no known page, which is no fault.");
        addFrontPage(pages, layout);
        writeOtherAddresses();
        writeWebsite(pages, layout, context_);
    }

private:
    struct Post {
        Url url;
        HtmlHead head;
        std::size_t content = 0;
        std::string date;
    };
    using PostsByKey = std::map<std::string, const Post*>;

    /// WordPress serves archives and feeds that no export lists, and finds a post by its slug
    /// whatever stands before it.
    bool isMissing(const std::string& key) const {
        const std::string slug = slugIn(key);
        const bool isOwn = std::ranges::all_of(slug, isAsciiDigit) || slug.starts_with("wp-") ||
                           isListed(slug, "feed rss atom amp embed login admin");
        // A link to "example.org" without its scheme leads below the post that has it.
        const std::string folder = key.substr(0, key.rfind('/'));
        const bool isHostBelowPost =
            slug.find('.') != slug.npos && postsBySlug_.contains(slugIn(folder));
        return !isOwn && key.find('?') == key.npos && !slugs_.contains(slug) &&
               (isHostBelowPost || folders_.isBesideAPage(key));
    }

    void keep(ExportItem& item, const InputFile& file) {
        Account& account = context_.account;
        ExportFields& fields = item.fields;
        const std::string title = simplified(entitiesDecoded(fields["title"]));
        const std::string& content = fields["content:encoded"];
        const auto url = parseUrl(fields["link"]);
        if (url && (fields["wp:status"] == "publish" || fields["wp:post_type"] == "attachment")) {
            slugs_.insert(slugIn(canonicalPath({.path = url->path})));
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
            postsBySlug_.emplace(slugIn(key), posts_.size() - 1);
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

    /// Unless a page was chosen for it, the front page lists the posts, and is not in the export.
    void addFrontPage(PageCollection& pages, WebsiteLayout& layout) {
        const auto isFront = [&](const Post& post) {
            return canonicalPath(post.url) == canonicalPath(root_);
        };
        if (std::ranges::none_of(posts_, isFront)) {
            const HtmlHead& post = posts_.front().head;
            pages.add(PackedPage({.head = {.title = post.siteName,
                                           .siteName = post.siteName,
                                           .language = post.language,
                                           .noIndex = true,
                                           .isMarkedAsList = true}}));
            layout.addresses.push_back(root_.path);
        }
    }

    /// Its links that have the slug of one post but not its address. They remain from earlier
    /// permalinks, or are relative by mistake.
    PostsByKey otherAddressesIn(const HtmlPage& page, const Url& base) const {
        PostsByKey others;
        for (const HtmlBlock& block : page.blocks) {
            for (const LinkRecord& link : block.links) {
                const auto url = resolveUrl(base, link.target);
                const std::string key =
                    url && siteOf(*url) == siteOf(root_) ? canonicalPath(*url) : "";
                if (!key.empty() && postsBySlug_.count(slugIn(key)) == 1) {
                    const Post& post = posts_[postsBySlug_.find(slugIn(key))->second];
                    if (key != canonicalPath(post.url)) {
                        others.emplace(key, &post);
                    }
                }
            }
        }
        return others;
    }

    /// WordPress guesses the post from its slug if its permalinks have dates, and the link's date
    /// is the post's.
    void writeOtherAddresses() {
        std::vector<std::string> redirected;
        std::vector<std::string> doubtful;
        for (const auto& [key, post] : otherAddresses_) {
            const std::string own = canonicalPath(post->url);
            const std::string example = fmt::format("{} for {}", key, own);
            if (isBelowDate(own, post->date) &&
                (isBelowDate(key, post->date) || key == root_.path + slugIn(key))) {
                context_.part.addRedirect(key, own);
                redirected.push_back(example);
            } else if (isBelowAYear(key)) {
                doubtful.push_back(example);
            }
        }
        const auto tell = [&](const std::vector<std::string>& examples, std::string_view outcome) {
            if (!examples.empty()) {
                context_.account.note(fmt::format(
                    "Links use {}, such as {}. {} A crawl shows what the site answers.",
                    counted(examples.size(), "old address of a post", "old addresses of posts"),
                    examples.front(), outcome));
            }
        };
        tell(redirected,
             "WordPress is assumed to redirect such a link, so it counts as a link to the post.");
        tell(doubtful, "Such a link works only if the server or a plugin redirects it, so it "
                       "counts neither as a link nor as broken.");
    }

    Pipeline::Delivery prepare(const Post& post, PageCollection& pages, WebsiteLayout& layout) {
        const PostHtml shown = htmlOfPost(contents_[post.content], [&](const std::string& id) {
            return patterns_.contains(id) ? contents_[patterns_.at(id)] : "";
        });
        try {
            HtmlPage page = parseHtmlPage("<!doctype html><main>" + shown.html);
            page.head = post.head;
            return [&, shortcodes = shown.shortcodes, others = otherAddressesIn(page, post.url),
                    packed = PackedPage(page)]() mutable {
                context_.account.skip("shortcodes, which were not run", post.head.title,
                                      shortcodes);
                pages.add(std::move(packed));
                layout.addresses.push_back(
                    toString({.path = post.url.path, .query = post.url.query}));
                writeShortAddresses(post);
                otherAddresses_.merge(others);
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
    PostsByKey otherAddresses_;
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
