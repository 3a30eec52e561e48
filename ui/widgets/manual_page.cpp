#include "ui/widgets/manual_page.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/markdown_browser.h"
#include "ui/widgets/text_table_model.h"

#include <QDialog>
#include <QDirIterator>
#include <QHeaderView>
#include <QScreen>
#include <QShortcut>

namespace desirepath {
namespace {

struct ManualPage {
    /// Such as "/docs/inputs/logs.md".
    QString path;
    QString text;
};

/// The README, and then the pages in the order in which its table names them.
std::vector<ManualPage> manualPages() {
    std::vector<ManualPage> pages;
    const auto add = [&](const QString& resource) {
        QFile file(resource);
        pages.push_back({resource.mid(1),
                         file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : ""});
    };
    add(":/README.md");
    for (QDirIterator files(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        add(files.next());
    }
    std::ranges::stable_sort(pages.begin() + 1, pages.end(), {}, [&](const ManualPage& page) {
        return std::size_t(pages.front().text.lastIndexOf(page.path.mid(1)));
    });
    return pages;
}

class ManualWindow : public QDialog {
public:
    explicit ManualWindow(QWidget* window) : QDialog(window) {
        setObjectName("manual");
        setWindowTitle("Manual – Desire Path");
        setAttribute(Qt::WA_DeleteOnClose);
        text_->setAccessibleName("Page of the manual");
        QList<QStringList> titles;
        for (const ManualPage& page : pages_) {
            titles << QStringList{page.text.section('\n', 0, 0).mid(2).remove('`')};
        }
        titles_->setRows(titles);
        setRole(contents_, "side");
        contents_->horizontalHeader()->hide();
        contents_->horizontalHeader()->setStretchLastSection(true);
        QToolButton* back = iconButton("left", "Back");
        back->setEnabled(false);
        back->setShortcut(QKeySequence::Back);
        QFrame* side = frame(column({row({back, {search_, 1}}, {6, 9, 8, 0}, 4), {contents_, 1}}));
        side->setFixedWidth(250);
        setLayout(row({side, {text_, 1}}, {}, 0));
        resize(QSize(1040, 720).boundedTo(screen()->availableSize() * 0.92));

        new QShortcut(QKeySequence::Find, this,
                      [this] { search_->setFocus(Qt::ShortcutFocusReason); });
        connect(back, &QToolButton::clicked, text_, &QTextBrowser::backward);
        connect(text_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
        connect(text_, &QTextBrowser::sourceChanged, this, [this](const QUrl& url) {
            shownPath_ = url.path();
            contents_->selectRow(
                int(std::ranges::find(pages_, url.path(), &ManualPage::path) - pages_.begin()));
        });
        connect(contents_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this](const QModelIndex& index) { showRow(index.row()); });
        connect(search_, &QLineEdit::textChanged, this, &ManualWindow::listMatches);
        connect(search_, &QLineEdit::returnPressed, this,
                [this] { text_->findNext(search_->text()); });
    }

    void showPage(const QUrl& page) {
        search_->clear();
        // Shown first: a heading cannot be scrolled to before the text is laid out.
        show();
        text_->setSource(page);
        text_->setFocus();
        raise();
        activateWindow();
    }

private:
    void showRow(int row) {
        if (row >= 0 && pages_[std::size_t(row)].path != shownPath_) {
            text_->setSource(QUrl("qrc:" + pages_[std::size_t(row)].path));
            text_->findNext(search_->text());
        }
    }

    void listMatches(const QString& words) {
        int first = -1;
        for (int row = int(pages_.size()) - 1; row >= 0; --row) {
            const bool matches =
                pages_[std::size_t(row)].text.simplified().contains(words, Qt::CaseInsensitive);
            contents_->setRowHidden(row, !matches);
            first = matches ? row : first;
        }
        search_->setToolTip(first < 0 ? "No page has these words" : "Enter finds the next place");
        if (first >= 0 && contents_->isRowHidden(contents_->currentIndex().row())) {
            contents_->selectRow(first);
        } else if (!words.isEmpty()) {
            text_->moveCursor(QTextCursor::Start);
            text_->findNext(words);
        }
    }

    std::vector<ManualPage> pages_ = manualPages();
    /// The browser signals a new page before its source() says so.
    QString shownPath_;
    QLineEdit* search_ = searchField("Search the manual");
    TextTableModel* titles_ = new TextTableModel({"Page"}, {}, this);
    QTableView* contents_ = rowTable("Contents", titles_);
    MarkdownBrowser* text_ = new MarkdownBrowser;
};

} // namespace

void showManualPage(QWidget* parent, const QString& page) {
    auto* manual = dynamic_cast<ManualWindow*>(parent->window()->findChild<QDialog*>("manual"));
    manual = manual != nullptr ? manual : new ManualWindow(parent->window());
    manual->showPage(QUrl("qrc:/docs/").resolved(page));
}

} // namespace desirepath
