#include "core/import/views/view_batch.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/views/addresses.h"

namespace desirepath {
namespace {

bool holdsText(std::string_view text, std::string_view part) {
    return text.find(part) != text.npos;
}

/// Why the headers show that this was no page; empty if they do not.
std::string_view reasonInHeaders(const LoggedRequest& request) {
    const std::string_view purpose = request[Field::Purpose];
    const std::string_view destination = request[Field::Destination];
    const std::string_view type = request[Field::ContentType];
    if (holdsText(purpose, "prefetch") || holdsText(purpose, "preview")) {
        return "prefetches";
    }
    // "empty" is a script's request, and some sites load their next page by script.
    const bool isHtml = holdsText(type, "html");
    if (!destination.empty() && !isListed(destination, "document frame iframe") &&
        !(destination == "empty" && isHtml)) {
        return assetReason;
    }
    if (!type.empty() && !isHtml && !holdsText(type, "octet-stream") && !holdsText(type, "plain")) {
        return reasonToSkip(holdsText(type, "xml") && !holdsText(type, "svg") ? UrlKind::Feed
                                                                              : UrlKind::Asset);
    }
    return {};
}

} // namespace

const UrlMeaning& ViewBatch::meaningOf(std::string_view url, bool isDocument) {
    const auto next = std::uint32_t(memo_.meanings.size());
    const std::uint32_t index = memo_.meaningIndex.insert(hashBytes(url, isDocument ? 1 : 0), next);
    return index == next ? memo_.meanings.emplace_back(rules_.urls.meaningOf(url, isDocument))
                         : memo_.meanings[index];
}

std::uint32_t ViewBatch::originId(std::string_view url) {
    if (url.empty()) {
        return noId;
    }
    constexpr std::size_t pastScheme = 8;
    const std::string_view start = url.substr(0, url.find('/', pastScheme));
    const std::uint64_t hash = hashBytes(start);
    std::uint32_t id = originIndex_.find(hash);
    if (id == HashIndex::absent) {
        id = originIndex_.insert(
            hash, origins_.intern(start == unnamedHost ? std::string(start) : originOf(start)));
        assets_.resize(origins_.size());
    }
    return id;
}

bool ViewBatch::isCrawler(std::string_view agent) {
    if (agent.empty()) {
        return source_.hasAgents;
    }
    const std::uint64_t hash = hashBytes(agent);
    const std::uint32_t known = memo_.crawlerVerdicts.find(hash);
    return (known != HashIndex::absent
                ? known
                : memo_.crawlerVerdicts.insert(hash, rules_.crawlers.isCrawler(agent) ? 1 : 0)) ==
           1;
}

std::uint64_t ViewBatch::keyed(std::uint64_t hash) {
    const auto next = std::uint32_t(tags_.size());
    const std::uint32_t index = tagIndex_.insert(hash, next);
    return index == next ? tags_.emplace_back(rules_.key.tag(bytesOf<std::uint64_t>({&hash, 1})))
                         : tags_[index];
}

void ViewBatch::addTags(const LoggedRequest& request, StoredView& view) {
    std::uint64_t visitor =
        hashCombine(hashBytes(request[Field::Visitor]), hashBytes(request[Field::Session]));
    if (request[Field::Visitor].empty() && request[Field::Session].empty()) {
        auto address = forwardedAddress(request[Field::ForwardedFor]);
        address = address ? address : forwardedAddress(request[Field::Client]);
        const std::string_view client =
            address ? bytesOf<unsigned char>(*address) : request[Field::Client];
        visitor = hashBytes(request[Field::Agent], hashBytes(client));
        if (!request[Field::Agent].empty()) {
            view.flags |= std::uint32_t(keyed(hashBytes(request[Field::Agent]))) << browserShift;
        }
    }
    view.visitor = keyed(visitor);
}

void ViewBatch::skip(std::string_view reason, std::string_view url) {
    constexpr std::uint64_t examplesTried = 8;
    // Most lines of a log are assets, and finding a reason in the account takes a while.
    if (reason == assetReason && ++assetsSeen_ > examplesTried) {
        ++assetsUncounted_;
        return;
    }
    const bool wanted = account_.skippedCount(reason) < examplesTried;
    const std::string_view name = wanted ? std::string_view(meaningOf(url, false).name) : "";
    account_.skip(reason, name.starts_with(searchMark) ? "" : name);
}

void ViewBatch::store(const LoggedRequest& request, std::int64_t time, const UrlMeaning& page,
                      std::uint32_t flags) {
    StoredView view{0, time, 0, names_.intern(page.name)};
    view.host = originId(page.origin.empty() ? request[Field::Host] : page.origin);
    view.flags = flags | (source_.isTable ? FromTable : 0U);
    addTags(request, view);
    period_.add({dayOf(time), dayOf(time)});
    if (rules_.ignoreReferrers || !(source_.hasReferrers || request.has(Field::Referrer))) {
        view.flags |= Chained;
    } else if (const UrlMeaning& from = meaningOf(request[Field::Referrer], true);
               !from.name.empty()) {
        // An edit form has the name of its page, but not that page's links.
        view.referrer = from.kind == UrlKind::Tool ? 0 : hashBytes(from.name);
        view.referrerHost = originId(from.origin);
    }
    views_.push_back(view);
}

void ViewBatch::add(const LoggedRequest& request, std::int64_t time) {
    std::string_view url = request[Field::Url];
    const auto loggedStatus = request.has(Field::Status) ? statusIn(request[Field::Status]) : 200;
    const int status = loggedStatus.value_or(0);
    const bool isDocument = status == 200 && holdsText(request[Field::ContentType], "html");
    if (!isDocument && looksLikeAsset(url)) {
        if (const std::uint32_t origin = originId(request[Field::Referrer]); origin != noId) {
            ++assets_[origin];
        }
        return skip(assetReason, url);
    }
    if (const std::string_view query = request[Field::Query];
        !query.empty() && !holdsText(url, "?")) {
        url = joinedUrl_.assign(url).append(query.starts_with('?') ? "" : "?").append(query);
    }
    if (isCrawler(request[Field::Agent])) {
        return skip(botReason, url);
    }
    const UrlMeaning& page = meaningOf(url, isDocument);
    const bool isRedirect = status >= 300 && status < 400 && status != 304;
    const std::string_view method = request[Field::Method];
    const bool opensPage =
        method.empty() || method == "GET" || (method == "POST" && page.kind == UrlKind::Search);
    if (page.kind == UrlKind::RobotRules) {
        store(request, time, page, ReadRobotRules);
    } else if (isRedirect && opensPage &&
               (page.kind == UrlKind::Search || page.kind == UrlKind::Tool)) {
        store(request, time, page, Forwarded);
    }
    std::string_view reason = reasonToSkip(page.kind);
    if (reason.empty()) {
        reason = !opensPage                       ? "requests other than GET"
                 : !loggedStatus                  ? "requests with no readable status"
                 : isRedirect                     ? "redirects"
                 : status < 200 || status >= 400  ? "failed requests"
                 : status == 204                  ? assetReason
                 : page.kind == UrlKind::Prefetch ? ""
                                                  : reasonInHeaders(request);
    }
    if (!reason.empty()) {
        return skip(reason, url);
    }
    account_.count("page views");
    // An analytics script reports only what a person saw.
    const bool mayBeUnseen = !source_.isTable && request[Field::Destination] != "document";
    store(request, time, page,
          !mayBeUnseen                            ? 0U
          : page.kind == UrlKind::Prefetch        ? Prefetched
          : page.kind == UrlKind::MayBeBackground ? MayBeBackground
                                                  : 0U);
}

void ViewBatch::storeIn(PartWriter& part) const {
    part.account().merge(account_);
    part.account().skip(assetReason, {}, assetsUncounted_);
    std::vector<NameId> nameIds;
    for (std::uint32_t name = 0; name < names_.size(); ++name) {
        nameIds.push_back(part.nameId(names_[name]));
    }
    std::vector<LabelId> labelIds;
    for (std::uint32_t origin = 0; origin < origins_.size(); ++origin) {
        labelIds.push_back(part.labelId(origins_[origin]));
        if (assets_[origin] > 0 && labelIds.back() != noId) {
            part.column(embeddersColumn).push(StoredEmbedder{labelIds.back(), assets_[origin]});
        }
    }
    if (!period_.isEmpty()) {
        part.column(periodsColumn).push(period_);
    }
    Spool& column = part.column(viewsColumn);
    for (StoredView view : views_) {
        view.page = nameIds[view.page];
        view.host = view.host == noId ? noId : labelIds[view.host];
        view.referrerHost = view.referrerHost == noId ? noId : labelIds[view.referrerHost];
        column.push(view);
    }
}

} // namespace desirepath
