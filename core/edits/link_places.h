#pragma once

#include "core/edits/mapped_text.h"

namespace desirepath {

/// The stretches of source that a link could enclose, best first; or what forbids any.
struct LinkPlaces {
    std::vector<Stretch> sources;
    Obstacle obstacle = Obstacle::None;
};

/// Where markup begins or ends among the words, the link takes in its marks. Where that markup goes
/// on beyond them, the link takes a few words more, or else the longer part of its own.
LinkPlaces placesAround(const MappedText& text, Stretch words);

/// The empty stretch after the sentence that holds byte `last`, outside markup that ends with it.
/// Unless it `goesOn`, that byte ends its last letter.
LinkPlaces placeAfterSentence(const MappedText& text, std::size_t last, bool goesOn);

} // namespace desirepath
