#include "core/project/manifest.h"

#include "core/base/error.h"
#include "core/base/json_writer.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace desirepath {
namespace {

constexpr std::string_view applicationName = "Desire Path";

void requireManifest(const fs::path& project) {
    std::error_code error;
    if (fs::exists(Manifest::pathIn(project), error)) {
        return;
    }
    if (error && error != std::errc::not_a_directory) {
        throwFileError("read", project, error.value());
    }
    throw Error("{} {}. To make a project, run: desirepath-cli import PROJECT INPUT...",
                project.string(),
                fs::exists(project, error) ? "is not a Desire Path project: it has no project.json"
                                           : "does not exist");
}

} // namespace

Manifest Manifest::load(const fs::path& project) {
    requireManifest(project);
    const fs::path path = pathIn(project);
    const QJsonObject root =
        QJsonDocument::fromJson(QByteArray::fromStdString(readFile(path))).object();
    const auto text = [](const QJsonValue& value) { return value.toString().toStdString(); };
    const auto damaged = [&] {
        return Error("{} is damaged, or is not Desire Path's. Restore it from a copy, or remove it "
                     "and import the inputs again; decisions are kept.",
                     path.string());
    };
    if (const auto format = root["format"].toInteger(); format > formatVersion) {
        throw Error("{} was saved by a newer version of Desire Path (format {}; this one reads up "
                    "to {}). Update Desire Path to open it.",
                    project.string(), format, formatVersion);
    }
    if (text(root["application"]) != applicationName || !root["inputs"].isArray()) {
        throw damaged();
    }
    Manifest manifest{.site = text(root["site"]), .lastId = root["last_id"].toInteger()};
    for (const QJsonValue input : root["inputs"].toArray()) {
        manifest.inputs.push_back({input["id"].toInteger(), text(input["location"]),
                                   text(input["imported_at"]), text(input["file"])});
        const fs::path file = manifest.inputs.back().file;
        if (file.extension() != ".part" || file.has_parent_path()) {
            throw damaged();
        }
    }
    return manifest;
}

void Manifest::save(const fs::path& project) const {
    AtomicFile file(pathIn(project));
    JsonWriter json([&](std::string_view text) { file.write(text); });
    json.beginObject().field("application", applicationName).field("format", formatVersion);
    json.field("site", site).field("last_id", lastId).key("inputs").beginArray();
    for (const InputEntry& input : inputs) {
        json.beginObject().field("id", input.id).field("location", input.location);
        json.field("imported_at", input.importedAt).field("file", input.file).end();
    }
    json.end().end();
    file.commit();
}

} // namespace desirepath
