#pragma once

#include "core/base/file.h"
#include "core/import/account.h"

namespace desirepath {

/// The secret that turns a visitor into the tag under which her views are stored. It is kept with
/// the user and never in a project, so a project's folder cannot even confirm a guessed address.
class VisitorKey {
public:
    /// Creates it on first use. If it cannot be saved, it warns and serves this import alone.
    explicit VisitorKey(Account& account);

    /// DESIREPATH_KEY_FILE, or desirepath/visitor-key in the user's data folder.
    static fs::path file();

    /// Keyed BLAKE2, cut to 64 bits. Safe from any thread.
    std::uint64_t tag(std::string_view visitor) const;
    /// Tells keys apart without revealing them.
    std::uint64_t id() const { return tag({}); }

private:
    std::string secret_;
};

} // namespace desirepath
