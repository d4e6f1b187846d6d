/* The cfgmux tool: from the arguments to the exit code. */
#include "frame.h"
#include "system.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

const command *const commands[] = {
    &convert_command,
    &get_command,
    &keys_command,
    &list_command,
    &check_command,
    &detect_command,
    &set_command,
    &delete_command,
    &fmt_command,
    &merge_command,
    &diff_command,
    &formats_command,
#ifndef CFGMUX_NO_ABNF
    &abnf_command,
#endif
    NULL,
};

outcome outcome_of(cfgmux_status status)
{
    switch (status) {
    case CFGMUX_OK:
        return OUTCOME_SUCCESS;
    case CFGMUX_USAGE:
        return OUTCOME_USAGE;
    case CFGMUX_NOT_FOUND:
        return OUTCOME_NO_MATCH;
    default:
        return OUTCOME_FAILURE;
    }
}

cfgmux_status out_of_memory(const invocation *call)
{
    return FAIL(call, CFGMUX_NO_MEMORY, "out of memory");
}

void print_messages(const invocation *call)
{
    cfgmux_report_print(call->report, stderr);
    cfgmux_report_clear(call->report);
    fflush(stderr);
}

cfgmux_status send_output(const invocation *call, printout *out, cfgmux_status status)
{
    if (!status && out->failed)
        status = out_of_memory(call);
    const int error =
        status || out->length == 0 ? 0 : write_standard_output(out->data, out->length);
    printout_free(out);
    if (error)
        return FAIL(call, CFGMUX_IO, "cannot write to standard output: %s", strerror(error));
    return status;
}

static outcome dispatch(invocation *call, char *const *words, size_t count)
{
    if (count == 0) {
        print_overview(stderr);
        return OUTCOME_USAGE;
    }
    if (strcmp(words[0], "--version") == 0) {
        printf("cfgmux %s\n", cfgmux_version());
        return OUTCOME_SUCCESS;
    }
    cfgmux_status status = parse_arguments(call, words, count);
    if (!status && call->values[FLAG_HELP]) {
        if (call->command)
            print_command_help(call->command);
        else
            print_overview(stdout);
        return OUTCOME_SUCCESS;
    }
    if (!status)
        status = apply_flags(call);
    return status ? outcome_of(status) : call->command->run(call);
}

static bool has_reported_io(const cfgmux_report *report)
{
    const cfgmux_message *message;
    for (size_t i = 0; (message = cfgmux_report_at(report, i)); i++) {
        if (strcmp(message->code, cfgmux_status_name(CFGMUX_IO)) == 0)
            return true;
    }
    return false;
}

/* Output that did not arrive is a failure, whatever the command thought. */
static outcome finish_output(const invocation *call, outcome result)
{
    const bool flushed = fflush(stdout) == 0;
    if (flushed && !ferror(stdout))
        return result;
    if (has_reported_io(call->report))
        return OUTCOME_FAILURE;
    return FAIL(call, OUTCOME_FAILURE, "cannot write to standard output%s%s", flushed ? "" : ": ",
                flushed ? "" : strerror(errno));
}

int run_tool(int count, char **arguments)
{
    invocation call = {.options = cfgmux_options_new(), .report = cfgmux_report_new()};
    outcome result = OUTCOME_FAILURE;
    if (call.options && call.report) {
        result =
            finish_output(&call, dispatch(&call, arguments + 1, count > 0 ? (size_t)count - 1 : 0));
        print_messages(&call);
    } else {
        fputs("error: out of memory\n", stderr);
    }
    if (result == OUTCOME_USAGE && count > 1)
        fprintf(stderr, "See 'cfgmux %s%s--help'.\n", call.command ? call.command->name : "",
                call.command ? " " : "");

    cfgmux_options_free(call.options);
    free_extensions(&call);
    cfgmux_report_free(call.report);
    free((void *)call.operands);
    free(call.given);
    return (int)result;
}
