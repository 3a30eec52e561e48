#pragma once

#include "core/base/text.h"
#include "core/import/html/html_tree.h"
#include "core/import/html/plain_tree.h"

#include <fmt/format.h>

namespace desirepath {

/// A tree as "[p id=x:Words]". It leaves out comments, and the spaces that parsers place
/// differently and no visitor sees: those before the page's first words and around a form's end.
class TreeText {
public:
    static std::string of(const GumboNode& root) {
        TreeText text;
        text.write(root);
        return std::move(text.out_);
    }

private:
    void write(const GumboNode& node) {
        if (node.type == GUMBO_NODE_TEXT || node.type == GUMBO_NODE_WHITESPACE) {
            for (const char c : std::string_view(node.v.text.text)) {
                skipsSpaces_ = skipsSpaces_ && isAsciiSpace(c);
                out_.append(skipsSpaces_ ? 0 : 1, c);
            }
        } else if (node.type == GUMBO_NODE_ELEMENT) {
            write(node.v.element);
        }
    }

    void write(const GumboElement& element) {
        out_.append("[").append(gumbo_normalized_tagname(element.tag));
        for (const GumboAttribute* attribute : attributesOf(element)) {
            out_ += fmt::format(" {}={}", attribute->name, attribute->value);
        }
        out_ += ":";
        for (const GumboNode* child : childrenOf(element)) {
            write(*child);
        }
        while (element.tag == GUMBO_TAG_FORM && isAsciiSpace(out_.back())) {
            out_.pop_back();
        }
        out_ += "]";
        skipsSpaces_ |= element.tag == GUMBO_TAG_TITLE || element.tag == GUMBO_TAG_FORM;
    }

    std::string out_;
    bool skipsSpaces_ = true;
};

/// Empty for a page that is left to Gumbo.
inline std::string plainTree(const std::string& html) {
    std::pmr::monotonic_buffer_resource memory;
    const GumboNode* root = plainTreeOf(html, memory);
    return root == nullptr ? "" : TreeText::of(*root);
}

inline std::string gumboTree(const std::string& html) {
    GumboOptions options = kGumboDefaultOptions;
    options.max_errors = 0;
    GumboOutput* output = gumbo_parse_with_options(&options, html.data(), html.size());
    std::string tree = TreeText::of(*output->root);
    gumbo_destroy_output(&options, output);
    return tree;
}

} // namespace desirepath
