#include "ui/site/site_filters.h"

#include "ui/site/site_wording.h"
#include "ui/widgets/controls.h"

#include <QComboBox>

namespace desirepath {
namespace {

/// Counted from the second item, because the first means any.
std::optional<std::size_t> choiceIn(const QComboBox& box) {
    return box.isHidden() || box.currentIndex() == 0
               ? std::nullopt
               : std::optional(std::size_t(box.currentIndex() - 1));
}

} // namespace

SiteFilters::SiteFilters()
    : search_(searchField("Filter the table")), roles_(new QComboBox), depths_(new QComboBox) {
    search_->setFixedWidth(fontMetrics().averageCharWidth() * 36);
    roles_->setAccessibleName("Role listed");
    roles_->addItems({"Any role", "Articles", "Lists", "Copies"});
    depths_->setAccessibleName("Depth listed");
    depths_->addItem("Any depth");
    for (std::size_t bar = 0; bar <= outOfReachBar; ++bar) {
        depths_->addItem(nameOfDepthBar(bar));
    }
    setLayout(row({search_, roles_, depths_}, {}, 8));
    connect(search_, &QLineEdit::textChanged, this, &SiteFilters::changed);
    connect(search_, &QLineEdit::returnPressed, this, &SiteFilters::confirmed);
    for (const QComboBox* box : {roles_, depths_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &SiteFilters::changed);
    }
    addCommand(this, "Filter the table", {QKeySequence::Find, Qt::Key_Slash},
               [this] { search_->setFocus(Qt::ShortcutFocusReason); });
}

void SiteFilters::offerFor(const LinkSurvey* links) {
    roles_->setVisible(links != nullptr && links->figures().articles < links->site().pageCount());
    depths_->setVisible(links != nullptr && links->frontPage() != noPage);
}

SiteQuery SiteFilters::query() const {
    const auto role = choiceIn(*roles_);
    return {.text = search_->text().toStdString(),
            .role = role ? std::optional(PageRole(*role)) : std::nullopt,
            .depthBar = choiceIn(*depths_)};
}

void SiteFilters::toggleDepth(std::size_t bar) {
    depths_->setCurrentIndex(choiceIn(*depths_) == bar ? 0 : int(bar) + 1);
}

void SiteFilters::clear() {
    search_->clear();
    roles_->setCurrentIndex(0);
    depths_->setCurrentIndex(0);
}

} // namespace desirepath
