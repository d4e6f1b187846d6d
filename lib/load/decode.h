/* From stored bytes to the UTF-8 text of a source, once for all formats. */
#ifndef CFGMUX_LOAD_DECODE_H
#define CFGMUX_LOAD_DECODE_H

#include "tree/source.h"

/* Fills in the text of `into`, whose doc and name are set. *bad_byte is the first byte that is not
 * UTF-8, or NULL: only the reader can tell whether it lies in a comment. */
cfgmux_status decode_source(source *into, cfgmux_text bytes, const cfgmux_options *options,
                            const char **bad_byte, cfgmux_report *report);

/* Decodes a source with a bad byte again, in its format's fallback encoding if that applies. */
cfgmux_status decode_by_fallback(source *into, const cfgmux_format *format,
                                 const cfgmux_options *options, const char **bad_byte,
                                 cfgmux_report *report);

/* The source's file record, which is made if it has none. NULL if memory ran out. */
source_file *source_need_file(source *from);

/* The first known format whose signature starts `text`, or NULL. */
const cfgmux_format *format_by_signature(const cfgmux_options *options, cfgmux_text text);

#endif
