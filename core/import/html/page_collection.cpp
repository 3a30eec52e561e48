#include "core/import/html/page_collection.h"

namespace desirepath {

void PageCollection::add(PackedPage page) {
    if (page.head.refresh.empty()) {
        repetition_.add(page.fingerprints);
        titles_.add(page.head);
    }
    heads_.push_back(std::move(page.head));
    blocks_.add(page.blocks);
}

HtmlPage PageCollection::page(std::size_t index) const {
    HtmlPage page = unpackBlocks(blocks_[index]);
    page.head = heads_[index];
    return page;
}

void skipPagePastLimit(Account& account, std::string_view name, std::string_view cause) {
    constexpr std::string_view reason = "pages past a limit on size or nesting";
    account.skip(reason, name);
    if (account.skippedCount(reason) <= 3) {
        account.warn(fmt::format("{} was left out: {}. Split or repair the page to include it.",
                                 name, cause));
    }
}

void skipPageLargerThan(std::size_t limit, Account& account, std::string_view name) {
    skipPagePastLimit(account, name,
                      fmt::format("it is larger than {} MiB, the limit", limit >> 20));
}

} // namespace desirepath
