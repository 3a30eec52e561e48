#include "core/import/importer.h"

#include "core/base/text.h"
#include "core/import/files/input_walker.h"
#include "core/import/input_format.h"
#include "core/import/link_tables/link_columns.h"
#include "core/import/texts/plain_text.h"
#include "core/import/unread_inputs.h"

#include <algorithm>
#include <list>
#include <random>
#include <set>

namespace desirepath {
namespace {

/// One format's share of an input.
struct Reading {
    Reading(const InputFormat& kind, const ImportOptions& options, const ImportFolders& folders,
            const Job& job)
        : format(kind),
          part(kind.name, folders.parts),
          context{part, part.account(), options, job, folders.parts, folders.resume},
          reader(kind.createReader(context)) {}

    const InputFormat& format;
    PartWriter part;
    ReadContext context;
    std::unique_ptr<Reader> reader;
    Fit bestFit = Fit::No;
    std::uint64_t files = 0;
    std::string firstFile;
    /// Held back until it is known whether a Possible file matters.
    std::exception_ptr failure;
};

bool isHeaderAlone(InputFile& file) {
    const TableSample& table = sampleTable(file);
    return table.hasHeader && table.rows.empty() && file.headIsWhole();
}

class InputImporter {
public:
    InputImporter(const std::string& location, const ImportOptions& options,
                  const ImportFolders& folders, const Job& job)
        : location_(location), options_(options), folders_(folders), job_(job) {
        if (!options.format.empty() &&
            std::ranges::count(formats_, options.format, &InputFormat::name) == 0) {
            throw Error("\"{}\" is not an input format. The formats are: {}.", options.format,
                        formatList(formats_, &InputFormat::name));
        }
    }

    std::vector<fs::path> run() {
        if (isWebAddress(location_)) {
            readAddress();
        } else {
            readFiles();
        }
        dropStrays();
        for (Reading& reading : readings_) {
            if (reading.failure) {
                std::rethrow_exception(reading.failure);
            }
            reading.reader->noteFiles(paths_);
            reading.reader->finish();
        }
        return commit();
    }

private:
    /// Ends a walk, once a format has read its files together.
    struct Claim {
        const InputFormat* format = nullptr;
        PathTest owns;
    };

    void walk(const PathTest& passesOver, Account& account,
              const std::function<void(InputFile&)>& visit) const {
        walkInput(location_, {options_.encoding, folders_.ignored, folders_.parts, passesOver},
                  account, job_, visit);
    }

    void readFiles() {
        const auto notePath = [this](std::string_view path) {
            if (!path.ends_with('/')) {
                paths_.emplace_back(path);
            }
            return false;
        };
        try {
            walk(notePath, account_, [this](InputFile& file) {
                followSign(file);
                offer(file);
            });
        } catch (const Claim& claim) {
            // What came before the sign may have been a theme or built output.
            readings_.remove_if([&](const Reading& each) { return &each.format != claim.format; });
            readings_.front().bestFit = Fit::Certain;
            unread_.forget();
            walk(claim.owns, account_, [this](InputFile& file) { offer(file); });
        }
    }

    void followSign(const InputFile& file) {
        for (const InputFormat& format : formats_) {
            if (!format.isSign || file.isWholeInput() || followed_.contains(&format) ||
                (!options_.format.empty() && options_.format != format.name) ||
                !format.isSign(file.relativePath())) {
                continue;
            }
            followed_.insert(&format);
            if (location_ == "-" || fs::is_other(location_)) {
                account_.warn(fmt::format("{} cannot be read from a pipe. If {} is one of them, "
                                          "import the folder or archive by its name.",
                                          format.label, file.relativePath()));
                continue;
            }
            Reading& reading = readingOf(format);
            const WholeInput whole{location_, [&](const auto& passesOver, const auto& visit) {
                                       walk(passesOver, reading.context.account, visit);
                                   }};
            if (PathTest owns = reading.reader->readTogether(whole)) {
                throw Claim{&format, std::move(owns)};
            }
            readings_.pop_back();
        }
    }

    Reading& readingOf(const InputFormat& format) {
        for (Reading& reading : readings_) {
            if (&reading.format == &format) {
                return reading;
            }
        }
        return readings_.emplace_back(format, options_, folders_, job_);
    }

    void readAddress() {
        const auto format = std::ranges::find_if(formats_, &InputFormat::takesAddresses);
        if (format != formats_.end()) {
            readingOf(*format).reader->readAddress(location_);
        }
    }

