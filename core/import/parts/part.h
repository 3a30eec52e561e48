#pragma once

#include "core/import/account.h"
#include "core/import/parts/part_layout.h"
#include "core/storage/column_file.h"

namespace desirepath {

/// What one reader took from one input, as stored in the project. Immutable and cheap to copy.
class Part {
public:
    explicit Part(const fs::path& path) : file_(std::make_shared<const ColumnFile>(path)) {}

    std::string_view format() const { return file_->bytes("format"); }
    SiteFacts facts() const { return unpackFacts(file_->bytes("facts")); }
    Account account() const { return Account::unpack(file_->bytes("account")); }
    const ColumnFile& file() const { return *file_; }

    const Strings& names() const { return names_; }
    std::size_t labelCount() const { return labels_.size(); }
    std::string_view label(LabelId id) const { return id == noId ? "" : labels_[id]; }

    std::span<const StoredPage> pages() const { return column<StoredPage>("pages"); }
    std::span<const StoredLink> links() const { return column<StoredLink>("links"); }
    std::span<const StoredRedirect> redirects() const {
        return column<StoredRedirect>("redirects");
    }
    std::span<const StoredCategory> categories() const {
        return column<StoredCategory>("categories");
    }
    std::span<const StoredLanguage> languages() const {
        return column<StoredLanguage>("languages");
    }
    std::span<const StoredOrigin> origins() const { return column<StoredOrigin>("origins"); }
    std::span<const StoredOtherName> otherNames() const {
        return column<StoredOtherName>("otherNames");
    }
    std::span<const StoredSection> sections() const { return column<StoredSection>("sections"); }
    std::span<const StoredPath> paths() const { return column<StoredPath>("paths"); }
    std::span<const StoredStep> steps(std::size_t path) const { return steps_[path]; }

    /// Empty for a column that the part lacks.
    template <Storable T>
    std::span<const T> column(std::string_view name) const {
        return Column<T>(file_, name).all();
    }

    /// The unpacked block that a TextPlace names.
    std::string textBlock(std::uint32_t block) const;
    /// The document at an offset of such a block. The targets of its links are NameIds.
    static Document documentAt(std::string_view block, std::uint32_t offset);

private:
    SharedColumnFile file_;
    Strings names_{file_, "names"};
    Strings labels_{file_, "labels"};
    Rows<StoredStep> steps_{file_, "steps"};
    Column<std::uint64_t> blockOffsets_{file_, "text.offsets"};
};

} // namespace desirepath
