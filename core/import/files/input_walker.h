#pragma once

#include "core/base/file.h"
#include "core/base/job.h"
#include "core/import/account.h"
#include "core/import/files/input_file.h"

namespace desirepath {

struct WalkOptions {
    std::string encoding;
    /// A folder to stay out of.
    fs::path ignored;
    /// For a copy of a zip or 7z file that is not on disk as such.
    fs::path scratchFolder;
    /// What is neither opened nor counted. It may be empty.
    PathTest passesOver;
};

/// Visits each file of an input: a file, a folder, an archive, or "-" for standard input.
/// It unpacks what is compressed, reports progress, and notes in `account` what it passes over.
void walkInput(const std::string& location, const WalkOptions& options, Account& account,
               const Job& job, const std::function<void(InputFile&)>& visit);

/// Once a file has been read.
void warnIfEncodingWasGuessed(const InputFile& file, Account& account);

} // namespace desirepath
