#include "core/import/wordpress/export_reader.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/files/xml_parser.h"

#include <algorithm>

namespace desirepath {
namespace {

class ExportParser {
public:
    ExportParser(InputFile& file, const std::function<void(ExportItem&)>& visit)
        : file_(file), visit_(visit) {}

    WordPressExport run() {
        try {
            std::string text;
            for (bool first = true; !hasEnded_ && file_.readText(text);
                 first = false, text.clear()) {
                // PHP's warnings may come first. A document type goes with them, and so do its
                // entities.
                const auto root =
                    text.begin() +
                    std::ptrdiff_t(first ? std::min(text.find("<rss"), text.size()) : 0);
                std::replace_if(
                    text.begin(), root, [](char c) { return c != '\n'; }, ' ');
                // WordPress exports control characters, which XML forbids.
                std::ranges::replace_if(
                    text, [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; }, ' ');
                feed(text);
            }
        } catch (const CutOff&) {
            hasEnded_ = false;
        }
        xml_.feed("", true);
        return {std::move(channel_), !hasEnded_};
    }

private:
    /// What follows the root's end is no part of the export.
    void feed(std::string_view text) {
        if (const std::string fault = xml_.feed(text); !fault.empty() && !hasEnded_) {
            throw Error(
                "{}, line {}: this is not the XML of a WordPress export ({}). Export it again.",
                file_.name(), xml_.line(), fault);
        }
    }

    void open(std::string_view name) {
        open_.emplace_back(name);
        value_.clear();
    }

    void close() {
        const std::string name = std::move(open_.back());
        open_.pop_back();
        hasEnded_ = open_.empty();
        const std::string parent = hasEnded_ ? "" : open_.back();
        const std::string value(trimmed(std::exchange(value_, {})));
        if (name == "item") {
            visit_(item_);
            item_ = {};
        } else if (parent == "channel" && isListed(name, "title link language wp:base_blog_url")) {
            channel_[name] = value;
        } else if (parent == "item" && name == "category") {
            item_.categories.push_back(value);
        } else if (parent == "item" &&
                   isListed(name, "title link content:encoded wp:post_id wp:status "
                                  "wp:post_type wp:post_password wp:post_date")) {
            item_.fields[name] = value;
        } else if (name == "wp:meta_key") {
            isOldSlug_ = value == "_wp_old_slug";
        } else if (name == "wp:meta_value" && isOldSlug_) {
            item_.oldSlugs.push_back(value);
        }
    }

    InputFile& file_;
    const std::function<void(ExportItem&)>& visit_;
    XmlParser xml_{
        "UTF-8", [this](const XmlTag& tag) { tag.isStart() ? open(tag.name) : close(); },
        [this](std::string_view text) { value_.append(value_.size() <= largestPage ? text : ""); }};
    std::vector<std::string> open_;
    std::string value_;
    bool hasEnded_ = false;
    bool isOldSlug_ = false;
    ExportFields channel_;
    ExportItem item_;
};

} // namespace

bool isWordPressExport(std::string_view start) {
    const std::size_t root = start.substr(0, 8192).find("<rss");
    return root != start.npos &&
           start.substr(root, start.find('>', root) - root).find("wordpress.org/export/") !=
               start.npos;
}

WordPressExport readWordPressExport(InputFile& file,
                                    const std::function<void(ExportItem&)>& visit) {
    return ExportParser(file, visit).run();
}

} // namespace desirepath
