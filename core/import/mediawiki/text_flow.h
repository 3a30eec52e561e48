#pragma once

#include "core/import/records.h"

namespace desirepath {

/// Builds a Document as a browser would lay it out: runs of white space and of breaks collapse,
/// and none stands at either end.
class TextFlow {
public:
    void write(std::string_view text);
    void space() { widenGap(Gap::Space); }
    void breakLine() { widenGap(Gap::Line); }
    void endParagraph() { widenGap(Gap::Paragraph); }
    bool atParagraphStart() const { return gap_ == Gap::Paragraph || document_.text.empty(); }
    bool afterSpace() const { return gap_ != Gap::None; }

    std::string_view text() const { return document_.text; }
    /// A place to give to since() and addSpan() later.
    std::size_t mark() const { return document_.text.size(); }
    /// What was written since a mark, less the gap before it.
    TextSpan since(std::size_t mark, SpanKind kind) const;
    void addSpan(std::size_t mark, SpanKind kind);

    Document take() { return std::move(document_); }

private:
    enum class Gap { None, Space, Line, Paragraph };

    void widenGap(Gap gap) { gap_ = gap > gap_ ? gap : gap_; }

    Document document_;
    Gap gap_ = Gap::None;
};

} // namespace desirepath
