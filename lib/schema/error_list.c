#include "schema/error_list.h"

void error_list_open(error_list *result, const cfgmux_options *options)
{
    options = options_or_defaults(options);
    *result = (error_list){.options = options,
                           .found.pool.memory = options->pool.memory,
                           .counts.limit = options->limits[CFGMUX_MAX_ERRORS]};
}

cfgmux_status error_list_close(error_list *result, cfgmux_report *report)
{
    report_move(report, &result->found);
    return result->status;
}

bool error_list_is_final(const error_list *result)
{
    if (result->status == CFGMUX_SCHEMA)
        return result->counts.errors > result->counts.limit;
    return result->status != CFGMUX_OK;
}

bool error_list_admits(error_list *result)
{
    if (result->lenient || error_list_is_final(result))
        return false;
    result->status = CFGMUX_SCHEMA;
    return message_count_admits(&result->counts, CFGMUX_ERROR, &result->found);
}

bool error_list_add(error_list *result, spot at, const cfgmux_node *node, const char *format, ...)
{
    if (!error_list_admits(result))
        return false;
    va_list arguments;
    va_start(arguments, format);
    report_say_v(&result->found, CFGMUX_ERROR, cfgmux_status_name(CFGMUX_SCHEMA),
                 (at == AT_NAME ? place_of : place_of_value)(node), format, arguments);
    va_end(arguments);
    return true;
}

bool error_list_check_memory(error_list *result, bool allocated)
{
    if (!allocated && result->status != CFGMUX_NO_MEMORY)
        result->status = report_no_memory(&result->found);
    return allocated;
}

void error_list_limit(error_list *result, const cfgmux_node *node, cfgmux_limit limit)
{
    if (!error_list_is_final(result))
        result->status =
            report_limit(&result->found, place_of(node), limit, result->options->limits[limit]);
}

bool error_list_unknown(error_list *result, spot at, const cfgmux_node *node, const char *what,
                        const suggestion *search)
{
    return error_list_add(result, at, node,
                          search->best.data ? "unknown %s %s; did you mean %s?" : "unknown %s %s",
                          what, quote_name(search->word).text, quote_name(search->best).text);
}
