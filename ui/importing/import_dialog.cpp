#include "ui/importing/import_dialog.h"

#include "core/import/importer.h"
#include "core/import/input_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QDropEvent>
#include <QFormLayout>
#include <QListView>
#include <QMimeData>
#include <QRegularExpression>
#include <QScrollArea>
#include <QStandardPaths>
#include <QStringListModel>

namespace desirepath {
namespace {

/// A folder that does not exist yet, named after the first input.
QString freeFolderFor(const QString& location) {
    QString name = isWebAddress(location.toStdString())
                       ? QUrl(location).host()
                       : QFileInfo(QDir::cleanPath(location)).fileName();
    name.remove(QRegularExpression("(_(paths-and-graph|articles_\\w+))?(\\.(tar|gz|tgz|bz2|xz|zst|"
                                   "zip|7z|xml|csv|tsv|log))*$"));
    const QString base = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) +
                         "/Desire Path/" + (name.isEmpty() ? "project" : name);
    QString folder = base;
    for (int number = 2; QFileInfo::exists(folder); ++number) {
        folder = base + " " + QString::number(number);
    }
    return folder;
}

} // namespace

QStringList droppedLocations(const QDropEvent& event) {
    QStringList locations;
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile() || isWebAddress(url.toString().toStdString())) {
            locations << (url.isLocalFile() ? url.toLocalFile() : url.toString());
        }
    }
    return locations;
}

ImportDialog::ImportDialog(fs::path project, QWidget* parent)
    : QDialog(parent),
      project_(std::move(project)),
      locations_(new QStringListModel(this)),
      inputs_(new QListView),
      folder_(new QLineEdit(pathText(project_))),
      site_(new QLineEdit),
      problem_(wrappedLabel({}, "error")) {
    setWindowTitle(project_.empty() ? "New project" : "Add data");
    setAcceptDrops(true);
    inputs_->setAccessibleName("Inputs");
    inputs_->setModel(locations_);
    inputs_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    inputs_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    inputs_->setTextElideMode(Qt::ElideMiddle);
    inputs_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    folder_->setAccessibleName("Project folder");
    site_->setAccessibleName("Site address");
    site_->setPlaceholderText("Optional, such as https://example.org/");
    problem_->hide();
    problem_->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* form = new QFormLayout;
    QPushButton* choose = pushButton("Choose…", this, [this] {
        askFolder(this, "The folder for the project", [this](const fs::path& chosen) {
            std::error_code unknown;
            const bool usable = fs::is_empty(chosen, unknown) || Project::existsAt(chosen);
            folder_->setText(pathText(chosen) +
                             (usable ? "" : "/" + QFileInfo(folder_->text()).fileName()));
            folder_->setModified(true);
        });
    });
    form->addRow("Project folder", row({{folder_, 1}, choose}));
    form->addRow("Site address", site_);
    auto* more = new QCheckBox("More options");
    QWidget* options = optionsForm();
    QPushButton* start = pushButton("Import", this, [this] { accept(); });
    start->setDefault(true);
    QLabel* introduction = wrappedLabel(
        "Add the site's pages (HTML, Markdown, an export, a link table) and how people moved "
        "through it (server logs, an analytics export, paths). Either is enough to begin. Each is "
        "recognised by its content.",
        "muted");
    setLayout(
        column({introduction,
                row({{inputs_, 1}, inputButtons()}),
                form,
                {options, 1},
                problem_,
                row({more, stretch, pushButton("Cancel", this, [this] { reject(); }), start})},
               {18, 16, 18, 16}, 10));
    form->setRowVisible(0, project_.empty());
    options->hide();
    connect(more, &QCheckBox::toggled, options, &QWidget::setVisible);
    resize(680, 360);
}

QLayout* ImportDialog::inputButtons() {
    const auto addFiles = [this] {
        askFiles(this, "Add files", true, [this](const QStringList& files) { addInputs(files); });
    };
    const auto addFolder = [this] {
        askFolder(this, "Add a folder",
                  [this](const fs::path& folder) { addInputs({pathText(folder)}); });
    };
    return column({pushButton("Add files…", this, addFiles),
                   pushButton("Add a folder…", this, addFolder),
                   pushButton("Add a live site…", this, [this] { askForAddress(); }),
                   pushButton("Remove", this, [this] { removeSelected(); }), stretch});
}

