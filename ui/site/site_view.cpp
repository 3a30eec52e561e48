#include "ui/shell/view.h"
#include "ui/site/figure_card.h"
#include "ui/site/site_counter.h"
#include "ui/site/site_export.h"
#include "ui/site/site_filters.h"
#include "ui/site/site_side_pane.h"
#include "ui/site/site_table.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"

#include <QButtonGroup>
#include <QHeaderView>
#include <QSettings>

#include <numeric>

namespace desirepath {
namespace {

/// Which pages need links: a few figures, and the table behind them.
class SiteView : public View {
public:
    explicit SiteView(Session& session)
        : session_(session),
          counter_(session),
          cards_(new QButtonGroup(this)),
          filters_(new SiteFilters),
          count_(plainLabel({}, "muted")),
          pages_("Pages of the site", new SitePageModel(session.site(), counter_.counts(), this)),
          broken_("Links to missing pages",
                  new BrokenLinkModel(session.site(), counter_.counts(), this)),
          place_(new Placeholder(frame(column({pages_.widget(), broken_.widget()})))),
          side_(new SiteSidePane(session, [this] { openCurrent(); })),
          listing_(session.worker()),
          exporting_(session.worker(), "Exporting") {
        QSplitter* split = splitter(
            Qt::Horizontal, {frame(column({toolbar(), {place_, 1}}, {}, 0), "surface"), side_});
        split->setStretchFactor(0, 1);
        split->setSizes({1000, 290});
        setLayout(column({frame(cardRow(), "top"), {split, 1}}, {}, 0));
        fitPageColumns(*pages_.widget());
        fitBrokenColumns(*broken_.widget(), session.site());
        pages_.sortBy(int(PageColumn::Inlinks), false);
        showTable();
        for (const SiteTable* table : {&pages_, &broken_}) {
            connect(table->widget(), &QTableView::activated, this, &SiteView::openCurrent);
            connect(table->widget()->selectionModel(), &QItemSelectionModel::currentRowChanged,
                    this, &SiteView::showCurrent);
            connect(table->widget()->horizontalHeader(), &QHeaderView::sortIndicatorChanged, this,
                    [this] { relist(); });
        }
        connect(&counter_, &SiteCounter::counted, this, &SiteView::takeCounts);
        connect(&counter_, &SiteCounter::acceptedCounted, this, &SiteView::showFigures);
        connect(&side_->chart(), &DepthChart::barClicked, filters_, &SiteFilters::toggleDepth);
    }

    void saveState(QSettings& state) const override {
        const PageId page = pages_.currentPage();
        state.setValue("figure", cards_->checkedId());
        state.setValue("sortColumn", pages_.sortColumn());
        state.setValue("descending", pages_.isDescending());
        state.setValue("page", page == noPage ? QString() : toQt(session_.site().key(page)));
    }

