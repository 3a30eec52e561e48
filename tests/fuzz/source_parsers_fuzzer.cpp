// Gives sources_fuzzer's inputs to the parsers alone, which is far faster than a whole import.

#include "core/base/unicode.h"
#include "core/import/markdown/source_text.h"
#include "core/import/warc/warc_records.h"
#include "core/import/wordpress/export_reader.h"
#include "core/import/wordpress/post_html.h"

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace desirepath;
    if (size == 0) {
        return 0;
    }
    MemoryStream bytes({data + 1, size - 1});
    PeekableStream stream(bytes);
    InputFile file(stream, {"input"});
    const auto check = [](std::string_view text) {
        if (!isValidUtf8(text)) {
            std::abort();
        }
    };
    try {
        const int kind = (data[0] & 0x7F) % 10;
        if (kind < 5) {
            const auto syntax = kind % 3 == 1 ? SourceSyntax::Mdx : SourceSyntax::Markdown;
            for (const HtmlBlock& block :
                 readSourceText(file.readAllText(), syntax, {}).page.blocks) {
                check(block.content.text);
            }
        } else if (kind < 8) {
            parseConfig(file.readAllText(), kind == 5 ? ConfigSyntax::Toml : ConfigSyntax::Yaml);
        } else if (kind == 8) {
            readWordPressExport(file, [&](ExportItem& item) {
                check(htmlOfPost(item.fields["content:encoded"], [](const std::string& id) {
                          return id;
                      }).html);
            });
        } else {
            for (WarcRecords records(file); records.next();) {
                const std::string block = records.read(largestPage);
                const ArchivedAnswer answer = answerAtStartOf(block);
                decodedBody(block.substr(answer.bodyOffset), answer.headers);
            }
        }
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
