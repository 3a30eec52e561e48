#include "ui/making/edit_list.h"

#include "ui/making/edit_rows.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/qt_text.h"

#include <QCheckBox>
#include <QFontDatabase>
#include <QListWidget>
#include <QTabBar>

namespace desirepath {
namespace {

struct StateTab {
    LinkState state;
    const char* label;
};

constexpr std::array stateTabs{
    StateTab{LinkState::Ready, "To make"}, StateTab{LinkState::Made, "Made"},
    StateTab{LinkState::Left, "Left out"}, StateTab{LinkState::Present, "There already"}};

} // namespace

EditList::EditList(Site site)
    : site_(std::move(site)),
      states_(new QTabBar),
      all_(new QCheckBox("All")),
      list_(new QListWidget),
      sentence_(new MarkedLabel("The sentence", 3)),
      reason_(wrappedLabel({}, "hint")),
      place_(new ElidedLabel("muted")),
      source_(new MarkedLabel("The edited source", 3, true)) {
    states_->setAccessibleName("Links shown");
    states_->setDrawBase(false);
    states_->setExpanding(false);
    all_->setAccessibleName("Tick all");
    list_->setAccessibleName("Edits");
    list_->setItemDelegate(new EditDelegate(run_, list_));
    list_->setUniformItemSizes(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QFont code = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    code.setPointSizeF(font().pointSizeF() * 0.92);
    source_->setFont(code);
    QFrame* details =
        frame(column({sentence_, reason_, place_, source_, stretch}, {12, 10, 12, 4}, 4), "card");
    details->setFixedHeight(8 * fontMetrics().lineSpacing() + 34);
    setLayout(column({row({states_, stretch, all_}), {list_, 1}, details}, {}, 8));
    setFocusProxy(list_);

    connect(states_, &QTabBar::currentChanged, this, &EditList::listState);
    connect(list_, &QListWidget::currentRowChanged, this, &EditList::showCurrent);
    connect(list_, &QListWidget::itemChanged, this, &EditList::takeTick);
    connect(all_, &QCheckBox::clicked, this, &EditList::tickAll);
}

void EditList::showRun(LinkRun run) {
    {
        const QSignalBlocker quiet(states_);
        list_->clear();
        run_ = std::move(run);
        ticks_.assign(run_.links.size(), true);
        while (states_->count() > 0) {
            states_->removeTab(0);
        }
        for (const auto& [state, label] : stateTabs) {
            if (const std::size_t count = run_.count(state); count > 0) {
                states_->setTabData(states_->addTab(toQt(label + (" · " + grouped(count)))),
                                    int(state));
            }
        }
    }
    // A hidden bar does not tell its layout of new tabs.
    states_->updateGeometry();
    listState();
}

void EditList::listState() {
    const auto state = LinkState(states_->tabData(states_->currentIndex()).toInt());
    list_->clear();
    for (std::size_t index = 0; index < run_.links.size(); ++index) {
        if (const LinkEdit& link = run_.links[index]; link.state == state) {
            auto item = std::make_unique<QListWidgetItem>(pagesOf(site_, link));
            item->setData(Qt::UserRole, uint(index));
            item->setData(Qt::AccessibleDescriptionRole,
                          state == LinkState::Left ? toQt(link.reason) : sentenceOf(link).whole());
            if (state == LinkState::Ready) {
                item->setCheckState(ticks_[index] ? Qt::Checked : Qt::Unchecked);
            }
            list_->addItem(item.release());
        }
    }
    all_->setVisible(state == LinkState::Ready);
    list_->setCurrentRow(0);
    showTicks();
}

const LinkEdit* EditList::current() const {
    const QListWidgetItem* item = list_->currentItem();
    return item == nullptr ? nullptr : &run_.links.at(item->data(Qt::UserRole).toUInt());
}

void EditList::showCurrent() {
    const LinkEdit link = current() != nullptr ? *current() : LinkEdit();
    const bool isEdit = link.state == LinkState::Ready || link.state == LinkState::Made;
    sentence_->setText(sentenceOf(link));
    reason_->setText(toQt(link.reason));
    reason_->setVisible(!link.reason.empty());
    place_->setText(link.location.empty() ? "" : "In " + locationOf(link));
    source_->setText(sourceAround(run_, link, site_.pageOfKey(link.decision.source)));
    source_->setVisible(isEdit);
    emit changed();
}

std::vector<Decision> EditList::ticked() const {
    std::vector<Decision> decisions;
    for (std::size_t index = 0; index < run_.links.size(); ++index) {
        if (ticks_[index] && run_.links[index].state == LinkState::Ready) {
            decisions.push_back(run_.links[index].decision);
        }
    }
    return decisions;
}

void EditList::tickAll(bool ticked) {
    const int current = list_->currentRow();
    ticks_.assign(ticks_.size(), ticked);
    listState();
    list_->setCurrentRow(current);
}

void EditList::takeTick(const QListWidgetItem* item) {
    ticks_[item->data(Qt::UserRole).toUInt()] = item->checkState() == Qt::Checked;
    showTicks();
}

void EditList::showTicks() {
    all_->setChecked(ticked().size() == run_.count(LinkState::Ready));
    emit changed();
}

} // namespace desirepath
