#include "core/import/mediawiki/disambiguation.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/mediawiki/wikitext_links.h"

#include <algorithm>

namespace desirepath {
namespace {

/// Each serves as a template's name, or as a title's qualifier, or both.
constexpr std::string_view disambiguationWords =
    "|disambiguation|disambig|disamb|begriffsklärung|homonymie|desambiguación|desambiguação|"
    "desambiguació|disambigua|doorverwijspagina|ujednoznacznienie|rozcestník|rozlišovacia stránka|"
    "förgrening|flertydig|täsmennyssivu|egyértelműsítő lap|dezambiguizare|anlam ayrımı|"
    "razločitev|razdvojba|apartigilo|argipen|täpsustus|nozīmju atdalīšana|disambiguasi|định hướng|"
    "неоднозначность|значения|неоднозначність|значення|пояснение|вишезначна одредница|αποσαφήνιση|"
    "פירושונים|توضيح|ابهامزدایی|बहुविकल्पी|แก้ความกำกวม|曖昧さ回避|消歧义|消歧義|동음이의|";
constexpr std::string_view disambiguationTemplates =
    "|dab|hndis|geodis|numberdis|mathdab|aimai|desambig|gren|peker|egyért|многозначность|";

/// What a template's page adds to the pages that use it.
std::string transcludedText(std::string_view wikitext) {
    std::string text;
    for (std::size_t at = 0; at < wikitext.size();) {
        const std::size_t open = wikitext.find("<noinclude>", at);
        text.append(wikitext.substr(at, open - at));
        at = wikitext.find("</noinclude>", open);
    }
    return replaced(text, "<includeonly>", "");
}

std::string nameWithoutNamespace(std::string_view title) {
    return wikiNameKey(title.substr(title.find(':') + 1));
}

} // namespace

void DisambiguationSigns::learn(const DumpPage& page, std::string_view wikitext,
                                const WikiSite& site) {
    if (page.namespaceNumber != TemplateNamespace && page.namespaceNumber != InterfaceNamespace) {
        return;
    }
    const std::string name = nameWithoutNamespace(page.title);
    if (page.namespaceNumber == InterfaceNamespace) {
        // Until 2013 each wiki listed its disambiguation templates on this page.
        const WikitextOutline outline(name == "disambiguationspage" ? wikitext : "");
        for (const Markup& link : outline.all()) {
            if (site.namespaceOf(outline.head(link)) == TemplateNamespace) {
                signs_.insert(nameWithoutNamespace(outline.head(link)));
            }
        }
        return;
    }
    if (const auto target = redirectTarget(wikitext)) {
        wrappers_.emplace(nameWithoutNamespace(*target), name);
        return;
    }
    const std::string text = transcludedText(wikitext);
    const std::size_t sign = std::min(text.find("__DISAMBIG__"), text.find("id=\"disambig\""));
    if (sign != text.npos && !std::string_view(text).substr(0, sign).ends_with("<nowiki>")) {
        signs_.insert(name);
    }
    const WikitextOutline outline(text);
    if (!outline.all().empty() && outline.all().front().kind == MarkupKind::Template &&
        outline.all().front().whole.begin == 0) {
        wrappers_.emplace(templateName(outline, outline.all().front(), site), name);
    }
}

void DisambiguationSigns::settle() {
    std::vector<std::string> waiting;
    for (const auto& [inner, outer] : wrappers_) {
        if (isSign(inner) && signs_.insert(outer).second) {
            waiting.push_back(outer);
        }
    }
    while (!waiting.empty()) {
        const auto [first, last] = wrappers_.equal_range(waiting.back());
        waiting.pop_back();
        for (auto wrapper = first; wrapper != last; ++wrapper) {
            if (signs_.insert(wrapper->second).second) {
                waiting.push_back(wrapper->second);
            }
        }
    }
}

bool DisambiguationSigns::isSign(const std::string& name) const {
    static const std::string known = folded(disambiguationWords).append(disambiguationTemplates);
    // On the Russian Wikipedia, {{значения}} points from an article to its disambiguation page.
    const bool isPointer = name == "значения" || name == "значення";
    return signs_.contains(name) || (isAmong(name, known) && !isPointer) ||
           (name.ends_with(" disambiguation") && !name.starts_with("italic"));
}

bool DisambiguationSigns::marks(const WikitextPage& page) const {
    static const std::string qualifiers = folded(disambiguationWords);
    const std::string_view title = page.record.name;
    const std::size_t open = title.rfind('(');
    const bool qualified =
        open != title.npos && title.ends_with(')') &&
        isAmong(wikiNameKey(title.substr(open + 1, title.size() - open - 2)), qualifiers);
    return (page.record.flags & NotATarget) != 0 || qualified ||
           std::ranges::any_of(page.templates,
                               [&](const std::string& name) { return isSign(name); });
}

bool DisambiguationSigns::mayNeedLearning(std::string_view wikitext) {
    constexpr std::size_t longestList = 16 << 10;
    const auto holds = [&](std::string_view part) { return wikitext.find(part) != wikitext.npos; };
    return wikitext.size() <= longestList && holds("{{") && (holds("\n*") || holds("\n#")) &&
           !holds("<ref");
}

} // namespace desirepath
