/* The state of one piece of writing, and its output. */
#ifndef CFGMUX_WRITE_WRITER_H
#define CFGMUX_WRITE_WRITER_H

#include "base/options.h"
#include "base/slice.h"
#include "report/report.h"
#include "write/journal.h"
#include "write/names.h"
#include "write/piece.h"

/* How many bytes after an item's text can be read. */
enum {
    ITEM_PADDING = 16
};

/* The kinds of adaptation. Each gets one note. */
typedef enum change {
    CHANGE_TYPES,
    CHANGE_LIST_TYPES,
    CHANGE_NESTING,
    CHANGE_ROOT_KEYS,
    CHANGE_ORDER,
    CHANGE_REPEATS,
    CHANGE_SINGLE,
    CHANGE_MARKERS,
    CHANGE_PLAIN_MARKER,
    CHANGE_BECOMES_MARKER,
    CHANGE_INHERITANCE_STOPS,
    CHANGE_INHERITANCE_STARTS,
    CHANGE_TEXT_END,
    CHANGE_FREE_TEXT,
    CHANGE_DEPTH,
    CHANGE_COMMENTS,
    CHANGE_UNREAD_COMMENTS,
    CHANGE_COMMENT_BYTES,
    CHANGE_COUNT
} change;

/* Punctuation, which is padded like an item's text. */
typedef struct brackets {
    cfgmux_text open, close;             /* around text on one line */
    cfgmux_text tight_open, tight_close; /* without their blanks */
    cfgmux_text separator;
} brackets;

typedef struct writer {
    cfgmux_output out; /* first, so that its `grow` can find the rest */
    buffer *bytes;     /* which `out` points into */
    size_t start;      /* of our text in it */
    buffer *journal;   /* NULL unless the text is to be read back */

    const cfgmux_format *format;
    const cfgmux_spelling *spelling;
    const cfgmux_options *options;
    uint32_t traits;
    bool literal; /* a piece of an edit: nothing is reshaped */
    bool one_line, quote_names;
    bool writes_comments, trails_comments;
    bool inherit;           /* parameters are copied into the groups that inherit them */
    bool loses_inheritance; /* they are not, and the format does not inherit */
    bool gains_inheritance; /* the format inherits, and the document does not */

    cfgmux_text assign, line_separator, unit, joiner;
    brackets group, list;
    buffer line;         /* a line end and the indent */
    cfgmux_text pending; /* a comment for the end of the current line */
    size_t depth, deepest;

    struct member *members; /* the plans of all open groups */
    size_t member_count, member_capacity;
    name_table names;  /* of the group that is being planned */
    name_table claims; /* joined names, or in blocks the names with free-form text */
    buffer path;       /* the joined name of what is being written */
    buffer listings;   /* the names written with free-form text, between commas */
    buffer scratch;
    arena pool;
    size_t expansion;
    uint32_t owners; /* of claims, so far */

    cfgmux_report *report;
    cfgmux_status status; /* a failure that ends the walk */
    cfgmux_status fault;  /* one that lets it go on, to find more */
    tally counts;
    const cfgmux_node *top;
    const cfgmux_node *changes[CHANGE_COUNT]; /* the first node of each kind */
} writer;

/* Whether a group can have several values of one name. */
static inline bool format_repeats_names(const cfgmux_format *format)
{
    return !(format->traits &
             (CFGMUX_UNIQUE_NAMES | CFGMUX_UNIQUE_PARAMETERS | CFGMUX_MERGE_REPEATS));
}

/* Starts to append to `bytes`. False if memory ran out; call writer_finish in any case. */
bool writer_start(writer *w, buffer *bytes, const piece_style *style, const cfgmux_options *options,
                  cfgmux_report *report);

/* Frees the writer's memory and gives the outcome. A failure takes its text back. */
cfgmux_status writer_finish(writer *w);

/* Ends the walk for lack of memory. Returns false. */
bool writer_no_memory(writer *w);

/* Counts text that the output repeats against CFGMUX_MAX_EXPANSION. False ends the walk. */
bool writer_charge(writer *w, const cfgmux_node *node, size_t size);

/* The same for a name that stands once in the input, if it is long enough to matter. */
static inline bool writer_charge_name(writer *w, const cfgmux_node *node, size_t length)
{
    return LIKELY(length <= 256) || writer_charge(w, node, length);
}

/* Appends the padding that an item needs, beyond the buffer's length. False ends the walk. */
bool writer_pad(writer *w, buffer *bytes);

static inline size_t writer_length(const writer *w)
{
    return (size_t)(w->out.at - w->bytes->data);
}

/* For padded text only. */
static inline void writer_put(writer *w, cfgmux_text text)
{
    cfgmux_put_part(&w->out, text.data, text.data + text.length);
}

static inline void writer_record(writer *w, journal_event event, cfgmux_text text)
{
    if (w->journal)
        journal_add(w->journal, event, text);
}

/* A point to go back to when an entry turns out not to fit. */
typedef struct bookmark {
    size_t length, journal_length;
    cfgmux_text pending;
} bookmark;

static inline bookmark writer_mark(const writer *w)
{
    return (bookmark){writer_length(w), w->journal ? w->journal->length : 0, w->pending};
}

/* Returns false. */
bool writer_rewind(writer *w, const bookmark *mark);

#endif
