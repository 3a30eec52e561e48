#include "core/base/output_file.h"

#include <unistd.h>

#include <cerrno>

namespace desirepath {

void writeOutputFile(const fs::path& file, const std::function<void(const TextSink&)>& write) {
    std::error_code unknown;
    const fs::file_status existing = fs::status(file, unknown);
    if (fs::exists(existing) && access(file.c_str(), W_OK) != 0) {
        throwFileError("write", file, errno);
    }
    if (fs::exists(existing) && !fs::is_regular_file(existing)) {
        File stream = File::create(file);
        return write([&](std::string_view bytes) { stream.write(bytes); });
    }
    AtomicFile output(fs::exists(existing) ? fs::canonical(file) : file);
    write([&](std::string_view bytes) { output.write(bytes); });
    output.commit();
}

void writeOutputFile(const fs::path& file, std::string_view bytes) {
    writeOutputFile(file, [bytes](const TextSink& sink) { sink(bytes); });
}

} // namespace desirepath
