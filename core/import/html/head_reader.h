#pragma once

#include "core/import/html/html_page.h"
#include "core/import/html/html_tree.h"

namespace desirepath {

/// Takes in what one element, in the head or not, says about the page as a whole.
void readIntoHead(const GumboElement& element, HtmlHead& head);
/// The same for the page's JSON-LD, which the tree does not hold.
void readLinkedData(std::string_view html, HtmlHead& head);

} // namespace desirepath
