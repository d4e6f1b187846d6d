/* A record of the tree that a writer means its text to be read as. */
#ifndef CFGMUX_WRITE_READ_BACK_H
#define CFGMUX_WRITE_READ_BACK_H

#include "base/buffer.h"
#include "tree/node.h"

/* A member is its name and then its value. A group is its tag if any, EVENT_GROUP, its free-form
 * text unless that is empty, its members, and EVENT_CLOSE. */
typedef enum tree_event {
    EVENT_NAME,
    EVENT_NULL,
    EVENT_BOOL,
    EVENT_NUMBER,
    EVENT_STRING,
    EVENT_VARIABLE,
    EVENT_LIST,
    EVENT_GROUP,
    EVENT_CLOSE
} tree_event;

void expect_event(buffer *expected, tree_event event, cfgmux_text text);
void expect_scalar_event(buffer *expected, cfgmux_kind kind, cfgmux_style style, cfgmux_text text);

/* Reads the writer's finished text back, and fails the writer unless that gives the expected tree.
 */
struct writer;
void check_read_back(struct writer *w);

#endif
