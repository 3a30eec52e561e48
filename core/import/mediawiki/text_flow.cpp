#include "core/import/mediawiki/text_flow.h"

#include "core/base/text.h"

namespace desirepath {

void TextFlow::write(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        if (isAsciiSpace(text[at])) {
            space();
            ++at;
            continue;
        }
        // Words with single spaces between them are copied in one piece.
        const std::size_t begin = at;
        while (at < text.size() &&
               (!isAsciiSpace(text[at]) ||
                (text[at] == ' ' && at + 1 < text.size() && !isAsciiSpace(text[at + 1])))) {
            ++at;
        }
        if (gap_ != Gap::None && !document_.text.empty()) {
            document_.text.append(gap_ == Gap::Space  ? " "
                                  : gap_ == Gap::Line ? lineSeparator
                                                      : "\n");
        }
        gap_ = Gap::None;
        document_.text.append(text, begin, at - begin);
    }
}

TextSpan TextFlow::since(std::size_t mark, SpanKind kind) const {
    const std::string_view written = text().substr(mark);
    if (written.starts_with(lineSeparator)) {
        mark += lineSeparator.size();
    } else if (!written.empty() && isAsciiSpace(written[0])) {
        ++mark;
    }
    return {std::uint32_t(mark), std::uint32_t(text().size()), kind};
}

void TextFlow::addSpan(std::size_t mark, SpanKind kind) {
    if (const TextSpan span = since(mark, kind); span.begin < span.end) {
        document_.spans.push_back(span);
    }
}

} // namespace desirepath
