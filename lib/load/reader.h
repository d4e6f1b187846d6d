/* The state behind the cfgmux_read_ calls, for one attempt to read a document in one format. */
#ifndef CFGMUX_LOAD_READER_H
#define CFGMUX_LOAD_READER_H

#include "base/map.h"
#include "load/name_filter.h"
#include "options/options.h"
#include "report/report.h"
#include "tree/doc.h"
#include "tree/node.h"

enum {
    FILTERED_DEPTH = 16 /* deeper groups are always searched for repeats */
};

struct cfgmux_reader {
    /* Where the next node goes. */
    cfgmux_node *open;        /* the innermost open group or list */
    cfgmux_node *last;        /* its last child before the run */
    cfgmux_node *run;         /* compact children that are not yet linked or counted */
    cfgmux_node *run_end;     /* where the next of them may go; NULL if none may */
    name_filter names;        /* of its children */
    name_filter *outer_names; /* the same for the containers around it, by their depth */
    cfgmux_doc *doc;
    unsigned plain_penalty; /* for short runs in cfgmux_read_plain */

    /* The file being read. */
    source *source;
    const char *text;
    const char *bad_byte; /* the next one that no comment has excused */

    const cfgmux_options *options;
    uint32_t traits;
    cfgmux_repeats repeated_values, repeated_groups;
    uint32_t depth_limit; /* every container has a lower depth */
    bool folds_names, keep_layout, guessed;
    bool limits_repeats; /* some names may not repeat */
    arena scratch;
    bool scratch_in_use;
    map seen;    /* the names of the group that is searched for repeats */
    map members; /* the index that cfgmux_read_find keeps for large groups */
    struct reopened *last_reopened;
    map anchors;
    cfgmux_node *last_copy; /* see cfgmux_doc.copies */
    /* The calls that need these set them, so that a program whose formats make no such calls links
     * none of the code. */
    bool (*apply_merge_key)(cfgmux_reader *reader, cfgmux_node *group);
    bool (*finish_reopened)(cfgmux_reader *reader);
    struct includes *includes;
    const char *secret_variable; /* where the latest one stands that gave a secret */
    size_t expanded;             /* bytes that came from variables and aliases */

    cfgmux_report *report;
    message_count counts;
    cfgmux_status status;   /* of the first error */
    uint32_t reached;       /* the offset of that error */
    const char *last_error; /* where the latest one is */
    bool stopped;           /* an error leaves no point in looking for more */
    bool muted;             /* the last message was left out, and so are its notes */
    bool warned_of_bad_bytes;
    const char *doubted[8]; /* the kinds of doubt that have had their warning */
};

static inline uint32_t reader_offset(const cfgmux_reader *reader, const char *at)
{
    return (uint32_t)(at - reader->text);
}

/* ---- reader.c */

/* Reads doc->main as `format` and sets doc->root. `reader` tells how it went. */
cfgmux_status reader_run(cfgmux_reader *reader, cfgmux_doc *doc, const cfgmux_format *format,
                         const cfgmux_options *options, const char *bad_byte, bool guessed,
                         cfgmux_report *report);

/* Has the format read `from` into the open group. */
bool reader_read_source(cfgmux_reader *reader, source *from, const char *bad_byte);

cfgmux_input reader_input(const source *from, const cfgmux_options *options);

/* ---- builder.c */

/* Call this after the source has changed. */
void builder_resume(cfgmux_reader *reader);

/* A detailed node in no tree, with copies of the text that it needs. NULL if memory ran out. */
cfgmux_node *builder_new_node(cfgmux_reader *reader, const cfgmux_token *name,
                              const cfgmux_token *value);
cfgmux_node *builder_new_scalar(cfgmux_reader *reader, const cfgmux_token *name,
                                const cfgmux_token *value);

/* Both add such a node to the open container. The second also starts the next run. */
bool builder_link(cfgmux_reader *reader, cfgmux_node *node);
bool builder_attach(cfgmux_reader *reader, cfgmux_node *node);

/* Links all children of the open container in, and leaves the last of them detailed. */
bool builder_end_run(cfgmux_reader *reader);

/* ---- containers.c */

/* Makes a child of the open container the open one again. */
void builder_reenter(cfgmux_reader *reader, cfgmux_node *node);

/* Whether a container may lie `depth` below the root. If not, it reports the limit. */
bool builder_allows_depth(cfgmux_reader *reader, size_t depth, const char *at);

/* ---- expansion.c */

/* Counts text or a tree that is about to be copied against CFGMUX_MAX_EXPANSION. */
bool expansion_charge(cfgmux_reader *reader, size_t bytes, const char *at);
size_t expansion_cost(const cfgmux_node *top);

/* Adds a copy of `value` where the text has `reference`. NULL after an error. */
cfgmux_node *expansion_add(cfgmux_reader *reader, const cfgmux_token *name,
                           const cfgmux_token *reference, const cfgmux_node *value);

/* ---- repeats.c */

/* Applies the format's rule for repeated names to a group that has just closed. */
bool repeats_resolve(cfgmux_reader *reader, cfgmux_node *group);

/* ---- errors.c: each that returns bool returns false, but for reader_admits. */

place reader_place(const cfgmux_reader *reader, const char *at);

/* Counts a message that is about to be added, and says whether to add it. `status` is CFGMUX_OK
 * for a warning. */
bool reader_admits(cfgmux_reader *reader, cfgmux_status status, place where);

bool reader_fail(cfgmux_reader *reader, cfgmux_status status, const char *at, const char *format,
                 ...) CFGMUX_PRINTF(4, 5);

/* Ends the attempt after an error that is already in the report. */
COLD bool reader_stop(cfgmux_reader *reader, cfgmux_status status);

COLD bool reader_no_memory(cfgmux_reader *reader);
COLD bool reader_limit(cfgmux_reader *reader, cfgmux_limit limit, const char *at);
COLD bool reader_misused(cfgmux_reader *reader, const char *how);
COLD bool reader_refuse_bad_byte(cfgmux_reader *reader);

#endif
