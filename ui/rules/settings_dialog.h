#pragma once

#include "ui/session/session.h"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace desirepath {

/// The reviewer's name, and the thresholds of the method.
class SettingsDialog : public QDialog {
public:
    SettingsDialog(Session& session, QWidget* parent);
    void accept() override;

private:
    struct Field {
        const Setting* setting;
        QWidget* control;
    };

    QWidget* groupTabs();
    void showDates(const std::vector<InputSummary>& inputs);
    void fill(const Settings& settings);

    Session& session_;
    /// As they were when the dialog opened.
    Settings shown_;
    QLineEdit* reviewer_;
    QLabel* dates_;
    QLabel* problem_;
    std::vector<Field> fields_;
    Request request_;
};

} // namespace desirepath
