#include "core/base/text.h"
#include "core/import/files/line_reader.h"
#include "core/import/logs/line_parser.h"
#include "core/import/views/view_collector.h"
#include "core/import/views/view_columns.h"

#include <algorithm>

namespace desirepath {
namespace {

std::shared_ptr<const LogLayout> layoutIn(const ImportOptions& options) {
    const std::string format = options.value("log-format");
    return format.empty() ? nullptr : std::make_shared<const LogLayout>(format);
}

/// What the first lines of a file show.
struct LogSample {
    std::size_t requests = 0;
    std::size_t unreadable = 0;
    bool hasW3cFields = false;
    ViewSource source;
    std::string_view hostedName;
    bool hasStatus = false;
    bool hasReferrerField = false;
    bool hasClients = false;
};

LogSample sampleLog(std::string_view text, const LogLayout* layout) {
    constexpr std::size_t sampledLines = 200;
    LogSample sample;
    LineParser parser(layout);
    while (!text.empty() && sample.requests + sample.unreadable < sampledLines) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        const LineKind kind = parser.read(line);
        sample.unreadable += kind == LineKind::Unreadable ? 1 : 0;
        sample.hasW3cFields |= line.starts_with(w3cFieldsDirective);
        if (kind == LineKind::Request) {
            ++sample.requests;
            sample.source.hasAgents |= !parser.request()[Field::Agent].empty();
            const LoggedRequest& request = parser.request();
            sample.source.hasReferrers |= parser.omitsEmptyFields() && request.has(Field::Referrer);
            sample.hostedName =
                parser.hostedName().empty() ? sample.hostedName : parser.hostedName();
            sample.hasStatus |= request.has(Field::Status);
            sample.hasReferrerField |= request.has(Field::Referrer);
            sample.hasClients |=
                !request[Field::Client].empty() || !request[Field::ForwardedFor].empty();
        }
    }
    return sample;
}

/// What is assumed in place of a field that the log lacks.
void tellOfGaps(const LogSample& sample, Account& account) {
    if (!sample.hostedName.empty()) {
        account.note(fmt::format("Read in the layout of {}.", sample.hostedName));
    }
    if (!sample.hasReferrerField) {
        account.note("The log has no referrers, so each visit is read as a chain in time order.");
    }
    if (!sample.source.hasAgents) {
        account.note("The log has no user agents, so bots are known only by what they do.");
    }
    if (!sample.hasStatus) {
        account.warn("No field of the log is known as the status, so errors and redirects were "
                     "taken for pages. Log the status, under the name \"status\".");
    }
    if (!sample.hasClients) {
        account.warn("The log's addresses are empty, so all who use one kind of browser are one "
                     "visitor. Log the client's address or the header X-Forwarded-For.");
    }
}

Fit recogniseLog(InputFile& file, const ImportOptions& options) {
    if (file.sample().empty() || trimmed(file.sample()).starts_with('<')) {
        return Fit::No;
    }
    const auto layout = layoutIn(options);
    const LogSample sample = sampleLog(file.sample(), layout.get());
    // An analytics tool's events may have an address too, but their own ids say more.
    if (sample.requests > 0 && !sample.hasStatus && !layout && holdsVisitorIds(file)) {
        return Fit::No;
    }
    if (sample.requests > 0) {
        return sample.requests >= sample.unreadable ? Fit::Certain : Fit::Possible;
    }
    // Reading it gives a message that says what to do.
    const bool isCalledLog = file.fileName().find("access") != std::string_view::npos ||
                             file.fileName().ends_with(".log");
    return file.isWholeInput() && (layout || isCalledLog || sample.hasW3cFields) ? Fit::Possible
                                                                                 : Fit::No;
}

/// Whole lines of one file, with all that a worker needs to read them.
struct LogChunk {
    std::string text;
    std::string file;
    std::uint64_t linesBefore = 0;
    std::string w3cFields;
    std::shared_ptr<const LogLayout> layout;
    bool hasAgents = false;
};

constexpr std::string_view unreadableReason = "lines that could not be read";

void readChunk(const LogChunk& chunk, ViewBatch& batch) {
    LineParser parser(chunk.layout.get(), chunk.w3cFields);
    std::uint64_t number = chunk.linesBefore;
    batch.account().count("lines", 0);
    for (std::string_view rest = chunk.text; !rest.empty();) {
        const std::size_t end = rest.find('\n');
        const LineKind kind = parser.read(rest.substr(0, end));
        rest.remove_prefix(end == rest.npos ? rest.size() : end + 1);
        ++number;
        // Half a line may still read as a common one, and would be another view once it is whole.
        const bool isCutOff =
            end == rest.npos && chunk.hasAgents && !parser.request().has(Field::Agent);
        if (kind == LineKind::Comment) {
            batch.account().skip("headers, comments and empty lines");
        } else if (kind == LineKind::Message) {
            batch.account().skip("messages of the app and its host");
        } else if (kind == LineKind::Unreadable || isCutOff) {
            batch.account().skip(unreadableReason, fmt::format("{}, line {}", chunk.file, number));
        } else {
            batch.add(parser.request(), parser.time());
        }
    }
    batch.account().count("lines", number - chunk.linesBefore);
}

class AccessLogReader : public Reader {
public:
    explicit AccessLogReader(const ReadContext& context)
        : account_(context.account), layout_(layoutIn(context.options)), views_(context) {}

