#include "core/import/crawl/crawler.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/crawl/frontier.h"
#include "core/import/crawl/sitemap.h"
#include "core/import/html/html_encoding.h"
#include "core/import/html/missing_addresses.h"
#include "core/import/html/page_content.h"
#include "core/import/html/website_writer.h"

#include <algorithm>

namespace desirepath {
namespace {

/// The key of the folder that an address names, as "/docs/" does; "/" for the address of a page.
std::string folderNamedBy(const Url& url) {
    const std::string key = canonicalPath({.path = url.path});
    return url.path.ends_with('/') || url.path.ends_with("/index.html") ? key : "/";
}

class Crawler {
public:
    Crawler(const CrawlSettings& settings, const ReadContext& context)
        : settings_(settings),
          context_(context),
          account_(context.account),
          home_(settings.start),
          journal_(context.resumeFolder, settings.start),
          client_(settings.pace, journal_, account_, context.job),
          frontier_(account_),
          pages_(context.scratchFolder) {}

    void run() {
        report();
        frontier_.claim(home_);
        visit(home_);
        if (!startProblem_.empty() && !startIsDisallowed_) {
            journal_.remove();
            refuse();
        }
        isFirst_ = false;
        readSitemaps();
        // Errors and redirects count too, or a site could lead the crawl on without a page.
        const std::size_t mostVisits = 3 * settings_.mostPages + 100;
        while (pages_.size() < settings_.mostPages && visits_ < mostVisits) {
            const auto url = frontier_.next();
            if (!url) {
                break;
            }
            report();
            visit(*url);
        }
        finish();
    }

private:
    void report() const {
        const std::size_t known =
            std::min(settings_.mostPages, pages_.size() + frontier_.waiting());
        context_.job.report("Crawling " + siteOf(home_), pages_.size(), known);
    }

    [[noreturn]] void refuse() const {
        throw Error("{} gave no page to read ({}). Check the address, or import a folder of the "
                    "site's pages.",
                    toString(settings_.start), startProblem_);
    }

    void leaveOut(std::string_view reason, const Url& url, const std::string& cause) {
        account_.skip(reason, validUtf8(fmt::format("{} ({})", toString(url), cause)));
        if (isFirst_) {
            startProblem_ = validUtf8(cause);
        }
    }

    bool isInFolder(const Url& url) const {
        return folder_ == "/" ||
               (canonicalPath({.path = url.path}) + "/").starts_with(folder_ + "/");
    }

    void discover(const Url& base, std::string_view href, bool isDoubtful) {
        const auto found = resolveUrl(base, href);
        if (!found || siteOf(*found) != siteOf(home_) || isAssetPath(found->path)) {
            return;
        }
        // The scheme and host that the site prefers save a redirect for every page.
        Url url{home_.scheme, home_.host, home_.port, found->path};
        for (const std::string_view parameter : split(found->query, '&')) {
            if (!isTrackingParameter(parameter.substr(0, parameter.find('=')))) {
                url.query.append(url.query.empty() ? "" : "&").append(parameter);
            }
        }
        if (isInFolder(url)) {
            frontier_.add(url, isDoubtful);
        } else if (frontier_.claim(url)) {
            account_.skip("addresses outside the folder that was crawled", toString(url));
        }
    }

    void readSitemaps() {
        constexpr std::size_t mostSitemaps = 200;
        std::vector<std::string> addresses = client_.robotsFor(home_).sitemaps();
        const std::size_t declared = addresses.size();
        addresses.emplace_back("/sitemap.xml");
        std::unordered_set<std::string> read;
        for (std::size_t i = 0; i < addresses.size(); ++i) {
            const auto url = resolveUrl(home_, addresses[i]);
            if (!url || siteOf(*url) != siteOf(home_)) {
                account_.skip("sitemaps on other sites", validUtf8(addresses[i]));
            } else if (read.size() >= mostSitemaps ||
                       frontier_.waiting() > 3 * settings_.mostPages) {
                account_.skip("sitemaps past the limit", validUtf8(addresses[i]));
            } else if (read.insert(canonicalPath(*url)).second &&
                       !readSitemap({home_.scheme, home_.host, home_.port, url->path, url->query},
                                    addresses) &&
                       i != declared) {
                account_.skip("sitemaps that could not be read", validUtf8(toString(*url)));
            }
        }
    }

    bool readSitemap(const Url& url, std::vector<std::string>& further) {
        report();
        HttpResponse response = client_.getFile({url, largestSitemap});
        const Sitemap sitemap =
            parseSitemap(response.status == 200 ? std::move(response.body) : "");
        further.insert(further.end(), sitemap.sitemaps.begin(), sitemap.sitemaps.end());
        for (const std::string& page : sitemap.pages) {
            discover(url, page, false);
        }
        const bool isRead = !sitemap.pages.empty() || !sitemap.sitemaps.empty();
        if (isRead) {
            account_.count("sitemaps");
        }
        return isRead;
    }

