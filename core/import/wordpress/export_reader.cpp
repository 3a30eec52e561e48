#include "core/import/wordpress/export_reader.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/files/xml_line.h"

#include <expat.h>

#include <algorithm>

namespace desirepath {
namespace {

class ExportParser {
public:
    ExportParser(InputFile& file, const std::function<void(ExportItem&)>& visit)
        : file_(file), visit_(visit) {
        if (!parser_) {
            throw std::bad_alloc();
        }
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(
            parser_.get(), [](void* self, const char* name, const char**) { of(self).open(name); },
            [](void* self, const char*) { of(self).close(); });
        XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int length) {
            of(self).quietBytes_ = 0;
            if (std::string& value = of(self).value_; value.size() <= largestPage) {
                value.append(text, std::size_t(length));
            }
        });
    }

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
        // Expat holds input back after a long tag.
        XML_Parse(parser_.get(), "", 0, XML_TRUE);
        deliver();
        return {std::move(channel_), !hasEnded_};
    }

private:
    static ExportParser& of(void* self) { return *static_cast<ExportParser*>(self); }

    void feed(std::string_view text) {
        constexpr std::size_t longestTag = 1 << 20;
        quietBytes_ += text.size();
        const auto status = XML_Parse(parser_.get(), text.data(), int(text.size()), XML_FALSE);
        if ((status != XML_STATUS_OK && !hasEnded_) || quietBytes_ > longestTag) {
            const XML_Error error = XML_GetErrorCode(parser_.get());
            throw Error(
                "{}, line {}: this is not the XML of a WordPress export ({}). Export it again.",
                file_.name(), xmlLineOf(parser_.get()),
                error == XML_ERROR_NONE      ? "a tag is longer than 1 MiB, the limit"
                : error == XML_ERROR_ABORTED ? "elements nest more than 32 deep, the limit"
                                             : XML_ErrorString(error));
        }
        deliver();
    }

    /// Outside Expat's C frames, which no exception may pass through.
    void deliver() {
        for (ExportItem& item : std::exchange(finished_, {})) {
            visit_(item);
        }
    }

    void open(std::string_view name) {
        constexpr std::size_t deepestElement = 32;
        open_.emplace_back(name);
        value_.clear();
        quietBytes_ = 0;
        if (open_.size() > deepestElement) {
            XML_StopParser(parser_.get(), XML_FALSE);
        }
    }

    void close() {
        const std::string name = std::move(open_.back());
        open_.pop_back();
        hasEnded_ = open_.empty();
        const std::string parent = hasEnded_ ? "" : open_.back();
        const std::string value(trimmed(std::exchange(value_, {})));
        if (name == "item") {
            finished_.push_back(std::exchange(item_, {}));
        } else if (parent == "channel" && isListed(name, "title link language wp:base_blog_url")) {
            channel_[name] = value;
        } else if (parent == "item" && name == "category") {
            item_.categories.push_back(value);
        } else if (parent == "item" &&
                   isListed(name, "title link content:encoded wp:post_id wp:post_name wp:status "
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
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate("UTF-8"),
                                                                    XML_ParserFree};
    std::vector<std::string> open_;
    std::string value_;
    /// Fed since Expat last told of anything.
    std::size_t quietBytes_ = 0;
    bool hasEnded_ = false;
    bool isOldSlug_ = false;
    ExportFields channel_;
    ExportItem item_;
    std::vector<ExportItem> finished_;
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