    Fit fitOf(const InputFormat& format, InputFile& file) const {
        if (!format.recognise) {
            return Fit::No;
        }
        if (options_.format.empty()) {
            return format.recognise(file, options_);
        }
        const bool isNamed = format.name == options_.format;
        if (file.isWholeInput()) {
            return isNamed ? Fit::Certain : Fit::No;
        }
        // A folder may hold pictures and page texts beside the files that the user means.
        const bool isText = hasTextEnding(file.fileName());
        if (isNamed) {
            const bool mayBeOther = file.sample().empty() || (isText && readsTables(format));
            return mayBeOther && format.recognise(file, options_) == Fit::No ? Fit::No
                                                                             : Fit::Certain;
        }
        return isText && format.name == pageTextsName ? Fit::Possible : Fit::No;
    }

    void offer(InputFile& file) {
        if (file.head().empty()) {
            account_.skip("empty files", file.name());
            return;
        }
        if (options_.format.empty() && unread_.skipIfKnown(file, options_)) {
            return;
        }
        // A folder's files are mostly alike, and asking every format costs more than reading one.
        const bool likeTheLast =
            lastCertain_ != nullptr && fitOf(*lastCertain_, file) == Fit::Certain;
        const InputFormat* best = likeTheLast ? lastCertain_ : nullptr;
        Fit bestFit = likeTheLast ? Fit::Certain : Fit::No;
        for (const InputFormat& format : formats_) {
            if (const Fit fit = bestFit == Fit::Certain ? Fit::No : fitOf(format, file);
                fit > bestFit) {
                best = &format;
                bestFit = fit;
            }
        }
        // Two kinds of table can both be certain of a file, so for those the order must hold.
        lastCertain_ = bestFit == Fit::Certain && !readsTables(*best) ? best : nullptr;
        if ((best == nullptr || readsTables(*best)) && isHeaderAlone(file)) {
            account_.skip("tables with a header and no rows", file.name());
        } else if (best == nullptr) {
            unread_.passOver(file);
        } else {
            read(readingOf(*best), file, bestFit);
        }
    }

    static void read(Reading& reading, InputFile& file, Fit fit) {
        reading.bestFit = std::max(reading.bestFit, fit);
        if (reading.files++ == 0) {
            reading.firstFile = file.name();
        }
        try {
            if (!reading.failure) {
                reading.reader->read(file);
            }
        } catch (const Error&) {
            if (fit > Fit::Possible) {
                throw;
            }
            reading.failure = std::current_exception();
        }
        warnIfEncodingWasGuessed(file, reading.context.account);
    }

    void dropStrays() {
        // A link table comes with the texts of its pages; a lone text beside it is its README.
        const bool wantsTexts = std::ranges::any_of(
            readings_, [](const Reading& reading) { return reading.format.name == "link-table"; });
        const auto isSure = [&](const Reading& reading) {
            return reading.bestFit > Fit::Possible ||
                   (wantsTexts && reading.format.name == pageTextsName && reading.files > 1);
        };
        if (std::ranges::none_of(readings_, isSure)) {
            return;
        }
        readings_.remove_if([&](const Reading& reading) {
            if (!isSure(reading)) {
                account_.skip("other files beside the main input", reading.firstFile,
                              reading.files);
            }
            return !isSure(reading);
        });
    }

    std::vector<fs::path> commit() {
        readings_.remove_if([&](Reading& reading) {
            if (reading.part.isEmpty()) {
                account_.merge(reading.part.account());
            }
            return reading.part.isEmpty();
        });
        if (readings_.empty()) {
            unread_.refuse(location_);
        }
        readings_.front().part.account().merge(account_);
        job_.report("Saving");
        std::vector<fs::path> files;
        std::random_device random;
        for (Reading& reading : readings_) {
            files.push_back(folders_.parts / fmt::format("{:08x}{:08x}.part", random(), random()));
            reading.part.commit(files.back());
        }
        return files;
    }

    const std::string& location_;
    const ImportOptions& options_;
    const ImportFolders& folders_;
    const Job& job_;
    const std::vector<InputFormat> formats_ = inputFormats();
    const InputFormat* lastCertain_ = nullptr;
    std::set<const InputFormat*> followed_;
    std::list<Reading> readings_;
    std::vector<std::string> paths_;
    UnreadInputs unread_{formats_};
    Account& account_ = unread_.account();
};

} // namespace

bool isLinkTable(const std::string& location, const ImportOptions& options) {
    std::error_code unknown;
    bool isTable = false;
    if (fs::is_regular_file(location, unknown) &&
        mayBeLinkTable(fs::path(location).filename().native())) {
        Account unused;
        walkInput(location, {options.encoding, {}, {}, [](std::string_view) { return true; }},
                  unused, Job(),
                  [&](InputFile& file) { isTable = linkTableFit(file, options) != Fit::No; });
    }
    return isTable;
}

bool isWebAddress(std::string_view location) {
    const std::string start = asciiLower(location.substr(0, 8));
    return start.starts_with("http://") || start.starts_with("https://");
}

std::vector<fs::path> importInput(const std::string& location, const ImportOptions& options,
                                  const ImportFolders& folders, const Job& job) {
    return InputImporter(location, options, folders, job).run();
}

} // namespace desirepath
