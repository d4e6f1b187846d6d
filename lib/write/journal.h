/* A record of the tree that a writer means its text to be read as. */
#ifndef CFGMUX_WRITE_JOURNAL_H
#define CFGMUX_WRITE_JOURNAL_H

#include "base/buffer.h"
#include "tree/node.h"

/* A member is its name and then its value. A group is its tag if any, EVENT_GROUP, its free-form
 * text unless that is empty, its members, and EVENT_CLOSE. */
typedef enum journal_event {
    EVENT_NAME,
    EVENT_NULL,
    EVENT_BOOL,
    EVENT_NUMBER,
    EVENT_STRING,
    EVENT_VARIABLE,
    EVENT_LIST,
    EVENT_GROUP,
    EVENT_CLOSE
} journal_event;

void journal_add(buffer *journal, journal_event event, cfgmux_text text);
void journal_add_scalar(buffer *journal, cfgmux_kind kind, cfgmux_style style, cfgmux_text text);

/* Reads the writer's finished text back, and fails the writer unless that gives its journal. */
struct writer;
void journal_check(struct writer *w);

#endif
