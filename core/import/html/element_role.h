#pragma once

#include "core/base/hash_index.h"
#include "core/import/html/html_tree.h"
#include "core/import/html/trimming_names.h"
#include "core/import/records.h"

#include <optional>

namespace desirepath {

enum class Landmark {
    None,
    Main,
    Article,
    Navigation,
    /// A header, footer or aside: the site's, unless it stands in the content.
    Margin,
    /// The header of an article or of a list's entry.
    Heading,
    /// Named as only navigation is: "breadcrumbs".
    NamedNavigation,
    /// Named as navigation often is, but content too: "menu", "has-sidebar".
    PerhapsNavigation,
};

/// What an element's tag, ARIA role, classes and id say about what it holds.
struct ElementRole {
    /// It holds nothing that a visitor reads as part of the page.
    bool isSkipped = false;
    /// By its own attributes. Style sheets are not read.
    bool isHidden = false;
    bool isBlock = false;
    /// A heading by its class alone, which holds for its own words and not for blocks inside it.
    bool isTitle = false;
    std::optional<SpanKind> span;
    Landmark landmark = Landmark::None;
    Trimming trimming = Trimming::None;
};

/// Tells the roles of one page's elements.
class ElementRoles {
public:
    ElementRole of(const GumboElement& element);

private:
    const ElementRole& ofClass(std::string_view name);

    /// A menu repeats the same few class names hundreds of times.
    HashIndex classIndex_;
    std::vector<ElementRole> classRoles_;
};

} // namespace desirepath
