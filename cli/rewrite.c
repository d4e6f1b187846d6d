#include "rewrite.h"

#include "system.h"

#include <cfgmux/schema.h>

enum {
    MOST_ATTEMPTS = 100,
    PAUSE_STEP_MICROSECONDS = 100
};

/* Longer each time, and different in each process, so that rivals fall out of step. */
static void pause_before(unsigned attempt)
{
    pause_for(attempt * (1 + (process_number() + attempt) % 16) * PAUSE_STEP_MICROSECONDS);
}

/* An empty text in the format that the new file is to have. */
static cfgmux_status load_nothing(const invocation *call, const char *file, cfgmux_doc **doc)
{
    const cfgmux_format *named = cfgmux_format_for(call->options, file);
    const char *format = call->values[FLAG_FROM] ? call->values[FLAG_FROM]
                         : named                 ? named->name
                                                 : NULL;
    *doc = NULL;
    if (!format)
        return FAIL(call, CFGMUX_USAGE, "the name '%s' tells no format; give one with --from",
                    file);
    cfgmux_status status = cfgmux_options_set(call->options, "from", format, call->report);
    if (!status)
        status = cfgmux_options_set(call->options, "name", file, call->report);
    /* What the schema requires is yet to be set, and is checked before the save. */
    cfgmux_options_set_schema(call->options, NULL);
    cfgmux_options_set_flags(call->options, CFGMUX_KEEP_LAYOUT | CFGMUX_KEEP_VARIABLES, NULL);
    if (!status)
        status = cfgmux_load("", 0, call->options, doc, call->report);
    cfgmux_options_set_schema(call->options, call->schema);
    return status;
}

static cfgmux_status rewrite_once(const invocation *call, const char *file, rewrite_fn *rewrite)
{
    cfgmux_doc *doc;
    const bool creates = call->values[FLAG_CREATE] && !is_standard_stream(file) && is_missing(file);
    cfgmux_status status =
        creates ? load_nothing(call, file, &doc)
                : load_input(call, file, CFGMUX_KEEP_LAYOUT | CFGMUX_KEEP_VARIABLES, &doc);
    if (status)
        return status;
    /* The file's extension may name another format than the one that it is in. */
    status = cfgmux_options_set(call->options, "to", cfgmux_doc_format(doc), call->report);
    if (!status)
        status = rewrite(call, file, doc);
    cfgmux_doc_free(doc);
    return status;
}

cfgmux_status rewrite_file(const invocation *call, const char *file, rewrite_fn *rewrite)
{
    cfgmux_status status = rewrite_once(call, file, rewrite);
    for (unsigned attempt = 1; status == CFGMUX_CONFLICT && attempt < MOST_ATTEMPTS; attempt++) {
        cfgmux_report_clear(call->report);
        pause_before(attempt);
        status = rewrite_once(call, file, rewrite);
    }
    return status;
}

cfgmux_status save_in_place(const invocation *call, const char *file, cfgmux_doc *doc)
{
    const cfgmux_status status =
        call->schema ? cfgmux_validate(cfgmux_root(doc), call->schema, call->options, call->report)
                     : CFGMUX_OK;
    if (status) {
        cfgmux_report_add(call->report, CFGMUX_NOTE, NULL, "%s was left as it is",
                          input_name(file));
        return status;
    }
    if (is_standard_stream(file) || call->values[FLAG_DRY_RUN])
        return cfgmux_save_stream(doc, stdout, call->options, call->report);
    /* What is written back to a pipe would be lost. */
    if (is_special_file(file))
        return FAIL(call, CFGMUX_IO,
                    "cannot change %s in place, since it is no regular file; "
                    "give - to filter standard input",
                    file);
    return cfgmux_save_file(doc, file, call->options, call->report);
}
