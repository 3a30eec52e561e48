#include "core/import/files/gzip_stream.h"

#include <isa-l/igzip_lib.h>

#include <algorithm>
#include <cstring>
#include <vector>

namespace desirepath {
namespace {

class GzipStream : public ByteStream {
public:
    GzipStream(ByteStream& source, std::string name) : source_(source), name_(std::move(name)) {
        isal_inflate_init(&state_);
    }

    std::size_t read(std::span<char> into) override {
        const auto room = std::uint32_t(std::min<std::size_t>(into.size(), 1 << 30));
        std::uint32_t left = room;
        while (room > 0 && left == room) {
            if (!damage_.empty()) {
                throw CutOff(name_, damage_);
            }
            if (betweenMembers_ && !beginMember()) {
                return 0;
            }
            const bool hasInput = fillTo(1);
            state_.next_out = reinterpret_cast<std::uint8_t*>(into.data());
            state_.avail_out = room;
            const int status = isal_inflate(&state_);
            left = state_.avail_out;
            betweenMembers_ = state_.block_state == ISAL_BLOCK_FINISH;
            if (status != ISAL_DECOMP_OK) {
                damage_ =
                    status == ISAL_INCORRECT_CHECKSUM ? "its checksum is wrong" : "invalid data";
            } else if (!hasInput && left == room && !betweenMembers_) {
                damage_ = "it ends too early";
            }
        }
        return room - left;
    }

private:
    /// False if the source has no more than is buffered, and that is nothing.
    bool fillTo(std::size_t wanted) {
        if (state_.avail_in >= wanted) {
            return true;
        }
        if (state_.avail_in > 0) {
            std::memmove(input_.data(), state_.next_in, state_.avail_in);
        }
        state_.next_in = reinterpret_cast<std::uint8_t*>(input_.data());
        for (std::size_t got = 1; got > 0 && state_.avail_in < wanted;) {
            got = source_.read(std::span(input_).subspan(state_.avail_in));
            state_.avail_in += std::uint32_t(got);
        }
        return state_.avail_in > 0;
    }

    /// As gzip itself does, this ignores padding after the last member.
    bool beginMember() {
        // ISA-L 2.30 misreads a header that comes in two pieces.
        constexpr std::size_t longestHeader = 4096;
        if (!fillTo(longestHeader) || *state_.next_in != 0x1F) {
            return false;
        }
        isal_inflate_reset(&state_);
        state_.crc_flag = ISAL_GZIP;
        return true;
    }

    ByteStream& source_;
    std::string name_;
    std::vector<char> input_ = std::vector<char>(1 << 17);
    inflate_state state_{};
    bool betweenMembers_ = true;
    std::string damage_;
};

} // namespace

std::unique_ptr<ByteStream> openGzip(ByteStream& source, const std::string& name) {
    return std::make_unique<GzipStream>(source, name);
}

} // namespace desirepath
