// Text files, each named after its page. Wikispeedia's plain-text edition is one such folder.

#include "core/import/input_format.h"
#include "core/import/texts/plain_text.h"
#include "core/import/wikispeedia/wikispeedia_names.h"

namespace desirepath {
namespace {

Fit pageTextFit(InputFile& file, const ImportOptions& /*options*/) {
    if (!hasTextEnding(file.fileName()) || file.sample().empty()) {
        return Fit::No;
    }
    if (isWikispeediaText(file.sample())) {
        return Fit::Certain;
    }
    // A text file on its own is far more likely the wrong file than a site of one page.
    return file.isWholeInput() ? Fit::No : Fit::Possible;
}

class PageTextsReader : public Reader {
public:
    explicit PageTextsReader(const ReadContext& context) : context_(context) {
        context.part.facts().naming = Naming::Files;
    }

    void read(InputFile& file) override {
        std::string text = file.readAllText();
        if (isWikispeediaText(text)) {
            context_.part.facts() = wikispeediaFacts();
            context_.part.facts().naming = Naming::Files;
        }
        const std::string& path = file.relativePath();
        pipeline_.submit([this, name = path.substr(0, path.rfind('.')),
                          text = std::move(text)]() -> Pipeline::Delivery {
            return [this, page = PageRecord{.name = name,
                                            .content = documentFromPlainText(text)}]() mutable {
                context_.part.addPage(std::move(page));
                context_.account.count("page texts");
            };
        });
    }

    void finish() override { pipeline_.finish(); }

private:
    const ReadContext& context_;
    Pipeline pipeline_;
};

} // namespace

InputFormat pageTextsFormat() {
    return {.name = std::string(pageTextsName),
            .label = "Page texts",
            .recognise = pageTextFit,
            .createReader = makeReader<PageTextsReader>};
}

} // namespace desirepath
