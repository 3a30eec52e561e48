#include "core/import/html/element_role.h"

#include "core/base/byte_set.h"
#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace desirepath {
namespace {

/// Later releases of Gumbo know these, and earlier ones do not.
bool isNewerNavigation(std::string_view tag) {
    return isListed(tag, " dialog search ");
}

ElementRole roleOfTag(std::string_view tag) {
    if (isNewerNavigation(tag)) {
        return {.isBlock = true, .landmark = Landmark::Navigation};
    }
    ElementRole role;
    role.isSkipped = isListed(tag, " script style noscript button select textarea iframe svg math "
                                   "rt rp datalist audio video canvas noembed title ");
    role.isBlock = isListed(
        tag, " address article aside blockquote body caption center dd details dir div dl dt "
             "fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li "
             "listing main menu nav noframes ol p pre section summary table tbody td tfoot th "
             "thead tr ul xmp ");
    if (isListed(tag, " h1 h2 h3 h4 h5 h6 th legend summary ")) {
        role.span = SpanKind::Heading;
    } else if (isListed(tag, " code pre kbd samp tt var xmp listing ")) {
        role.span = SpanKind::Code;
    } else if (tag == "cite") {
        role.span = SpanKind::Citation;
    } else if (isListed(tag, " td caption figcaption aside blockquote q dt address del s ")) {
        role.span = SpanKind::Aside;
    }
    if (tag == "time" || tag == "form") {
        role.trimming = Trimming::Detail;
    } else if (tag == "label") {
        role.trimming = Trimming::Badge;
    }
    if (tag == "main") {
        role.landmark = Landmark::Main;
    } else if (tag == "article" || tag == "section") {
        role.landmark = Landmark::Article;
    } else if (tag == "nav") {
        role.landmark = Landmark::Navigation;
    } else if (isListed(tag, " header footer aside ")) {
        role.landmark = Landmark::Margin;
    }
    return role;
}

void applyAriaRole(std::string_view aria, ElementRole& role) {
    if (aria == "main") {
        role.landmark = Landmark::Main;
    } else if (isListed(aria, " navigation banner contentinfo search menu menubar dialog "
                              "alertdialog ")) {
        role.landmark = Landmark::Navigation;
    } else if (aria == "complementary") {
        role.landmark = Landmark::Margin;
    } else if (isListed(aria, " tooltip status ")) {
        role.trimming = std::max(role.trimming, Trimming::Badge);
    } else if (aria == "heading") {
        role.span = SpanKind::Heading;
    } else if (isListed(aria, " doc-noteref doc-biblioref doc-biblioentry doc-bibliography ")) {
        role.span = SpanKind::Citation;
    }
}

void applyLayoutName(std::string_view name, ElementRole& role) {
    if (name == "bodycontent") {
        role.landmark = Landmark::Main;
    } else if (isListed(name, " sitesub printfooter catlinks ")) {
        role.landmark = Landmark::Navigation;
    } else if (isListed(name, " nav navbar navigation navheader navfooter navbox breadcrumb "
                              "breadcrumbs sidebar footer site-footer site-header masthead "
                              "pagination cookie-banner cookie-notice ")) {
        role.landmark = Landmark::NamedNavigation;
    } else if (role.landmark == Landmark::None) {
        for (const std::string_view part : {"nav", "menu", "sidebar", "breadcrumb", "footer"}) {
            if (name.starts_with(part) || name.ends_with(part)) {
                role.landmark = Landmark::PerhapsNavigation;
            }
        }
    }
}

std::string writtenName(const GumboElement& element) {
    const std::string_view tag(element.original_tag.data, element.original_tag.length);
    return tag.empty() ? "" : asciiLower(tag.substr(1, tag.find_first_of(" \t\r\n/>") - 1));
}

bool mayBeNamedLayout(const ElementRole& role) {
    return role.isBlock && (!role.span || role.span == SpanKind::Aside) &&
           (role.landmark == Landmark::None || role.landmark == Landmark::PerhapsNavigation);
}

/// What the name says of a block that has no other role.
ElementRole roleOfClass(std::string_view written) {
    ElementRole role{.trimming = trimmingNamed(written)};
    const std::string name = asciiLower(written);
    if (isListed(name, " headerlink mw-editsection sr-only visually-hidden screen-reader-text ")) {
        role.isSkipped = true;
    } else if (isListed(name, " references citation bibliography biblioentry footnote-reference "
                              "footnote-ref footnotes ")) {
        role.span = SpanKind::Citation;
    } else if (isListed(name, " sig math katex ")) {
        role.span = SpanKind::Code;
    } else if (name.ends_with("title") || isListed(name, " heading rubric ")) {
        role.isTitle = true;
    } else {
        applyLayoutName(name, role);
    }
    return role;
}

void applyClass(const ElementRole& named, ElementRole& role) {
    role.trimming = std::max(role.trimming, named.trimming);
    role.isSkipped |= named.isSkipped;
    role.isTitle |= named.isTitle && role.isBlock;
    role.span = named.span ? named.span : role.span;
    if (named.landmark != Landmark::None && mayBeNamedLayout(role)) {
        role.landmark = named.landmark;
    }
}

bool isHidden(const GumboElement& element) {
    bool hidden = false;
    for (const GumboAttribute* attribute : attributesOf(element)) {
        const std::string_view name = attribute->name;
        if (name == "hidden") {
            hidden = true;
        } else if (name == "aria-hidden") {
            hidden |= asciiLower(attribute->value) == "true";
        } else if (name == "style" && std::strpbrk(attribute->value, "nN") != nullptr) {
            std::string style = ";" + asciiLower(attribute->value);
            std::erase_if(style, isAsciiSpace);
            hidden |= style.find(";display:none") != style.npos ||
                      style.find(";visibility:hidden") != style.npos;
        }
    }
    return hidden;
}

/// Generators make a section's id from its heading, which may well be "Comments" or "Sharing".
bool mayBeNamedByHeading(const GumboElement& element, std::string_view classes) {
    return element.tag == GUMBO_TAG_SECTION || asciiLower(classes).find("sect") != classes.npos ||
           !isListed(gumbo_normalized_tagname(element.tag), "div aside ol ul");
}

void applyTrimming(const GumboElement& element, std::string_view classes, ElementRole& role) {
    const auto apply = [&](Trimming trimming) {
        role.trimming = std::max(role.trimming, trimming);
    };
    if (const std::string_view id = attributeOf(element, "id");
        !id.empty() && !mayBeNamedByHeading(element, classes)) {
        apply(trimmingNamed(id));
    }
    if (element.tag == GUMBO_TAG_A && hasRelation(element, "tag category author prev next")) {
        apply(Trimming::Detail);
    }
}

} // namespace

