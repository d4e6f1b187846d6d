/* The state of one conversion or fragment, and its output. */
#ifndef CFGMUX_WRITE_WRITER_H
#define CFGMUX_WRITE_WRITER_H

#include "base/map.h"
#include "base/slice.h"
#include "options/options.h"
#include "report/report.h"
#include "write/adaptations.h"
#include "write/fragment.h"
#include "write/read_back.h"

/* How many bytes after an item's text can be read. */
enum {
    ITEM_PADDING = 16
};

/* Punctuation, which is padded like an item's text. */
typedef struct brackets {
    cfgmux_text open, close;             /* around text on one line */
    cfgmux_text tight_open, tight_close; /* without their blanks */
    cfgmux_text separator, line_separator;
} brackets;

/* The fields that are used most come first, where instructions reach them with short offsets. */
typedef struct writer {
    cfgmux_output out;      /* first, so that its `grow` can find the rest */
    buffer *bytes;          /* which `out` points into */
    struct member *members; /* the plans of all open groups */
    const cfgmux_node *top;
    const cfgmux_spelling *spelling;
    cfgmux_status status; /* a failure that ends the walk */
    const struct shape *shape;
    const capabilities *can;
    uint32_t traits;
    bool keeps_spelling; /* see own_text.h */
    bool literal;        /* a fragment of an edit: nothing is reshaped */
    bool one_line;
    bool repeats_names; /* a group can have several values of one name */
    bool repeats_key;   /* the key that is being written is not the first of its name */
    bool writes_comments;

    bool trails_comments;
    bool trails_top;     /* the fragment includes the trailing comment of its node */
    bool moved_comments; /* those of what is being written are already out, above it */
    bool stays_on_line;  /* the next entry follows an element's marker */

    bool inherit;           /* parameters are copied into the groups that inherit them */
    bool loses_inheritance; /* they are not, and the format does not inherit */
    bool gains_inheritance; /* the format inherits, and the document does not */
    const text_style *style;
    const cfgmux_format *format, *base;
    const cfgmux_options *options;

    size_t start;                /* of our text in `bytes` */
    buffer *expected;            /* NULL unless the text is to be read back */
    const cfgmux_node *pending;  /* its trailing comment is to end the current line */
    const cfgmux_node *carried;  /* the latest that brought its own text, */
    cfgmux_text carried_comment; /* and what came with that as its trailing comment */
    size_t depth, deepest, indents;
    size_t root_depth;                    /* 1 in a list of documents */
    uint32_t outer_indents[MOST_INDENTS]; /* in an outline, by level */
    buffer line;                          /* a line end and the deepest indent so far */

    cfgmux_text assign, joiner, comment_marker, blank;
    size_t assign_blanks; /* at its end, which an empty value does not need */
    brackets group, list;

    size_t member_count, member_capacity;
    const cfgmux_node **inherited; /* see inherit.c */
    size_t inherited_count, inherited_capacity;
    map names;       /* of the group that is being planned */
    map claims;      /* joined names, or in blocks the names with free-form text */
    buffer path;     /* the joined name of what is being written */
    buffer listings; /* FORMAT.OPTION=NAME,NAME for the groups with free-form text */
    buffer scratch;
    arena pool;
    size_t expansion;
    uint32_t claimants; /* of claims, so far */

    cfgmux_report *report;
    cfgmux_status fault; /* a failure that lets the walk go on, to find more */
    message_count counts;
    struct format_note *notes;                        /* see messages.c */
    const cfgmux_node *adaptations[ADAPTATION_COUNT]; /* the first node of each kind */
} writer;

/* Whether the source is in the format that is being written. */
static inline bool is_native(const writer *w, const source *from)
{
    return format_base(from->format) == w->base || w->literal;
}

/* Starts to append to `bytes`. False if memory ran out; call writer_finish in any case. */
bool writer_start(writer *w, buffer *bytes, const text_style *style, const cfgmux_options *options,
                  cfgmux_report *report);

/* Frees the writer's memory and gives the outcome. A failure takes its text back. */
cfgmux_status writer_finish(writer *w);

/* For cfgmux_output.option. */
const char *writer_option(const cfgmux_output *output, const char *name);

/* Ends the walk for lack of memory. Returns false. */
bool writer_no_memory(writer *w);

/* Counts text that the output repeats against CFGMUX_MAX_EXPANSION. False ends the walk. */
bool writer_charge(writer *w, const cfgmux_node *node, size_t size);

/* The same for a name that stands once in the input, if it is long enough to matter. */
static inline bool writer_charge_name(writer *w, const cfgmux_node *node, size_t length)
{
    return LIKELY(length <= 256) || writer_charge(w, node, length);
}

/* Appends to one of the writer's buffers, and leaves ITEM_PADDING zero bytes after the text. False
 * ends the walk. */
bool writer_append(writer *w, buffer *bytes, cfgmux_text text);

static inline size_t writer_length(const writer *w)
{
    return (size_t)(w->out.at - w->bytes->data);
}

static inline void writer_record(writer *w, tree_event event, cfgmux_text text)
{
    if (w->expected)
        expect_event(w->expected, event, text);
}

/* A point to go back to when an entry turns out not to fit. */
typedef struct bookmark {
    size_t length, expected_length;
    const cfgmux_node *pending;
} bookmark;

static inline bookmark writer_mark(const writer *w)
{
    return (bookmark){writer_length(w), w->expected ? w->expected->length : 0, w->pending};
}

/* Returns false. */
bool writer_rewind(writer *w, const bookmark *mark);

#endif
