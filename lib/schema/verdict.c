#include "schema/verdict.h"

void verdict_open(verdict *result, const cfgmux_options *options)
{
    options = options_or_defaults(options);
    *result = (verdict){.options = options,
                        .found.pool.memory = options->pool.memory,
                        .counts.limit = options->limits[CFGMUX_MAX_ERRORS]};
}

cfgmux_status verdict_close(verdict *result, cfgmux_report *report)
{
    report_move(report, &result->found);
    return result->status;
}

bool verdict_is_final(const verdict *result)
{
    if (result->status == CFGMUX_SCHEMA)
        return result->counts.errors > result->counts.limit;
    return result->status != CFGMUX_OK;
}

bool verdict_admits(verdict *result)
{
    if (result->lenient || verdict_is_final(result))
        return false;
    result->status = CFGMUX_SCHEMA;
    return tally_admits(&result->counts, CFGMUX_ERROR, &result->found);
}

bool verdict_fault(verdict *result, spot at, const cfgmux_node *node, const char *format, ...)
{
    if (!verdict_admits(result))
        return false;
    va_list arguments;
    va_start(arguments, format);
    report_say_v(&result->found, CFGMUX_ERROR, cfgmux_status_name(CFGMUX_SCHEMA),
                 (at == AT_NAME ? place_of : place_of_value)(node), format, arguments);
    va_end(arguments);
    return true;
}

bool verdict_needs(verdict *result, bool allocated)
{
    if (!allocated && result->status != CFGMUX_NO_MEMORY)
        result->status = report_no_memory(&result->found);
    return allocated;
}

void verdict_limit(verdict *result, const cfgmux_node *node, cfgmux_limit limit)
{
    if (!verdict_is_final(result))
        result->status =
            report_limit(&result->found, place_of(node), limit, result->options->limits[limit]);
}

bool verdict_unknown(verdict *result, spot at, const cfgmux_node *node, const char *what,
                     const guess *search)
{
    return verdict_fault(result, at, node,
                         search->best.data ? "unknown %s %s; did you mean %s?" : "unknown %s %s",
                         what, quote(search->word).text, quote(search->best).text);
}
