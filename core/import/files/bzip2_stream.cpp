#include "core/import/files/bzip2_stream.h"

#include "core/base/pipeline.h"
#include "core/import/files/bzip2_blocks.h"

#include <bit>
#include <deque>

namespace desirepath {
namespace {

class Bzip2Stream : public ByteStream {
public:
    Bzip2Stream(ByteStream& source, std::string name) : splitter_(source), name_(std::move(name)) {}

    std::size_t read(std::span<char> into) override {
        while (position_ == text_.size() && !ended_) {
            if (!damage_.empty()) {
                throw CutOff(name_, damage_);
            }
            text_.clear();
            position_ = 0;
            advance();
        }
        const std::size_t got = text_.copy(into.data(), into.size(), position_);
        position_ += got;
        return got;
    }

private:
    /// A block of long runs unpacks to 46 MB. Those are done one at a time, to bound the memory.
    static constexpr std::size_t largestUsualBlock = 4 << 20;
    static constexpr std::size_t largestBlock = 64 << 20;

    struct Outcome {
        Bzip2Piece piece;
        std::optional<std::string> text;
    };

    std::optional<Outcome> nextOutcome() {
        while (ready_.empty()) {
            auto piece = splitter_.next();
            if (!piece) {
                pipeline_.finish();
                break;
            }
            pipeline_.submit([this, piece = std::move(*piece)]() mutable -> Pipeline::Delivery {
                auto text = piece.unpacked(largestUsualBlock);
                return [this, outcome = Outcome{std::move(piece), std::move(text)}]() mutable {
                    ready_.push_back(std::move(outcome));
                };
            });
        }
        if (ready_.empty()) {
            return std::nullopt;
        }
        Outcome outcome = std::move(ready_.front());
        ready_.pop_front();
        return outcome;
    }

    void advance() {
        auto outcome = nextOutcome();
        if (!outcome) {
            damage_ = "it ends too early";
        } else if (outcome->piece.isBlock) {
            takeBlock(*outcome);
        } else {
            endStream(outcome->piece);
        }
    }

    void takeBlock(Outcome& block) {
        // The mark that ended it may have been spelled by chance.
        constexpr int mostFalseMarks = 3;
        for (int joined = 0; !block.text && !(block.text = block.piece.unpacked(largestBlock));
             ++joined) {
            const bool wasLast = block.piece.isLast;
            const auto next = joined < mostFalseMarks ? nextOutcome() : std::nullopt;
            if (!next) {
                damage_ = wasLast && joined == 0 ? "it ends too early" : "a block is unreadable";
                return;
            }
            block.piece.append(next->piece);
        }
        checksum_ = std::rotl(checksum_, 1) ^ *block.piece.checksum();
        text_ = std::move(*block.text);
    }

    void endStream(const Bzip2Piece& end) {
        constexpr std::size_t markAndChecksum = 80;
        const std::size_t length = (end.firstBit + markAndChecksum + 7) / 8;
        const std::string_view following =
            std::string_view(end.bytes).substr(std::min(length, end.bytes.size()));
        if (end.checksum() != std::exchange(checksum_, 0)) {
            damage_ = end.checksum() ? "its checksum is wrong" : "it ends too early";
        } else if (end.isLast ? following.starts_with('B') : following.size() != 4) {
            // Only the next stream's header stands between two marks. Padding may follow the last.
            damage_ = end.isLast ? "it ends too early" : "a block is unreadable";
        } else {
            ended_ = end.isLast;
        }
    }

    Bzip2Splitter splitter_;
    std::string name_;
    std::deque<Outcome> ready_;
    std::string text_;
    std::size_t position_ = 0;
    std::uint32_t checksum_ = 0;
    std::string damage_;
    bool ended_ = false;
    Pipeline pipeline_;
};

} // namespace

std::unique_ptr<ByteStream> openBzip2(ByteStream& source, const std::string& name) {
    return std::make_unique<Bzip2Stream>(source, name);
}

} // namespace desirepath
