#pragma once

#include "core/base/file.h"
#include "core/storage/bytes.h"

#include <algorithm>
#include <cerrno>
#include <memory>

// An external merge sort. A record is a Storable value or a std::string, in the order of its "<".

namespace desirepath {

/// Sorted records in a nameless file, in blocks that are read one at a time.
struct SortedRun {
    std::shared_ptr<const File> file;
    /// Where each block begins, and where the last ends.
    std::vector<std::uint64_t> bounds;
};

/// Writes the records that it is given to disk, as sorted runs of at most `runLength`.
template <class Record>
class DiskSorter {
public:
    DiskSorter(fs::path folder, std::size_t runLength)
        : folder_(std::move(folder)), runLength_(runLength) {}

    void push(Record record) {
        pending_.push_back(std::move(record));
        if (pending_.size() >= runLength_) {
            writeRun();
        }
    }

    /// For MergedRuns, which may take the runs of several sorters at once.
    std::vector<SortedRun> finish() {
        if (!pending_.empty()) {
            writeRun();
        }
        pending_.shrink_to_fit();
        return std::move(runs_);
    }

private:
    void writeRun() {
        constexpr std::size_t blockLength = 256;
        if (!file_) {
            file_ = std::make_shared<File>(File::temporary(folder_));
        }
        std::sort(pending_.begin(), pending_.end());
        SortedRun& run = runs_.emplace_back(SortedRun{file_, {written_}});
        ByteWriter packed;
        for (std::size_t count = 1; count <= pending_.size(); ++count) {
            if constexpr (Storable<Record>) {
                packed.value(pending_[count - 1]);
            } else {
                packed.text(pending_[count - 1]);
            }
            if (count % blockLength == 0 || count == pending_.size()) {
                run.bounds.push_back(written_ + packed.bytes().size());
            }
        }
        file_->write(packed.bytes());
        written_ = run.bounds.back();
        pending_.clear();
    }

    fs::path folder_;
    std::size_t runLength_;
    std::vector<Record> pending_;
    std::shared_ptr<File> file_;
    std::uint64_t written_ = 0;
    std::vector<SortedRun> runs_;
};

/// Where records wait to be sorted, and how many of them one sorter holds in memory.
struct SortingRoom {
    fs::path folder;
    std::size_t runLength = 0;

    template <class Record>
    DiskSorter<Record> sorter() const {
        return {folder, runLength};
    }
};

/// The records of some runs in one order, with one block of each run in memory.
template <class Record>
class MergedRuns {
public:
    explicit MergedRuns(std::vector<SortedRun> runs) {
        for (SortedRun& run : runs) {
            heap_.push_back(std::make_unique<Cursor>(std::move(run)));
            heap_.back()->advance();
        }
        std::ranges::make_heap(heap_, comesLater);
    }

    bool atEnd() const { return heap_.empty(); }
    /// The least record that is left. Valid until pop().
    const Record& front() const { return heap_.front()->record; }

    void pop() {
        std::ranges::pop_heap(heap_, comesLater);
        if (heap_.back()->advance()) {
            std::ranges::push_heap(heap_, comesLater);
        } else {
            heap_.pop_back();
        }
    }

    /// Pops the front and all that are equal to it, and returns how many they were.
    std::uint64_t popEqual() {
        std::uint64_t count = 0;
        for (const Record first = front(); !atEnd() && front() == first; pop()) {
            ++count;
        }
        return count;
    }

private:
    struct Cursor {
        explicit Cursor(SortedRun sorted) : run(std::move(sorted)) {}

        /// False at the end of the run.
        bool advance() {
            if (unread.atEnd() && !readBlock()) {
                return false;
            }
            if constexpr (Storable<Record>) {
                record = unread.value<Record>();
            } else {
                record = unread.text();
            }
            return true;
        }

        bool readBlock() {
            if (++blocksRead == run.bounds.size()) {
                return false;
            }
            const std::uint64_t begin = run.bounds[blocksRead - 1];
            block.resize(run.bounds[blocksRead] - begin);
            if (run.file->readAt(begin, block) != block.size()) {
                throwFileError("read a temporary file in", run.file->path(), EIO);
            }
            unread = ByteReader(block);
            return true;
        }

        SortedRun run;
        std::size_t blocksRead = 0;
        std::string block;
        ByteReader unread{std::string_view()};
        Record record{};
    };

    static constexpr auto comesLater = [](const auto& one, const auto& other) {
        return other->record < one->record;
    };

    std::vector<std::unique_ptr<Cursor>> heap_;
};

} // namespace desirepath
