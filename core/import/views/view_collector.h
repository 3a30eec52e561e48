#pragma once

#include "core/import/input_format.h"
#include "core/import/views/view_batch.h"

#include <mutex>

namespace desirepath {

/// Fills batches of views on every core, and stores them in the order they were submitted.
class ViewCollector {
public:
    explicit ViewCollector(const ReadContext& context);

    /// `fill` runs on a worker, and must own all that it reads.
    void submit(ViewSource source, std::function<void(ViewBatch&)> fill);
    /// Waits for the file's batches.
    void endFile(bool newestFirst = false);
    void finish();

private:
    ViewMemo borrowMemo();
    void returnMemo(ViewMemo memo);

    const ReadContext& context_;
    const ViewRules rules_;
    std::mutex memoMutex_;
    std::vector<ViewMemo> idleMemos_;
    Pipeline pipeline_;
};

/// The options that logs and page-view tables share.
std::vector<FormatOption> viewOptions();

} // namespace desirepath
