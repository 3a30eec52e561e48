#pragma once

#include "ui/queue/queue_filter.h"
#include "ui/session/session.h"

#include <QFrame>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QSettings;
class QSpinBox;

namespace desirepath {

/// The Queue's filters and progress.
class QueueSidePane : public QFrame {
    Q_OBJECT

public:
    explicit QueueSidePane(Session& session);

    QueueFilter filter() const;
    void clearFilter();
    void listLater(bool isListed);
    void showProgress(std::size_t decided, std::size_t all, const QString& remark);
    /// Offers to rank again with what was learned.
    void offerReranking(bool offered);

    void saveState(QSettings& state) const;
    void restoreState(const QSettings& state);

signals:
    void filterChanged();
    void rerankWanted();
    /// Enter was pressed in a field.
    void confirmed();

private:
    Session& session_;
    QLineEdit* text_;
    QComboBox* category_;
    QComboBox* kind_;
    QSpinBox* leastPaths_;
    QCheckBox* orphans_;
    QCheckBox* later_;
    QLabel* count_;
    QProgressBar* bar_;
    QLabel* remark_;
    QPushButton* rerank_;
};

} // namespace desirepath
