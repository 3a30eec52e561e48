#pragma once

#include "core/import/input_format.h"

namespace desirepath {

bool readsTables(const InputFormat& format);
/// Their names or labels, with commas between.
std::string formatList(const std::vector<InputFormat>& formats, std::string InputFormat::*field);

/// Accounts for the files of an input that no format reads, and says why if none is usable.
class UnreadInputs {
public:
    explicit UnreadInputs(const std::vector<InputFormat>& formats) : formats_(formats) {}

    /// For the exports that are known not to be read: says what to import in their place. Throws
    /// Error for one whose other files would be misread.
    bool skipIfKnown(InputFile& file, const ImportOptions& options);
    /// For a file that no format took.
    void passOver(InputFile& file);
    [[noreturn]] void refuse(const std::string& location) const;
    void forget() {
        account_ = {};
        unplacedTable_ = {};
    }

    Account& account() { return account_; }

private:
    void turnDown(InputFile& file, std::string_view kind, const std::string& complaint);

    const std::vector<InputFormat>& formats_;
    Account account_;
    /// The complaint or question, in case nothing else is usable.
    std::exception_ptr unplacedTable_;
};

} // namespace desirepath
