/* The comments that edits have changed. */
#ifndef CFGMUX_EDIT_COMMENTS_H
#define CFGMUX_EDIT_COMMENTS_H

#include "layout/comments.h"

/* Whether a program set or removed the comment at this place. */
bool comment_is_changed(const cfgmux_node *node, cfgmux_comment_place where);

/* The comment that a program set there, or NO_TEXT. */
cfgmux_text new_comment(const cfgmux_node *node, cfgmux_comment_place where);

/* Whether it set one at any place. */
bool has_new_comment(const cfgmux_node *node);

/* Makes a save leave out the comment that the file has at this place. */
void comment_outdate(const cfgmux_node *node, cfgmux_comment_place where);

/* The comment above a node that is about to be deleted stays in the file, so this gives it to what
 * follows. False if memory ran out. */
bool comment_pass_on(const cfgmux_node *node);

/* False within a group that has to stay on one line. `container` may be NULL. */
bool has_room_for_comments(const cfgmux_node *container);

#endif
