#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace desirepath {

/// Bytes `begin` to `end` of a source, or of the text that it shows.
struct Stretch {
    std::size_t begin = 0;
    std::size_t end = 0;

    std::string_view in(std::string_view text) const { return text.substr(begin, end - begin); }
    bool holds(const Stretch& other) const { return begin <= other.begin && other.end <= end; }
    bool overlaps(const Stretch& other) const { return begin < other.end && other.begin < end; }
    bool operator==(const Stretch&) const = default;
};

/// Why words cannot take a link.
enum class Obstacle : std::uint8_t {
    None,
    Link,
    Code,
    Heading,
    /// The argument of a template or shortcode, or a page builder's content.
    Generated,
    /// A button, a picture's description or the like, which is shown but can hold no link.
    Control,
};

/// What a source shows, and where in the source each part of that stands. It need not agree with
/// the imported text in spaces or punctuation: sentences are found by their letters and digits.
class MappedText {
public:
    struct Piece {
        Stretch shown;
        Stretch source;
        Obstacle obstacle = Obstacle::None;
    };

    /// Pieces come in the order of the source. Where `shown` is as long as `source` a link may
    /// start or end anywhere in it; otherwise, as for an entity, only at its ends.
    void add(std::string_view shown, Stretch source, Obstacle obstacle = Obstacle::None);
    /// Ends a paragraph, item or cell. No link crosses that.
    void endBlock();
    /// Inline markup from its opening mark through its closing one, such as "<em>…</em>". A link
    /// goes around it or inside it, and never half across.
    void addMarkup(Stretch source) { markup_.push_back(source); }
    /// Gives an obstacle to the pieces within some of the source that have none.
    void obstruct(Stretch source, Obstacle obstacle);

    /// With a line feed after each block, and no other.
    const std::string& text() const { return text_; }
    const std::vector<Piece>& pieces() const { return pieces_; }
    const std::vector<Stretch>& markup() const { return markup_; }

    /// The source from the first to the last byte of some of the text.
    Stretch sourceOf(Stretch shown) const;
    /// The text of the pieces, or parts of them, within some of the source.
    Stretch shownBy(Stretch source) const;
    std::span<const Piece> piecesOf(Stretch shown) const;
    /// The first obstacle in some of the text. A link outranks the others.
    Obstacle obstacleIn(Stretch shown) const;

private:
    std::string text_;
    std::vector<Piece> pieces_;
    std::vector<Stretch> markup_;
};

} // namespace desirepath
