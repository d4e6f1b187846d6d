/* The text of a document's sources with its edits applied.
 *
 * One pass over the entries of each source copies what no edit touched. The nodes tell what to do:
 * an entry whose node has gone is left out, and a node that has no place in the text is added. */
#ifndef CFGMUX_EDIT_RENDER_H
#define CFGMUX_EDIT_RENDER_H

#include "base/map.h"
#include "base/slice.h"
#include "edit/revision.h"
#include "edit/splice.h"
#include "layout/edited.h"
#include "layout/lines.h"
#include "write/fragment.h"

/* A node that is to be written, and how. */
typedef struct addition {
    struct addition *next;
    const cfgmux_node *node;
    const cfgmux_node *within; /* as in text_style */
    const entry *before;       /* NULL at the end of a container */
    cfgmux_text comment; /* if set, it is written in place of the node, which has no line for it */
    bool is_header;      /* of a table, whose keys are further additions */
    bool opens_group;    /* so it may want an empty line above */
} addition;

/* What the passes of one save share. */
typedef struct render_job {
    revision *result;
    cfgmux_report *report;
    cfgmux_status status;
    arena pool;
    map placed; /* see placement.c */
} render_job;

/* Where the latest block text ends in the output; see form_indented_text.c. */
typedef struct block_end {
    const cfgmux_node *node; /* NULL for none */
    size_t at;
    size_t outer, indent; /* of its name or marker, and of its lines */
} block_end;

/* A pass over one source, or over one entry that has moved. */
typedef struct renderer {
    render_job *job;
    const entry *carried; /* that entry */
    splicer text;
    text_style style;
    bool shows_indent; /* style.unit comes from the source, and not from its format */
    buffer fragment, scratch;
    block_end block;
    const entry *commented; /* its new trailing comment is written already */
} renderer;

/* The children of one container, and how far the pass has come in them. */
typedef struct body {
    const entry *container;
    const entry *last;        /* its last entry that is no comment */
    const entry *last_kept;   /* the last of those that stays */
    const entry *last_filled; /* the last that stays, or has additions before it */
    const addition *tail;     /* the new nodes that end it */

    /* What the children that were passed show, for new ones to follow. */
    const entry *model;   /* the nearest child */
    const entry *assigns; /* the nearest whose assignment can be copied */
    cfgmux_text outer;    /* the indent of the line that the container opens on */
    cfgmux_text indent;   /* of the nearest child that starts a line, or NO_TEXT */
    cfgmux_text gap;      /* after a separator within a line */
    bool separates_lines; /* a child that ends its line has a separator */
    bool spaces_groups;   /* an empty line stands above a group */

    bool one_line; /* new children share their neighbours' line */
    bool begun;    /* the output has a child */
} body;

/* ---- render.c ---- */

void renderer_start(renderer *pass, render_job *job, const source *from);

/* Frees all but the output, and fails the job if memory has run out. */
void renderer_finish(renderer *pass);

/* Passes an entry that stays, up to its end. Without `with_name`, the output is at its value. */
void render_entry(renderer *pass, body *around, const entry *item, bool with_name);

/* The trailing comment that a program set, if it is yet to be written after the entry. */
cfgmux_text comment_due_after(const renderer *pass, const entry *item);

/* Whether an edit has replaced the comment, or has deleted or moved what it belongs to. */
bool comment_is_outdated(const entry *comment);

/* Leaves out a part of the container's text, with the blanks or the line that it had to itself. */
void erase_part(renderer *pass, const body *children, span part);

/* The same for a child. */
void drop_child(renderer *pass, body *children, const entry *child);

/* ---- body.c ---- */

/* `outer` is the indent of the line that the container opens on. */
void body_start(body *children, renderer *pass, const entry *container, cfgmux_text outer);

/* Makes `item` the model for the new nodes after it. */
void body_pass(body *children, renderer *pass, const entry *item);

/* The indent of a child on a line of its own. */
cfgmux_text child_indent(renderer *pass, const body *children);

/* The indent that what starts at `at` in the source has in the output. */
cfgmux_text indent_at(renderer *pass, uint32_t at);

/* Two texts as one, which lasts as long as the job. */
cfgmux_text joined(renderer *pass, cfgmux_text first, cfgmux_text second);

/* Keeps, drops or adds the separator after an old child. */
void settle_separator(renderer *pass, const body *children, const entry *child);

/* The separator that a new child is to have; it may be empty. */
cfgmux_text separator_for(const body *children, const addition *added);

/* Whether no other child follows it. */
bool addition_is_last(const body *children, const addition *added);

/* ---- placement.c ---- */

/* Finds the place of each node below `top` that has none. */
void place_additions(render_job *job, const cfgmux_node *top);

/* The new nodes that go right before a child, and at the end of a container. */
const addition *additions_before(const renderer *pass, const entry *child);
const addition *additions_at_end(const renderer *pass, const entry *container);

/* Of all the text that fills a container, that where new last children go. It may be NULL. */
const entry *body_of(const cfgmux_node *container);

/* ---- additions.c ---- */

void add_nodes(renderer *pass, body *children, const addition *first);

/* Spells one in the manner of its neighbours, with its comments and its separator. The text is good
 * until the next call. */
cfgmux_text spell_addition(renderer *pass, const body *children, const addition *added);
void add_on_own_line(renderer *pass, body *children, const addition *added);

/* Whether the node has a comment of its own that the text does not have there yet. */
bool brings_comment(const cfgmux_node *node);

/* If `spaced`, the lines get an empty one above. */
void add_comment_lines(renderer *pass, cfgmux_text comment, cfgmux_text indent, bool spaced);
void add_trailing_comment(renderer *pass, cfgmux_text comment, cfgmux_text gap, cfgmux_text indent);
cfgmux_text spell_comment(renderer *pass, cfgmux_text comment, cfgmux_text indent);

/* ---- carry.c ---- */

/* For text_style.carry, with a renderer as the carrier. */
cfgmux_status carry_text(carriage *cargo);

/* ---- respell.c ---- */

/* Whether the entry ends the file, and would take in the lines that now follow it. */
bool entry_runs_on(renderer *pass, const entry *item);

/* The style in which to spell a new value for an entry, and that value. The text is good until the
 * next call. */
text_style style_for_value(renderer *pass, const entry *item, cfgmux_text indent);
cfgmux_text spell_value(renderer *pass, const cfgmux_node *node, const text_style *style);

/* Replace the value, the free-form text or the tag of an entry with its node's. */
void respell_value(renderer *pass, const body *around, const entry *item, cfgmux_text indent);
void respell_text(renderer *pass, const entry *item, cfgmux_text indent);
void respell_tag(renderer *pass, const entry *item);

/* Replace the names that have changed: before an entry's value, and in a closing such as </a>. */
void respell_names(renderer *pass, const entry *item, cfgmux_text indent);
void respell_closing(renderer *pass, const entry *item);

/* ---- infer_style.c ---- */

/* Fills in the style of a whole source: the format's own wherever the text shows none. Returns
 * whether it shows how it indents. */
bool infer_style(const source *from, text_style *style);

/* What stands between a member's name and its value; NO_TEXT if that is no model for others. */
cfgmux_text assign_of(const entry *item);

/* Appends the assignment for a name that is `width` wide. It copies that of `model`, and pads it
 * if the model is aligned with a neighbour. */
void add_assign_like(buffer *out, const entry *model, size_t width);

#endif
