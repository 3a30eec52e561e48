#include "core/play/qr_code.h"

#include <qrencode.h>

#include <memory>

namespace desirepath {

std::vector<std::vector<bool>> qrCodeOf(const std::string& text) {
    const std::unique_ptr<QRcode, void (*)(QRcode*)> code(
        QRcode_encodeString8bit(text.c_str(), 0, QR_ECLEVEL_M), QRcode_free);
    const auto width = std::size_t(code ? code->width : 0);
    std::vector<std::vector<bool>> rows(width);
    for (std::size_t square = 0; square < width * width; ++square) {
        rows[square / width].push_back((code->data[square] & 1) != 0);
    }
    return rows;
}

} // namespace desirepath
