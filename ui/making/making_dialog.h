#pragma once

#include "ui/making/destination_form.h"
#include "ui/making/edit_list.h"
#include "ui/making/run_progress.h"
#include "ui/session/session.h"

#include <QDialog>

class QStackedWidget;

namespace desirepath {

/// Writes the accepted links into the site: where, a preview of every edit, and the result.
class MakingDialog : public QDialog {
    Q_OBJECT

public:
    /// It keeps to the site as it is now, whatever is imported meanwhile.
    MakingDialog(Session& session, const DestinationChoice& likely, QWidget* parent);

    /// While it works, this only stops the work.
    void reject() override;

signals:
    void reportWanted();

private:
    enum class Stage { Choosing, Previewing, Finished };

    QLayout* buttons();
    void showStage(Stage stage, const QString& title, const QString& text);
    void showButtons();
    void focusStage();
    void tell(const QString& message, const char* role = "muted");
    void goOn();
    void choose();
    /// Reads the pages as they are now. `done` hears only of a run that has something to show.
    void preview(std::vector<Decision> decisions, const std::function<void(LinkRun)>& done);
    void showPreview(LinkRun run);
    void showInExplore();
    void saveDiff();
    void copyWikitext();
    void make();
    void showResult(LinkRun run);
    void importAgain();

    Session& session_;
    Site site_;
    Stage stage_ = Stage::Choosing;
    DestinationEntry destination_;
    QLabel* title_;
    QLabel* text_;
    QLabel* message_;
    QStackedWidget* pages_;
    DestinationForm* form_;
    EditList* edits_;
    RunProgress* progress_;
    QPushButton* back_ = nullptr;
    QPushButton* diff_ = nullptr;
    QPushButton* copy_ = nullptr;
    QPushButton* editor_ = nullptr;
    QPushButton* explore_ = nullptr;
    QPushButton* report_ = nullptr;
    QPushButton* close_ = nullptr;
    QPushButton* next_ = nullptr;
};

} // namespace desirepath
