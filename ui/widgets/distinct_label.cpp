#include "ui/widgets/distinct_label.h"

#include <QAbstractItemModel>

#include <algorithm>

namespace desirepath {
namespace {

bool partsWords(QChar letter) {
    return letter.isSpace() || QLatin1String("/-_").contains(letter);
}

qsizetype sharedLength(const QString& a, const QString& b) {
    return std::ranges::mismatch(a, b).in1 - a.begin();
}

/// The furthest position from `good` towards `limit` that passes a test, which fails from some
/// point on.
qsizetype furthestPassing(qsizetype good, qsizetype limit,
                          const std::function<bool(qsizetype)>& passes) {
    const qsizetype step = limit < good ? -1 : 1;
    while (good != limit) {
        const qsizetype middle = good + (limit - good + step) / 2;
        passes(middle) ? good = middle : limit = middle - step;
    }
    return good;
}

class TitleCutter {
public:
    struct Stretch {
        qsizetype begin = 0;
        qsizetype end = 0;
    };

    TitleCutter(const QString& title, const LabelFits& fits) : title_(title), fits_(fits) {}

    Stretch wordAt(qsizetype point) const {
        Stretch word{point, point + 1};
        while (!beginsWord(word.begin)) {
            --word.begin;
        }
        while (word.end < title_.size() && !partsWords(title_[word.end])) {
            ++word.end;
        }
        return word;
    }

    /// As much as fits after `lead`, with the word at `point`: from the start if that can be.
    Stretch around(qsizetype point, const QString& lead) const {
        const auto fits = [&](Stretch stretch) { return fits_(lead + marked(stretch)); };
        const Stretch word = wordAt(point);
        const bool startTells = lead.isEmpty() && !title_.startsWith('/');
        Stretch shown{startTells && fits({0, word.end}) ? 0 : word.begin, point + 1};
        const bool cutsWord = !fits({shown.begin, std::min(word.end, point + 3)});
        shown.begin = cutsWord ? point : shown.begin;
        // The whole end may fit where a letter less, and an ellipsis, does not.
        shown.end = fits({shown.begin, title_.size()})
                        ? title_.size()
                        : furthestPassing(shown.end, title_.size() - 1, [&](qsizetype end) {
                              return fits({shown.begin, end});
                          });
        if (shown.end == title_.size()) {
            const qsizetype needed = shown.begin;
            shown.begin =
                furthestPassing(needed, std::min(needed, lead.size()), [&](qsizetype begin) {
                    return fits({begin, shown.end});
                });
            while (!cutsWord && !beginsWord(shown.begin)) {
                ++shown.begin;
            }
        }
        return shown;
    }

    /// Never half a letter.
    QString text(Stretch stretch) const {
        for (qsizetype* cut : {&stretch.begin, &stretch.end}) {
            while (*cut > 0 && *cut < title_.size() &&
                   (title_[*cut].isLowSurrogate() || title_[*cut].isMark())) {
                --*cut;
            }
        }
        return title_.mid(stretch.begin, stretch.end - stretch.begin).trimmed();
    }

    QString marked(Stretch stretch) const {
        return (stretch.begin > 0 ? "…" : "") + text(stretch) +
               (stretch.end < title_.size() ? "…" : "");
    }

private:
    bool beginsWord(qsizetype at) const {
        return at == 0 || at >= title_.size() || partsWords(title_[at - 1]);
    }

    const QString& title_;
    const LabelFits& fits_;
};

} // namespace

QString distinctLabel(const QString& title, const QStringList& others, const LabelFits& fits) {
    if (title.isEmpty() || fits(title)) {
        return title;
    }
    qsizetype point = title.startsWith('/') ? title.lastIndexOf('/', -2) + 1 : 0;
    for (const QString& other : others) {
        point = other == title ? point : std::max(point, sharedLength(title, other));
    }
    point = std::min(point, title.size() - 1);
    // Where one title ends and another goes on, the next word tells them apart.
    point += point + 1 < title.size() && title[point].isSpace() ? 1 : 0;

    const TitleCutter cutter(title, fits);
    const TitleCutter::Stretch shown = cutter.around(point, {});
    const QString words = cutter.text(shown);
    // A title that has these words too differs before them, and that word is needed as well.
    for (const QString& other : others) {
        const qsizetype earlier = sharedLength(title, other);
        if (earlier < shown.begin && other.contains(words)) {
            const TitleCutter::Stretch word = cutter.wordAt(earlier);
            const QString lead = (word.begin > 0 ? "…" : "") + cutter.text(word);
            const QString both = lead + cutter.marked(cutter.around(point, lead));
            const TitleCutter::Stretch unbroken = cutter.around(earlier, {});
            return unbroken.end <= point && fits(both) ? both : cutter.marked(unbroken);
        }
    }
    const TitleCutter::Stretch first = cutter.wordAt(0);
    const QString withFirst = cutter.text(first) + cutter.marked(shown);
    return first.end < shown.begin && !title.startsWith('/') && fits(withFirst)
               ? withFirst
               : cutter.marked(shown);
}

QString distinctLabel(const QString& title, const QStringList& others, const QFontMetrics& metrics,
                      int width) {
    return distinctLabel(title, others, [&](const QString& text) {
        return metrics.horizontalAdvance(text) <= width;
    });
}

QString lastSteps(const QString& address, const QFontMetrics& metrics, int width) {
    QString shown = address;
    for (qsizetype step = address.indexOf('/', 1);
         step > 0 && step + 1 < address.size() && metrics.horizontalAdvance(shown) > width;
         step = address.indexOf('/', step + 1)) {
        shown = "…" + address.mid(step);
    }
    return metrics.elidedText(shown, Qt::ElideRight, width);
}

QStringList textsAround(const QModelIndex& index, int rowsInView) {
    QStringList texts;
    const int end = std::min(index.row() + rowsInView, index.model()->rowCount(index.parent()));
    for (int row = std::max(0, index.row() - rowsInView); row < end; ++row) {
        texts << index.siblingAtRow(row).data().toString();
    }
    return texts;
}

} // namespace desirepath
