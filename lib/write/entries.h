/* Lines, indentation and brackets. An entry starts its own line, so that the one before it can
 * still get a separator and a comment at its end. */
#ifndef CFGMUX_WRITE_ENTRIES_H
#define CFGMUX_WRITE_ENTRIES_H

#include "write/writer.h"

/* For text with ITEM_PADDING after it, such as the writer's punctuation. */
void put_padded(writer *w, cfgmux_text text);

/* For any other, NO_TEXT too. */
void put_text(writer *w, cfgmux_text text);
void drop_last_blanks(writer *w);

/* Ends the line, unless nothing is written yet, and indents the next. */
void put_line_start(writer *w);

/* Makes the next line start leave an empty line, or ends the text's last line. */
void put_line_end(writer *w);

/* Starts an entry between `pair`. `node`, whose comments go above it, may be NULL. */
void put_entry_start(writer *w, const brackets *pair, const cfgmux_node *node, bool first);

/* Makes the lines that follow deeper. To undo it, restore the length of writer.out.indent. */
void indent_by(writer *w, cfgmux_text unit);

/* Opens and closes a group or a list in the expected tree, and keeps track of the depth. */
void open_level(writer *w, const cfgmux_node *node, tree_event event);
void close_level(writer *w);

/* The same, and the brackets too: `pair` is the writer's `group` or `list`. The first gives the
 * `inside` that the second needs to tell whether there were entries. If `commented`, they bring
 * the node's trailing comment and that for its end. */
size_t put_opening(writer *w, const brackets *pair, const cfgmux_node *node, bool commented);
void put_closing(writer *w, const brackets *pair, const cfgmux_node *node, bool commented,
                 size_t inside);

#endif