    /// Follows an address to its page. "/a" may lead to "/a/", which has the same key.
    void visit(Url url) {
        std::vector<std::string> chain{canonicalPath(url)};
        for (int hop = 0; hop <= longestRedirectChain; ++hop) {
            if (!client_.robotsFor(url).allows(url)) {
                startIsDisallowed_ |= isFirst_;
                leaveOut("addresses that robots.txt disallows", url, "robots.txt disallows it");
                return;
            }
            ++visits_;
            HttpResponse response = client_.get({url, settings_.largestPage, true});
            if (!response.isRedirect()) {
                noteRedirects(chain, url);
                take(url, std::move(response));
                return;
            }
            const auto next = resolveUrl(url, response.location);
            if (!next || siteOf(*next) != siteOf(home_)) {
                leaveOut("redirects to other sites", url, "it redirects to " + response.location);
                return;
            }
            url = {next->scheme, next->host, next->port, next->path, next->query};
            if (const std::string key = canonicalPath(url); std::ranges::count(chain, key) == 0) {
                if ((!isFirst_ && !isInFolder(url)) || !frontier_.claim(url)) {
                    noteRedirects(chain, url);
                    return;
                }
                chain.push_back(key);
            }
        }
        leaveOut("redirects that lead in a circle", url,
                 fmt::format("more than {} redirects in a row", longestRedirectChain));
    }

    void noteRedirects(const std::vector<std::string>& chain, const Url& end) {
        const std::string target = canonicalPath(end);
        for (const std::string& key : chain) {
            if (key != target) {
                context_.part.addRedirect(key, target);
                answers_.addRedirect(key, target);
                account_.count("redirects");
            }
        }
        if (isFirst_) {
            home_ = end;
            // "/docs" names a folder if the server says so; "/" is the whole site wherever it
            // leads.
            folder_ = folderNamedBy(target == chain.front() ? end : settings_.start);
            folder_ = isInFolder(end) ? folder_ : folderNamedBy(end);
        }
    }

    void take(const Url& url, HttpResponse response) {
        using enum HttpResponse::Outcome;
        answers_.addStatus(canonicalPath(url), response.status);
        if (response.outcome == NotHtml) {
            leaveOut("addresses that are not web pages", url,
                     "its type is " + response.contentType);
        } else if (response.outcome == TooLarge) {
            skipLarge(url, fmt::format("it is larger than {:g} MiB, the limit (--max-page-size)",
                                       double(settings_.largestPage) / (1 << 20)));
        } else if (response.status == 404 || response.status == 410) {
            leaveOut("addresses with no page", url, response.problem());
        } else if (response.outcome != Answered || response.status / 100 != 2) {
            leaveOut("pages that could not be fetched", url, response.problem());
        } else {
            const std::string html = decodeHtml(std::move(response.body), response.contentType,
                                                context_.options.encoding);
            try {
                HtmlPage page = parseHtmlPage(html);
                for (const std::string_view header : split(response.robotsTag, '\n')) {
                    page.head.obey(header);
                }
                keep(url, page);
            } catch (const PagePastLimit& error) {
                skipLarge(url, error.what());
            }
        }
    }

    void skipLarge(const Url& url, const std::string& cause) {
        skipPagePastLimit(account_, validUtf8(toString(url)), cause);
        startProblem_ = isFirst_ ? cause : startProblem_;
    }

    void keep(const Url& url, const HtmlPage& page) {
        pages_.add(PackedPage(page));
        addresses_.push_back(encodedPathAndQuery(url));
        const bool isDoubtful = !frontier_.saysSomethingNew(url, page);
        const Url base = baseOf(page.head, url);
        for (const std::string& href : {page.head.refresh, page.head.canonical}) {
            if (!href.empty()) {
                discover(base, href, isDoubtful);
            }
        }
        if (page.head.noFollow) {
            account_.skip("pages whose links were not followed (nofollow)", addresses_.back());
            return;
        }
        for (const HtmlBlock& block : page.blocks) {
            for (const LinkRecord& link : block.links) {
                discover(base, link.target, isDoubtful);
            }
        }
    }

    void finish() {
        if (pages_.size() == 0) {
            journal_.remove();
            refuse();
        }
        std::size_t left = 0;
        for (; const auto url = frontier_.next(); ++left) {
            account_.skip("addresses past the limit on pages", toString(*url));
        }
        if (left > 0) {
            account_.warn(fmt::format(
                "The crawl stopped at its limit of {}, with {} still to fetch. "
                "To read more, import again with a higher limit (--max-pages).",
                counted(settings_.mostPages, "page"), counted(left, "address", "addresses")));
        }
        const Url root{home_.scheme, home_.host, home_.port,
                       folder_ == "/" ? "/" : encodedPathAndQuery({.path = folder_}) + "/"};
        const auto isMissing = [this](const std::string& key) { return answers_.isMissing(key); };
        writeWebsite(pages_, {root, std::move(addresses_), {}, isMissing}, context_);
        context_.job.checkpoint();
        journal_.remove();
    }

    const CrawlSettings& settings_;
    const ReadContext& context_;
    Account& account_;
    /// Where the first address led.
    Url home_;
    /// The key of the folder that the crawl keeps to.
    std::string folder_ = folderNamedBy(home_);
    CrawlJournal journal_;
    PoliteClient client_;
    Frontier frontier_;
    PageCollection pages_;
    std::vector<std::string> addresses_;
    ServerAnswers answers_;
    std::size_t visits_ = 0;
    bool isFirst_ = true;
    /// Why the first address gave no page.
    std::string startProblem_;
    /// A sitemap may still name pages that are allowed.
    bool startIsDisallowed_ = false;
};

} // namespace

void crawlSite(const CrawlSettings& settings, const ReadContext& context) {
    Crawler(settings, context).run();
}

} // namespace desirepath
