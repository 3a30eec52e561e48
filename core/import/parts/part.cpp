#include "core/import/parts/part.h"

#include "core/storage/compression.h"

namespace desirepath {

std::string Part::textBlock(std::uint32_t block) const {
    const auto bounds = blockOffsets_.slice(block, 2);
    const Extent frame{file_->extentOf("text").offset + bounds[0], bounds[1] - bounds[0]};
    auto bytes = decompressed(file_->copy(frame));
    if (!bytes) {
        throw DamagedFile(file_->path());
    }
    return std::move(*bytes);
}

Document Part::documentAt(std::string_view block, std::uint32_t offset) {
    ByteReader reader(block.substr(offset));
    return {std::string(reader.text()), reader.values<TextSpan>()};
}

} // namespace desirepath
