#pragma once

#include <QDialog>

#include <filesystem>
#include <functional>

// Dialogs are opened without a nested event loop, and delete themselves when closed.

namespace desirepath {

void present(QDialog* dialog);

using PathChosen = std::function<void(const std::filesystem::path&)>;

/// `filters` are like "CSV (*.csv)". A name typed without an ending gets the chosen filter's.
void askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                 const QStringList& filters, const PathChosen& chosen);
void askFiles(QWidget* parent, const QString& title, bool several,
              const std::function<void(const QStringList&)>& chosen);
void askFolder(QWidget* parent, const QString& title, const PathChosen& chosen);
void askText(QWidget* parent, const QString& title, const QString& question, const QString& initial,
             const std::function<void(const QString&)>& answered);
void askToConfirm(QWidget* parent, const QString& title, const QString& question,
                  const QString& action, const std::function<void()>& confirmed,
                  const QString& dismissal = "Cancel");

} // namespace desirepath
