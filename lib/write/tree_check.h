/* Checking a tree that was read back against the tree that was meant, which comes as events.
 *
 * A member is its name and then its value. A group is its tag if any, EVENT_GROUP, its free-form
 * text unless that is empty, its members, and EVENT_CLOSE. */
#ifndef CFGMUX_WRITE_TREE_CHECK_H
#define CFGMUX_WRITE_TREE_CHECK_H

#include "tree/node.h"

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

typedef struct tree_check {
    const cfgmux_node *open; /* the container that the events are in */
    const cfgmux_node *next; /* what the next value must match; NULL if it should close */
    bool typed;              /* if not, bools and numbers count as strings */
} tree_check;

tree_event event_of(cfgmux_kind kind, cfgmux_style style);

/* Makes `node`, or its tag, the next to be matched. Start with the root. */
void tree_check_seek(tree_check *check, const cfgmux_node *node);

/* False if the tree differs here. Bools and numbers compare by value. */
bool tree_check_event(tree_check *check, tree_event event, cfgmux_text text);

/* Takes the next value, which is a scalar, for a match. */
void tree_check_skip(tree_check *check);

#endif
