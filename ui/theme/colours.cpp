#include "ui/theme/colours.h"

#include <QPalette>

namespace desirepath {

Colours Colours::light() {
    return {.window = 0xF4F6F8,
            .surface = 0xFFFFFF,
            .hover = 0xEAEEF2,
            .selection = 0xDCE9F8,
            .line = 0xE0E5EA,
            .strongLine = 0xBFC8D2,
            .text = 0x1D2733,
            .muted = 0x5B6776,
            .faint = 0x9AA5B1,
            .onColour = 0xFFFFFF,
            .link = 0x2463A8,
            .linkTint = 0xE3EEFA,
            .candidate = 0x9A5200,
            .candidateMark = 0xE58300,
            .candidateTint = 0xFFF3DF,
            .mention = 0xFFD999,
            .accepted = 0x1F7A46,
            .acceptedTint = 0xE2F4E9,
            .rejected = 0xB3312A,
            .rejectedTint = 0xFCE9E7};
}

Colours Colours::dark() {
    return {.window = 0x161B22,
            .surface = 0x1E252E,
            .hover = 0x2A333E,
            .selection = 0x27405C,
            .line = 0x2E3742,
            .strongLine = 0x4A5664,
            .text = 0xE6EBF0,
            .muted = 0x9EAAB8,
            .faint = 0x66727F,
            .onColour = 0x11161C,
            .link = 0x7DB3F0,
            .linkTint = 0x203650,
            .candidate = 0xF7B955,
            .candidateMark = 0xF5A330,
            .candidateTint = 0x3A2E1A,
            .mention = 0x74521A,
            .accepted = 0x62C98C,
            .acceptedTint = 0x1C3829,
            .rejected = 0xF58F87,
            .rejectedTint = 0x432523};
}

Colours Colours::of(const QPalette& palette) {
    return palette.color(QPalette::Active, QPalette::WindowText).lightness() > 128 ? dark()
                                                                                   : light();
}

} // namespace desirepath
