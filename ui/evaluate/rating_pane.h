#pragma once

#include "ui/evaluate/rating_outbox.h"
#include "ui/session/session.h"

#include <QFrame>

class QLabel;
class QProgressBar;
class QPushButton;

namespace desirepath {

/// What one rater's sitting needs, as read on a worker.
struct Sitting {
    Study study;
    std::string rater;
    std::vector<Answer> answers;
    /// By key.
    std::map<std::string, PageCard> cards;

    static Sitting prepare(const Project& project, const Site& site, const Study& study,
                           const std::string& rater, const Job& job);
};

/// Asks a study's questions one by one. It shows nothing of where a pair came from.
class RatingPane : public QFrame {
    Q_OBJECT

public:
    RatingPane(Session& session, Sitting sitting);
    /// Saves what is still waiting.
    ~RatingPane() override;

signals:
    /// The rater is done for now, and every answer is saved.
    void finished();

protected:
    bool event(QEvent* event) override;

private:
    class Card;

    QLayout* buttons();
    void answer(Answer answer);
    void goTo(std::size_t item);
    std::size_t firstOpenFrom(std::size_t item) const;
    void save(const std::function<void()>& then);
    void finish();

    Session& session_;
    Sitting sitting_;
    std::shared_ptr<RatingOutbox> outbox_;
    /// Past the last item once all are answered.
    std::size_t item_ = 0;
    QLabel* progressText_;
    QProgressBar* progress_;
    QLabel* question_;
    Card* source_;
    Card* target_;
    QLabel* given_;
    QPushButton* yes_ = nullptr;
    QPushButton* no_ = nullptr;
    Request saving_;
};

} // namespace desirepath
