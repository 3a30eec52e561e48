#include "core/import/html/heading_ids.h"

#include "core/base/text.h"

#include <algorithm>
#include <utility>

namespace desirepath {
namespace {

std::string_view idOrNameOf(const GumboElement& element) {
    const std::string_view id = attributeOf(element, "id");
    return id.empty() && element.tag == GUMBO_TAG_A ? attributeOf(element, "name") : id;
}

struct HeadingInside {
    std::vector<std::string_view> ids;
    std::vector<std::string> permalinks;

    void gather(const GumboElement& element, int levels) {
        for (const GumboNode* child : childrenOf(element)) {
            if (child->type != GUMBO_NODE_ELEMENT) {
                continue;
            }
            if (const std::string_view id = idOrNameOf(child->v.element); !id.empty()) {
                ids.push_back(id);
            }
            if (const auto href = attributeOf(child->v.element, "href"); href.starts_with('#')) {
                permalinks.push_back(percentDecoded(href.substr(1)));
            }
            if (levels > 1) {
                gather(child->v.element, levels - 1);
            }
        }
    }
};

} // namespace

std::uint32_t HeadingIds::levelOf(const GumboElement& element) {
    if (element.tag >= GUMBO_TAG_H1 && element.tag <= GUMBO_TAG_H6) {
        return std::uint32_t(element.tag - GUMBO_TAG_H1) + 1;
    }
    return element.tag == GUMBO_TAG_DT && hasAttribute(element, "id") ? 7 : 0;
}

void HeadingIds::enter(const GumboElement& element) {
    constexpr std::size_t mostAbove = 20;
    if (element.tag == GUMBO_TAG_IMG || justAbove_.size() > mostAbove) {
        passContent();
    }
    if (const std::string_view id = idOrNameOf(element); !id.empty() && seen_.insert(id).second) {
        justAbove_.push_back(id);
    }
}

std::string HeadingIds::takeIdOf(const GumboElement& heading) {
    // Even a heading with no words leaves none to the next.
    const std::vector<std::string_view> above = std::exchange(justAbove_, {});
    if (!above.empty() && above.back() == idOrNameOf(heading)) {
        return std::string(above.back());
    }
    HeadingInside inside;
    inside.gather(heading, 3);
    std::erase_if(inside.ids, [this](std::string_view id) { return seen_.contains(id); });
    inside.ids.insert(inside.ids.end(), above.rbegin(), above.rend());
    const auto named = std::ranges::find_first_of(inside.ids, inside.permalinks);
    return std::string(named != inside.ids.end() ? *named
                       : inside.ids.empty()      ? ""
                                                 : inside.ids.front());
}

} // namespace desirepath
