#include "core/import/mediawiki/dump_reader.h"

#include "core/base/text.h"
#include "core/import/files/xml_parser.h"
#include "core/import/mediawiki/byte_search.h"

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

enum class DumpElement {
    Other,
    Root,
    SiteInfo,
    SiteName,
    Database,
    Base,
    Case,
    Namespaces,
    Namespace,
    Page,
    Title,
    PageNamespace,
    Redirect,
    Revision,
    Time,
    Model,
    Text,
};

DumpElement dumpElement(DumpElement parent, std::string_view name) {
    using enum DumpElement;
    struct Rule {
        DumpElement parent;
        std::string_view name;
        DumpElement element;
    };
    static constexpr std::array<Rule, 16> rules{{
        {Root, "mediawiki", Root},
        {Root, "siteinfo", SiteInfo},
        {Root, "page", Page},
        {SiteInfo, "sitename", SiteName},
        {SiteInfo, "dbname", Database},
        {SiteInfo, "base", Base},
        {SiteInfo, "case", Case},
        {SiteInfo, "namespaces", Namespaces},
        {Namespaces, "namespace", Namespace},
        {Page, "title", Title},
        {Page, "ns", PageNamespace},
        {Page, "redirect", Redirect},
        {Page, "revision", Revision},
        {Revision, "timestamp", Time},
        {Revision, "model", Model},
        {Revision, "text", Text},
    }};
    const auto rule = std::ranges::find_if(
        rules, [&](const Rule& each) { return each.parent == parent && each.name == name; });
    return rule == rules.end() ? Other : rule->element;
}

/// The length of the white space and XML declaration that a text begins with.
std::size_t prologueLength(std::string_view text) {
    const std::size_t start = std::min(text.find_first_not_of(" \t\n"), text.size());
    const std::size_t end = text.substr(start).starts_with("<?xml") ? text.find("?>") : text.npos;
    return end == text.npos ? start : end + 2;
}

/// Old wikis export control characters, which XML forbids.
void blankControlCharacters(std::string& text) {
    const auto controls = [&](std::size_t place) {
        const ByteBlock block = byteBlockAt(text, place);
        return (block < ' ') & (block != '\n') & (block != '\t');
    };
    for (std::size_t at = 0; (at = firstPlace(text, at, controls)) < text.size();) {
        text[at] = ' ';
    }
}

class DumpParser {
public:
    DumpParser(InputFile& file, const DumpVisitor& visitor) : file_(file), visitor_(visitor) {}

    DumpEnd run() {
        // Inside a root of our own, joined dumps and bare pages are well-formed, and a DTD is not.
        feed("<mediawiki>");
        std::string text;
        try {
            for (bool first = true; file_.readText(text); first = false, text.clear()) {
                if (first) {
                    const auto end = text.begin() + std::ptrdiff_t(prologueLength(text));
                    std::replace_if(
                        text.begin(), end, [](char c) { return c != '\n'; }, ' ');
                }
                blankControlCharacters(text);
                feed(text);
            }
        } catch (const CutOff&) {
            flush();
            return DumpEnd::CutOff;
        }
        flush();
        return open_.size() <= 2 && sawElement_ ? DumpEnd::Whole : DumpEnd::CutOff;
    }

private:
    void feed(std::string_view text) {
        if (const std::string fault = xml_.feed(text); !fault.empty()) {
            const bool hasType = !sawElement_ && text.find("<!DOCTYPE") != text.npos;
            throw Error("{}, line {}: this is not the XML of a MediaWiki dump ({}). Export or "
                        "download it again.",
                        file_.name(), xml_.line(), hasType ? "it declares a document type" : fault);
        }
    }

    /// The root of our own stays open, so the fault that this gives means nothing.
    void flush() { xml_.feed("", true); }

