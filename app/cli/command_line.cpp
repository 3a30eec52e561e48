// The only file that includes CLI11, which is slow to compile.

#include "app/cli/command_line.h"

#include "app/cli/reference/reference.h"
#include "core/base/text.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace desirepath {
namespace {

void declare(CLI::App& parser, const Parameter& parameter, std::vector<std::string>& values) {
    if (parameter.arity == Arity::Flag) {
        parser.add_flag_callback(
            parameter.name, [&values] { values = {"yes"}; }, parameter.help);
        return;
    }
    CLI::Option* option = parser.add_option(parameter.name, values, parameter.help);
    if (!parameter.isRepeated()) {
        option->expected(1)->allow_extra_args(false);
    } else if (parameter.isOption()) {
        option->allow_extra_args(false);
    }
    option->required(parameter.isRequired());
    option->type_name(parameter.choices.empty() ? parameter.valueName
                                                : joined(parameter.choices, "|"));
    if (!parameter.choices.empty()) {
        option->check([choices = parameter.choices](const std::string& value) {
            return std::ranges::count(choices, value) > 0
                       ? std::string()
                       : fmt::format("\"{}\" is not one of {}", value, joined(choices, ", "));
        });
    }
}

std::string examplesText(const std::vector<std::string>& examples) {
    std::string text = examples.size() == 1 ? "Example:" : "Examples:";
    for (const std::string& example : examples) {
        text += "\n  desirepath-cli " + example;
    }
    return text;
}

/// What a program option asks for, or nothing.
std::string programOutput(const Arguments& arguments) {
    if (arguments.has("--version")) {
        return programVersion() + "\n";
    }
    const std::string kind = arguments.text("--generate");
    return kind == "man"    ? manualPage()
           : kind == "bash" ? bashCompletion()
           : kind == "zsh"  ? zshCompletion()
           : kind == "fish" ? fishCompletion()
                            : "";
}

} // namespace

std::string programVersion() {
    return "Desire Path " DESIREPATH_VERSION;
}

std::vector<Parameter> programOptions() {
    return {{.name = "--version", .help = "Print the version", .arity = Arity::Flag},
            {.name = "--generate",
             .help = "Print the manual page, or the completion for a shell",
             .choices = {"man", "bash", "zsh", "fish"}}};
}

std::variant<Invocation, int> parseCommandLine(int argc, const char* const* argv) {
    CLI::App parser("Finds the links a website is missing, and makes those you accept.",
                    "desirepath-cli");
    Arguments ofProgram;
    for (const Parameter& option : programOptions()) {
        declare(parser, option, ofProgram.given[option.name]);
    }
    parser.require_subcommand(0, 1);
    parser.get_formatter()->column_width(34);
    const std::vector<Command> all = commands();
    std::vector<Arguments> arguments(all.size());
    for (std::size_t i = 0; i < all.size(); ++i) {
        CLI::App* subcommand = parser.add_subcommand(all[i].name, all[i].summary);
        subcommand->footer(examplesText(all[i].examples));
        for (const Parameter& parameter : all[i].parameters) {
            declare(*subcommand, parameter, arguments[i].given[parameter.name]);
        }
    }
    parser.footer(
        examplesText({"import my-project site/ access.log", "suggest my-project --top 3"}));

    constexpr int wrongUsage = 2;
    if (argc > 1 && argv[1][0] != '-' && std::ranges::count(all, argv[1], &Command::name) == 0) {
        std::cerr << fmt::format("\"{}\" is not a command.\n\n", argv[1]) << parser.help();
        return wrongUsage;
    }
    try {
        parser.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        if (parser.exit(error) == 0) {
            return 0;
        }
        for (const Command& command : all) {
            if (parser.got_subcommand(command.name)) {
                std::cerr << "\n" << examplesText(command.examples) << "\n";
            }
        }
        return wrongUsage;
    }
    if (const std::string output = programOutput(ofProgram); !output.empty()) {
        return (std::cout << output).flush() ? 0 : 1;
    }
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (parser.got_subcommand(all[i].name)) {
            return Invocation{all[i], arguments[i]};
        }
    }
    std::cerr << parser.help();
    return wrongUsage;
}

} // namespace desirepath
