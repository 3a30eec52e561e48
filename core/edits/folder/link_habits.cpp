#include "core/edits/folder/link_habits.h"

#include "core/base/text.h"
#include "core/base/url.h"
#include "core/base/word_list.h"
#include "core/import/markdown/source_paths.h"

#include <algorithm>

namespace desirepath {
namespace {

using AddressKind = WrittenAddress::Kind;

/// "/docs/install" and "/index.html". Links differ mostly in the second.
struct SplitName {
    std::string stem;
    std::string ending;
};

SplitName splitName(Spelling spelling, const PageNames& page) {
    const std::string& name = spelling == Spelling::Title          ? page.title
                              : spelling == Spelling::PathInSite   ? page.pathInSite
                              : spelling <= Spelling::RelativePath ? page.path
                                                                   : page.file;
    std::string_view stem = name;
    if (spelling != Spelling::Title && (isHtmlFile(stem) || isMarkdownFile(stem))) {
        stem = withoutExtension(stem);
        const bool hasLanguage =
            !page.language.empty() && extensionOf(stem) == asciiLower(page.language);
        stem = hasLanguage ? withoutExtension(stem) : stem;
        stem = isListed(lastPartOf(stem), "index _index") && stem.find('/') != stem.npos
                   ? parentOf(stem)
                   : stem;
    } else if (spelling != Spelling::Title && stem.ends_with('/')) {
        stem.remove_suffix(1);
    }
    return {std::string(stem), name.substr(stem.size())};
}

/// Both begin with a slash.
std::string relativeTo(std::string_view base, std::string_view path) {
    const auto same = std::size_t(std::ranges::mismatch(base, path).in1 - base.begin());
    const std::size_t shared = base.substr(0, same).rfind('/') + 1;
    std::string relative;
    for (auto up = std::ranges::count(base.substr(shared), '/'); up > 0; --up) {
        relative += "../";
    }
    relative += path.substr(shared);
    return relative.empty() ? "./" : relative;
}

/// Empty where the page has no such name.
std::string spelled(Spelling spelling, const std::string& name, const PageNames& from,
                    const PageNames& to) {
    constexpr std::string_view posts = "_posts/";
    switch (spelling) {
    case Spelling::RelativePath:
        return name.empty() ? "" : relativeTo(from.base, name);
    case Spelling::RelativeFile:
        return name.empty() ? "" : relativeTo("/" + from.file, "/" + name);
    case Spelling::PostName:
        return name.find(posts) == name.npos ? "" : name.substr(name.find(posts) + posts.size());
    case Spelling::FileName:
        return to.hasOwnFileName && !isListed(withoutExtension(lastPartOf(name)), "index _index")
                   ? std::string(lastPartOf(name))
                   : "";
    default:
        return name;
    }
}

std::vector<Spelling> spellingsFor(AddressKind kind, bool namesSource) {
    using enum Spelling;
    if (kind == AddressKind::Wiki) {
        return {FileName, File, RelativeFile, Title};
    }
    if (kind == AddressKind::Tag) {
        return namesSource ? std::vector{File, PostName, FileName, RelativeFile}
                           : std::vector{Path, PathInSite};
    }
    return kind == AddressKind::File ? std::vector{RelativeFile, File, FileName}
                                     : std::vector{Path, PathInSite, RelativePath};
}

/// Whether what stands around the name would do for any other page.
bool isFrame(const LinkStyle& style) {
    std::string_view head = style.prefix;
    if (style.spelling == Spelling::RelativePath || style.spelling == Spelling::RelativeFile) {
        head.remove_suffix(head.ends_with("./") && !head.ends_with("../") ? 2 : 0);
    } else if (style.spelling == Spelling::File) {
        head.remove_suffix(head.ends_with('/') ? 1 : 0);
    }
    if (style.kind == AddressKind::Tag) {
        return head.find_last_of("}>\"'` ") + 1 == head.size() && !head.empty() &&
               (style.suffix.empty() || style.suffix.find_first_of("\"'` %>}") == 0);
    }
    const auto origin = parseUrl(head);
    const bool isOrigin = style.spelling == Spelling::Path && origin && !origin->host.empty() &&
                          std::ranges::count(head, '/') == 2;
    return style.suffix.empty() && (head.empty() || isOrigin);
}

std::string withoutSection(const WrittenAddress& link) {
    const std::size_t mark = std::min(link.text.find('#'), link.text.size());
    const std::size_t end =
        link.kind == AddressKind::Tag ? link.text.find_first_of("\"'` ", mark) : link.text.npos;
    return std::string(link.text).erase(mark, end - mark);
}

WrittenAddress written(const LinkStyle& style, const std::string& name, const PageNames& to,
                       std::string_view section) {
    if (style.kind == AddressKind::Wiki) {
        return {style.kind,
                style.prefix + name + (section.empty() ? "" : "#" + percentDecoded(section))};
    }
    std::string text = name;
    if (style.spelling <= Spelling::RelativePath) {
        text = percentEncoded(name, "/!$&+,;=@") + to.query;
    } else if (style.kind == AddressKind::File) {
        // People read a source, so its letters stay letters.
        text.clear();
        for (const char c : name) {
            text += static_cast<unsigned char>(c) > 127 ? std::string(1, c)
                                                        : percentEncoded({&c, 1}, "/!+,=@");
        }
    }
    const bool goesUp = text.starts_with("../") || text == "./";
    return {style.kind, (goesUp && style.prefix == "./" ? "" : style.prefix) + text + style.suffix +
                            fragmentFor(section)};
}

} // namespace

void LinkHabits::learn(const WrittenAddress& link, bool namesSource, const PageNames& from,
                       const PageNames& to) {
    const bool isEncoded = link.kind == AddressKind::Served || link.kind == AddressKind::File;
    const std::string text =
        isEncoded ? percentDecoded(withoutSection(link)) : withoutSection(link);
    for (const Spelling spelling : spellingsFor(link.kind, namesSource)) {
        const auto [stem, own] = splitName(spelling, to);
        const std::string index =
            isHtmlFile(to.file) && withoutExtension(lastPartOf(to.file)) == "index"
                ? "/" + std::string(lastPartOf(to.file))
                : "/index.html";
        for (const std::string& ending : {own, std::string(withoutExtension(own)), std::string("/"),
                                          index, std::string(".html"), std::string()}) {
            const std::string name = spelled(spelling, stem + ending, from, to);
            const std::size_t at =
                name.empty() || (stem + own).empty() ? text.npos : text.rfind(name);
            if (at == text.npos) {
                continue;
            }
            LinkStyle style{link.kind, spelling, text.substr(0, at), text.substr(at + name.size())};
            if (!isFrame(style)) {
                continue;
            }
            // Hugo's releases differ in where a relative "ref" starts.
            if (link.kind == AddressKind::Tag && spelling == Spelling::RelativeFile) {
                style.spelling = Spelling::File;
                style.prefix =
                    style.prefix.substr(0, style.prefix.find_last_not_of("./") + 1) + "/";
            }
            Habit& habit = habits_[style];
            ++habit.links;
            ++habit.endings[own][ending];
            return;
        }
    }
}

std::optional<std::string> LinkHabits::endingFor(const LinkStyle& style,
                                                 const std::string& own) const {
    const auto habit = habits_.find(style);
    if (habit == habits_.end() || !habit->second.endings.contains(own)) {
        return std::nullopt;
    }
    return std::ranges::max_element(habit->second.endings.at(own), {},
                                    [](const auto& entry) { return entry.second; })
        ->first;
}

std::vector<WrittenAddress> LinkHabits::addressesOf(const PageNames& from, const PageNames& to,
                                                    std::string_view section,
                                                    const LinkHabits& page,
                                                    std::span<const LinkStyle> usual) const {
    struct Choice {
        LinkStyle style;
        double merit = 0;
    };
    constexpr double seldom = 0.1;
    std::vector<Choice> choices;
    const auto favour = [&](const LinkStyle& style, double merit) {
        const auto known = std::ranges::find(choices, style, &Choice::style);
        (known == choices.end() ? choices.emplace_back(Choice{style}) : *known).merit += merit;
    };
    for (const LinkStyle& style : usual) {
        favour(style, seldom);
    }
    const auto favourHabits = [&](const LinkHabits& of, double say, double doubt) {
        // Links to folders say little about those to files.
        const auto linksOf = [&](const LinkStyle& style, const Habit& habit) {
            const bool fits = habit.endings.contains(splitName(style.spelling, to).ending);
            return double(habit.links) * (fits ? 1 : seldom);
        };
        double links = doubt;
        for (const auto& [style, habit] : of.habits_) {
            links += linksOf(style, habit);
        }
        for (const auto& [style, habit] : of.habits_) {
            favour(style, say * linksOf(style, habit) / links);
        }
    };
    favourHabits(*this, 1, 0);
    // A page with a few links of one style outweighs the site; one with a single link does not.
    favourHabits(page, 2, 4);
    std::ranges::stable_sort(choices, std::greater(), &Choice::merit);

    std::vector<WrittenAddress> addresses;
    for (const auto& [style, merit] : choices) {
        const auto [stem, own] = splitName(style.spelling, to);
        const bool isBare = style.kind == AddressKind::Wiki || style.spelling == Spelling::PostName;
        const std::string ending =
            endingFor(style, own)
                .value_or(page.endingFor(style, own)
                              .value_or(isBare ? std::string(withoutExtension(own)) : own));
        // Hugo looks for a source among those of the page's own language.
        const bool isForeign = style.kind == AddressKind::Tag &&
                               style.spelling > Spelling::RelativePath &&
                               from.language != to.language;
        if (const std::string name = spelled(style.spelling, stem + ending, from, to);
            !name.empty() && !(stem + own).empty() && !isForeign) {
            addresses.push_back(written(style, name, to, section));
        }
    }
    return addresses;
}

} // namespace desirepath
