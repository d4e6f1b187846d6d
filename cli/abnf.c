/* cfgmux abnf */
#include "cli.h"
#include "system.h"

#include <cfgmux/abnf.h>

#include <errno.h>
#include <string.h>

static cfgmux_status match_file(const invocation *call, const cfgmux_grammar *grammar,
                                const char *rule, const char *file)
{
    int descriptor = is_standard_stream(file) ? STANDARD_INPUT : open_descriptor(file);
    if (descriptor < 0)
        return FAIL(call, CFGMUX_IO, "cannot open '%s': %s", input_name(file), strerror(errno));
    cfgmux_status status =
        cfgmux_options_set(call->options, "name", input_name(file), call->report);
    if (!status)
        status = cfgmux_grammar_match_from(grammar, rule, read_descriptor, &descriptor,
                                           call->options, call->report);
    close_descriptor(descriptor);
    return status;
}

static outcome abnf(invocation *call)
{
    const char *path = call->operands[0], *rule = call->operands[1];
    const char *file = call->operand_count > 2 ? call->operands[2] : "-";
    if (rule && is_standard_stream(path) && is_standard_stream(file))
        return outcome_of(
            FAIL(call, CFGMUX_USAGE, "the grammar and the text cannot both be standard input"));
    cfgmux_grammar *grammar;
    cfgmux_status status = cfgmux_grammar_load_file(
        input_path(path), call->values[FLAG_BYTES] ? CFGMUX_BYTES : CFGMUX_CODE_POINTS,
        call->options, &grammar, call->report);
    if (!status && rule)
        status = match_file(call, grammar, rule, file);
    cfgmux_grammar_free(grammar);
    return outcome_of(status);
}

const command abnf_command = {
    .name = "abnf",
    .synopsis = "GRAMMAR [RULE [FILE]]",
    .summary = "check an ABNF grammar, or match a file against one of its rules",
    .details = "Checks GRAMMAR, which is in the notation of RFC 5234 and RFC 7405. With RULE, it\n"
               "matches all of FILE, or of standard input, just as it is: line ends count.\n"
               "A match prints nothing. A failure gives the furthest position that was reached.\n",
    .least = 1,
    .most = 3,
    .flags = TAKES(FLAG_BYTES) | TAKES(FLAG_MAX_INPUT) | TAKES(FLAG_MAX_DEPTH) |
             TAKES(FLAG_MAX_ERRORS) | TAKES(FLAG_MAX_WORK),
    .run = abnf,
};
