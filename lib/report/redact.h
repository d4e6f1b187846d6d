/* Keeping secrets out of a message. */
#ifndef CFGMUX_REPORT_REDACT_H
#define CFGMUX_REPORT_REDACT_H

#include "base/buffer.h"
#include "report/report.h"

/* What a message at one place may show. */
typedef struct redaction {
    place where;
    const uint8_t *bits; /* of the source; see secret_text.h */
    bool hides_values, hides_line;
} redaction;

/* False if memory ran out. */
bool redaction_start(redaction *plan, place where, bool wants_line);

/* Appends `text` without its VALUE_START and VALUE_END. A secret between them becomes HIDDEN. */
void redact_marked(buffer *out, cfgmux_text text, const redaction *plan);

/* For a program's own text, which has no marks: the value of a secret node becomes HIDDEN. */
void redact_unmarked(buffer *out, cfgmux_text text, const redaction *plan);

#endif
