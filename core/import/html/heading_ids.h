#pragma once

#include "core/import/html/html_tree.h"

#include <unordered_set>
#include <vector>

namespace desirepath {

/// Finds the id by which an address leads to a heading, while a page's tree is walked.
class HeadingIds {
public:
    /// 1 to 6 for a heading, 7 for a term with an id, and otherwise 0.
    static std::uint32_t levelOf(const GumboElement& element);

    /// For every element, in the order of the page.
    void enter(const GumboElement& element);
    /// Something visible has come, so the ids so far lead to a place above what follows.
    void passContent() { justAbove_.clear(); }
    /// Of the heading that was entered last: its own, or the one that its permalink names, or one
    /// inside it, or that of what it opens. Empty if it has none.
    std::string takeIdOf(const GumboElement& heading);

private:
    /// A browser goes to the first of equal ids.
    std::unordered_set<std::string_view> seen_;
    std::vector<std::string_view> justAbove_;
};

} // namespace desirepath
