// Reads any bytes as an access log, derives its visits, and checks that the account adds up. An
// input whose first line begins with "@" gives that line as the log format. Configure with clang++
// and -DDESIREPATH_SANITIZE=fuzzer-no-link,address,undefined, and seed it with a few real lines.

#include "core/base/text.h"
#include "core/import/input_format.h"
#include "core/import/logs/line_parser.h"
#include "core/import/views/view_batch.h"
#include "core/import/visits/derive_visits.h"

#include <QTemporaryDir>

#include <cstdlib>

namespace desirepath {

InputFormat accessLogFormat();

namespace {

void siftLines(std::string_view bytes, const std::string& format) {
    static Account warnings;
    static const ViewRules rules{UrlRules({}), CrawlerList(), VisitorKey(warnings)};
    const auto layout = format.empty() ? nullptr : std::make_unique<LogLayout>(format);
    LineParser parser(layout.get());
    ViewBatch batch(rules, {});
    for (const std::string_view line : split(bytes, '\n')) {
        if (parser.read(line) == LineKind::Request) {
            batch.add(parser.request(), parser.time());
        }
    }
}

void importWhole(std::string_view bytes, const std::string& layout, const fs::path& folder) {
    const ImportOptions options{.values = {{"log-format", {layout}}}};
    MemoryStream memory{std::string(bytes)};
    PeekableStream stream(memory);
    InputFile file(stream, {"access.log", "access.log"});
    const InputFormat format = accessLogFormat();
    format.recognise(file, options);

    PartWriter writer(format.name, folder);
    const Job job;
    const ReadContext context{writer, writer.account(), options, job, folder, folder};
    format.createReader(context)->read(file);
    writer.commit(folder / "views");
    const Part views(folder / "views");
    Account account = views.account();
    account.merge(deriveVisits({&views, 1}, "", {}, folder / "visits", job)->account());

    std::uint64_t accountedFor = account.readCount("views kept");
    for (const Tally& tally : account.skipped()) {
        accountedFor += tally.count;
    }
    if (accountedFor != account.readCount("lines")) {
        std::abort();
    }
}

void readAsLog(std::string_view bytes, const fs::path& folder) {
    std::string format;
    if (bytes.starts_with('@')) {
        const std::size_t end = std::min(bytes.find('\n'), bytes.size() - 1);
        format = bytes.substr(1, end - 1);
        bytes.remove_prefix(end + 1);
    }
    siftLines(bytes, format);
    // A whole import takes a hundred times as long.
    if (hashBytes(bytes) % 32 == 0) {
        importWhole(bytes, format, folder);
    }
}

} // namespace
} // namespace desirepath

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const QTemporaryDir folder;
    qputenv("DESIREPATH_KEY_FILE", folder.filePath("key").toUtf8());
    try {
        desirepath::readAsLog({reinterpret_cast<const char*>(data), size},
                              folder.path().toStdString());
    } catch (const desirepath::Error&) {
        // Refusing bad input is right.
    }
    return 0;
}
