#include "core/import/html/tag_traits.h"

#include "core/base/text.h"

#include <array>

namespace desirepath {

bool hasTrait(GumboTag tag, unsigned traits) {
    static const auto table = [] {
        std::array<unsigned, GUMBO_TAG_LAST + 1> all{};
        const auto add = [&](unsigned added, std::string_view names) {
            for (const std::string_view name : split(names, ' ')) {
                all.at(gumbo_tagn_enum(name.data(), unsigned(name.size()))) |= added;
            }
        };
        add(TagTrait::LeftToGumbo,
            "applet basefont bgsound frame frameset iframe image isindex marquee math "
            "menuitem nobr noembed noframes optgroup option plaintext rb rp rt rtc script "
            "select style svg template textarea xmp");
        add(TagTrait::Void,
            "area base br col embed hr img input keygen link meta param source track wbr");
        add(TagTrait::OfHead, "base link meta noscript title");
        add(TagTrait::Block | TagTrait::Special,
            "address article aside blockquote center dd details dir div dl dt "
            "fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header "
            "hgroup hr li listing main menu nav ol p pre section summary ul");
        add(TagTrait::Special, "body button noscript");
        add(TagTrait::Boundary | TagTrait::Special, "caption html object table td th");
        add(TagTrait::NeedsEndTag, "a b big code em font form i object s small strike strong tt u");
        add(TagTrait::NeverNested, "a button form");
        add(TagTrait::Heading, "h1 h2 h3 h4 h5 h6");
        add(TagTrait::TablePart, "caption col colgroup tbody td tfoot th thead tr");
        add(TagTrait::HoldsOnlyTableParts, "colgroup table tbody tfoot thead tr");
        all[GUMBO_TAG_UNKNOWN] = 0;
        return all;
    }();
    return (table[tag] & traits) != 0;
}

} // namespace desirepath
