#include "ui/shell/start_screen.h"

#include "ui/shell/about_dialog.h"
#include "ui/shell/recent_projects.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/manual_page.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_table_model.h"

#include <QDir>
#include <QHeaderView>

namespace desirepath {
namespace {

constexpr QMargins cardMargins(20, 18, 20, 18);

QLabel* centred(QLabel* label) {
    label->setAlignment(Qt::AlignCenter);
    return label;
}

} // namespace

StartScreen::StartScreen()
    : recent_(new TextTableModel({"Project", "Folder"}, {}, this)),
      table_(rowTable("Recent projects", recent_)),
      place_(new Placeholder(table_)) {
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/desirepath.svg").pixmap(QSize(68, 68), devicePixelRatio()));
    QFrame* content = frame(column(
        {row({logo,
              {column({plainLabel("Desire Path", "hero"),
                       plainLabel(
                           "Finds the links your site is missing, and makes those that you accept.",
                           "muted")},
                      {}, 0),
               1},
              linkButton("Manual", this, [this] { showManualPage(this, "../README.md"); }),
              linkButton("About", this, [this] { showAbout(window()); })},
             {0, 0, 0, 10}, 16),
         dropCard(), row({{sampleCard(), 2}, {recentCard(), 3}}, {}, 16)},
        {}, 16));
    content->setMaximumSize(880, 540);
    setLayout(
        column({stretch, {row({stretch, {content, 30}, stretch}), 8}, stretch}, {20, 10, 20, 20}));
}

QWidget* StartScreen::dropCard() {
    QPushButton* files = pushButton("Choose files…", this, [this] {
        askFiles(this, "Choose pages, logs or paths", true,
                 [this](const QStringList& chosen) { emit newProjectWanted(chosen); });
    });
    QPushButton* folder = pushButton("Choose a folder…", this, [this] {
        askFolder(this, "Choose a folder of pages or logs",
                  [this](const std::filesystem::path& chosen) {
                      emit newProjectWanted({pathText(chosen)});
                  });
    });
    return frame(
        column(
            {centred(plainLabel("Drop your site here, and its traffic if you have any", "title")),
             centred(wrappedLabel("Pages: a folder of HTML or Markdown, a WordPress export, a "
                                  "MediaWiki dump, a link table, or "
                                  "Wikispeedia's archives.\n"
                                  "Visitors: server logs, an analytics export, or a table of "
                                  "paths. Nothing leaves this computer.",
                                  "muted")),
             row({stretch, files, folder,
                  pushButton("Crawl a live site…", this, [this] { emit crawlWanted(); }), stretch},
                 {0, 6, 0, 0}, 8)},
            {20, 36, 20, 36}, 8),
        "drop");
}

QWidget* StartScreen::sampleCard() {
    QPushButton* open = pushButton(
        "Open the sample", this, [this] { emit sampleWanted(); }, "primary");
    open->setAutoDefault(true);
    setFocusProxy(open);
    return frame(
        column(
            {plainLabel("New here?", "title"),
             wrappedLabel("Try a small gardening wiki with simulated visitors. See where they went "
                          "the long way, and accept or reject the links that would help them.",
                          "muted"),
             stretch, row({open, stretch})},
            cardMargins, 8),
        "card");
}

QWidget* StartScreen::recentCard() {
    table_->horizontalHeader()->hide();
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->setColumnWidth(0, 160);
    table_->setTextElideMode(Qt::ElideMiddle);
    table_->setCursor(Qt::PointingHandCursor);
    for (const auto signal : {&QTableView::clicked, &QTableView::activated}) {
        connect(table_, signal, this,
                [this](const QModelIndex& index) { emit openWanted(folders_.value(index.row())); });
    }
    return frame(
        column({plainLabel("Recent projects", "title"),
                {place_, 1},
                row({pushButton("Open a project…", this, [this] { emit chooseProjectWanted(); }),
                     stretch})},
               cardMargins, 8),
        "card");
}

void StartScreen::showEvent(QShowEvent* /*event*/) {
    folders_ = recentProjects();
    QList<QStringList> rows;
    for (const QString& folder : folders_) {
        const bool atHome = folder.startsWith(QDir::homePath() + "/");
        rows.append(
            {QDir(folder).dirName(), atHome ? "~" + folder.mid(QDir::homePath().size()) : folder});
    }
    recent_->setRows(rows);
    rows.isEmpty() ? place_->showEmpty({{}, "Projects that you open will be listed here."})
                   : place_->showContent();
}

} // namespace desirepath
