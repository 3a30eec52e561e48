#include "ui/decisions/decision_details.h"

#include "core/review/suggestions.h"
#include "core/review/wording.h"
#include "ui/making/section_text.h"
#include "ui/session/titles_text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/marked_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_table_model.h"

#include <QHeaderView>

namespace desirepath {
namespace {

MarkedText wordingText(const Decision& decision) {
    if (decision.sentence.empty()) {
        return MarkedText::of(withWordsMarked(decision.snippet, decision.anchor));
    }
    MarkedText text = MarkedText::of(markedSentence(decision.sentence, decision.anchor));
    text.before.prepend("New sentence: ");
    if (!decision.snippet.empty()) {
        text.after += QChar(QChar::LineSeparator) + ("It goes after: " + toQt(decision.snippet));
    }
    return text;
}

QString writingText(const WrittenLink& link) {
    return QString("Made on %1%2 in %3, at %4")
        .arg(localTimeText(link.madeAt),
             link.isMissing ? ", but a later import lacks it. Written" : "",
             isolated(link.location), toQt(link.destination));
}

} // namespace

DecisionDetails::DecisionDetails(Session& session)
    : session_(session),
      heading_(new ElidedLabel("strong")),
      sentence_(new MarkedLabel("The sentence", 3)),
      facts_(new ElidedLabel("muted")),
      made_(new ElidedLabel("muted")),
      history_(new TextTableModel(
          {"History", "Action", "Verdict", "Reviewer", "Reason and note", "Words"}, {}, this)),
      request_(session.worker()) {
    setRole(this, "surface");
    QTableView* table = rowTable("History of the decision", history_);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setDefaultSectionSize(76);
    table->setColumnWidth(0, 140);
    table->setColumnWidth(4, 130);
    setLayout(
        row({{column({heading_, sentence_, facts_, made_, stretch}, {0, 8, 0, 0}), 1}, {table, 1}},
            {14, 2, 0, 0}, 20));
    showDecision(nullptr);
}

void DecisionDetails::showDecision(const Decision* decision, const WrittenLink* made) {
    request_.drop();
    history_->setRows({});
    made_->setText(made == nullptr ? "" : writingText(*made));
    if (decision == nullptr) {
        heading_->setText("Select a decision to see its sentence and history");
        sentence_->setText({});
        facts_->clear();
        return;
    }
    heading_->setText(titlesText(session_.site(), decision->source, decision->target) +
                      sectionText(session_.site(), *decision));
    sentence_->setText(wordingText(*decision));
    const std::string score = decision->score
                                  ? fmt::format(" · score {:.{}f} by “{}”", *decision->score,
                                                *decision->score >= 10 ? 0 : 2, decision->method)
                                  : "";
    facts_->setText(toQt((made != nullptr ? made->markup : linkMarkup(session_.site(), *decision)) +
                         " · " + counted(decision->paths, "path") + score));
    request_.start(
        [project = session_.project(), source = decision->source, target = decision->target](
            const Job&) { return project.openReview().historyOf(source, target); },
        [this](const std::vector<DecisionEvent>& events) {
            QList<QStringList> rows;
            for (const auto& [made, action, time] : events) {
                rows.prepend(
                    {localTimeText(time), toQt(action),
                     made.verdict == Verdict::None ? "none" : toQt(nameOf(made.verdict)),
                     toQt(made.reviewer),
                     toQt(made.reason + (made.reason.empty() || made.note.empty() ? "" : ": ") +
                          made.note),
                     toQt(made.sentence.empty() ? made.anchor : made.sentence)});
            }
            history_->setRows(rows);
        });
}

} // namespace desirepath
