#pragma once

#include "ui/site/site_listing.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace desirepath {

/// The fields above the Site view's table: text, role and depth.
class SiteFilters : public QWidget {
    Q_OBJECT

public:
    SiteFilters();

    /// Offers the roles and depths that the site has. With null, as for broken links, neither.
    void offerFor(const LinkSurvey* links);
    /// Its figure and sorting are left as they are by default.
    SiteQuery query() const;
    /// Keeps to that depth, or lets go of it.
    void toggleDepth(std::size_t bar);
    void clear();

signals:
    void changed();
    /// Enter was pressed in the text.
    void confirmed();

private:
    QLineEdit* search_;
    QComboBox* roles_;
    QComboBox* depths_;
};

} // namespace desirepath
