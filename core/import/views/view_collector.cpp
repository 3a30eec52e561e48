#include "core/import/views/view_collector.h"

namespace desirepath {
namespace {

std::uint64_t hashOfRules(const ImportOptions& options) {
    ByteWriter values;
    for (const FormatOption& option : viewOptions()) {
        values.texts(options.all(option.name));
    }
    return hashBytes(values.bytes());
}

} // namespace

ViewCollector::ViewCollector(const ReadContext& context)
    : context_(context),
      rules_{UrlRules(context.options), CrawlerList(), VisitorKey(context.account),
             context.options.value("referrers") == "ignore"} {
    context.part.facts().naming = Naming::Urls;
}

ViewMemo ViewCollector::borrowMemo() {
    const std::scoped_lock lock(memoMutex_);
    if (idleMemos_.empty()) {
        return {};
    }
    ViewMemo memo = std::move(idleMemos_.back());
    idleMemos_.pop_back();
    return memo;
}

void ViewCollector::returnMemo(ViewMemo memo) {
    constexpr std::size_t mostRemembered = 60'000;
    if (memo.meanings.size() + memo.crawlerVerdicts.size() <= mostRemembered) {
        const std::scoped_lock lock(memoMutex_);
        idleMemos_.push_back(std::move(memo));
    }
}

void ViewCollector::submit(ViewSource source, std::function<void(ViewBatch&)> fill) {
    if (source.hasAgents && !rules_.crawlers.hasPublicList()) {
        context_.account.warn(
            "The public list of crawlers is not installed, so some bots may have been taken for "
            "people. Install the package uap-core, then remove this input and import it again.");
    }
    pipeline_.submit([this, source, fill = std::move(fill)]() -> Pipeline::Delivery {
        auto batch = std::make_shared<ViewBatch>(rules_, source, borrowMemo());
        fill(*batch);
        returnMemo(batch->takeMemo());
        return [this, batch] { batch->storeIn(context_.part); };
    });
}

void ViewCollector::endFile(bool newestFirst) {
    pipeline_.finish();
    const std::uint64_t views = context_.part.column(viewsColumn).size() / sizeof(StoredView);
    context_.part.column(viewFilesColumn)
        .push(StoredViewFile{views, rules_.key.id(), hashOfRules(context_.options),
                             newestFirst ? 1U : 0U});
}

void ViewCollector::finish() {
    if (context_.account.readCount("page views") == 0) {
        context_.account.warn("This input holds no page view by a person. See what was left out, "
                              "and check that it is the right log or table.");
    }
}

std::vector<FormatOption> viewOptions() {
    return {{"search", "Search URL",
             "Where the site's search has its words, if that is not found by itself: term, "
             "/find?term or /find/*",
             "PATTERN"},
            {"keep-parameter", "Page parameter",
             "A query parameter that chooses the page, besides id, p, title and the like", "NAME"},
            {"referrers",
             "Referrers",
             "Ignore them to read each visit as a chain in time order",
             "",
             {"use", "ignore"}}};
}

} // namespace desirepath
