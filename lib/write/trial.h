/* Asking a format's reader what some text would mean, by loading a small file with that text in it.
 *
 *     0644    ->    k: 0644
 *                   l: 0
 *
 * So the library can tell where a spelling holds, and needs to know no format's rules. */
#ifndef CFGMUX_WRITE_TRIAL_H
#define CFGMUX_WRITE_TRIAL_H

#include "layout/layout.h"
#include "options/options.h"
#include "tree/doc.h"
#include "write/fragment.h"

/* Where the text is to stand. */
typedef enum trial_frame {
    TRIAL_VALUE,   /* after a name */
    TRIAL_ELEMENT, /* in a list between brackets */
    TRIAL_ENTRY,   /* among the keys at the top; it has its own name or marker */
    TRIAL_SECTION  /* at the top, with its own header */
} trial_frame;

typedef struct trial {
    const text_style *style;
    const cfgmux_options *options; /* for memory, strictness, anchors and the format's own */
    trial_frame frame;
    unsigned line_ends; /* between the text and one more key; 0 if the file ends with the text */
    bool keeps_layout;
    bool strict; /* even if the options are not */
} trial;

/* Options that read as `doc` was read. */
cfgmux_options trial_options(const cfgmux_doc *doc);

/* Gives the node that the text reads as, in a document for the caller to free. CFGMUX_REFUSED if it
 * does not read. Nothing is reported. */
cfgmux_status trial_read(const trial *test, cfgmux_text text, cfgmux_doc **doc,
                         const cfgmux_node **node);

/* The same for a plain value, read as `like` was. */
cfgmux_status trial_read_value(const source *like, cfgmux_text text, unsigned line_ends,
                               cfgmux_doc **doc, const cfgmux_node **node);

/* CFGMUX_OK if the text reads as the scalar `meant`, and CFGMUX_REFUSED if not. */
cfgmux_status trial_scalar(const trial *test, cfgmux_text text, const cfgmux_item *meant);

/* A change to how a scalar's entry stands in its file. What is NO_TEXT stays as it is. */
typedef struct trial_change {
    cfgmux_text value, indent;
    unsigned line_ends; /* as in trial; 0 leaves the end of the file where it is */
} trial_change;

/* Whether the entry, which reads as its node, would no longer do so. If memory runs out, it sets
 * *failed. */
bool trial_breaks(const entry *item, trial_change change, bool *failed);

#endif