const ElementRole& ElementRoles::ofClass(std::string_view name) {
    // It says the same whatever number it ends in: "menu-item-2129".
    const std::string_view stem(name.begin(),
                                std::find_if_not(name.rbegin(), name.rend(), isAsciiDigit).base());
    const std::uint32_t index = classIndex_.insert(hashBytes(stem, stem == name ? 0 : 1),
                                                   std::uint32_t(classRoles_.size()));
    return index < classRoles_.size() ? classRoles_[index]
                                      : classRoles_.emplace_back(roleOfClass(name));
}

ElementRole ElementRoles::of(const GumboElement& element) {
    static const auto tagRoles = [] {
        std::array<ElementRole, GUMBO_TAG_LAST + 1> roles;
        for (int tag = 0; tag < GUMBO_TAG_UNKNOWN; ++tag) {
            roles.at(tag) = roleOfTag(gumbo_normalized_tagname(GumboTag(tag)));
        }
        return roles;
    }();
    ElementRole role = tagRoles.at(element.tag);
    if (element.tag == GUMBO_TAG_UNKNOWN) {
        const std::string name = writtenName(element);
        role.trimming = trimmingNamed(name);
        if (isNewerNavigation(name)) {
            role = roleOfTag(name);
        }
    }
    if (element.attributes.length == 0 || element.tag == GUMBO_TAG_BODY ||
        element.tag == GUMBO_TAG_HTML) {
        return role;
    }
    const std::string_view classes = attributeOf(element, "class");
    for (std::string_view rest = trimmed(classes); !rest.empty();) {
        static constexpr ByteSet spaces(" \t\n\v\f\r");
        const std::string_view name = spaces.before(rest);
        applyClass(ofClass(name), role);
        if (element.tag == GUMBO_TAG_SUP && asciiLower(name) == "reference") {
            role.span = SpanKind::Citation;
        }
        rest = trimmed(rest.substr(name.size()));
    }
    const std::string id = asciiLower(attributeOf(element, "id"));
    if (!id.empty() && (mayBeNamedLayout(role) || id == "sitesub")) {
        applyLayoutName(id, role);
    }
    if (const std::string_view aria = attributeOf(element, "role"); !aria.empty()) {
        applyAriaRole(asciiLower(aria), role);
    }
    applyTrimming(element, classes, role);
    role.isHidden = isHidden(element);
    role.isBlock |= role.landmark != Landmark::None;
    return role;
}

} // namespace desirepath
