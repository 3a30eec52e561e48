#pragma once

#include <gumbo.h>

#include <memory_resource>
#include <span>
#include <string>

namespace desirepath {

/// A page as Gumbo parses it, within limits on time and memory. Past one, throws PagePastLimit.
class HtmlTree {
public:
    explicit HtmlTree(std::string_view html);

    const GumboNode& root() const { return *root_; }

private:
    std::string source_;
    /// Holds the whole tree, which is so freed without Gumbo's recursion.
    std::pmr::monotonic_buffer_resource memory_;
    const GumboNode* root_ = nullptr;
};

/// Empty where the element lacks it.
std::string_view attributeOf(const GumboElement& element, const char* name);
bool hasAttribute(const GumboElement& element, const char* name);
/// Whether its `rel` has one of `relations`, which spaces separate.
bool hasRelation(const GumboElement& element, std::string_view relations);

inline std::span<const GumboAttribute* const> attributesOf(const GumboElement& element) {
    return {reinterpret_cast<const GumboAttribute* const*>(element.attributes.data),
            element.attributes.length};
}

inline std::span<const GumboNode* const> childrenOf(const GumboElement& element) {
    return {reinterpret_cast<const GumboNode* const*>(element.children.data),
            element.children.length};
}

} // namespace desirepath
