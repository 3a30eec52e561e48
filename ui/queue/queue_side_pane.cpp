#include "ui/queue/queue_side_pane.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QProgressBar>
#include <QSettings>
#include <QSpinBox>

namespace desirepath {
namespace {

/// Nested names also offer their parents. Any other text can still be typed.
QStringList categoryChoices(const Site& site) {
    constexpr std::size_t mostOffered = 3000;
    std::set<std::string_view> names;
    for (std::size_t id = 0; id < site.categoryNames().size() && names.size() < mostOffered; ++id) {
        const std::string_view name = site.categoryNames()[id];
        names.insert({name, name.substr(0, name.find('/', 1))});
    }
    QStringList choices{QString()};
    for (const std::string_view name : names) {
        choices << toQt(name);
    }
    return choices;
}

} // namespace

QueueSidePane::QueueSidePane(Session& session)
    : session_(session),
      text_(searchField("Source or target")),
      category_(new QComboBox),
      kind_(new QComboBox),
      leastPaths_(new QSpinBox),
      orphans_(new QCheckBox("Orphaned targets only")),
      later_(new QCheckBox),
      count_(wrappedLabel({}, "strong")),
      bar_(new QProgressBar),
      remark_(wrappedLabel({}, "muted")),
      rerank_(pushButton("Rank again  F5", this, [this] { emit rerankWanted(); })) {
    setMinimumWidth(200);
    category_->setAccessibleName("Category or folder");
    category_->setEditable(true);
    category_->setInsertPolicy(QComboBox::NoInsert);
    category_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    category_->addItems(categoryChoices(session.site()));
    category_->lineEdit()->setPlaceholderText("Choose, or type /folder");
    category_->lineEdit()->setAccessibleName("Category or folder");
    category_->completer()->setCompletionMode(QCompleter::PopupCompletion);
    category_->completer()->setFilterMode(Qt::MatchContains);
    kind_->setAccessibleName("Kind");
    kind_->addItems({"Any", "Mentions", "Detours that visitors took", "Related pages"});
    leastPaths_->setAccessibleName("Least paths");
    leastPaths_->setToolTip("Paths to the target that pass through the source");
    const bool hasPaths = session.hasPaths();
    leastPaths_->setRange(0, hasPaths ? 1'000'000 : 0);
    orphans_->setToolTip("Targets that no article links to");
    bar_->setAccessibleName("Progress");
    bar_->setTextVisible(false);
    rerank_->setToolTip("A better order is ready. The list keeps its own until you ask.");
    rerank_->hide();
    const auto field = [](const QString& label, QWidget* control) {
        return column({plainLabel(label, "muted"), control}, {}, 3);
    };
    QFrame* kindField = frame(field("Kind", kind_));
    QFrame* pathsField = frame(field("Least paths", leastPaths_));
    setLayout(
        column({text_, kindField, field("Category or folder", category_), pathsField, orphans_,
                later_, column({count_, bar_, remark_, rerank_}, {0, 14, 0, 0}), stretch,
                wrappedLabel(
                    "A accepts, R rejects, S skips.\nL sets aside for later.\n1 to 4 reject with a "
                    "reason.\nCtrl+M makes the links.\nCtrl+Z undoes. ? lists all keys.",
                    "muted")},
               {12, 9, 12, 12}, 12));

    pathsField->setVisible(hasPaths);
    const auto offerKinds = [this, kindField] {
        kindField->setVisible(session_.selection() == Selection::Any);
    };
    offerKinds();
    connect(&session, &Session::rankingChanged, this, offerKinds);
    connect(kind_, &QComboBox::currentIndexChanged, this, &QueueSidePane::filterChanged);
    addCommand(this, "Filter the queue", {QKeySequence::Find, Qt::Key_Slash},
               [this] { text_->setFocus(Qt::ShortcutFocusReason); });
    addCommand(this, "Rank the queue again", {Qt::Key_F5}, [this] { emit rerankWanted(); });
    for (QLineEdit* line : {text_, category_->lineEdit()}) {
        connect(line, &QLineEdit::textChanged, this, &QueueSidePane::filterChanged);
        connect(line, &QLineEdit::returnPressed, this, &QueueSidePane::confirmed);
    }
    connect(leastPaths_, &QSpinBox::valueChanged, this, &QueueSidePane::filterChanged);
    connect(orphans_, &QCheckBox::toggled, this, &QueueSidePane::filterChanged);

    later_->setAccessibleName("Set aside for later");
    later_->setToolTip("Lists the links that you set aside with L (Shift+L)");
    const auto countLater = [this] {
        later_->setText("Set aside for later: " +
                        toQt(grouped(session_.drafts().setAside().size())));
    };
    countLater();
    connect(&session, &Session::draftsChanged, this, countLater);
    connect(later_, &QCheckBox::toggled, this, &QueueSidePane::filterChanged);
    addCommand(this, "List the links set aside, or the others", {Qt::SHIFT | Qt::Key_L},
               [this] { later_->toggle(); });
}

void QueueSidePane::listLater(bool isListed) {
    later_->setChecked(isListed);
}

QueueFilter QueueSidePane::filter() const {
    const bool byKind = session_.selection() == Selection::Any && kind_->currentIndex() > 0;
    return {text_->text().toStdString(),
            category_->currentText().toStdString(),
            std::uint64_t(leastPaths_->value()),
            orphans_->isChecked(),
            byKind ? std::optional(CandidateKind(kind_->currentIndex() - 1)) : std::nullopt,
            later_->isChecked()};
}

void QueueSidePane::clearFilter() {
    text_->clear();
    category_->clearEditText();
    kind_->setCurrentIndex(0);
    leastPaths_->setValue(0);
    orphans_->setChecked(false);
}

void QueueSidePane::showProgress(std::size_t decided, std::size_t all, const QString& remark) {
    count_->setText(toQt(grouped(decided) + " of " + grouped(all) + " decided"));
    bar_->setRange(0, std::max(int(all), 1));
    bar_->setValue(int(decided));
    remark_->setText(remark);
    remark_->setVisible(!remark.isEmpty());
}

void QueueSidePane::offerReranking(bool offered) {
    rerank_->setVisible(offered);
}

void QueueSidePane::saveState(QSettings& state) const {
    state.setValue("text", text_->text());
    state.setValue("category", category_->currentText());
    state.setValue("kind", kind_->currentIndex());
    state.setValue("leastPaths", leastPaths_->value());
    state.setValue("orphans", orphans_->isChecked());
}

void QueueSidePane::restoreState(const QSettings& state) {
    text_->setText(state.value("text").toString());
    category_->setEditText(state.value("category").toString());
    kind_->setCurrentIndex(state.value("kind").toInt());
    leastPaths_->setValue(state.value("leastPaths").toInt());
    orphans_->setChecked(state.value("orphans").toBool());
}

} // namespace desirepath
