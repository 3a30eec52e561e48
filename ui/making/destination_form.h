#pragma once

#include "core/edits/destination.h"
#include "core/edits/remote/remote_site.h"
#include "core/project/likely_destination.h"

#include <QWidget>

class QButtonGroup;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace desirepath {

/// What was typed into a DestinationForm. The password is never stored.
struct DestinationEntry {
    DestinationChoice choice;
    Credentials credentials;
    /// Of a wiki's edits.
    std::string summary;

    bool isWiki() const { return choice.kind == DestinationKind::MediaWiki; }
    /// False for a wiki with no bot, whose pages can only be read.
    bool canWrite() const { return !isWiki() || !credentials.password.empty(); }
    /// Cheap, and makes no connection. Throws Error for a bad folder or address.
    std::unique_ptr<Destination> open(const Site& site) const;
};

/// Asks where the site's sources are.
class DestinationForm : public QWidget {
public:
    /// `settingsGroup` is the project's, in which remember() keeps the user's name and the summary.
    DestinationForm(const DestinationChoice& likely, const std::string& siteAddress,
                    const QString& settingsGroup);

    DestinationEntry entry() const;
    /// What is missing or unsafe, or empty.
    QString problem() const;
    /// The first field that is empty, or else the last.
    void focusNextEntry();
    void remember() const;

private:
    void showKind();

    QString settings_;
    QButtonGroup* kinds_;
    QFormLayout* form_;
    QLineEdit* folder_;
    QLineEdit* address_;
    QLineEdit* user_;
    QLineEdit* password_;
    QLineEdit* summary_;
    QLabel* help_;
};

} // namespace desirepath
