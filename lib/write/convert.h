/* Writing a tree afresh, in any format. */
#ifndef CFGMUX_WRITE_CONVERT_H
#define CFGMUX_WRITE_CONVERT_H

#include "base/buffer.h"

#include <cfgmux/format.h>

/* Fills the empty buffer `out` with `top` as the root of a document. The text is read back and
 * compared with the tree that it was meant to be. */
cfgmux_status convert_tree(buffer *out, const cfgmux_node *top, const cfgmux_format *format,
                           const cfgmux_options *options, cfgmux_report *report);

#endif
