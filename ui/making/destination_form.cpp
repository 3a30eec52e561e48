#include "ui/making/destination_form.h"

#include "core/edits/folder_destination.h"
#include "core/edits/remote/mediawiki_destination.h"
#include "core/edits/remote/wordpress_destination.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"

#include <QButtonGroup>
#include <QDir>
#include <QFormLayout>
#include <QRadioButton>
#include <QSettings>

namespace desirepath {
namespace {

struct DestinationWords {
    const char* name;
    const char* user;
    const char* password;
    const char* help;
};

/// In the order of DestinationKind.
constexpr std::array destinationWords{
    DestinationWords{"A folder of HTML or Markdown files", "", "",
                     "Choose the folder that you edit and publish from. Only the links are added, "
                     "and the project keeps a copy of each file as it was."},
    DestinationWords{"A MediaWiki", "Bot name", "Bot password",
                     "Make a bot at the wiki's page Special:BotPasswords, and let it edit existing "
                     "pages. Its password is never stored.\n\nIf the wiki allows no bots, leave "
                     "the name and the password empty: you can then copy the wikitext of each "
                     "page, and paste it yourself."},
    DestinationWords{"A WordPress site", "User name", "Application password",
                     "Make an application password in WordPress, under Users, Profile. It is not "
                     "the one that you log in with, and it is never stored."}};

enum DestinationRow { FolderRow, AddressRow, UserRow, PasswordRow, SummaryRow };

QLineEdit* destinationField(const QString& name, const std::string& text = {}) {
    auto* field = new QLineEdit(toQt(text));
    field->setAccessibleName(name);
    return field;
}

} // namespace

std::unique_ptr<Destination> DestinationEntry::open(const Site& site) const {
    if (choice.kind == DestinationKind::Folder) {
        return folderDestination(site, choice.place);
    }
    const RemoteSite remote{
        .address = choice.place, .credentials = credentials, .summary = summary};
    return isWiki() ? mediawikiDestination(site, remote) : wordpressDestination(site, remote);
}

DestinationForm::DestinationForm(const DestinationChoice& likely, const std::string& siteAddress,
                                 const QString& settingsGroup)
    : settings_(settingsGroup + "/destination/"),
      kinds_(new QButtonGroup(this)),
      form_(new QFormLayout),
      folder_(destinationField("Folder")),
      address_(destinationField("Address", siteAddress)),
      user_(destinationField("User")),
      password_(destinationField("Password")),
      summary_(destinationField("Edit summary")),
      help_(wrappedLabel({}, "muted")) {
    QLineEdit* place = likely.kind == DestinationKind::Folder ? folder_ : address_;
    place->setText(toQt(likely.place));
    address_->setPlaceholderText("https://example.org");
    user_->setText(QSettings().value(settings_ + "user").toString());
    summary_->setText(QSettings().value(settings_ + "summary").toString());
    summary_->setPlaceholderText("Optional: each edit's summary, before its targets");
    password_->setEchoMode(QLineEdit::Password);
    QBoxLayout* choices = column({}, {}, 8);
    for (const DestinationWords& words : destinationWords) {
        auto* choice = new QRadioButton(words.name);
        kinds_->addButton(choice, choices->count());
        choices->addWidget(choice);
    }
    QPushButton* choose = pushButton("Choose…", this, [this] {
        askFolder(this, "The folder with the site's files",
                  [this](const fs::path& folder) { folder_->setText(pathText(folder)); });
    });
    form_->addRow("Folder", row({{folder_, 1}, choose}));
    form_->addRow("Address", address_);
    form_->addRow("User", user_);
    form_->addRow("Password", password_);
    form_->addRow("Edit summary", summary_);
    setLayout(column({choices, form_, help_, stretch}, {}, 16));
    kinds_->button(int(likely.kind))->setChecked(true);
    connect(kinds_, &QButtonGroup::idToggled, this, &DestinationForm::showKind);
    showKind();
}

void DestinationForm::showKind() {
    const DestinationWords& words = destinationWords.at(std::size_t(kinds_->checkedId()));
    const bool isFolder = entry().choice.kind == DestinationKind::Folder;
    for (const DestinationRow line : {FolderRow, AddressRow, UserRow, PasswordRow}) {
        form_->setRowVisible(line, isFolder == (line == FolderRow));
    }
    form_->setRowVisible(SummaryRow, entry().isWiki());
    qobject_cast<QLabel*>(form_->labelForField(user_))->setText(words.user);
    qobject_cast<QLabel*>(form_->labelForField(password_))->setText(words.password);
    user_->setPlaceholderText(entry().isWiki() ? "Account@bot, such as Ann@links" : "");
    password_->clear();
    help_->setText(words.help);
}

void DestinationForm::focusNextEntry() {
    QLineEdit* field = entry().choice.kind == DestinationKind::Folder ? folder_
                       : address_->text().isEmpty()                   ? address_
                       : user_->text().isEmpty()                      ? user_
                                                                      : password_;
    field->setFocus();
    field->selectAll();
}

void DestinationForm::remember() const {
    QSettings settings;
    settings.setValue(settings_ + "user", user_->text().trimmed());
    settings.setValue(settings_ + "summary", summary_->text());
}

DestinationEntry DestinationForm::entry() const {
    const auto kind = DestinationKind(kinds_->checkedId());
    if (kind == DestinationKind::Folder) {
        const QString typed = folder_->text().trimmed();
        return {{kind,
                 (typed.startsWith("~/") ? QDir::homePath() + typed.mid(1) : typed).toStdString()}};
    }
    return {{kind, address_->text().trimmed().toStdString()},
            {user_->text().trimmed().toStdString(), password_->text().toStdString()},
            summary_->text().toStdString()};
}

QString DestinationForm::problem() const {
    const auto [choice, credentials, summary] = entry();
    if (choice.place.empty()) {
        return choice.kind == DestinationKind::Folder ? "Choose a folder."
                                                      : "Type the site's address.";
    }
    if (credentials.user.empty() != credentials.password.empty() ||
        (choice.kind == DestinationKind::WordPress && credentials.user.empty())) {
        return "Type both the name and the password.";
    }
    return credentials.password.empty() ? "" : toQt(whyNoPasswordFor(choice.place));
}

} // namespace desirepath
