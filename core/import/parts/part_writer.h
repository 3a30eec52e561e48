#pragma once

#include "core/base/pipeline.h"
#include "core/base/string_pool.h"
#include "core/import/account.h"
#include "core/import/parts/part_layout.h"
#include "core/storage/spool.h"

#include <map>

namespace desirepath {

/// Collects a reader's records into a Part, holding only names and labels in memory.
/// Use it from one thread. All text must be valid UTF-8.
class PartWriter {
public:
    PartWriter(std::string format, fs::path scratchFolder);

    SiteFacts& facts() { return facts_; }
    Account& account() { return account_; }

    void addPage(PageRecord page);
    /// A link that comes without its page, as in a link table. It declares neither of its ends.
    void addLink(std::string_view source, const LinkRecord& link);
    /// Another name for a page. A redirect's title is also tried as an anchor.
    void addRedirect(std::string_view from, std::string_view to);
    void addCategory(std::string_view page, std::string_view category);
    void addPath(const PathRecord& path);

    // For a format with records of its own, to be read back with Part::column.
    NameId nameId(std::string_view name) { return names_.intern(name); }
    LabelId labelId(std::string_view label) { return label.empty() ? noId : labels_.intern(label); }
    Spool& column(const std::string& name);

    bool isEmpty() const;
    void commit(const fs::path& path);

private:
    TextPlace addText(const Document& document);
    void compressBlock();

    std::string format_;
    fs::path scratchFolder_;
    SiteFacts facts_;
    Account account_;
    StringPool names_;
    StringPool labels_;
    std::map<std::string, Spool> columns_;
    Spool& pages_;
    Spool& links_;
    Spool& paths_;
    Spool& steps_;
    std::vector<std::uint64_t> stepOffsets_{0};
    ByteWriter block_;
    std::uint32_t blockCount_ = 0;
    std::vector<std::uint64_t> blockOffsets_{0};
    Pipeline compression_;
};

} // namespace desirepath
