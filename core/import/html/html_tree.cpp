#include "core/import/html/html_tree.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/html/html_page.h"
#include "core/import/html/html_pruning.h"
#include "core/import/html/plain_tree.h"

#include <algorithm>
#include <csetjmp>
#include <cstring>
#include <ctime>

namespace desirepath {
namespace {

double threadSeconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return double(now.tv_sec) + double(now.tv_nsec) / 1e9;
}

/// Gumbo cannot be interrupted, but it allocates for every tag and attribute. So its allocator
/// keeps the budget, and jumps out of the parser when that is spent.
struct ParseBudget {
    std::pmr::memory_resource& memory;
    double deadline = 0;
    std::size_t bytesLeft = 0;
    std::size_t allocations = 0;
    std::jmp_buf exit{};
};

void* allocateWithinBudget(void* data, std::size_t size) {
    auto& budget = *static_cast<ParseBudget*>(data);
    if (size > budget.bytesLeft ||
        (++budget.allocations % 4096 == 0 && threadSeconds() > budget.deadline)) {
        std::longjmp(budget.exit, 1);
    }
    budget.bytesLeft -= size;
    return budget.memory.allocate(size, alignof(void*));
}

/// Null once the budget is spent.
const GumboOutput* parseWithinBudget(const std::string& html, ParseBudget& budget) {
    GumboOptions options = kGumboDefaultOptions;
    options.allocator = allocateWithinBudget;
    options.deallocator = [](void* /*data*/, void* /*pointer*/) {};
    options.userdata = &budget;
    options.max_errors = 0;
    if (setjmp(budget.exit) != 0) {
        return nullptr;
    }
    return gumbo_parse_with_options(&options, html.data(), html.size());
}

/// Names are in small letters already, which Gumbo's own search spends time on.
const GumboAttribute* findAttribute(const GumboElement& element, const char* name) {
    for (const GumboAttribute* attribute : attributesOf(element)) {
        if (attribute->name[0] == name[0] && std::strcmp(attribute->name, name) == 0) {
            return attribute;
        }
    }
    return nullptr;
}

} // namespace

HtmlTree::HtmlTree(std::string_view html)
    : source_(prunedHtml(html)), root_(plainTreeOf(source_, memory_)) {
    if (root_ != nullptr) {
        return;
    }
    memory_.release();
    // Real pages take a tenth of a second and 15 MB of memory per megabyte.
    const double seconds = 2 + double(source_.size()) / 1e6;
    const std::size_t bytes = std::min<std::size_t>((64 << 20) + 200 * source_.size(), 1 << 30);
    ParseBudget budget{memory_, threadSeconds() + seconds, bytes};
    const GumboOutput* output = parseWithinBudget(source_, budget);
    if (output == nullptr) {
        throw PagePastLimit(
            "its markup is too tangled to parse within {:.0f} seconds and {} MiB of "
            "memory, the limits for its size",
            seconds, bytes >> 20);
    }
    root_ = output->root;
}

std::string_view attributeOf(const GumboElement& element, const char* name) {
    const GumboAttribute* attribute = findAttribute(element, name);
    return attribute == nullptr ? "" : attribute->value;
}

bool hasAttribute(const GumboElement& element, const char* name) {
    return findAttribute(element, name) != nullptr;
}

bool hasRelation(const GumboElement& element, std::string_view relations) {
    const std::string_view written = attributeOf(element, "rel");
    if (written.empty()) {
        return false;
    }
    const std::string words = asciiLower(simplified(written));
    return std::ranges::any_of(split(words, ' '),
                               [&](std::string_view word) { return isListed(word, relations); });
}

} // namespace desirepath
