/* What edits have made of the entries, and what surrounds one. The editor and the writer both ask.
 */
#ifndef CFGMUX_LAYOUT_EDITED_H
#define CFGMUX_LAYOUT_EDITED_H

#include "layout/comments.h"
#include "layout/layout.h"

static inline const cfgmux_spelling *spelling_of(const entry *item)
{
    return item->source->format->spelling;
}

static inline const capabilities *format_can(const entry *item)
{
    return capabilities_of(item->source->format);
}

/* A move gives all of a node to a new one, and only the node's own entry is told. This gives the
 * latest for any node, or NULL for NULL. */
static inline cfgmux_node *node_now(const cfgmux_node *node)
{
    const entry *own = node ? entry_of(node) : NULL;
    return own && !own->overridden ? own->node : (cfgmux_node *)node;
}

static inline cfgmux_node *node_of(const entry *item)
{
    return node_now(item->node);
}

typedef enum entry_fate {
    FATE_KEPT,
    FATE_DELETED,
    FATE_MOVED
} entry_fate;

/* An entry shares the fate of its node, and of the groups that its name passes through: deleting
 * the table a also deletes [a.b]. A keyword is kept as long as anything that shares it. */
entry_fate fate_of(const entry *item);

static inline bool entry_is_kept(const entry *item)
{
    return fate_of(item) == FATE_KEPT;
}

/* Whether the node has an entry, and is still written there. */
static inline bool node_has_place(const cfgmux_node *node)
{
    return entry_of(node) && entry_is_kept(entry_of(node));
}

/* Of the entries from `item` on that share one keyword, the first that is kept; or NULL. */
const entry *first_kept_sharer(const entry *item);

/* The directive that an entry shares as its keyword, or NULL. */
const entry *keyword_of(const entry *item);

/* Whether it is a section with lines that are not its own, and stay if it goes. */
bool section_has_directives(const entry *item);

/* Whether the text starts with the format's header line, of any version. */
bool starts_with_header(const cfgmux_spelling *spelling, cfgmux_text text);

/* Whether the text might start or end a document, if it stood in the first column. */
bool starts_like_document_mark(const cfgmux_spelling *spelling, cfgmux_text text);

/* Whether all that its node holds in the text is in this entry, and nothing else is, so that it can
 * stand elsewhere. */
bool entry_can_be_carried(const entry *item);

/* Where its value starts, with any anchor and type tag. */
static inline uint32_t value_start(const entry *item)
{
    return item->has_properties ? item->tag.start : item->value.start;
}

/* Whether the entry has no line end inside it. */
bool is_on_one_line(const entry *item);

/* Whether it is a scalar whose known spelling has a line end. */
bool is_spelled_on_lines(const cfgmux_node *node);

/* Whether its name is set off by a mark, as in: ? name */
bool name_has_mark(const entry *item);

/* Whether it is a group whose brackets follow its name and tag, with no sign between. */
bool is_block(const entry *item);

/* Whether it is a group between brackets that must not get a line end. */
bool is_inline_group(const entry *item);

/* The innermost entry with brackets that the children of `container` are written in, or NULL. */
const entry *brackets_around(const cfgmux_node *container);

static inline bool node_is_in_brackets(const cfgmux_node *container)
{
    return brackets_around(container) != NULL;
}

/* The same for the place in the text of an entry. */
bool entry_is_in_brackets(const entry *item);

/* The comments that stand above the node's entry, and those after it on its last line with the
 * blanks before them. The span is empty if there are none. */
span comments_above(const entry *item);
span comments_after(const entry *item);

/* The first of the comments between an entry's name and its value, which are listed before it; else
 * the entry. */
const entry *first_inner_comment(const entry *item);

#endif
