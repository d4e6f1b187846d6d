/* Writing a node as its own file has it, where the format stays the same.
 *
 *     mode: 0644    ->    mode: 0644      and not    mode: 644
 *
 * Any scalar keeps its spelling, if that reads the same in its new place. In an edit, a node that
 * has an entry brings all the text of that, which text_style.carry makes. */
#ifndef CFGMUX_WRITE_OWN_TEXT_H
#define CFGMUX_WRITE_OWN_TEXT_H

#include "write/writer.h"

/* How much of a node's entry can stand where the writer is. */
typedef enum own_text {
    OWN_NOTHING, /* though its children may have text that can */
    OWN_VALUE,
    OWN_ENTRY
} own_text;

own_text own_text_of(writer *w, const cfgmux_node *node);

/* Writes that part, and returns true, if it is the one that the node brings. */
bool put_own_text(writer *w, const cfgmux_node *node, own_text part);

/* The same for the comments above the node. */
bool put_own_comments_above(writer *w, const cfgmux_node *node);

/* For a group, list or scalar that brings nothing: false, with a refusal, if it must not lose what
 * only its text has, such as an anchor. */
bool may_lose_text(writer *w, const cfgmux_node *node);

/* These replace what was just written from `start` on with the node's own spelling. `fault` is what
 * the format has said against the item, and the result what is still to be said, or NULL. */
const char *keep_spelling(writer *w, const cfgmux_node *node, const cfgmux_item *item, size_t start,
                          const char *fault);
void keep_name(writer *w, const cfgmux_node *node, const cfgmux_item *item, size_t start);

#endif
