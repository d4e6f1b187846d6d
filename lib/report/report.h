/* Adding messages to a report. Unless it says otherwise, a call takes NULL for the report. */
#ifndef CFGMUX_REPORT_REPORT_H
#define CFGMUX_REPORT_REPORT_H

#include "base/arena.h"
#include "report/option_names.h"
#include "tree/source.h"

#include <stdarg.h>

/* Ready for use once pool.memory is set and the rest is zero; it allocates only for messages. */
struct cfgmux_report {
    arena pool;
    cfgmux_message **messages;
    size_t count, capacity;
    cfgmux_message_fn *handler;
    void *user;
    bool lost; /* a message did not fit in memory, and a last one says so */
    bool last_was_lost;
    cfgmux_severity worst_lost;
};

/* What a message is about. Each part may be missing. */
typedef struct place {
    const source *source; /* gives the file, line, column, excerpt and chain of includes */
    uint32_t offset;
    const cfgmux_node *node; /* gives the path */
    const char *file;        /* when there is no source */
} place;

#define NOWHERE ((place){0})

place place_of(const cfgmux_node *node);       /* at its name */
place place_of_value(const cfgmux_node *node); /* at its value */

/* Control characters and bad bytes in the formatted text are escaped. An error or warning in an
 * included file is followed by the chain of includes. */
void report_say(cfgmux_report *report, cfgmux_severity severity, const char *code, place where,
                const char *format, ...) CFGMUX_PRINTF(5, 6);

void report_say_v(cfgmux_report *report, cfgmux_severity severity, const char *code, place where,
                  const char *format, va_list arguments) CFGMUX_PRINTF(5, 0);

/* Adds an error whose code is the name of `status`, and returns `status`. */
cfgmux_status report_fail(cfgmux_report *report, cfgmux_status status, place where,
                          const char *format, ...) CFGMUX_PRINTF(4, 5);

/* Attaches a note to the last message: a related position, or a hint for NOWHERE. */
void report_attach(cfgmux_report *report, place where, const char *format, ...) CFGMUX_PRINTF(3, 4);

void report_attach_v(cfgmux_report *report, place where, const char *format, va_list arguments)
    CFGMUX_PRINTF(3, 0);

/* Each adds an error and returns its status. The first: "FILE: error: cannot ACTION: REASON". */
cfgmux_status report_errno(cfgmux_report *report, place where, const char *action, int error);
cfgmux_status report_no_memory(cfgmux_report *report);

/* Says that `limit`, whose value is `value`, was passed, and names the option that raises it. */
cfgmux_status report_limit(cfgmux_report *report, place where, cfgmux_limit limit, size_t value);

/* Hands a finished message to the handler, or keeps a copy. `report` is not NULL here. */
void report_deliver(cfgmux_report *report, const cfgmux_message *message);

/* Records that there was no memory for a message. `report` is not NULL here. */
void report_lose(cfgmux_report *report, cfgmux_severity severity, bool attached);

/* Moves all messages from `from`, which keeps them and has no handler, to `report`. Runs of
 * messages about one file are put in order of position. It releases `from`. */
void report_move(cfgmux_report *report, cfgmux_report *from);

/* Frees the messages of a report that lives on the stack, and leaves it usable. */
void report_release(cfgmux_report *report);

/* Keeps one call within CFGMUX_MAX_ERRORS. Set `limit` and zero the rest. */
typedef struct message_count {
    size_t limit, errors, warnings;
} message_count;

/* Counts an error or warning and says whether to report it. For the first that is left out, it
 * adds a message that names the limit. */
bool message_count_admits(message_count *counts, cfgmux_severity severity, cfgmux_report *report);

/* In a message's text, these enclose what may be a value. They are taken out, and if the message's
 * place is that of a secret, HIDDEN stands for all between them. No valid UTF-8 holds them. */
#define VALUE_START "\xff<"
#define VALUE_END "\xff>"
#define HIDDEN "***"

/* A user's text for a message: between single quotes, escaped, and cut short if it is long. Use it
 * within one expression: report_say(..., "%s", quote(text).text). */
typedef struct quotation {
    char text[100];
} quotation;

/* For a value, or text that may be one. It is marked, so only a report may print it, and only at
 * the value's own place can that tell whether it is a secret. */
quotation quote(cfgmux_text text);

/* For a name, or other text that is never secret. */
quotation quote_name(cfgmux_text text);

/* For a printf format from outside the library: one that marks each "%.*s" as a value. NULL if
 * memory ran out. */
const char *mark_values(arena *pool, const char *format);

#endif
