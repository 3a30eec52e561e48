#pragma once

#include "core/import/path_tables/pair_columns.h"
#include "core/import/tables/table_reader.h"
#include "core/import/views/url_rules.h"
#include "core/import/views/view_layout.h"

namespace desirepath {

/// Reads tables of referrer, page and count by the rules for a log's URLs, into StoredPairs. The
/// rows wait in memory until it is known which host is the site.
class ReferrerCounts {
public:
    explicit ReferrerCounts(const ReadContext& context)
        : context_(context), urls_(context.options) {}

    void read(InputFile& file, TableReader& table, const PairColumns& columns);
    void finish();

private:
    /// What a cell stands for, in the ids of names_ and sites_.
    struct Address {
        UrlKind kind = UrlKind::Unreadable;
        std::uint32_t name = noId;
        /// noId for a bare path.
        std::uint32_t site = noId;
    };
    struct Row {
        Address from;
        Address to;
        std::uint32_t count = 0;
        Period days;
    };

    Address addressIn(std::string_view cell);
    /// Why the row is no view of a page; empty if it is one.
    static std::string_view faultOf(const TableReader& table, const TableRow& cells,
                                    const PairColumns& columns, const Row& row);
    std::uint32_t siteOfPages() const;
    std::uint32_t siteOfReferrers() const;
    std::uint32_t givenSite() const;

    const ReadContext& context_;
    const UrlRules urls_;
    std::string firstFile_;
    HashIndex addressIndex_;
    std::vector<Address> addresses_;
    StringPool names_;
    StringPool sites_;
    /// By site: how it was first spelled.
    std::vector<std::string> origins_;
    std::vector<Row> rows_;
};

} // namespace desirepath