    void open(const XmlTag& tag) {
        sawElement_ = open_.size() > 1;
        open_.push_back(dumpElement(open_.back(), tag.name));
        value_.clear();
        tooLarge_ = false;
        switch (open_.back()) {
        case DumpElement::Root:
            site_.language = tag["lang"];
            break;
        case DumpElement::Namespace:
            namespaceNumber_ = int(parseInteger(tag["key"]).value_or(0));
            namespaceCase_ = tag["case"];
            break;
        case DumpElement::Page:
            if (!std::exchange(announced_, true)) {
                visitor_.site(site_);
            }
            page_ = {};
            break;
        case DumpElement::Redirect:
            page_.isRedirect = true;
            page_.redirectTitle = tag["title"];
            break;
        case DumpElement::Revision:
            revision_ = {};
            break;
        case DumpElement::Text:
            mayBeBlank_ = tag["deleted"].empty() && tag["id"].empty() &&
                          parseInteger(tag["bytes"]).value_or(0) == 0;
            break;
        default:
            break;
        }
    }

    void collect(std::string_view text) {
        tooLarge_ = tooLarge_ || value_.size() + text.size() > largestPage;
        if (!tooLarge_ && open_.back() != DumpElement::Other) {
            value_.append(text);
        }
    }

    void closeSiteElement(DumpElement element, std::string_view value) {
        if (element == DumpElement::SiteName) {
            site_.name = value;
        } else if (element == DumpElement::Database) {
            site_.database = value;
        } else if (element == DumpElement::Base) {
            site_.base = value;
        } else if (element == DumpElement::Case) {
            site_.capitalInitials = value != "case-sensitive";
        } else if (element == DumpElement::Namespace) {
            const bool capitalised =
                namespaceCase_.empty() ? site_.capitalInitials : namespaceCase_ != "case-sensitive";
            site_.addNamespace(namespaceNumber_, value, capitalised);
            if (namespaceNumber_ == MainNamespace) {
                site_.capitalInitials = capitalised;
            }
        }
    }

    void closeText() {
        if (tooLarge_) {
            revision_.state = RevisionText::TooLarge;
        } else if (!value_.empty() || mayBeBlank_) {
            revision_.state = RevisionText::Present;
            revision_.text = value_;
        }
    }

    void close() {
        const DumpElement element = open_.back();
        open_.pop_back();
        const std::string_view value = trimmed(value_);
        switch (element) {
        case DumpElement::Title:
            page_.title = value;
            page_.namespaceNumber = site_.namespaceOf(value);
            break;
        case DumpElement::PageNamespace:
            page_.namespaceNumber = int(parseInteger(value).value_or(page_.namespaceNumber));
            // Every schema that has <ns> also marks its redirects.
            page_.isRedirect = page_.isRedirect.value_or(false);
            break;
        case DumpElement::Time:
            revision_.time = value;
            break;
        case DumpElement::Model:
            revision_.model = value;
            break;
        case DumpElement::Text:
            closeText();
            break;
        case DumpElement::Revision:
            visitor_.revision(page_, revision_);
            break;
        case DumpElement::Page:
            visitor_.pageEnd(page_);
            break;
        default:
            closeSiteElement(element, value);
        }
        value_.clear();
    }

    InputFile& file_;
    const DumpVisitor& visitor_;
    XmlParser xml_{"UTF-8", [this](const XmlTag& tag) { tag.isStart() ? open(tag) : close(); },
                   [this](std::string_view text) { collect(text); }};
    std::vector<DumpElement> open_{DumpElement::Root};
    bool sawElement_ = false;
    bool announced_ = false;

    std::string value_;
    bool tooLarge_ = false;
    bool mayBeBlank_ = false;
    int namespaceNumber_ = 0;
    std::string namespaceCase_;
    WikiSite site_;
    DumpPage page_;
    DumpRevision revision_;
};

} // namespace

bool isWikiDump(std::string_view start) {
    start = trimmed(start.substr(prologueLength(start)));
    if ((start.starts_with("<!--") || start.starts_with("<!DOCTYPE mediawiki")) &&
        start.find("<mediawiki") != start.npos) {
        start.remove_prefix(start.find("<mediawiki"));
    }
    return start.starts_with("<mediawiki") ||
           (start.starts_with("<page>") && start.find("<revision>") != start.npos);
}

DumpEnd readDump(InputFile& file, const DumpVisitor& visitor) {
    return DumpParser(file, visitor).run();
}

} // namespace desirepath
