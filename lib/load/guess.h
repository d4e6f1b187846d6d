/* Reading a decoded text: in a given format, or in the one that its content speaks for. */
#ifndef CFGMUX_LOAD_GUESS_H
#define CFGMUX_LOAD_GUESS_H

#include "options/options.h"
#include "tree/doc.h"

typedef struct load_job {
    cfgmux_doc *doc;
    const char *bad_byte;
    const cfgmux_options *options;
    cfgmux_report *report;
} load_job;

/* Both set doc->root and doc->main.format. */
cfgmux_status read_as(const load_job *work, const cfgmux_format *format);
cfgmux_status read_by_content(const load_job *work);

/* Whether `format` bids more for the text than any other does. */
bool outbids_all(const load_job *work, const cfgmux_format *format);

#endif
