#pragma once

#include "core/base/job.h"
#include "core/import/files/input_file.h"
#include "core/import/import_options.h"
#include "core/import/parts/part_writer.h"

#include <functional>
#include <memory>

namespace desirepath {

/// Outlives the Reader that it is given to.
struct ReadContext {
    PartWriter& part;
    /// The same as part.account().
    Account& account;
    const ImportOptions& options;
    /// Reading a file reports progress and checks for a stop by itself.
    const Job& job;
    /// For a Spool or File::temporary.
    fs::path scratchFolder;
    /// What is left here survives a cancelled import, to resume from. It may not exist yet.
    fs::path resumeFolder;
};

/// A folder or archive that can be gone through as often as needed.
struct WholeInput {
    std::string location;
    std::function<void(const PathTest& passesOver, const std::function<void(InputFile&)>& visit)>
        walk;
};

/// Reads all the files of one format in one input (a file, folder or archive) into one Part.
/// Throwing Error fails the whole import and leaves the project as it was.
class Reader {
public:
    virtual ~Reader() = default;
    virtual void read(InputFile& file) = 0;
    /// Called in place of read() for a format that takesAddresses.
    virtual void readAddress(const std::string& /*url*/) {}
    /// Called in place of read() for a format whose files make sense only together. Returns which
    /// paths no other format may read; or nothing, if the input is not of this format after all.
    virtual PathTest readTogether(const WholeInput& /*input*/) { return {}; }
    /// Before finish(): the paths of all files in the folder or archive, of whatever format.
    virtual void noteFiles(const std::vector<std::string>& /*paths*/) {}
    /// After the last file.
    virtual void finish() {}
};

/// How sure a format is that a file is its own. The surest format reads the file.
enum class Fit {
    No,
    /// Could be a stray file, such as a README beside a site's pages. What was read at this level
    /// alone is dropped, and its errors too, if the same input holds a surer format.
    Possible,
    Likely,
    Certain,
};

/// A choice that a format offers: `--NAME VALUE` on the command line, a field in the window.
/// Formats may share one by giving it the same name.
struct FormatOption {
    std::string name;
    std::string label;
    std::string help;
    /// Such as "URL" or "N", for the help text.
    std::string valueName;
    /// Empty where any value goes.
    std::vector<std::string> choices;
};

/// A kind of input. To add one, write NAME_format.cpp with a function `InputFormat nameFormat()`.
struct InputFormat {
    /// Stored in projects and given to `--as`, so it never changes: "link-table".
    std::string name;
    /// "Link table".
    std::string label;
    /// Judges by file.sample() or file.head(), and must not read further.
    std::function<Fit(InputFile&, const ImportOptions&)> recognise;
    std::function<std::unique_ptr<Reader>(const ReadContext&)> createReader;
    std::vector<FormatOption> options;
    bool takesAddresses = false;
    /// The first file of a folder or archive that passes this test leads to Reader::readTogether.
    PathTest isSign;
};

template <class ReaderType>
std::unique_ptr<Reader> makeReader(const ReadContext& context) {
    return std::make_unique<ReaderType>(context);
}

/// Every format, in the order of their file names.
std::vector<InputFormat> inputFormats();

} // namespace desirepath
