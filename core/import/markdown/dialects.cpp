#include "core/import/markdown/dialects.h"

#include "core/base/text.h"
#include "core/import/markdown/dialect_rewriter.h"

#include <fmt/format.h>

#include <algorithm>

namespace desirepath {

CommonText DialectRewriter::run() {
    while (at_ < source_.size()) {
        if (syntax_ != SourceSyntax::Html && (at_ == 0 || source_[at_ - 1] == '\n') &&
            rewriteLineStart()) {
            continue;
        }
        if (!templateTag() && (syntax_ == SourceSyntax::Html || !rewriteInline())) {
            keep(at_ + 1);
        }
    }
    return std::move(out_);
}

/// Remembers each answer, so that marks which are never closed cost one search and not one
/// each.
std::size_t DialectRewriter::find(std::string_view mark, std::size_t from) {
    auto known = searches_.find(mark);
    if (known == searches_.end()) {
        known = searches_.emplace(mark, Search{nowhere, 0}).first;
    }
    if (Search& last = known->second; from < last.from || from > last.found) {
        last = {from, source_.find(mark, from)};
    }
    return known->second.found;
}

std::size_t DialectRewriter::lineEnd(std::size_t from) {
    return std::min(find("\n", from), source_.size());
}

std::size_t DialectRewriter::paragraphEnd() {
    return std::min(find("\n\n", at_), source_.size());
}

bool DialectRewriter::put(std::string_view text, std::size_t next) {
    next = std::min(next, source_.size());
    for (std::size_t i = 0; origins_ != nullptr && i < text.size(); ++i) {
        // What stands for a stretch of the source begins and ends where that does.
        const bool isKept = text.data() == source_.data() + at_;
        const std::size_t at = isKept ? at_ + i : i + 1 < text.size() ? at_ : next - 1;
        origins_->push_back({std::uint32_t(at), !isKept});
    }
    out_.text += text;
    at_ = next;
    return true;
}

bool DialectRewriter::keep(std::size_t next) {
    return put(between(at_, next), next);
}

/// Text that neither Markdown nor HTML finds anything in, on one line.
std::string DialectRewriter::inert(std::string_view text) {
    std::string result;
    for (const char c : simplified(text)) {
        const bool isPlain = isAsciiAlnum(c) || c == ' ' || static_cast<unsigned char>(c) > 127;
        result += isPlain ? std::string(1, c) : fmt::format("&#{};", int(c));
    }
    return result;
}

std::string DialectRewriter::asCode(std::string_view text) {
    return "<code>" + inert(text) + "</code>";
}

CommonText withoutDialects(std::string_view source, SourceSyntax syntax,
                           const TemplateValues& values, std::vector<ByteOrigin>* origins) {
    return DialectRewriter(source, syntax, values, origins).run();
}

} // namespace desirepath
