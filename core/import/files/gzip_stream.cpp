#include "core/import/files/gzip_stream.h"

#include <zlib.h>

#include <algorithm>
#include <vector>

namespace desirepath {
namespace {

class GzipStream : public ByteStream {
public:
    GzipStream(ByteStream& source, std::string name) : source_(source), name_(std::move(name)) {
        constexpr int gzipWrapper = 16;
        if (inflateInit2(&zlib_, MAX_WBITS + gzipWrapper) != Z_OK) {
            throw std::bad_alloc();
        }
    }
    GzipStream(const GzipStream&) = delete;
    GzipStream& operator=(const GzipStream&) = delete;
    ~GzipStream() override { inflateEnd(&zlib_); }

    std::size_t read(std::span<char> into) override {
        const auto room = uInt(std::min<std::size_t>(into.size(), 1 << 30));
        zlib_.next_out = reinterpret_cast<Bytef*>(into.data());
        zlib_.avail_out = room;
        while (room > 0 && zlib_.avail_out == room) {
            if (!damage_.empty()) {
                throw CutOff(name_, damage_);
            }
            if (betweenMembers_ && !beginMember()) {
                return 0;
            }
            refill();
            const int status = inflate(&zlib_, Z_NO_FLUSH);
            betweenMembers_ = status == Z_STREAM_END;
            if (status != Z_OK && status != Z_STREAM_END) {
                damage_ = zlib_.msg != nullptr ? zlib_.msg : "it ends too early";
            }
        }
        return room - zlib_.avail_out;
    }

private:
    void refill() {
        if (zlib_.avail_in == 0) {
            zlib_.avail_in = uInt(source_.read(input_));
            zlib_.next_in = reinterpret_cast<Bytef*>(input_.data());
        }
    }

    /// As gzip itself does, this ignores padding after the last member.
    bool beginMember() {
        refill();
        return zlib_.avail_in > 0 && *zlib_.next_in == 0x1F && inflateReset(&zlib_) == Z_OK;
    }

    ByteStream& source_;
    std::string name_;
    std::vector<char> input_ = std::vector<char>(1 << 16);
    z_stream zlib_{};
    bool betweenMembers_ = false;
    std::string damage_;
};

} // namespace

std::unique_ptr<ByteStream> openGzip(ByteStream& source, const std::string& name) {
    return std::make_unique<GzipStream>(source, name);
}

} // namespace desirepath
