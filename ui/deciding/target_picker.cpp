#include "ui/deciding/target_picker.h"

#include "core/base/unicode.h"
#include "core/site/page_search.h"
#include "ui/deciding/target_search.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/row_delegate.h"
#include "ui/widgets/text_table_model.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QKeyEvent>

namespace desirepath {
namespace {

QTableView* pickList(const QString& name, TextTableModel* model) {
    QTableView* table = rowTable(name, model);
    auto* delegate = new RowDelegate(table);
    delegate->tellApart(0);
    table->setItemDelegate(delegate);
    table->setFocusPolicy(Qt::NoFocus);
    table->horizontalHeader()->hide();
    table->horizontalHeader()->setMinimumSectionSize(0);
    table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table->horizontalHeader()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    return table;
}

/// Where the "#" of a pasted address stands; "C# basics" has none.
qsizetype fragmentMarkIn(const QString& text) {
    return text.startsWith('/') || text.startsWith("http") ? text.indexOf('#') : -1;
}

} // namespace

TargetPicker::TargetPicker(Session& session, PageId source, PageId present, std::string section)
    : session_(session),
      source_(source),
      present_(present),
      presentSection_(std::move(section)),
      pageField_(searchField("Find the page")),
      sectionField_(searchField("Find a section")),
      pageModel_(new TextTableModel({"Page", "Remark"}, {1}, this)),
      sectionModel_(new TextTableModel({"Section", "Remark"}, {1}, this)),
      pageTable_(pickList("Pages to link to", pageModel_)),
      sectionTable_(pickList("Sections to link to", sectionModel_)),
      pagePlace_(new Placeholder(pageTable_)),
      search_(session.worker()) {
    pageField_->setPlaceholderText("Find the page, or paste its address");
    sectionField_->setPlaceholderText("Find a section, or type its #id");
    setLayout(row({{column({pageField_, {pagePlace_, 1}}), 1},
                   {column({sectionField_, {sectionTable_, 1}}), 1}},
                  {}, 10));
    setFocusProxy(pageField_);
    pageField_->installEventFilter(this);
    sectionField_->installEventFilter(this);
    connect(pageField_, &QLineEdit::textChanged, this, &TargetPicker::search);
    connect(sectionField_, &QLineEdit::textChanged, this, &TargetPicker::listSections);
    connect(pageTable_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &TargetPicker::loadSections);
    connect(sectionTable_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &TargetPicker::changed);
    for (QTableView* table : {pageTable_, sectionTable_}) {
        connect(table, &QTableView::doubleClicked, this, &TargetPicker::confirmed);
    }
}

bool TargetPicker::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress) {
        return false;
    }
    const int key = static_cast<QKeyEvent*>(event)->key();
    const bool moves = key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp ||
                       key == Qt::Key_PageDown;
    if (moves) {
        QCoreApplication::sendEvent(watched == pageField_ ? pageTable_ : sectionTable_, event);
    }
    return moves;
}

void TargetPicker::suggestFor(const std::string& words, TextRange place) {
    words_ = words;
    place_ = place;
    const bool hasPicked = pageTable_->currentIndex().row() > 0 ||
                           sectionTable_->currentIndex().row() > 0 ||
                           !sectionField_->text().isEmpty();
    if (pageQuery().isEmpty() && !hasPicked) {
        search();
    }
}

QString TargetPicker::pageQuery() const {
    return pageField_->text().trimmed();
}

void TargetPicker::search() {
    const std::string typed = pageQuery().toStdString();
    search_.start([miner = session_.miner(), finder = session_.finder(), source = source_,
                   words = typed.empty() ? words_ : typed,
                   place = typed.empty() ? place_ : TextRange{}](
                      const Job&) { return targetsFor(miner, *finder, source, words, place); },
                  [this](std::vector<PageId> pages) { listPages(std::move(pages)); });
}

void TargetPicker::listPages(std::vector<PageId> pages) {
    if (present_ != noPage && pageQuery().isEmpty()) {
        std::erase(pages, present_);
        pages.insert(pages.begin(), present_);
    }
    pages_ = std::move(pages);
    const Site& site = session_.site();
    QList<QStringList> rows;
    for (const PageId page : pages_) {
        const std::string_view remark = page == present_            ? "target now"
                                        : site.links(source_, page) ? "linked"
                                        : site.role(page) != PageRole::Article
                                            ? nameOf(site.role(page))
                                            : "";
        rows.append({toQt(distinctTitle(site, page)), toQt(remark)});
    }
    pageModel_->setRows(rows);
    if (rows.isEmpty()) {
        pagePlace_->showEmpty({pageQuery().isEmpty() ? "Which page?" : "No page has that name",
                               "Type a part of its title or address."});
        return loadSections();
    }
    pagePlace_->showContent();
    pageTable_->selectRow(0);
}

void TargetPicker::loadSections() {
    sectionsOfPage_ =
        page() == noPage ? std::vector<Section>() : sectionsOf(session_.site(), page());
    const qsizetype mark = fragmentMarkIn(pageQuery());
    const bool isPasted = mark >= 0 && page() != noPage &&
                          session_.site().key(page()).find('#') == std::string_view::npos;
    const QSignalBlocker quiet(sectionField_);
    sectionField_->setText(isPasted ? pageQuery().mid(mark) : QString());
    listSections();
}

void TargetPicker::listSections() {
    const std::string typed = sectionField_->text().trimmed().toStdString();
    const std::string wanted = typed.starts_with('#') ? asFragment(session_.site(), typed)
                               : typed.empty() && page() == present_ ? presentSection_
                                                                     : "";
    listedSections_.assign(typed.empty() && page() != noPage ? 1 : 0, {.level = 0});
    std::ranges::copy_if(
        sectionsOfPage_, std::back_inserter(listedSections_), [&](const Section& section) {
            return typed.starts_with('#') ? section.fragment.starts_with(wanted)
                                          : folded(section.title).find(folded(typed)) != typed.npos;
        });
    if (!wanted.empty() && page() != noPage &&
        std::ranges::count(listedSections_, wanted, &Section::fragment) == 0) {
        listedSections_.push_back({"#" + wanted, wanted, 0});
    }
    const std::uint32_t top =
        sectionsOfPage_.empty() ? 0 : std::ranges::min(sectionsOfPage_, {}, &Section::level).level;
    QList<QStringList> rows;
    int picked = 0;
    for (const Section& section : listedSections_) {
        picked = !wanted.empty() && section.fragment == wanted ? int(rows.size()) : picked;
        const QString indent(std::min(std::max(section.level, top) - top, 3U), QChar(0x2003));
        rows.append({section.title.empty() ? "The whole page" : indent + toQt(section.title),
                     !section.title.empty() && section.fragment.empty() ? "no address" : ""});
    }
    sectionModel_->setRows(rows);
    sectionTable_->selectRow(picked);
    emit changed();
}

PageId TargetPicker::page() const {
    const QModelIndex index = pageTable_->currentIndex();
    return index.isValid() ? pages_[std::size_t(index.row())] : noPage;
}

std::optional<Section> TargetPicker::section() const {
    const auto row = std::size_t(sectionTable_->currentIndex().row());
    return row < listedSections_.size() ? std::optional(listedSections_[row]) : std::nullopt;
}

} // namespace desirepath
