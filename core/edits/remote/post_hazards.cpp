#include "core/edits/remote/post_hazards.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <QRegularExpression>
#include <fmt/format.h>

#include <array>

namespace desirepath {
namespace {

struct BuilderSign {
    std::string_view builder;
    std::string_view sign;
};

constexpr std::array<BuilderSign, 12> builderSigns{{
    {"Elementor", "data-elementor-type=\"wp-"},
    {"Elementor", "data-elementor-type=\"product-post"},
    {"Beaver Builder", "class=\"fl-builder-content"},
    {"Beaver Builder", "<!-- wp:fl-builder/layout"},
    {"Divi", "[et_pb_section"},
    {"Divi", "<!-- wp:divi/"},
    {"WPBakery", "[vc_row"},
    {"Avada", "[fusion_builder_container"},
    {"Enfold", "[av_textblock"},
    {"SiteOrigin", "class=\"panel-layout"},
    {"Brizy", "brz-root__container"},
    {"Thrive Architect", "id=\"tve_editor"},
}};

// What every release of WordPress lets any author save.
constexpr std::string_view keptTags =
    "a abbr b blockquote br caption cite code dd del details div dl dt em figcaption figure h1 h2 "
    "h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q s section small span strong sub summary sup "
    "table tbody td tfoot th thead tr u ul";
constexpr std::string_view keptAnywhere = "class id title lang dir role aria-label aria-hidden";
constexpr std::string_view keptOnTags =
    "a.href a.rel a.target a.name img.src img.alt img.width img.height img.loading ol.start "
    "ol.reversed td.colspan td.rowspan th.colspan th.rowspan th.scope blockquote.cite";

bool isKeptAttribute(const std::string& tag, const std::string& name, const QString& value) {
    if (name == "style") {
        return QRegularExpression(
                   R"(^(\s*(color|background-color|font-(size|style|weight)|width|height|)"
                   R"(text-(align|decoration)|line-height|flex-basis|)"
                   R"((margin|padding)(-top|-right|-bottom|-left)?)\s*:[-#%.\w ]+;?)*\s*$)")
            .match(value)
            .hasMatch();
    }
    const bool hasOddScheme =
        isListed(name, "href src cite") &&
        value.contains(QRegularExpression("^(?!(https?|mailto|tel):)[^/?]*:"));
    return !hasOddScheme && (isListed(name, keptAnywhere) || name.starts_with("data-") ||
                             isListed(tag + "." + name, keptOnTags));
}

} // namespace

std::string pageBuilderOf(const std::string& raw, const std::string& rendered) {
    for (const auto& [builder, sign] : builderSigns) {
        if (raw.find(sign) != raw.npos || rendered.find(sign) != rendered.npos) {
            return std::string(builder);
        }
    }
    return {};
}

std::string markupAtRisk(const std::string& raw) {
    const QRegularExpression markup(R"(<!--[^<>]*-->|</?(\w+)([^<>]*)>|<)");
    const QRegularExpression attribute(
        R"re(([^\s=/]+)(?:\s*=\s*(?|"([^"]*)"|'([^']*)'|(\S*)))?)re");
    for (const QRegularExpressionMatch& tag : markup.globalMatch(QString::fromStdString(raw))) {
        const std::string name = asciiLower(tag.captured(1).toStdString());
        if (tag.captured().startsWith("<!--")) {
            continue;
        }
        if (!isListed(name, keptTags)) {
            return name.empty() ? "a bare <" : "<" + name + ">";
        }
        for (const QRegularExpressionMatch& each : attribute.globalMatch(tag.captured(2))) {
            const std::string attributeName = asciiLower(each.captured(1).toStdString());
            if (!isKeptAttribute(name, attributeName, each.captured(2))) {
                return fmt::format("the {} of <{}>", attributeName, name);
            }
        }
    }
    return {};
}

} // namespace desirepath
