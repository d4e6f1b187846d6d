/* The text of a document's sources with its edits applied.
 *
 * One pass over the entries of each source copies what no edit touched. The nodes tell what to do:
 * an entry whose node was removed is left out, and a node with no entry is new. */
#ifndef CFGMUX_EDIT_RENDER_H
#define CFGMUX_EDIT_RENDER_H

#include "base/map.h"
#include "edit/infer_style.h"
#include "edit/revision.h"
#include "edit/splice.h"

/* Adds the UTF-8 text of the source, and of each that it still includes, in the order of reading.
 */
cfgmux_status render_source(revision *result, const source *from, cfgmux_report *report);

/* ---- The state of the pass ---- */

/* A node that is to be written, and how. */
typedef struct addition {
    struct addition *next;
    const cfgmux_node *node;
    const cfgmux_node *within; /* this and `form` are as in text_style */
    cfgmux_form form;
    cfgmux_text comment; /* if set, it is written in place of the node, which has no line for it */
} addition;

/* Where the latest block text ends in the output; see block_text.h. */
typedef struct block_end {
    size_t at;            /* 0 for none */
    size_t outer, indent; /* of its name or marker, and of its lines */
    size_t chomping_at;   /* the end of its header if that needs a '-' once lines follow; or 0 */
    bool keeps_empty_lines, needs_line_end;
} block_end;

typedef struct renderer {
    splicer text;
    text_style style;
    bool shows_indent;               /* style.unit comes from the source, and not from its format */
    buffer fragment, indent, assign; /* scratch */
    arena pool;
    block_end block;
    const entry *commented; /* its new trailing comment is written already */

    /* Set by place_beside_prefixes. The key (entry, NULL) gives the additions before that entry,
     * and (NULL, container) those at the container's end. */
    bool has_placed;
    map placed;

    revision *result;
    cfgmux_report *report;
    cfgmux_status status;
} renderer;

/* The children of one container, and how far the pass has come in them. */
typedef struct body {
    const entry *container;
    const entry *last;      /* its last entry that is no comment */
    const entry *last_kept; /* the last of those that stays */
    const addition *tail;   /* the new nodes that end it */

    cfgmux_text outer;    /* the indent of the line that it opens on */
    cfgmux_text indent;   /* of the nearest child that starts a line, or NO_TEXT */
    cfgmux_text gap;      /* after a separator within a line */
    const entry *model;   /* the nearest child */
    const entry *assigns; /* the nearest whose assignment can be copied */
    span separator;       /* after the last child passed, if it is still ahead */

    bool drops_separator;
    bool separated; /* the output has a separator after its last child */
    bool more_old;  /* the nodes being added are followed by a child from the file */
    bool begun;     /* the output has a child */
    bool one_line;  /* new children share their neighbours' line */
    bool separates_lines, ends_with_separator, spaces_groups;
} body;

/* ---- render.c ---- */

/* Leaves out a part of the container's text, with the blanks or the line that it had to itself. */
void erase_part(renderer *pass, const body *children, span part);

/* The same for a child and its separator. */
void drop_with_separator(renderer *pass, body *children, const entry *child);

/* Whether an edit has replaced the comment, or deleted what it trails. */
bool comment_is_outdated(const entry *comment);

/* ---- body.c ---- */

/* `outer` is the indent of the line that the container opens on. */
void body_start(body *children, renderer *pass, const entry *container, cfgmux_text outer);

/* Makes `item` the model for the new nodes after it. */
void body_pass(body *children, const entry *item);

bool entry_is_kept(const entry *item);

/* ---- find_additions.c ---- */

/* Of all the text that fills a group, whether this is where new last members go. */
bool entry_takes_additions(const entry *container);

/* The new nodes that go right before a child, and at the end of a container. */
const addition *additions_before(renderer *pass, const entry *child);
const addition *additions_at_end(renderer *pass, const entry *container);

/* NULL if memory ran out, which fails the pass. */
addition *addition_new(renderer *pass, const cfgmux_node *node, const cfgmux_node *within,
                       cfgmux_form form);

/* ---- additions.c ---- */

/* `more` says that a child follows them. */
void add_nodes(renderer *pass, body *children, const addition *first, bool more);

/* Spells one in the manner of its neighbours; `compact` asks for one line. */
void spell_addition(renderer *pass, buffer *out, const body *children, const addition *added,
                    bool compact);

/* The same with its comments and its separator, as lines in renderer.fragment; and those lines
 * added to the text. */
cfgmux_text spell_lines_of(renderer *pass, const body *children, const addition *added, bool more);
void add_on_own_line(renderer *pass, body *children, const addition *added, bool more);

void add_separator(buffer *out, const body *children, const cfgmux_node *node);

/* If `spaced`, the lines get an empty one above. */
void add_comment_lines(renderer *pass, cfgmux_text comment, cfgmux_text indent, bool spaced);
void add_trailing_comment(renderer *pass, cfgmux_text comment, cfgmux_text gap, cfgmux_text indent);

/* The indent of a child on a line of its own. It is good until the next call. */
cfgmux_text child_indent(renderer *pass, const body *children);

/* ---- respell.c ---- */

/* The style in which to spell a new value for an entry. */
text_style style_for_value(const renderer *pass, const entry *item, cfgmux_text indent);
void spell_new_value(renderer *pass, buffer *out, const cfgmux_node *node, const text_style *style);

/* Spells the root of a text that had only comments. */
void add_root(renderer *pass, const cfgmux_node *root);

/* Replace the value, the free-form text or the tag of an entry with its node's. */
void respell_value(renderer *pass, const body *around, const entry *item, cfgmux_text indent);
void respell_text(renderer *pass, const entry *item, cfgmux_text indent);
void respell_tag(renderer *pass, const entry *item);

#endif
