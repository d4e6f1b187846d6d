/* Collecting all the faults of one call, within CFGMUX_MAX_ERRORS. */
#ifndef CFGMUX_SCHEMA_VERDICT_H
#define CFGMUX_SCHEMA_VERDICT_H

#include "options/options.h"
#include "report/report.h"
#include "schema/guess.h"

typedef struct verdict {
    const cfgmux_options *options;
    cfgmux_report found; /* held back, to be put in order of position */
    tally counts;
    cfgmux_status status;
    bool lenient; /* faults are ignored */
} verdict;

/* Which part of a node a message points at. */
typedef enum spot {
    AT_NAME,
    AT_VALUE
} spot;

/* `options` may be NULL. Closing hands the messages to `report`, and returns the status. */
void verdict_open(verdict *result, const cfgmux_options *options);
cfgmux_status verdict_close(verdict *result, cfgmux_report *report);

/* Whether there is no point in looking for more faults. */
bool verdict_is_final(const verdict *result);

/* Counts a fault, and says whether to add its message to `found`. */
bool verdict_admits(verdict *result);

/* Counts a fault and reports it; `node` may be NULL. True if it was reported, so that a note may be
 * attached. */
bool verdict_fault(verdict *result, spot at, const cfgmux_node *node, const char *format, ...)
    CFGMUX_PRINTF(4, 5);

/* Reports "unknown WHAT 'word'", and "did you mean" if the search found something. */
bool verdict_unknown(verdict *result, spot at, const cfgmux_node *node, const char *what,
                     const guess *search);

/* Each ends the call: if `allocated` is false, which it returns, or because a limit was passed. */
bool verdict_needs(verdict *result, bool allocated);
void verdict_limit(verdict *result, const cfgmux_node *node, cfgmux_limit limit);

#endif