    void restoreState(const QSettings& state) override {
        cards_->button(std::clamp(state.value("figure").toInt(), 0, siteFigureCount - 1))
            ->setChecked(true);
        pages_.sortBy(state.value("sortColumn", pages_.sortColumn()).toInt(),
                      state.value("descending").toBool());
        pages_.wantRow(session_.site().pageOfKey(state.value("page").toString().toStdString()));
        listUncounted();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { counter_.setPaused(false); }
    void hideEvent(QHideEvent* /*event*/) override { counter_.setPaused(true); }

private:
    SiteFigure figure() const { return SiteFigure(cards_->checkedId()); }
    const SiteCounts& counts() const { return counter_.counts(); }
    SiteTable& table() { return figure() == SiteFigure::Broken ? broken_ : pages_; }

    QLayout* cardRow() {
        QBoxLayout* cards = row({}, {12, 12, 12, 12}, 10);
        for (int index = 0; index < siteFigureCount; ++index) {
            auto* card = new FigureCard;
            cards_->addButton(card, index);
            cards->addWidget(card, 1);
            addCommand(this, "List: " + wordsFor(SiteFigure(index), {}).name.toLower(),
                       {QKeySequence(Qt::Key_1 + index)}, [card] { card->click(); });
        }
        cards_->button(0)->setChecked(true);
        connect(cards_, &QButtonGroup::idToggled, this, [this](int /*id*/, bool checked) {
            if (checked) {
                showTable();
                relist();
            }
        });
        connect(cards_, &QButtonGroup::buttonClicked, this, [this](const QAbstractButton* card) {
            // The table is to show as many rows as the figure says.
            filters_->clear();
            if (figure() == SiteFigure::Sought) {
                const bool hasSearches = session_.miner().paths().totals().searched > 0;
                pages_.sortBy(int(hasSearches ? PageColumn::Searches : PageColumn::Detours), true);
            }
            if (!card->hasFocus()) {
                setFocus();
            }
        });
        return cards;
    }

    QLayout* toolbar() {
        connect(filters_, &SiteFilters::changed, this, [this] { relist(); });
        connect(filters_, &SiteFilters::confirmed, this, qOverload<>(&QWidget::setFocus));
        addCommand(this, "Export the rows that are shown…", {}, [this] { exportShown(); });
        export_ = pushButton("Export shown…", this, [this] { exportShown(); });
        return row({filters_, count_, stretch, export_}, {12, 8, 12, 8}, 8);
    }

    SiteQuery query() {
        SiteQuery query = filters_->query();
        query.figure = figure();
        query.sortColumn = table().sortColumn();
        query.descending = table().isDescending();
        return query;
    }

    void chooseColumns() {
        choosePageColumns(*pages_.widget(), session_.miner(), counts(), figure());
        // Scores arrive last, and an order by them waits for that.
        if (counts().links && pages_.widget()->isColumnHidden(pages_.sortColumn()) &&
            PageColumn(pages_.sortColumn()) != PageColumn::BestScore) {
            const bool knowsLinks = counts().links->whyLinksAreUnknown().empty();
            pages_.sortBy(int(knowsLinks ? PageColumn::Inlinks : PageColumn::Suggestions),
                          !knowsLinks);
        }
    }

    void showTable() {
        chooseColumns();
        const bool isOfPages = figure() != SiteFigure::Broken;
        pages_.widget()->setVisible(isOfPages);
        broken_.widget()->setVisible(!isOfPages);
        setFocusProxy(table().widget());
        filters_->offerFor(isOfPages ? counts().links.get() : nullptr);
        showFigures();
    }

    void showFigures() {
        for (int index = 0; index < siteFigureCount; ++index) {
            static_cast<FigureCard*>(cards_->button(index))
                ->setWords(wordsFor(SiteFigure(index), counts()));
        }
        side_->showFigure(figure(), counts());
        pages_.widget()->viewport()->update();
    }

    /// Counting the links of a large site takes a moment, and its pages need not wait for that.
    void listUncounted() {
        constexpr PageId manyPages = 100'000;
        if (figure() == SiteFigure::All && session_.site().pageCount() > manyPages) {
            std::vector<PageId> rows(session_.site().pageCount());
            std::iota(rows.begin(), rows.end(), 0);
            pages_.setRows(std::move(rows), true);
        }
    }

    void takeCounts() {
        showTable();
        // Counts that arrive must not cancel a listing that the reader is waiting for.
        listing_.isRunning() ? void(countsAreNewer_ = true) : relist(true);
    }

    void relist(bool keepsPlace = false) {
        countsAreNewer_ = false;
        if (!counts().links || (figure() == SiteFigure::Broken && !counts().broken)) {
            return listing_.drop();
        }
        listing_.start(
            [counts = counts(), query = query(), finder = session_.finder()](const Job& job) {
                return query.figure == SiteFigure::Broken ? listBrokenLinks(counts, query, job)
                                                          : listPages(counts, query, *finder, job);
            },
            [this, keepsPlace](SiteListing listing) {
                bars_ = {listing.barsInUse, listing.byDepth, query().depthBar};
                table().setRows(std::move(listing.rows), keepsPlace);
                showRows();
                if (countsAreNewer_) {
                    relist(true);
                }
            });
    }

    void showRows() {
        const std::size_t rows = table().model().rows().size();
        const FigureWords words = wordsFor(figure(), counts());
        count_->setText(words.number
                            ? toQt(counted(rows, figure() == SiteFigure::Broken ? "link" : "page"))
                            : "");
        export_->setEnabled(rows > 0);
        showCurrent();
        if (rows > 0 || (!words.number && words.whyUnknown.isEmpty())) {
            place_->showContent();
        } else if (!words.number) {
            place_->showEmpty({"This is not known", words.whyUnknown, "Add data…",
                               [this] { emit session_.importWanted(); }});
        } else if (words.number == 0U) {
            place_->showEmpty({"None were found", words.whenNone});
        } else {
            place_->showEmpty({"No row matches", "The filters above the table leave none.",
                               "Clear the filters", [this] { filters_->clear(); }});
        }
    }

    void showCurrent() {
        const PageId page = table().currentPage();
        side_->showPage(page);
        if (figure() != SiteFigure::Broken && counts().links) {
            bars_.current =
                page == noPage ? std::nullopt : std::optional(depthBarOf(*counts().links, page));
            side_->chart().setBars(bars_);
        }
    }

    /// A dead end needs links from it, and so does a page with a broken link. The others need
    /// links to them.
    void openCurrent() {
        const PageId page = table().currentPage();
        if (page == noPage) {
            return;
        }
        const bool isSource = figure() == SiteFigure::DeadEnds || figure() == SiteFigure::Broken;
        const Miner& miner = session_.miner();
        if (session_.selection() == Selection::Paths && miner.site().hasText() &&
            (isSource ? miner.candidatesFrom(page, Selection::Paths)
                      : miner.candidatesTo(page, Selection::Paths))
                .empty()) {
            session_.choose(Selection::All, defaultRanking(miner, Selection::All));
        }
        emit session_.viewWanted("explore", isSource ? noPage : page, isSource ? page : noPage);
    }

    void exportShown() {
        if (!counts().links) {
            return emit session_.remarked("The links are still being counted. Try again shortly.");
        }
        const SiteExport shown{session_.miner(), counter_.selection(), counts(),
                               figure() == SiteFigure::Broken, table().model().rows()};
        const QString name = wordsFor(figure(), counts()).name.toLower().replace(' ', '-');
        askSavePath(
            this, "Export the table", name, {"CSV (*.csv)"}, [this, shown](const fs::path& file) {
                exporting_.start(
                    [project = session_.project(), shown, file](const Job& job) {
                        project.refuseToOverwrite(file);
                        shown.write(file, job);
                        return shown.rows.size();
                    },
                    [this, file](std::size_t rows) {
                        emit session_.remarked(toQt(
                            fmt::format("Exported {} to {}", counted(rows, "row"), file.native())));
                    });
            });
    }

    Session& session_;
    SiteCounter counter_;
    QButtonGroup* cards_;
    SiteFilters* filters_;
    QLabel* count_;
    QPushButton* export_ = nullptr;
    SiteTable pages_;
    SiteTable broken_;
    Placeholder* place_;
    SiteSidePane* side_;
    DepthChart::Bars bars_;
    bool countsAreNewer_ = false;
    Request listing_;
    Request exporting_;
};

} // namespace

ViewKind siteView() {
    return {"site", "Site", 5, false, [](Session& session) { return new SiteView(session); }};
}

} // namespace desirepath
