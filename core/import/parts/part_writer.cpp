#include "core/import/parts/part_writer.h"

#include "core/base/text.h"
#include "core/storage/column_writer.h"
#include "core/storage/compression.h"

#include <algorithm>

namespace desirepath {

PartWriter::PartWriter(std::string format, fs::path scratchFolder)
    : format_(std::move(format)),
      scratchFolder_(std::move(scratchFolder)),
      pages_(column("pages")),
      links_(column("links")),
      paths_(column("paths")),
      steps_(column("steps")) {}

Spool& PartWriter::column(const std::string& name) {
    return columns_.try_emplace(name, scratchFolder_).first->second;
}

void PartWriter::addPage(PageRecord page) {
    Document& content = page.content;
    StoredPage stored{nameId(page.name), labelId(page.title), labelId(page.url),
                      page.flags & ~HasText};
    for (const LinkRecord& link : page.links) {
        const NameId target = nameId(link.target);
        const bool placed = link.begin < link.end && link.end <= content.text.size();
        const std::string_view words =
            placed ? std::string_view(content.text).substr(link.begin, link.end - link.begin)
                   : link.anchor;
        links_.push(StoredLink{stored.name, target, labelId(trimmed(words)),
                               link.navigation ? InNavigation : 0U});
        if (placed) {
            content.spans.push_back({link.begin, link.end, SpanKind::Link, target});
        }
    }
    for (const std::string& category : page.categories) {
        addCategory(page.name, category);
    }
    if (!page.language.empty()) {
        column("languages").push(StoredLanguage{stored.name, labelId(page.language)});
    }
    if (!page.file.empty() || !page.postId.empty()) {
        column("origins").push(StoredOrigin{stored.name, labelId(page.file), labelId(page.postId)});
    }
    for (const std::string& name : page.otherNames) {
        column("otherNames").push(StoredOtherName{stored.name, labelId(name)});
    }
    if (!content.text.empty()) {
        std::erase_if(content.spans, [&](const TextSpan& span) {
            return span.begin >= span.end || span.end > content.text.size();
        });
        std::ranges::stable_sort(content.spans, {}, &TextSpan::begin);
        stored.flags |= HasText;
        stored.text = addText(content);
    }
    pages_.push(stored);
}

TextPlace PartWriter::addText(const Document& document) {
    // Large enough to compress well, small enough to unpack for one snippet.
    constexpr std::size_t blockSize = 32 << 10;
    const TextPlace place{blockCount_, std::uint32_t(block_.bytes().size())};
    block_.text(document.text).values(document.spans);
    if (block_.bytes().size() >= blockSize) {
        compressBlock();
    }
    return place;
}

void PartWriter::compressBlock() {
    ++blockCount_;
    compression_.submit([this, block = block_.take()]() -> Pipeline::Delivery {
        return [this, frame = compressed(block)] {
            Spool& text = column("text");
            text.append(frame);
            blockOffsets_.push_back(text.size());
        };
    });
}

void PartWriter::addLink(std::string_view source, const LinkRecord& link) {
    links_.push(StoredLink{nameId(source), nameId(link.target), labelId(trimmed(link.anchor)),
                           Loose | (link.navigation ? InNavigation : 0U)});
}

void PartWriter::addRedirect(std::string_view from, std::string_view to) {
    column("redirects").push(StoredRedirect{nameId(from), nameId(to)});
}

void PartWriter::addCategory(std::string_view page, std::string_view category) {
    if (!category.empty()) {
        column("categories").push(StoredCategory{nameId(page), labelId(category)});
    }
}

void PartWriter::addPath(const PathRecord& path) {
    if (path.steps.empty() || path.weight == 0) {
        return;
    }
    for (const StepRecord& step : path.steps) {
        steps_.push(StoredStep{nameId(step.page), step.from});
    }
    stepOffsets_.push_back(stepOffsets_.back() + path.steps.size());
    const bool unfinished = (path.flags & Unfinished) != 0;
    paths_.push(StoredPath{nameId(unfinished ? path.intendedTarget : path.steps.back().page),
                           path.weight, path.flags, labelId(path.searchWords)});
}

bool PartWriter::isEmpty() const {
    return std::ranges::all_of(columns_,
                               [](const auto& named) { return named.second.size() == 0; });
}

void PartWriter::commit(const fs::path& path) {
    if (!block_.bytes().empty()) {
        compressBlock();
    }
    compression_.finish();
    ColumnWriter file(path);
    file.addBytes("format", format_);
    file.add("edition", std::vector{readersEdition});
    file.addBytes("facts", packFacts(facts_));
    file.addBytes("account", account_.pack());
    file.addStrings("names", names_);
    file.addStrings("labels", labels_);
    file.add("steps.offsets", stepOffsets_);
    file.add("text.offsets", blockOffsets_);
    for (const auto& [name, spool] : columns_) {
        file.add(name, spool);
    }
    file.commit();
}

} // namespace desirepath
