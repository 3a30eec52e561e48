#pragma once

#include "core/edits/page_edit.h"

namespace desirepath {

/// The encoding in which the importer read a file, or would. Where the file does not tell,
/// `imported`, the page's text in the project, does.
std::string encodingOfFile(std::string_view bytes, bool isHtml, std::string_view imported);

/// A file's bytes as UTF-8, and the way back that leaves each of them as it is.
class StoredText {
public:
    /// `bytes` must outlive it.
    StoredText(std::string_view bytes, std::string encoding);

    const std::string& text() const { return text_; }
    /// A character that the encoding lacks becomes an entity. Throws PageLeft if the result would
    /// read otherwise than the edited text.
    std::string bytesWith(std::span<const Insertion> insertions) const;

private:
    std::string encoded(std::string_view text) const;

    std::string_view bytes_;
    std::string encoding_;
    std::string text_;
    /// For each byte of the text, and its end. Empty where text and bytes are the same.
    std::vector<std::uint32_t> offsets_;
};

} // namespace desirepath
