#include "app/cli/account_output.h"
#include "app/cli/command.h"
#include "core/import/input_format.h"
#include "core/project/project_import.h"

#include <algorithm>

namespace desirepath {
namespace {

void runImport(const Arguments& arguments, Console& console) {
    ImportOptions options{arguments.text("--site"), arguments.text("--as"),
                          arguments.text("--encoding")};
    for (const InputFormat& format : inputFormats()) {
        for (const FormatOption& option : format.options) {
            if (arguments.has("--" + option.name)) {
                options.values[option.name] = arguments.all("--" + option.name);
            }
        }
    }
    std::vector<ImportRequest> requests;
    for (const std::string& location : arguments.all("INPUT")) {
        requests.push_back({location, options});
    }
    const ImportResult result =
        importIntoProject(arguments.text("PROJECT"), requests, console.job());

    console.noteProjectChanged();
    // The import is committed, so Ctrl+C can no longer cancel it.
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load();
    for (const InputSummary& input : result.added) {
        printInput(input, console);
    }
    for (const InputEntry& input : result.replaced) {
        console.print(
            fmt::format("Replaced input {}, an earlier copy: {}", input.id, input.location));
    }
    printAssembly(project.name(), miner, console);
}

std::vector<Parameter> importParameters() {
    std::vector<Parameter> parameters{
        projectParameter(),
        {.name = "INPUT",
         .help = "Files, folders, archives, a site's address, or - for standard input",
         .arity = Arity::OneOrMore},
        {"--site", "The site's address", "URL"},
        {"--encoding", "The encoding of text files that do not mark their own", "NAME"}};
    Parameter forced{"--as", "Read the inputs in this format, whatever they look like"};
    for (const InputFormat& format : inputFormats()) {
        if (format.recognise || format.isSign) {
            forced.choices.push_back(format.name);
        }
        for (const FormatOption& option : format.options) {
            if (std::ranges::count(parameters, "--" + option.name, &Parameter::name) == 0) {
                parameters.push_back({"--" + option.name, option.help, option.valueName,
                                      option.choices, Arity::Repeated});
            }
        }
    }
    parameters.push_back(forced);
    return parameters;
}

} // namespace

Command importCommand() {
    return {.name = "import",
            .summary = "Add pages or paths to a project, creating it if need be",
            .examples = {"import wikispeedia wikispeedia_paths-and-graph.tar.gz "
                         "wikispeedia_articles_plaintext.tar.gz",
                         "import my-site public_html/ access.log --site https://example.org"},
            .parameters = importParameters(),
            .run = runImport};
}

} // namespace desirepath
