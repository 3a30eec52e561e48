#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/edits/html_scanner.h"
#include "core/import/markdown/template_tags.h"

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

/// Hides shortcodes from the HTML scanner, and notes what they and the blocks keep links out of.
class PostScanner {
public:
    explicit PostScanner(std::string_view content) : content_(content) {}

    MappedText run() {
        const bool isClassic = content_.find("<!-- wp:") == content_.npos;
        bool isInTag = false;
        while (at_ < content_.size()) {
            const std::string_view rest = content_.substr(at_);
            if (rest.starts_with("<!--")) {
                takeComment(rest);
            } else if (!isInTag && (takeShortcode(rest) || takeEmbed(rest))) {
                html_.makeUp(templateGap);
            } else {
                if (isClassic && !isInTag &&
                    (rest.starts_with("\n\n") || rest.starts_with("\n\r\n"))) {
                    html_.makeUp("<p>");
                }
                isInTag = rest[0] == '<' ? rest.size() > 1 && isAsciiAlnum(rest[1])
                                         : isInTag && rest[0] != '>';
                html_.copy(content_, {at_, at_ + 1});
                ++at_;
            }
        }
        MappedText text = scanHtml(html_).text;
        for (const Barred& barred : barred_) {
            text.obstruct(barred.source, barred.obstacle);
        }
        return text;
    }

private:
    struct Barred {
        Stretch source;
        Obstacle obstacle = Obstacle::None;
    };

    /// The editor calls a plugin's block invalid if its HTML no longer follows from its settings.
    void takeComment(std::string_view rest) {
        const std::string_view comment =
            rest.substr(0, std::min(rest.find("-->"), rest.size() - 3) + 3);
        const bool opens = comment.starts_with("<!-- wp:") && !comment.ends_with("/-->");
        if (opens || comment.starts_with("<!-- /wp:")) {
            if (!isOfPlugin_.empty() && isOfPlugin_.back()) {
                barred_.push_back({{lastComment_, at_}, Obstacle::Generated});
            }
            lastComment_ = at_;
            if (opens) {
                isOfPlugin_.push_back(comment.find('/') < comment.find(' ', 5));
            } else if (!isOfPlugin_.empty()) {
                isOfPlugin_.pop_back();
            }
        }
        at_ += comment.size();
    }

    bool takeShortcode(std::string_view rest) {
        const std::size_t end = rest[0] == '[' ? rest.find_first_of("[]", 1) : rest.npos;
        if (end == rest.npos || rest[end] != ']') {
            return false;
        }
        const bool closes = rest[1] == '/';
        const std::string_view inside = rest.substr(0, end).substr(closes ? 2 : 1);
        const std::string name(inside.substr(0, inside.find_first_of(" \t\r\n/=")));
        if (name.empty() || !isAsciiLower(name[0])) {
            return false;
        }
        const bool isCode = isListed(name, "code sourcecode php css html js embed latex");
        const bool isLink =
            name.find("button") != name.npos ||
            std::ranges::any_of(std::array{" href=", " url=", " link="},
                                [&](const char* mark) { return inside.find(mark) != inside.npos; });
        if (const std::size_t close =
                !closes && (isCode || isLink) ? rest.find("[/" + name + "]") : rest.npos;
            close != rest.npos) {
            barred_.push_back({{at_, at_ + close}, isCode ? Obstacle::Code : Obstacle::Control});
        }
        at_ += end + 1;
        return true;
    }

    /// An address on a line of its own becomes a video or a card.
    bool takeEmbed(std::string_view rest) {
        if ((at_ > 0 && content_[at_ - 1] != '\n') || !rest.starts_with("http")) {
            return false;
        }
        const std::string_view line = trimmed(rest.substr(0, rest.find('\n')));
        const bool isAlone = line.find_first_of(" <") == line.npos && line.find("://") != line.npos;
        at_ += isAlone ? line.size() : 0;
        return isAlone;
    }

    std::string_view content_;
    std::size_t at_ = 0;
    TracedText html_;
    std::vector<Barred> barred_;
    /// For each open block.
    std::vector<bool> isOfPlugin_;
    std::size_t lastComment_ = 0;
};

} // namespace

MappedText scanPost(std::string_view content) {
    return PostScanner(content).run();
}

} // namespace desirepath
