#include "app/cli/reference/reference.h"
#include "core/base/text.h"

namespace desirepath {
namespace {

constexpr std::string_view manualHead = R"roff(.TH DESIREPATH\-CLI 1 "" "@VERSION@" "User Commands"
.nh
.ad l
.SH NAME
desirepath\-cli \- find the links a website is missing, and make those you accept
.SH SYNOPSIS
.B desirepath\-cli
.I COMMAND PROJECT
\&...
.SH DESCRIPTION
.B import
a site's pages, and its traffic if you have any, into a
.IR PROJECT ,
which is a folder, let the program
.B suggest
links,
.B review
them, and
.B apply
the accepted ones to the site or
.B export
them as CSV.
.PP
A
.I PAGE
is a key, a title, a redirect or a URL, in any letter case.
Results go to standard output, and progress and warnings to standard error.
Figures are drawn by
.BR desirepath (1),
which must be installed in the same folder; no display is needed.
.SH OPTIONS
.TP
.B \-\-help
Print the help of the program or, after a command, of that command
)roff";

constexpr std::string_view manualTail = R"roff(.SH EXIT STATUS
0 when done, 1 after a failure, and 2 for wrong usage.
.SH ENVIRONMENT
.TP
.B DESIREPATH_THREADS
The most threads to use. Results are the same at any number.
.TP
.B DESIREPATH_KEY_FILE
Where the key that hides the visitors in logs is kept, in place of
.IR \(ti/.local/share/desirepath/visitor\-key .
.TP
.BR DESIREPATH_USER ", " DESIREPATH_PASSWORD
The account, and its bot or application password, with which
.B apply
edits a wiki or WordPress.
.SH SEE ALSO
.BR desirepath (1),
and the manual in
.I share/doc/desirepath
below the installation's prefix.
)roff";

std::string roff(std::string_view text) {
    std::string escaped = replaced(replaced(text, "\\", "\\e"), "-", "\\-");
    escaped = replaced(replaced(escaped, "'", "\\(aq"), "\"", "\\(dq");
    return "\\&" + replaced(replaced(escaped, "…", "..."), "|", "|\\:");
}

std::string roffOf(const Parameter& parameter) {
    const std::string value = parameter.choices.empty()
                                  ? fmt::format("\\fI{}\\fR", roff(parameter.valueText()))
                                  : roff(parameter.valueText());
    if (!parameter.isOption()) {
        return value + (parameter.isRepeated() ? "..." : "");
    }
    return fmt::format("\\fB{}\\fR{}", roff(parameter.name),
                       parameter.arity == Arity::Flag ? "" : " " + value);
}

std::string roffEntries(const std::vector<Parameter>& parameters) {
    std::string text;
    for (const Parameter& parameter : parameters) {
        text += fmt::format(".TP\n{}\n{}\n", roffOf(parameter), roff(parameter.help));
    }
    return text;
}

std::string roffSection(const Command& command) {
    std::string usage = fmt::format("\\fBdesirepath\\-cli {}\\fR", roff(command.name));
    bool hasOptions = false;
    for (const Parameter& parameter : command.parameters) {
        if (parameter.isRequired()) {
            usage += " " + roffOf(parameter);
        } else if (!parameter.isOption()) {
            usage += " [" + roffOf(parameter) + "]";
        } else {
            hasOptions = true;
        }
    }
    std::string text = fmt::format(".SS {}\n{}{}\n.PP\n{}.\n{}", roff(command.name), usage,
                                   hasOptions ? " [\\fIOPTION\\fR]..." : "", roff(command.summary),
                                   roffEntries(command.parameters));
    text += ".TP\nFor example:\n";
    for (const std::string& example : command.examples) {
        text += roff("desirepath-cli " + example) + "\n.br\n";
    }
    return text;
}

} // namespace

std::string manualPage() {
    std::string text = replaced(manualHead, "@VERSION@", programVersion());
    text += roffEntries(programOptions()) + ".SH COMMANDS\n";
    for (const Command& command : commands()) {
        text += roffSection(command);
    }
    return text + std::string(manualTail);
}

} // namespace desirepath
