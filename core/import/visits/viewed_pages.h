#pragma once

#include "core/base/hash_index.h"
#include "core/import/parts/part.h"
#include "core/import/views/view_layout.h"

namespace desirepath {

/// The pages and searches in the views of all parts. Ids follow the order of the names, so that
/// nothing depends on the order in which lines were read.
class ViewedPages {
public:
    /// The parts must outlive it.
    explicit ViewedPages(std::span<const Part> parts);

    std::size_t size() const { return names_.size(); }
    std::string_view name(std::uint32_t page) const { return names_[page]; }
    bool isSearch(std::uint32_t page) const { return isSearch_[page]; }
    std::uint32_t idOf(std::size_t part, NameId name) const { return idsByPart_[part][name]; }
    std::uint32_t pageOf(std::size_t part, const StoredView& view) const {
        return idOf(part, view.page);
    }
    /// noId if no one viewed a page with the referrer's path. Its host is not looked at.
    std::uint32_t referrerOf(const StoredView& view) const {
        return view.referrer == 0 ? noId : ids_.find(view.referrer);
    }

    /// Whether it is surely a page and no script's request: it was imported as one, or referred
    /// a view.
    bool isProven(std::uint32_t page) const { return isProven_[page]; }
    void prove(std::uint32_t page);
    void provePagesOf(const Part& part);

private:
    std::vector<std::string_view> names_;
    std::vector<bool> isSearch_;
    std::vector<bool> isProven_;
    HashIndex ids_;
    std::vector<std::vector<std::uint32_t>> idsByPart_;
};

} // namespace desirepath
