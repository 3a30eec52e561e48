#include "ui/deciding/link_dialog.h"

#include "core/review/own_links.h"
#include "core/review/suggestions.h"
#include "core/site/document_reader.h"
#include "ui/deciding/link_words.h"
#include "ui/deciding/target_picker.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/marked_text.h"
#include "ui/widgets/qt_text.h"

#include <QKeyEvent>

namespace desirepath {
namespace {

class LinkDialog : public QDialog {
public:
    /// `given` has no target if it is a link of the analyst's own.
    LinkDialog(QWidget* owner, Session& session, const Decision& given,
               std::function<void()> replaced)
        : QDialog(owner),
          session_(session),
          source_(session.site().pageOfKey(given.source)),
          present_(given.target.empty() ? noPage : session.site().pageOfKey(given.target)),
          document_(DocumentReader(session.site()).read(source_)),
          given_(given),
          worded_(given),
          replaced_(std::move(replaced)),
          sentence_(new MarkedLabel("The link's sentence", 2)),
          words_(new QLineEdit(toQt(given.anchor))),
          picker_(new TargetPicker(session, source_, present_, given.section)),
          opening_(new MarkedLabel("Where the link would lead", 2, true)),
          address_(new ElidedLabel("muted")),
          remark_(new ElidedLabel("hint")),
          confirm_(pushButton({}, this, [this] { confirm(); })) {
        setWindowTitle(isOwn() ? "Link words of this page" : "Another page, or a section");
        auto* from = new ElidedLabel("strong");
        from->setText("From " + isolated(session.site().title(source_)));
        words_->setAccessibleName("Words to link");
        words_->setPlaceholderText("Type words that the page has");
        words_->setEnabled(!document_.text.empty() || !given.sentence.empty());
        confirm_->setDefault(true);
        QPushButton* cancel = pushButton("Cancel", this, [this] { reject(); });
        setLayout(column({row({{from, 1}, plainLabel("Words", "muted"), {words_, 1}}, {}, 8),
                          frame(column({sentence_}, {10, 7, 10, 7}), "card"),
                          {picker_, 1},
                          frame(column({opening_, address_}, {10, 7, 10, 7}, 3), "card"),
                          row({{remark_, 1}, cancel, confirm_})},
                         {16, 14, 16, 14}, 10));
        resize(780, 540);
        connect(words_, &QLineEdit::textEdited, this, &LinkDialog::takeWords);
        connect(picker_, &TargetPicker::changed, this, &LinkDialog::showChoice);
        connect(picker_, &TargetPicker::confirmed, this, &LinkDialog::confirm);
        takeWords();
        isOwn() && (given.anchor.empty() || !hasWords_) ? words_->setFocus() : picker_->setFocus();
    }

private:
    bool isOwn() const { return given_.target.empty(); }
    /// A rejected link whose target is picked again is accepted, like any other.
    bool keepsTarget() const {
        return picker_->page() == present_ && !isOwn() && given_.verdict != Verdict::Rejected;
    }

    void takeWords() {
        const std::string typed(trimmed(words_->text().toStdString()));
        worded_ = given_;
        hasWords_ = (!isOwn() && typed == given_.anchor) || moveLinkTo(typed, worded_, document_);
        setRole(words_, hasWords_ || typed.empty() ? "" : "invalid");
        const auto place = placeOf(worded_, document_.text);
        sentence_->setText(MarkedText::of(
            !worded_.sentence.empty() ? markedSentence(worded_.sentence, worded_.anchor)
            : place && hasWords_
                ? snippetAround(document_.text, place->begin, place->end)
                : Snippet{document_.text.empty() ? std::string(textNotChecked) : worded_.snippet}));
        picker_->suggestFor(typed.empty() && present_ != noPage
                                ? std::string(session_.site().title(present_))
                                : typed,
                            place.value_or(TextRange{}));
        showChoice();
    }

    /// The link as it would be saved.
    Decision chosen() const {
        Decision link = given_;
        if (picker_->page() != present_) {
            link = session_.standingOn(session_.miner().pair(source_, picker_->page()));
            link.note = link.note.empty() ? given_.note : link.note;
        }
        if (!worded_.anchor.empty()) {
            copyWording(worded_, link);
        }
        link.section = picker_->section().value_or(Section{}).fragment;
        return link;
    }

    /// Why the link cannot be made as it stands; empty if it can.
    QString obstacle() const {
        const auto section = picker_->section();
        if (!hasWords_) {
            return words_->text().trimmed().isEmpty() ? "Type the words that take the link."
                   : given_.sentence.empty()
                       ? "The page does not have these words outside its links."
                       : "The new sentence does not have these words.";
        }
        if (picker_->page() == noPage) {
            return "Find the page that the link leads to.";
        }
        if (picker_->page() != present_ && session_.site().links(source_, picker_->page())) {
            return "This page has a link there already.";
        }
        if (!section) {
            return "No heading has those words.";
        }
        return !section->title.empty() && section->fragment.empty()
                   ? "This heading has no known id. If the live page has one, type it with #."
                   : "";
    }

