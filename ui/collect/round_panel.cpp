#include "ui/collect/round_panel.h"

#include "core/play/qr_code.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QClipboard>
#include <QComboBox>
#include <QDesktopServices>
#include <QGuiApplication>
#include <QSettings>
#include <QSpinBox>

namespace desirepath {
namespace {

/// Black on white in either theme, which is what cameras expect.
QPixmap qrPicture(const std::string& text, qreal pixelRatio) {
    constexpr int margin = 4;
    const auto rows = qrCodeOf(text);
    const int side = int(rows.size()) + 2 * margin;
    QImage image(side, side, QImage::Format_RGB32);
    image.fill(Qt::white);
    for (std::size_t y = 0; y < rows.size(); ++y) {
        for (std::size_t x = 0; x < rows.size(); ++x) {
            image.setPixelColor(int(x) + margin, int(y) + margin,
                                rows[y][x] ? Qt::black : Qt::white);
        }
    }
    QPixmap picture = QPixmap::fromImage(image.scaledToWidth(side * qRound(4 * pixelRatio)));
    picture.setDevicePixelRatio(pixelRatio);
    return picture;
}

QString invitationAdvice(const GameServer& server) {
    if (!server.isShared()) {
        return "The link works on this computer only.";
    }
    QString advice = "Whoever has the link can play, and can read the site's pages.";
    for (const std::string& other : std::span(server.links()).subspan(1)) {
        advice += " On another network, put " + QUrl(toQt(other)).host() + " in it.";
    }
    return advice;
}

} // namespace

RoundPanel::RoundPanel(Session& session)
    : session_(session),
      round_(Round::of(session)),
      reach_(new QComboBox),
      port_(new QSpinBox),
      toggle_(pushButton({}, this,
                         [this] {
                             if (!round_.isBusy()) {
                                 round_.server() != nullptr ? round_.stop()
                                                            : round_.start(options());
                             }
                         })),
      state_(plainLabel({}, "strong")),
      link_(new QLineEdit),
      open_(pushButton(
          "Open in browser", this,
          [this] {
              if (!QDesktopServices::openUrl(link_->text())) {
                  emit session_.failed("No browser could be started. Copy the link into one.");
              }
          },
          "primary")),
      code_(new QLabel),
      advice_(wrappedLabel({}, "muted")),
      invitation_(invitation()) {
    setRole(this, "side");
    setFixedWidth(340);
    setFocusProxy(toggle_);
    reach_->setAccessibleName("Who can play");
    reach_->addItems({"Only this computer", "Others on my network"});
    port_->setAccessibleName("Port");
    port_->setRange(0, UINT16_MAX);
    port_->setSpecialValueText("Any free");
    setLayout(column(
        {plainLabel("Let people play", "title"),
         wrappedLabel("Players click from a random page to a target. Where they look for a link "
                      "in vain, one may be missing.",
                      "muted"),
         row({{column({plainLabel("Who can play", "muted"), reach_}, {}, 3), 1},
              column({plainLabel("Port", "muted"), port_}, {}, 3)}),
         toggle_, invitation_, stretch},
        {16, 14, 16, 14}, 12));
    connect(&round_, &Round::changed, this, &RoundPanel::refresh);
    connect(&round_, &Round::started, this, [this] {
        refresh();
        if (isVisible()) {
            open_->setFocus();
        }
    });
    refresh();
}

QWidget* RoundPanel::invitation() {
    link_->setAccessibleName("Link to the game");
    link_->setReadOnly(true);
    code_->setAccessibleName("The link as a QR code");
    code_->setAlignment(Qt::AlignCenter);
    QPushButton* copy = pushButton("Copy link", this, [this] {
        QGuiApplication::clipboard()->setText(link_->text());
        emit session_.remarked("Copied the link to the game");
    });
    return frame(column({state_, link_, row({open_, copy}), code_, advice_}, {12, 12, 12, 12}, 10),
                 "card");
}

PlayOptions RoundPanel::options() const {
    return {.listen = reach_->currentIndex() == 0 ? "127.0.0.1" : "0.0.0.0",
            .port = std::uint16_t(port_->value())};
}

void RoundPanel::refresh() {
    const GameServer* server = round_.server();
    toggle_->setText(server != nullptr ? "Stop the game" : "Start the game");
    setRole(toggle_, server != nullptr ? "" : "primary");
    reach_->setEnabled(server == nullptr);
    port_->setEnabled(server == nullptr);
    invitation_->setVisible(server != nullptr);
    if (server == nullptr) {
        return link_->clear();
    }
    state_->setText(
        toQt("Open to players · " + counted(round_.status().underWay, "game") + " under way"));
    if (const std::string& link = server->links().front(); link_->text() != toQt(link)) {
        link_->setText(toQt(link));
        link_->setCursorPosition(0);
        reach_->setCurrentIndex(server->isShared() ? 1 : 0);
        code_->setVisible(server->isShared());
        code_->setPixmap(qrPicture(link, devicePixelRatio()));
        advice_->setText(invitationAdvice(*server));
    }
}

// Who can play is not kept: the site is opened to others only when that is asked for.
void RoundPanel::saveState(QSettings& state) const {
    state.setValue("port", port_->value());
}

void RoundPanel::restoreState(const QSettings& state) {
    port_->setValue(state.value("port").toInt());
}

} // namespace desirepath
