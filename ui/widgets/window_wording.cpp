#include "ui/widgets/window_wording.h"

#include "core/import/input_format.h"
#include "ui/widgets/qt_text.h"

#include <QMap>
#include <QRegularExpression>

namespace desirepath {
namespace {

QMap<QString, QString> fieldsByFlag() {
    QMap<QString, QString> fields{
        {"site", "Site address"}, {"as", "Read as"}, {"encoding", "Text encoding"}};
    for (const InputFormat& format : inputFormats()) {
        for (const FormatOption& option : format.options) {
            fields[toQt(option.name)] = fields.value(toQt(option.name), toQt(option.label));
        }
    }
    return fields;
}

} // namespace

QString Remedy::label() const {
    return QStringList{"", "Restore a backup…", "Remove that input…", "Make a project…"}[int(kind)];
}

Remedy remedyIn(const QString& message) {
    const auto removal =
        QRegularExpression(R"(\(desirepath-cli inputs .* --remove (\d+)\))").match(message);
    if (removal.hasMatch()) {
        return {Remedy::Kind::RemoveInput, removal.captured(1).toLongLong()};
    }
    return {message.contains("run: desirepath-cli restore ")  ? Remedy::Kind::Restore
            : message.contains("run: desirepath-cli import ") ? Remedy::Kind::NewProject
                                                              : Remedy::Kind::None};
}

QString withoutCommands(QString message) {
    if (!message.contains("desirepath-cli")) {
        return message;
    }
    message.remove(QRegularExpression(R"( \(desirepath-cli .* --remove \d+\))"));
    // A command ends its message, but the window may have added a sentence that quotes the user.
    return message.remove(
        QRegularExpression(R"( To [^.]*, run: desirepath-cli .*?(?= Its new sentence: |$))"));
}

QString importAdviceForWindow(const QString& message) {
    QString text = withoutCommands(message);
    if (!text.contains("--")) {
        return text;
    }
    text.replace("Read it with the command \"review --from\"", "Merge it in the view Decisions");
    const QMap<QString, QString> fields = fieldsByFlag();
    bool isFolded = false;
    for (auto field = fields.begin(); field != fields.end(); ++field) {
        const QRegularExpression flag(R"((?<![\w/.-])--)" + field.key() + R"((?![\w-]))");
        isFolded = isFolded || (field.key() != "site" && text.contains(flag));
        text.replace(flag, "“" + field.value() + "”");
    }
    return text + (isFolded ? " See “More options” when you import." : "");
}

} // namespace desirepath
