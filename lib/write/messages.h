/* What a writer tells the user: adaptations and refusals. */
#ifndef CFGMUX_WRITE_MESSAGES_H
#define CFGMUX_WRITE_MESSAGES_H

#include "write/writer.h"

static inline void note_adaptation(writer *w, adaptation kind, const cfgmux_node *node)
{
    if (!w->adaptations[kind])
        w->adaptations[kind] = node;
}

/* Takes over the note that the format has left in writer.out, if it is the first of its kind. */
void note_from_format(writer *w, const cfgmux_node *node);

/* Adds a note for each kind of change, and those of the formats that were read and written. */
void report_adaptations(writer *w);

/* Says that the format cannot hold `what`: an error, or under CFGMUX_LOSSY a warning. The caller
 * leaves the node out. These all return false. */
bool refuse(writer *w, const cfgmux_node *node, const char *what);

/* The same for what `start` and a user's text describe. */
bool refuse_quoted(writer *w, const cfgmux_node *node, const char *start, cfgmux_text text);

/* The same for a node whose joined name is taken. */
bool refuse_collision(writer *w, const cfgmux_node *node, cfgmux_text name);

/* These are errors even under CFGMUX_LOSSY. */
bool refuse_root(writer *w, const cfgmux_node *node);
bool refuse_variable(writer *w, const cfgmux_node *node);

#endif