QWidget* ImportDialog::optionsForm() {
    auto* form = new QFormLayout;
    const auto add = [&](const FormatOption& option) {
        if (options_.contains(option.name)) {
            return;
        }
        QWidget* field = nullptr;
        if (option.choices.empty()) {
            field = new QLineEdit;
            field->setProperty("placeholderText", toQt(option.help));
        } else {
            auto* box = new QComboBox;
            box->addItem("Automatic", "");
            for (const std::string& choice : option.choices) {
                box->addItem(toQt(choice), toQt(choice));
            }
            field = box;
        }
        field->setAccessibleName(toQt(option.label));
        field->setToolTip(plainToolTip(toQt(option.help)));
        form->addRow(toQt(option.label), options_[option.name] = field);
    };
    FormatOption forced{"as", "Read as",
                        "The format of all inputs, where recognising them by content fails"};
    for (const InputFormat& format : inputFormats()) {
        if (format.recognise || format.isSign) {
            forced.choices.push_back(format.name);
        }
    }
    add(forced);
    add({"encoding", "Text encoding",
         "For files that do not mark their own, such as windows-1251"});
    for (const InputFormat& format : inputFormats()) {
        std::ranges::for_each(format.options, add);
    }
    auto* area = new QScrollArea;
    area->setAccessibleName("More options");
    area->setWidgetResizable(true);
    area->setWidget(frame(form));
    area->setMinimumHeight(230);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void ImportDialog::addInputs(const QStringList& locations) {
    QStringList all = locations_->stringList() + locations;
    all.removeDuplicates();
    locations_->setStringList(all);
    if (project_.empty() && !folder_->isModified() && !all.isEmpty()) {
        folder_->setText(freeFolderFor(all.front()));
    }
}

void ImportDialog::removeSelected() {
    while (inputs_->selectionModel()->hasSelection()) {
        locations_->removeRow(inputs_->selectionModel()->selectedRows().front().row());
    }
}

void ImportDialog::askForAddress() {
    askText(this, "Address of the site",
            "The site is crawled politely from this address, within its robots.txt.", {},
            [this](const QString& address) {
                if (!address.isEmpty()) {
                    addInputs({address.contains("://") ? address : "https://" + address});
                }
            });
}

void ImportDialog::retry(const ImportPlan& plan, const QString& problem) {
    folder_->setText(pathText(plan.folder));
    folder_->setModified(true);
    for (const auto& [location, options] : plan.requests) {
        addInputs({toQt(location)});
        site_->setText(toQt(options.site));
    }
    // Answers about single tables are not put back: the fields would apply them to every input.
    const ImportOptions& shared = plan.shared;
    for (const auto& [name, field] : options_) {
        field->setProperty(field->inherits("QComboBox") ? "currentText" : "text",
                           toQt(name == "as"         ? shared.format
                                : name == "encoding" ? shared.encoding
                                                     : shared.value(name)));
    }
    problem_->setText(problem);
    problem_->show();
}

ImportPlan ImportDialog::plan() const {
    ImportOptions options{.site = site_->text().trimmed().toStdString()};
    for (const auto& [name, field] : options_) {
        const std::string value =
            field->property(field->inherits("QComboBox") ? "currentData" : "text")
                .toString()
                .trimmed()
                .toStdString();
        if (name == "as" || name == "encoding") {
            (name == "as" ? options.format : options.encoding) = value;
        } else if (!value.empty()) {
            options.values[name] = {value};
        }
    }
    QString folder = folder_->text().trimmed();
    ImportPlan plan{
        (folder.startsWith("~/") ? QDir::homePath() + folder.mid(1) : folder).toStdString(),
        {},
        options};
    for (const QString& location : locations_->stringList()) {
        plan.requests.push_back({location.toStdString(), options});
    }
    return plan;
}

void ImportDialog::accept() {
    if (locations_->rowCount() > 0 && !folder_->text().trimmed().isEmpty()) {
        return QDialog::accept();
    }
    problem_->setText(locations_->rowCount() == 0
                          ? "Add a file, a folder or a site first, or drop some here."
                          : "Name a folder for the project.");
    problem_->show();
}

void ImportDialog::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedLocations(*event).isEmpty());
}

void ImportDialog::dropEvent(QDropEvent* event) {
    addInputs(droppedLocations(*event));
}

} // namespace desirepath
