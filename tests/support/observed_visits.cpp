#include "tests/support/observed_visits.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <ctime>

namespace desirepath {
namespace {

std::string sortedLines(std::vector<std::string> lines) {
    std::ranges::sort(lines);
    return joined(lines, "\n");
}

} // namespace

ObservedVisits& ObservedVisits::add(std::string_view content, const ImportOptions& options) {
    return addInput(folder.write(fmt::format("input{}", parts.size()), content), options);
}

ObservedVisits& ObservedVisits::addInput(const std::string& location,
                                         const ImportOptions& options) {
    std::ranges::copy(importParts(folder, location, options), std::back_inserter(parts));
    return *this;
}

Part ObservedVisits::derive() const {
    return deriveVisits(parts, site, settings, folder / ".parts/visits", {}).value();
}

Account ObservedVisits::account() const {
    Account all;
    for (const Part& part : parts) {
        all.merge(part.account());
    }
    all.merge(derive().account());
    return all;
}

std::string ObservedVisits::paths() const {
    const Part part = derive();
    std::vector<std::string> lines;
    for (const StoredPath& path : part.paths()) {
        std::string line = fmt::format("{}x", path.weight);
        for (const StoredStep& step : part.steps(lines.size())) {
            line.append(" ").append(part.names()[step.page]);
        }
        if ((path.flags & Searched) != 0) {
            line.append(" ?").append(part.label(path.searchWords));
        }
        lines.push_back(line);
    }
    return sortedLines(lines);
}

std::string ObservedVisits::links() const {
    const Part part = derive();
    std::vector<std::string> lines;
    for (const StoredLink& link : part.links()) {
        lines.push_back(fmt::format("{} {}", part.names()[link.source], part.names()[link.target]));
    }
    return sortedLines(lines);
}

std::string LoggedView::time(const char* format, int zone) const {
    const std::time_t moment = 1431993000 + second + 3600 * zone;
    std::tm fields{};
    std::array<char, 64> text{};
    return {text.data(),
            std::strftime(text.data(), text.size(), format, gmtime_r(&moment, &fields))};
}

std::string LoggedView::fullReferrer() const {
    return referrer.empty() ? "-" : (referrer[0] == '/' ? "https://example.org" : "") + referrer;
}

std::string combinedLog(const std::vector<LoggedView>& views) {
    std::string log;
    for (const LoggedView& view : views) {
        log += fmt::format("{} - - [{} +0000] \"GET {} HTTP/1.1\" {} 512 \"{}\" \"{}\"\n",
                           view.address, view.time("%d/May/%Y:%T"), view.url, view.status,
                           view.fullReferrer(), view.agent);
    }
    return log;
}

TemporaryVisitorKey::TemporaryVisitorKey() {
    qputenv("DESIREPATH_KEY_FILE", (folder_ / "key").c_str());
}

} // namespace desirepath