    /// What she should know before she confirms.
    QString consequence(const Decision& link) const {
        const Site& site = session_.site();
        if (const Section section = *picker_->section();
            section.level == 0 && !section.title.empty()) {
            return "No heading is known by this id. Check it on the live page.";
        }
        if (keepsTarget()) {
            return sectionsAreKnown(site, present_) || !site.hasFlag(present_, HasText)
                       ? ""
                       : "No headings were kept of these pages. A new import may bring them.";
        }
        if (const auto rivals = rivalsOf(site, session_.decisions(), link); !rivals.empty()) {
            const PageId rival = site.pageOfKey(rivals[0].target);
            return "It replaces the accepted link to " +
                   isolated(rival == noPage ? rivals[0].target : site.title(rival)) + ".";
        }
        if (link.verdict != Verdict::None) {
            return "You " + toQt(nameOf(link.verdict)) + " a link there before. This replaces it.";
        }
        return isOwn() || present_ == noPage
                   ? ""
                   : "The link to " + isolated(site.title(present_)) + " will be rejected.";
    }

    void showChoice() {
        const bool hasTarget = picker_->page() != noPage;
        const Decision link = hasTarget ? chosen() : Decision{};
        const QString stop = obstacle();
        opening_->setText(hasTarget ? targetOpening(session_.site(), link) : MarkedText{});
        address_->setText(hasTarget ? toQt(targetUrlOf(session_.site(), link)) : "");
        remark_->setText(stop.isEmpty() ? consequence(link) : stop);
        confirm_->setText(keepsTarget() ? "Use for this link" : "Accept this link");
        confirm_->setEnabled(stop.isEmpty() || picker_->isSearching());
        if (!picker_->isSearching() && std::exchange(confirmsWhenListed_, false)) {
            confirm();
        }
    }

    void keyPressEvent(QKeyEvent* event) override {
        // Enter may come while the button is still off for the list before.
        const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (isEnter && words_->hasFocus()) {
            picker_->setFocus();
        } else {
            isEnter ? confirm() : QDialog::keyPressEvent(event);
        }
    }

    void confirm() {
        confirmsWhenListed_ = picker_->isSearching();
        if (confirmsWhenListed_ || !obstacle().isEmpty()) {
            return;
        }
        Decision link = chosen();
        accept();
        if (keepsTarget()) {
            return link.verdict == Verdict::None ? session_.keepDraft(link)
                                                 : session_.save({"Change section", {link}});
        }
        link.reviewer = Session::reviewer().toStdString();
        const bool replaces = !isOwn() && picker_->page() != present_;
        session_.save(ownLinkChange(session_.site(), session_.decisions(), link,
                                    replaces ? std::optional(given_) : std::nullopt));
        if (replaced_) {
            replaced_();
        }
    }

    Session& session_;
    PageId source_;
    PageId present_;
    Document document_;
    Decision given_;
    /// With the words as they are typed here.
    Decision worded_;
    bool hasWords_ = false;
    bool confirmsWhenListed_ = false;
    std::function<void()> replaced_;
    MarkedLabel* sentence_;
    QLineEdit* words_;
    TargetPicker* picker_;
    MarkedLabel* opening_;
    ElidedLabel* address_;
    ElidedLabel* remark_;
    QPushButton* confirm_;
};

} // namespace

void askForOtherTarget(QWidget* owner, Session& session, Decision link,
                       const std::function<void()>& replaced) {
    const PageId source = session.site().pageOfKey(link.source);
    const PageId target = session.site().pageOfKey(link.target);
    if (source == noPage) {
        return emit session.failed(isolated(link.source) +
                                   " is no longer among the site's pages, so it takes no link.");
    }
    if (const Decision* made = target == noPage ? nullptr : session.decisionOrDraft(source, target);
        made != nullptr && made->verdict != Verdict::None) {
        link = *made;
    }
    present(new LinkDialog(owner, session, link, replaced));
}

void askForOwnLink(QWidget* owner, Session& session, PageId source, TextRange words) {
    const std::string text = DocumentReader(session.site()).read(source).text;
    if (text.empty()) {
        return emit session.remarked("The project has no text for this page, so no words to link");
    }
    Decision link{std::string(session.site().key(source))};
    if (!words.isEmpty() && words.end <= text.size()) {
        const std::size_t lineEnd = text.find('\n', words.begin + 1);
        setWording(link, text,
                   {words.begin, std::uint32_t(std::min<std::size_t>(words.end, lineEnd))});
        link.anchor = simplified(link.anchor);
    }
    present(new LinkDialog(owner, session, link, {}));
}

} // namespace desirepath
