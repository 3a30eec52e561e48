#pragma once

#include "core/base/file.h"

#include <QTemporaryDir>

namespace desirepath {

class TempFolder {
public:
    fs::path path() const { return folder_.path().toStdString(); }
    fs::path operator/(std::string_view name) const { return path() / name; }

    /// Writes a file, making its folders, and returns its path.
    std::string write(std::string_view name, std::string_view content) const;

private:
    QTemporaryDir folder_;
};

} // namespace desirepath
