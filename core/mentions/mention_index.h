#pragma once

#include "core/site/site.h"

#include <cmath>

namespace desirepath {

enum AnchorOrigin : std::uint32_t {
    FromLink = 1,
    FromTitle = 2,
    FromBareTitle = 4,
    FromRedirect = 8,
    FromPlural = 16,
    FromAnalyst = 32,
    FromTitlePart = 64,
    FromAbbreviation = 128,
    FromAddress = 256,
    /// Another name in the page's front matter.
    FromAuthor = 512,
};

inline std::uint8_t in255ths(double share) {
    return std::uint8_t(std::lround(255 * std::min(share, 1.0)));
}

/// How well a phrase names a page of a website. All zero on a wiki. Shares are in 255ths.
struct NameTraits {
    /// The share of the title's meaning that it carries.
    std::uint8_t coverage = 0;
    /// The mean weight of its words in the page's profile.
    std::uint8_t fit = 0;
    /// How often the page uses it, and that as a share of the most that any page does.
    std::uint8_t ownUses = 0;
    std::uint8_t lead = 0;
    /// Less function words.
    std::uint8_t words = 0;
    /// The other pages that it is an anchor of, or that have it in their titles.
    std::uint8_t rivals = 0;
    /// The share of the title's telling words that it has, however common they are.
    std::uint8_t wordShare = 0;
    /// In the title no telling word stands right before it, or right after it.
    bool beginsPhrase = false;
    bool endsPhrase = false;
    /// In the title it does not follow "for", "in" or the like, as a mere circumstance does.
    bool isSubject = false;
    /// It is the title, or nearly all of it.
    bool isFullName = false;
    /// It is too common or too partial to mean the page on one that is not near to it.
    bool needsNearPages = false;
};

/// A phrase that stands for a page.
struct Anchor {
    std::uint32_t phrase = 0;
    PageId target = noPage;
    /// The pages on which the phrase links to this target.
    std::uint32_t links = 0;
    /// AnchorOrigin values.
    std::uint32_t origins = 0;
    NameTraits traits;
};

struct PhraseCounts {
    std::uint32_t pagesWithPhrase = 0;
    std::uint32_t pagesWithLink = 0;

    double linkProbability() const {
        return pagesWithPhrase == 0 ? 0 : double(pagesWithLink) / pagesWithPhrase;
    }
};

enum MentionFlag : std::uint16_t {
    /// In a full sentence of running text, not a cell, caption or bare list item.
    InProse = 1,
    /// It is the text of a link to the target, so it exists only where the source links.
    IsLink = 2,
    /// A hyphen or a capital ties it to the next word on either side: "Austria-Hungary".
    InLongerName = 4,
    /// A word other than a function word stands right beside it, so the phrase may be longer.
    BeforeWord = 8,
    AfterWord = 16,
    /// It has a capital where no sentence begins, or a digit, as a proper name has.
    LikeAName = 32,
    /// It is InLongerName by a hyphen.
    Hyphenated = 64,
    /// On a website: the page has the same words as a link in another place, to wherever.
    LinkedElsewhere = 128,
};

/// A place in a source's text where an anchor of `target` stands.
struct Mention {
    PageId target = noPage;
    std::uint32_t begin = 0;
    std::uint16_t length = 0;
    std::uint16_t flags = 0;
    /// An index for MentionIndex::anchor.
    std::uint32_t anchor = 0;

    std::uint32_t end() const { return begin + length; }
};

/// Every mention on the site, whether or not its page links to the target.
/// Immutable, cheap to copy, safe from any thread.
class MentionIndex {
public:
    /// Opens what buildMentionIndex wrote.
    explicit MentionIndex(SharedColumnFile file) : file_(std::move(file)) {}

    std::uint64_t fingerprint() const { return file_->fingerprint(); }

    /// By target, and for each target the best place first.
    std::span<const Mention> mentionsIn(PageId source) const { return mentions_[source]; }
    /// The best place first.
    std::span<const Mention> mentionsOf(PageId source, PageId target) const;
    /// The pages that mention a target and do not link to it, ascending.
    std::span<const PageId> unlinkedSources(PageId target) const { return unlinked_[target]; }
    /// How many pages both mention a target and link to it.
    std::uint32_t linkedSourceCount(PageId target) const { return linkedCounts_[target]; }
    /// The bytes of a page's text.
    std::uint32_t textLength(PageId page) const { return textLengths_[page]; }

    const Anchor& anchor(std::uint32_t index) const { return anchors_[index]; }
    /// Indexes for anchor().
    std::span<const std::uint32_t> anchorsOf(PageId target) const { return anchorsOf_[target]; }
    std::string_view phraseText(const Anchor& anchor) const { return texts_[anchor.phrase]; }
    const PhraseCounts& phraseCounts(const Anchor& anchor) const { return counts_[anchor.phrase]; }
    /// The phraseKey of its tokens in the target's language.
    std::uint64_t phraseKeyOf(const Anchor& anchor) const { return keys_[anchor.phrase]; }

private:
    SharedColumnFile file_;
    Rows<Mention> mentions_{file_, "mentions"};
    Rows<PageId> unlinked_{file_, "unlinked"};
    Column<std::uint32_t> linkedCounts_{file_, "linkedCounts"};
    Column<std::uint32_t> textLengths_{file_, "textLengths"};
    Column<Anchor> anchors_{file_, "anchors"};
    Rows<std::uint32_t> anchorsOf_{file_, "anchorsOf"};
    Strings texts_{file_, "phraseTexts"};
    Column<PhraseCounts> counts_{file_, "phraseCounts"};
    Column<std::uint64_t> keys_{file_, "phraseKeys"};
};

} // namespace desirepath