    void read(InputFile& file) override {
        const LogSample sample = sampleLog(file.sample(), layout_.get());
        source_ = sample.source;
        if (sample.requests > 0) {
            tellOfGaps(sample, account_);
        }
        next_ = {.file = file.name(), .layout = layout_, .hasAgents = source_.hasAgents};
        const std::uint64_t readableBefore = readableLines();
        try {
            readLines(file);
        } catch (const CutOff& cutOff) {
            next_.text.erase(next_.text.rfind('\n') + 1);
            account_.warn(fmt::format("{} The lines before the damage were read.", cutOff.what()));
        }
        submit(next_.text.size());
        views_.endFile();
        if (readableLines() == readableBefore) {
            refuse(file);
        }
    }

    void finish() override {
        const std::uint64_t unreadable = account_.skippedCount(unreadableReason);
        if (unreadable > 1 && unreadable * 10 > account_.readCount("lines")) {
            account_.warn(fmt::format("{} could not be read. If the log has a layout of its own, "
                                      "give the server's format string (--log-format).",
                                      counted(unreadable, "line")));
        }
        views_.finish();
    }

private:
    std::uint64_t readableLines() const {
        return account_.readCount("lines") - account_.skippedCount(unreadableReason);
    }

    [[noreturn]] void refuse(const InputFile& file) const {
        throw Error("{}, line 1: neither this line nor any other {}. Check that it is an access "
                    "log, and give --log-format the server's own log_format or LogFormat line, in "
                    "single quotes.",
                    file.name(),
                    layout_ ? "fits the log format given" : "is in a known log format");
    }

    void readLines(InputFile& file) {
        constexpr std::size_t chunkSize = 2 << 20;
        std::string& text = next_.text;
        std::size_t wholeLines = 0;
        for (std::size_t old = 0; file.readText(text); old = text.size()) {
            const std::string_view added = std::string_view(text).substr(old);
            if (old + std::min(added.find('\n'), added.size()) - wholeLines > longestLine) {
                const auto lines = std::ranges::count(std::string_view(text).substr(0, old), '\n');
                refuseLongLine(file, next_.linesBefore + std::uint64_t(lines) + 1);
            }
            if (const std::size_t end = added.rfind('\n'); end != added.npos) {
                wholeLines = old + end + 1;
            }
            if (wholeLines >= chunkSize) {
                submit(std::exchange(wholeLines, 0));
                text.reserve(chunkSize + 2 * PeekableStream::headSize);
            }
        }
    }

    /// Hands the first `size` bytes to a worker.
    void submit(std::size_t size) {
        std::string text = std::exchange(next_.text, next_.text.substr(size));
        text.resize(size);
        const auto chunk = std::make_shared<LogChunk>(next_);
        chunk->text = std::move(text);
        for (std::string_view rest = chunk->text; !rest.empty(); ++next_.linesBefore) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            if (line.starts_with(w3cFieldsDirective)) {
                next_.w3cFields = line;
            }
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        }
        views_.submit(source_, [chunk](ViewBatch& batch) { readChunk(*chunk, batch); });
    }

    Account& account_;
    std::shared_ptr<const LogLayout> layout_;
    ViewSource source_;
    LogChunk next_;
    ViewCollector views_;
};

} // namespace

InputFormat accessLogFormat() {
    std::vector<FormatOption> options = viewOptions();
    options.push_back({"log-format", "Log format",
                       "The server's log_format (nginx) or LogFormat (Apache), for a log with a "
                       "layout of its own",
                       "FORMAT"});
    return {"access-log", "Access log", recogniseLog, makeReader<AccessLogReader>,
            std::move(options)};
}

} // namespace desirepath
