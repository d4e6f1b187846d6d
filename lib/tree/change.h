/* Changing a tree. Nodes never move in memory, and each call takes amortized constant time. A call
 * that returns NULL or false ran out of memory and changed nothing. The journal, if it is open, can
 * take back what any of them does to a node. */
#ifndef CFGMUX_TREE_CHANGE_H
#define CFGMUX_TREE_CHANGE_H

#include "tree/node.h"

/* A node that is in no tree yet, with copies of `name` (NO_TEXT for none) and of a scalar's
 * `text`. It has the position of `origin`, a node of the same document, or none for NULL. */
cfgmux_node *node_new(cfgmux_doc *doc, cfgmux_text name, cfgmux_kind kind, cfgmux_text text,
                      const cfgmux_node *origin);

/* A scalar that only carries a value to another node, and must not enter the tree. It borrows its
 * name, and is dropped with the replaced texts. */
cfgmux_node *node_new_temporary(cfgmux_doc *doc, cfgmux_text name, cfgmux_kind kind,
                                cfgmux_text text);

/* A deep copy of `node`, from any document, under a new name. Every copy has the position of
 * `origin`; for NULL, its own if it is of this document, or else none. */
cfgmux_node *node_copy(cfgmux_doc *doc, cfgmux_text name, const cfgmux_node *node,
                       const cfgmux_node *origin);

/* Gives a compact node a detail record. */
bool node_make_detailed(cfgmux_node *node);

/* The node's extra record, which is made if it has none. */
node_extra *node_need_extra(cfgmux_node *node);

/* The same for its properties. */
node_properties *node_need_properties(cfgmux_node *node);

/* Keeps its value, and all that it holds, out of messages whatever its name. */
bool node_mark_secret(cfgmux_node *node);

/* Gives any node a new kind and text in place. A group or list loses all that it held. */
bool node_assign(cfgmux_node *node, cfgmux_kind kind, cfgmux_style style, cfgmux_text text);

/* Only for a detailed node that is in no tree. The name is copied. */
bool node_rename(cfgmux_node *node, cfgmux_text name);

/* Puts a node that is in no tree before the child `before`, or last for NULL. The caller keeps the
 * depth limit. This one takes time in proportion to what `node` holds. */
bool node_insert(cfgmux_node *container, cfgmux_node *before, cfgmux_node *node);

/* Takes a member or element out of its tree. It may be inserted again. */
bool node_remove(cfgmux_node *node);

/* The same, but all that it holds passes to a new node called `name`, which is in no tree. The old
 * one still reads as it did, as any removed node does. It takes time for each child. */
cfgmux_node *node_take_out(cfgmux_node *node, cfgmux_text name);

/* `tag` and `text` are detailed, in no tree, and named "@tag" and "@text". NULL removes them. */
bool node_set_tag(cfgmux_node *group, cfgmux_node *tag);
bool node_set_free_text(cfgmux_node *group, cfgmux_node *text);

/* For a child, tag or text that its parent has let go of in another way than by node_remove. */
bool node_mark_removed(cfgmux_node *node);

/* The node's properties, to be changed. */
node_properties *node_change_properties(cfgmux_node *node);

/* The tag is copied. Empty text removes it. */
bool node_set_foreign_tag(cfgmux_node *node, cfgmux_text tag);

/* See node_properties. It takes a copy, and does nothing for NO_TEXT. */
bool node_set_spelling(cfgmux_node *node, cfgmux_text spelling, cfgmux_spell_fn *speller);

/* Gives it the spelling of `other`, which may be of any document. */
bool node_copy_spelling(cfgmux_node *node, const cfgmux_node *other);

/* How a scalar is written, quotes and all. NO_TEXT if that is not known. */
cfgmux_text node_spelling(const cfgmux_node *node);

/* The same, but only if that was in a file of the format. */
cfgmux_text node_spelling_in(const cfgmux_node *node, const cfgmux_spelling *format);

#endif
