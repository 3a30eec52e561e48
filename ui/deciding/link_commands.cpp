#include "ui/deciding/link_commands.h"

#include "core/review/sections.h"
#include "core/review/suggestions.h"
#include "ui/deciding/link_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QClipboard>
#include <QDesktopServices>
#include <QGuiApplication>
#include <QUrl>

namespace desirepath {
namespace {

/// Only web addresses are handed to the desktop: a page's URL comes from untrusted input.
void openInBrowser(Session& session, const std::string& address) {
    const QUrl url = QUrl::fromEncoded(QByteArray::fromStdString(address));
    if (url.scheme() != "http" && url.scheme() != "https") {
        emit session.failed(
            "The site's address is not known, so its pages cannot be opened. Import "
            "them again, and give the address.");
    } else if (!QDesktopServices::openUrl(url)) {
        emit session.failed("No browser could be started for " + url.toDisplayString());
    }
}

} // namespace

QMenu* addLinkCommands(QWidget* owner, Session& session,
                       const std::function<std::optional<Decision>()>& current,
                       const std::function<void()>& replaced) {
    auto* menu = new QMenu(owner);
    const auto add = [&](const QString& text, const QList<QKeySequence>& keys,
                         const std::function<void(const Decision&)>& run) {
        menu->addAction(addCommand(owner, text, keys, [current, run] {
            if (const auto link = current()) {
                run(*link);
            }
        }));
    };
    add("Choose another target, or a section…", {Qt::Key_H},
        [owner, &session, replaced](const Decision& link) {
            askForOtherTarget(owner, session, link, replaced);
        });
    add("Copy the link's markup", {Qt::Key_C}, [&session](const Decision& link) {
        const std::string sentence = sentenceMarkup(session.site(), link);
        const QString markup = toQt(sentence.empty() ? linkMarkup(session.site(), link) : sentence);
        QGuiApplication::clipboard()->setText(markup);
        emit session.remarked("Copied " + markup);
    });
    add("Open the source in the browser", {Qt::Key_O}, [&session](const Decision& link) {
        openInBrowser(session, session.site().urlOfKey(link.source));
    });
    add("Open the target in the browser", {Qt::SHIFT | Qt::Key_O},
        [&session](const Decision& link) {
            openInBrowser(session, targetUrlOf(session.site(), link));
        });
    if (session.site().pageKeys().isWiki()) {
        add("Open the source in the wiki's editor", {Qt::Key_E}, [&session](const Decision& link) {
            openInBrowser(session, session.site().pageKeys().editUrlOf(link.source));
        });
    }
    menu->addSeparator();
    const auto addRule = [&session](const Rule& rule) {
        if (!rule.value.empty()) {
            session.save({.action = "Add rule", .addedRules = {rule}});
        }
    };
    add("Never link to this target", {Qt::SHIFT | Qt::Key_T}, [addRule](const Decision& link) {
        addRule({RuleKind::NeverTarget, link.target});
    });
    add("Never link from this source", {Qt::SHIFT | Qt::Key_F}, [addRule](const Decision& link) {
        addRule({RuleKind::NeverSource, link.source});
    });
    add("Block these words as an anchor of the target", {Qt::SHIFT | Qt::Key_B},
        [addRule](const Decision& link) {
            addRule({RuleKind::BlockAnchor, link.anchor, link.target});
        });
    return menu;
}

} // namespace desirepath
