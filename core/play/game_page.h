#pragma once

#include "core/mining/miner.h"

namespace desirepath {

struct TextRun {
    std::string text;
    PageId link = noPage;
};

struct TextBlock {
    /// "text", "heading", "code" or "aside".
    std::string_view kind;
    std::vector<TextRun> runs;
};

/// A page as the player sees it. Each of its content links can be clicked, and nothing else.
struct GamePage {
    std::vector<TextBlock> blocks;
    /// The links that have no place in the text.
    std::vector<PageId> otherLinks;
};

/// A link stands where the page has it or, where that is unknown, at its target's first mention.
GamePage gamePageOf(const Miner& miner, PageId page);

} // namespace desirepath
