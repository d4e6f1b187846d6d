/* What the command line adds to the library: plug-ins, a grammar and a schema. */
#include "frame.h"
#include "system.h"

#include <cfgmux/schema.h>
#ifndef CFGMUX_NO_ABNF
#include <cfgmux/abnf.h>
#endif

static cfgmux_status load_plugin(const invocation *call, const char *file)
{
    const cfgmux_format *format = NULL;
    char reason[1024];
    if (!open_plugin(file, &format, reason, sizeof reason))
        return FAIL(call, CFGMUX_IO, "cannot load the plug-in '%s': %s", file, reason);
    if (!format)
        return FAIL(call, CFGMUX_REFUSED, "'%s' is no plug-in: it does not export cfgmux_plugin",
                    file);
    if (cfgmux_options_add_format(call->options, format, call->report))
        return FAIL(call, CFGMUX_REFUSED, "cannot use the plug-in '%s'", file);
    return CFGMUX_OK;
}

static cfgmux_status load_schema(invocation *call, const char *file)
{
    const cfgmux_status status =
        cfgmux_schema_load_file(file, call->options, &call->schema, call->report);
    cfgmux_options_set_schema(call->options, call->schema);
    return status;
}

#ifdef CFGMUX_NO_ABNF

static cfgmux_status load_grammar(invocation *call, const char *file)
{
    return FAIL(call, CFGMUX_USAGE, "cannot use '%s': this cfgmux was built without ABNF", file);
}

#else

/* The grammar's format is the one to read, unless --from names another. */
static cfgmux_status load_grammar(invocation *call, const char *file)
{
    const cfgmux_terminals terminals = call->values[FLAG_BYTES] ? CFGMUX_BYTES : CFGMUX_CODE_POINTS;
    const cfgmux_format *format = NULL;
    cfgmux_status status =
        cfgmux_grammar_load_file(file, terminals, call->options, &call->grammar, call->report);
    if (!status)
        status = cfgmux_grammar_format(call->grammar, &format, call->report);
    if (!status)
        status = cfgmux_options_add_format(call->options, format, call->report);
    return status ? status : cfgmux_options_set(call->options, "from", format->name, call->report);
}

#endif

cfgmux_status load_extensions(invocation *call)
{
    cfgmux_status status = CFGMUX_OK;
    for (size_t i = 0; !status && i < call->given_count; i++) {
        if (call->given[i].which == FLAG_PLUGIN)
            status = load_plugin(call, call->given[i].value);
    }
    if (!status && call->values[FLAG_SCHEMA])
        status = load_schema(call, input_path(call->values[FLAG_SCHEMA]));
    if (!status && call->values[FLAG_GRAMMAR])
        status = load_grammar(call, input_path(call->values[FLAG_GRAMMAR]));
    return status;
}

void free_extensions(invocation *call)
{
    cfgmux_schema_free(call->schema);
#ifndef CFGMUX_NO_ABNF
    cfgmux_grammar_free(call->grammar);
#endif
}
