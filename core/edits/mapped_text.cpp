#include "core/edits/mapped_text.h"

#include <algorithm>

namespace desirepath {
namespace {

bool isByteForByte(const MappedText::Piece& piece) {
    return piece.shown.end - piece.shown.begin == piece.source.end - piece.source.begin;
}

using Side = Stretch MappedText::Piece::*;

std::span<const MappedText::Piece> piecesIn(std::span<const MappedText::Piece> pieces, Side side,
                                            Stretch range) {
    const auto first = std::ranges::partition_point(
        pieces, [&](const MappedText::Piece& piece) { return (piece.*side).end <= range.begin; });
    const auto last = std::partition_point(
        first, pieces.end(), [&](const auto& piece) { return (piece.*side).begin < range.end; });
    return {first, last};
}

Stretch carriedOver(std::span<const MappedText::Piece> all, Side from, Side to, Stretch range) {
    const auto pieces = piecesIn(all, from, range);
    if (pieces.empty()) {
        return {};
    }
    const MappedText::Piece& first = pieces.front();
    const MappedText::Piece& last = pieces.back();
    Stretch result{(first.*to).begin, (last.*to).end};
    if (isByteForByte(first) && range.begin > (first.*from).begin) {
        result.begin += range.begin - (first.*from).begin;
    }
    if (isByteForByte(last) && range.end < (last.*from).end) {
        result.end -= (last.*from).end - range.end;
    }
    return result;
}

} // namespace

void MappedText::add(std::string_view shown, Stretch source, Obstacle obstacle) {
    if (shown.empty()) {
        return;
    }
    const Piece piece{{text_.size(), text_.size() + shown.size()}, source, obstacle};
    text_ += shown;
    std::replace(text_.end() - std::ptrdiff_t(shown.size()), text_.end(), '\n', ' ');
    if (!pieces_.empty()) {
        Piece& last = pieces_.back();
        if (last.shown.end == piece.shown.begin && last.source.end == source.begin &&
            last.obstacle == obstacle && isByteForByte(last) && isByteForByte(piece)) {
            last.shown.end = piece.shown.end;
            last.source.end = source.end;
            return;
        }
    }
    pieces_.push_back(piece);
}

void MappedText::endBlock() {
    if (!text_.empty() && text_.back() != '\n') {
        text_ += '\n';
    }
}

void MappedText::obstruct(Stretch source, Obstacle obstacle) {
    for (const Piece& found : piecesIn(pieces_, &Piece::source, source)) {
        if (found.obstacle == Obstacle::None) {
            pieces_[std::size_t(&found - pieces_.data())].obstacle = obstacle;
        }
    }
}

std::span<const MappedText::Piece> MappedText::piecesOf(Stretch shown) const {
    return piecesIn(pieces_, &Piece::shown, shown);
}

Stretch MappedText::sourceOf(Stretch shown) const {
    return carriedOver(pieces_, &Piece::shown, &Piece::source, shown);
}

Stretch MappedText::shownBy(Stretch source) const {
    return carriedOver(pieces_, &Piece::source, &Piece::shown, source);
}

Obstacle MappedText::obstacleIn(Stretch shown) const {
    Obstacle found = Obstacle::None;
    for (const Piece& piece : piecesOf(shown)) {
        if (found == Obstacle::None || piece.obstacle == Obstacle::Link) {
            found = piece.obstacle;
        }
    }
    return found;
}

} // namespace desirepath
