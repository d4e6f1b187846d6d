/* Collecting all the faults of one call, within CFGMUX_MAX_ERRORS. */
#ifndef CFGMUX_SCHEMA_ERROR_LIST_H
#define CFGMUX_SCHEMA_ERROR_LIST_H

#include "options/options.h"
#include "report/report.h"
#include "text/suggestion.h"

typedef struct error_list {
    const cfgmux_options *options;
    cfgmux_report found; /* held back, to be put in order of position */
    message_count counts;
    cfgmux_status status;
    bool lenient; /* faults are ignored */
} error_list;

/* Which part of a node a message points at. */
typedef enum spot {
    AT_NAME,
    AT_VALUE
} spot;

/* `options` may be NULL. Closing hands the messages to `report`, and returns the status. */
void error_list_open(error_list *result, const cfgmux_options *options);
cfgmux_status error_list_close(error_list *result, cfgmux_report *report);

/* Whether there is no point in looking for more faults. */
bool error_list_is_final(const error_list *result);

/* Counts a fault, and says whether to add its message to `found`. */
bool error_list_admits(error_list *result);

/* Counts a fault and reports it; `node` may be NULL. True if it was reported, so that a note may be
 * attached. */
bool error_list_add(error_list *result, spot at, const cfgmux_node *node, const char *format, ...)
    CFGMUX_PRINTF(4, 5);

/* Reports "unknown WHAT 'word'", and "did you mean" if the search found something. */
bool error_list_unknown(error_list *result, spot at, const cfgmux_node *node, const char *what,
                        const suggestion *search);

/* Each ends the call: if `allocated` is false, which it returns, or because a limit was passed. */
bool error_list_check_memory(error_list *result, bool allocated);
void error_list_limit(error_list *result, const cfgmux_node *node, cfgmux_limit limit);

#endif
