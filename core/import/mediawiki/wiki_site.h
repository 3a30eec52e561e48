#pragma once

#include "core/import/records.h"

#include <functional>
#include <map>
#include <optional>
#include <set>

namespace desirepath {

enum WikiNamespace : int {
    MediaNamespace = -2,
    SpecialNamespace = -1,
    MainNamespace = 0,
    FileNamespace = 6,
    InterfaceNamespace = 8,
    TemplateNamespace = 10,
    CategoryNamespace = 14,
    /// Semantic MediaWiki adds these two.
    PropertyNamespace = 102,
    ConceptNamespace = 108,
};

enum class WikiTargetKind {
    Article,
    /// These three show no words where they stand.
    Category,
    Picture,
    Translation,
    /// Another namespace, another wiki, or a section of the page itself.
    Elsewhere,
    Invalid,
};

struct WikiTarget {
    WikiTargetKind kind = WikiTargetKind::Invalid;
    /// An article's title as the wiki stores it, or a category's without its namespace.
    std::string title;
    /// Taken for a subpage or another wiki's page, though an article may have just that title.
    bool isGuess = false;
    /// Semantic MediaWiki's "property::value", which shows its value.
    bool isAnnotation = false;
};

/// A wiki as the head of its dump describes it, and the rules for titles that follow from that.
class WikiSite {
public:
    /// Knows the English namespace names, which hold on every wiki.
    WikiSite();

    std::string name;
    std::string database;
    /// The URL of the main page.
    std::string base;
    std::string language;
    bool capitalInitials = true;
    /// The namespaces whose pages count as articles.
    std::set<int> articleNamespaces{MainNamespace};
    /// The articles whose titles a link could be mistaken about, such as "Std::vector".
    std::set<std::string> oddTitles;
    /// The value of an annotation may be a number or a few words, and links only to an article that
    /// exists. Empty while the titles are not known.
    std::function<bool(std::string_view title)> hasArticle;

    void addNamespace(int number, std::string_view localName, bool capitalised);
    std::optional<int> namespaceCalled(std::string_view prefix) const;
    /// Empty for the main namespace, and for one that the wiki lacks.
    std::string_view namespaceName(int number) const;
    int namespaceOf(std::string_view title) const;
    /// What `[[written]]` leads to from the page `here`.
    WikiTarget target(std::string_view written, std::string_view here = {}) const;
    SiteFacts facts() const;

private:
    struct Namespace {
        std::string name;
        bool capitalised = true;
    };

    /// Nothing for a title that can only be an article's.
    std::optional<WikiTarget> guessedTarget(std::string_view title, std::string_view here,
                                            bool escaped) const;
    WikiTarget targetIn(int number, std::string_view rest, bool escaped) const;

    std::map<std::string, int> numbers_;
    std::map<int, Namespace> namespaces_;
};

/// "Rye" for "Rye/de"; empty for a title that ends in no language.
std::string_view originalOfTranslation(std::string_view title);
/// A name as namespaces and templates are compared: folded, with spaces for underscores.
std::string wikiNameKey(std::string_view name);
/// Whether `word` is one of the entries of a list written as "|one|two|".
bool isAmong(std::string_view word, std::string_view list);

} // namespace desirepath
