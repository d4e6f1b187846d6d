/* The bytes that a save is to write, wherever they go. */
#ifndef CFGMUX_SAVE_OUTPUT_H
#define CFGMUX_SAVE_OUTPUT_H

#include "edit/revision.h"

/* Start it as all zero, and call save_output_free whatever happens. */
typedef struct save_output {
    cfgmux_text bytes; /* of the main file; they lie in the document or in one of the others */
    buffer converted;
    revision revised; /* its files after the first are included ones that changed */
} save_output;

/* `format` may be NULL for the document's own. */
cfgmux_status save_output_make(save_output *result, const cfgmux_doc *doc,
                               const cfgmux_format *format, const cfgmux_options *options,
                               cfgmux_report *report);

void save_output_free(save_output *result);

#endif
