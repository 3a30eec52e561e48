#pragma once

#include "core/edits/page_edit.h"
#include "core/edits/read_back.h"

namespace desirepath {

/// One link on its way into a source.
struct LinkAttempt {
    LinkEdit link;
    LinkTarget target;
    bool addsSentence = false;
    /// Among the letters of the present text: the link's words, or the end of the sentence.
    Stretch sought;
};

/// A source that takes links one by one. The syntax's scan proposes bytes for each, and the
/// importer's reading of the result accepts or refuses them.
class EditedSource {
public:
    /// Both must outlive it.
    EditedSource(std::string_view source, const Syntax& syntax)
        : original_(source), syntax_(syntax), edited_(source), now_(syntax.read(source)) {}

    const std::string& source() const { return edited_; }
    const PageText& text() const { return now_; }
    const std::vector<Insertion>& insertions() const { return insertions_; }

    /// Makes the attempt's link Ready, or gives it a reason. May throw Error.
    void place(LinkAttempt& attempt);

private:
    bool linkWords(LinkAttempt& attempt, Stretch source, std::size_t letters);
    bool addSentence(LinkAttempt& attempt, std::size_t at);
    /// Gives the link's bytes in the text, if the source reads back as it should.
    std::optional<Stretch> keepIfSound(const std::vector<Insertion>& insertions,
                                       const IntendedChange& change, LinkEdit& link);
    /// Carries an insertion into the edited source over to the original, and gives its place there.
    std::size_t remember(Insertion insertion);

    std::string_view original_;
    const Syntax& syntax_;
    std::string edited_;
    PageText now_;
    std::vector<Insertion> insertions_;
};

} // namespace desirepath
