#pragma once

#include "core/import/html/website_writer.h"

#include <map>
#include <unordered_map>

namespace desirepath {

/// Which page of a website each address stands for, by refreshes and canonical links.
class PageAddresses {
public:
    /// Writes the redirects that it finds. All three must outlive it.
    PageAddresses(const PageCollection& pages, const WebsiteLayout& layout,
                  const ReadContext& context);

    /// The key that a page is written under; empty for one that is not written.
    const std::string& keyOf(std::size_t page) const { return names_[page]; }
    /// The pages that gave way to their canonical page, each with its own key.
    const std::map<std::size_t, std::string>& copies() const { return copies_; }
    bool isPage(const std::string& key) const { return owners_.contains(key); }
    /// Many servers answer "/about" with about.html. Empty where there is no need, or no such file.
    std::string fileBehind(const std::string& key) const;
    bool leadsNowhere(const std::string& key) const;

    Url urlOf(std::size_t page) const;
    /// Where an href leads, unless that is another site.
    std::optional<Url> onSite(const Url& base, std::string_view href) const;
    /// The same for an address in a page's head.
    std::optional<Url> declared(std::size_t page, std::string HtmlHead::*field) const;

private:
    void findOwners();
    void findCanonicals();
    void chooseNames();
    std::string endOfChain(const std::string& key) const;

    const PageCollection& pages_;
    const WebsiteLayout& layout_;
    const ReadContext& context_;
    const std::string site_;
    std::vector<std::string> names_;
    std::unordered_map<std::string, std::size_t> owners_;
    std::unordered_map<std::string, std::string> forwards_;
    std::map<std::size_t, std::string> copies_;
};

} // namespace desirepath
