#include "ui/making/making_dialog.h"

#include "core/base/output_file.h"
#include "core/review/wording.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"

#include <QClipboard>
#include <QDesktopServices>
#include <QGuiApplication>
#include <QScreen>
#include <QStackedWidget>
#include <QUrl>

namespace desirepath {
namespace {

QString linksOnPages(const LinkRun& run, LinkState state) {
    return toQt(counted(run.count(state), "link") + " on " + counted(run.pages.size(), "page"));
}

QString nextStepAfterWriting(const Site& site, DestinationKind kind) {
    if (kind == DestinationKind::Folder) {
        return "Publish the site as you always do. A new import shows the links as done.";
    }
    for (const Part& part : site.parts()) {
        if (part.format() == "wordpress" || part.format() == "mediawiki") {
            return QString("The links are live. To see them as done, import a new %1.")
                .arg(part.format() == "wordpress" ? "export, from Tools, Export in WordPress"
                                                  : "dump");
        }
    }
    return "The links are live. A new import shows them as done.";
}

void resizeAboutItsMiddle(QWidget& window, QSize size) {
    const QRect room = window.screen()->availableGeometry().adjusted(0, 30, 0, 0);
    QRect area({}, size.boundedTo(room.size()));
    area.moveCenter(window.geometry().center());
    area.moveTo(std::clamp(area.left(), room.left(), room.right() + 1 - area.width()),
                std::clamp(area.top(), room.top(), room.bottom() + 1 - area.height()));
    window.layout()->activate();
    window.isVisible() ? window.setGeometry(area) : window.resize(area.size());
}

} // namespace

MakingDialog::MakingDialog(Session& session, const DestinationChoice& likely, QWidget* parent)
    : QDialog(parent),
      session_(session),
      site_(session.site()),
      title_(plainLabel({}, "title")),
      text_(wrappedLabel({}, "muted")),
      message_(wrappedLabel()),
      pages_(new QStackedWidget),
      form_(new DestinationForm(likely, site_.facts().address, session.settingsGroup())),
      edits_(new EditList(site_)),
      progress_(new RunProgress(session.worker())) {
    setWindowTitle("Make the links");
    pages_->addWidget(form_);
    pages_->addWidget(edits_);
    setLayout(column({column({title_, text_}, {}, 4), {pages_, 1}, message_, progress_, buttons()},
                     {18, 16, 18, 16}, 10));
    connect(edits_, &EditList::changed, this, &MakingDialog::showButtons);
    connect(progress_, &RunProgress::runningChanged, this, &MakingDialog::showButtons);
    choose();
}

QLayout* MakingDialog::buttons() {
    back_ = pushButton("Back", this, [this] { choose(); });
    diff_ = pushButton("Save the diff…", this, [this] { saveDiff(); });
    diff_->setToolTip("The ticked edits as a file for patch or git apply");
    copy_ = pushButton("Copy the page's wikitext", this, [this] { copyWikitext(); });
    editor_ = pushButton("Open its editor", this, [this] {
        const std::string address = site_.pageKeys().editUrlOf(edits_->current()->decision.source);
        const QUrl url = QUrl::fromEncoded(QByteArray::fromStdString(address));
        if (!url.scheme().startsWith("http") || !QDesktopServices::openUrl(url)) {
            tell("The editor could not be opened. Go to the page in your browser.", "error");
        }
    });
    explore_ = pushButton("Mend it in Explore", this, [this] { showInExplore(); });
    explore_->setToolTip("Closes this, and opens the link to choose its words or type a sentence");
    report_ = pushButton("Write a report…", this, [this] { emit reportWanted(); });
    close_ = pushButton("Close", this, [this] { reject(); });
    next_ = pushButton({}, this, [this] { goOn(); });
    return row({back_, diff_, copy_, editor_, report_, explore_, stretch, close_, next_}, {}, 8);
}

void MakingDialog::reject() {
    progress_->isRunning() ? progress_->stop() : QDialog::reject();
}

void MakingDialog::showStage(Stage stage, const QString& title, const QString& text) {
    const bool wasChoosing = std::exchange(stage_, stage) == Stage::Choosing;
    title_->setText(title);
    text_->setText(text);
    pages_->setCurrentIndex(stage == Stage::Choosing ? 0 : 1);
    tell({});
    showButtons();
    focusStage();
    if (!isVisible() || wasChoosing != (stage == Stage::Choosing)) {
        resizeAboutItsMiddle(*this, stage == Stage::Choosing ? QSize(640, 480) : QSize(1020, 680));
    }
}

void MakingDialog::focusStage() {
    stage_ == Stage::Choosing ? form_->focusNextEntry() : edits_->setFocus();
}

void MakingDialog::showButtons() {
    const bool isIdle = !progress_->isRunning();
    const std::size_t ticked = stage_ == Stage::Previewing ? edits_->ticked().size() : 0;
    const bool isOnEdit =
        edits_->current() != nullptr && edits_->current()->state == LinkState::Ready;
    const auto offer = [&](QPushButton* button, bool isShown, bool isEnabled = true) {
        button->setVisible(isShown);
        button->setEnabled(isIdle && isEnabled);
    };
    const bool hasMade = edits_->run().count(LinkState::Made) > 0;
    offer(back_, stage_ != Stage::Choosing);
    offer(diff_, stage_ == Stage::Previewing, ticked > 0);
    const bool isOnLeft = stage_ != Stage::Choosing && edits_->current() != nullptr &&
                          edits_->current()->state == LinkState::Left;
    const bool canPaste = stage_ == Stage::Previewing && destination_.isWiki() && !isOnLeft;
    offer(copy_, canPaste, isOnEdit);
    offer(editor_, canPaste, isOnEdit);
    offer(explore_, isOnLeft);
    offer(report_, stage_ == Stage::Finished);
    offer(close_, true);
    offer(next_,
          stage_ == Stage::Finished ? hasMade
                                    : stage_ == Stage::Choosing || destination_.canWrite(),
          stage_ != Stage::Previewing || ticked > 0);
    next_->setText(stage_ == Stage::Choosing     ? "Preview"
                   : stage_ == Stage::Previewing ? "Make " + toQt(counted(ticked, "link"))
                                                 : "Import the site again…");
    // A second Enter must not write to the site.
    next_->setDefault(stage_ == Stage::Choosing);
    setRole(next_, "primary");
    pages_->setEnabled(isIdle);
}

void MakingDialog::tell(const QString& message, const char* role) {
    message_->setText(message);
    setRole(message_, role);
    message_->setVisible(!message.isEmpty());
}

void MakingDialog::goOn() {
    if (stage_ != Stage::Choosing) {
        return stage_ == Stage::Previewing ? make() : importAgain();
    }
    if (const QString problem = form_->problem(); !problem.isEmpty()) {
        focusStage();
        return tell(problem, "error");
    }
    destination_ = form_->entry();
    preview(acceptedAmong(session_.decisions()),
            [this](LinkRun run) { showPreview(std::move(run)); });
}

void MakingDialog::choose() {
    const std::vector<Decision> accepted = acceptedAmong(session_.decisions());
    const auto wordless = std::size_t(std::ranges::count_if(accepted, [&](const Decision& link) {
        return placementOf(link) == Placement::NeedsWords && !isDone(site_, link);
    }));
    showStage(
        Stage::Choosing, "Where are the site's pages kept?",
        toQt(counted(accepted.size(), "link is", "links are") + " accepted" +
             (wordless == 0 ? ""
                            : ", of which " + counted(wordless, "has", "have") + " no words yet")) +
            ". You will see every edit before anything is changed.");
}

void MakingDialog::preview(std::vector<Decision> decisions,
                           const std::function<void(LinkRun)>& done) {
    tell({});
    progress_->start(
        "Reading the pages",
        [site = site_, destination = destination_, decisions = std::move(decisions)](
            const Job& job) { return previewLinks(site, decisions, *destination.open(site), job); },
        [this, done](LinkRun run) {
            focusStage();
            // Part of a diff must not pass for the whole.
            const bool isUsable = run.failure.empty()
                                      ? !run.links.empty()
                                      : stage_ == Stage::Choosing && !run.pages.empty();
            isUsable ? done(std::move(run)) : tell(toQt(run.failure), "error");
        });
}

void MakingDialog::showPreview(LinkRun run) {
    form_->remember();
    edits_->showRun(std::move(run));
    const LinkRun& shown = edits_->run();
    const QString place = toQt(destination_.choice.place);
    if (shown.pages.empty()) {
        showStage(Stage::Previewing, "There is no link to make in this place", place);
    } else {
        showStage(Stage::Previewing, linksOnPages(shown, LinkState::Ready) + " can be made",
                  destination_.canWrite()
                      ? "Nothing has been changed yet in " + place +
                            ". Untick any that should wait."
                      : "With no bot, copy each page's wikitext and paste it into its editor.");
    }
    tell(toQt(shown.failure), "error");
}

void MakingDialog::showInExplore() {
    const Decision link = edits_->current()->decision;
    accept();
    emit session_.viewWanted("explore", session_.site().pageOfKey(link.target),
                             session_.site().pageOfKey(link.source));
}

void MakingDialog::saveDiff() {
    askSavePath(this, "Save the diff", "links", {"Diff (*.diff)"}, [this](const fs::path& file) {
        preview(edits_->ticked(), [this, file](const LinkRun& run) {
            std::string diff;
            for (const ChangedPage& page : run.pages) {
                diff += unifiedDiff(page);
            }
            try {
                session_.project().refuseToOverwrite(file);
                writeOutputFile(file, diff);
                tell("Saved " + linksOnPages(run, LinkState::Ready) + " to " + pathText(file));
            } catch (const Error& error) {
                tell(error.what(), "error");
            }
        });
    });
}

void MakingDialog::copyWikitext() {
    std::vector<Decision> onPage = edits_->ticked();
    const PageId page = site_.pageOfKey(edits_->current()->decision.source);
    std::erase_if(onPage, [&](auto& decision) { return site_.pageOfKey(decision.source) != page; });
    if (onPage.empty()) {
        return tell("No link of this page is ticked.", "error");
    }
    preview(onPage, [this](const LinkRun& run) {
        if (run.pages.empty()) {
            return tell(toQt("Nothing was copied. " + run.links.front().reason), "error");
        }
        QGuiApplication::clipboard()->setText(toQt(run.pages.front().after));
        tell(QString("Copied all of %1 with %2. Paste it over the text in the page's editor.")
                 .arg(isolated(run.pages.front().location),
                      toQt(counted(run.count(LinkState::Ready), "new link"))));
    });
}

void MakingDialog::make() {
    tell({});
    const QString unchanged = text_->text();
    text_->setText("Writing to " + toQt(destination_.choice.place) + ", page by page.");
    progress_->start(
        "Making the links",
        [project = session_.project(), site = site_, destination = destination_,
         decisions = edits_->ticked()](const Job& job) {
            ReviewStore review = project.openReview();
            return makeLinks(site, decisions, *destination.open(site), project.folder(),
                             review.database(), job);
        },
        [this, unchanged](LinkRun run) {
            text_->setText(unchanged);
            run.links.empty() ? tell(toQt(run.failure), "error") : showResult(std::move(run));
        });
}

void MakingDialog::showResult(LinkRun run) {
    // What the preview left out is still to be done by hand.
    std::ranges::copy_if(edits_->run().links, std::back_inserter(run.links),
                         [](const LinkEdit& link) { return link.state == LinkState::Left; });
    edits_->showRun(std::move(run));
    const LinkRun& shown = edits_->run();
    if (shown.count(LinkState::Made) == 0) {
        showStage(Stage::Finished, "No link was made", "The site is as it was.");
    } else {
        showStage(Stage::Finished, "Made " + linksOnPages(shown, LinkState::Made),
                  nextStepAfterWriting(site_, destination_.choice.kind) +
                      " With newer traffic, Outcomes in Decisions shows whether visitors use them. "
                      "Copies of the pages from before are in " +
                      pathText(session_.project().folder() / "originals") + ".");
    }
    tell(toQt(shown.failure), "error");
}

void MakingDialog::importAgain() {
    QStringList edited;
    for (const InputEntry& input : Manifest::load(session_.project().folder()).inputs) {
        std::error_code unknown;
        if (fs::equivalent(input.location, destination_.choice.place, unknown)) {
            edited = {toQt(input.location)};
        }
    }
    accept();
    emit session_.importWanted(edited);
}

} // namespace desirepath
