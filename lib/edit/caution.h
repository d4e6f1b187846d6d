/* Keeping edits away from text that its own program may read in another way than we do. Each call
 * gives CFGMUX_OK, or reports a refusal. */
#ifndef CFGMUX_EDIT_CAUTION_H
#define CFGMUX_EDIT_CAUTION_H

#include "tree/doc.h"
#include "tree/node.h"

/* Refuses a foreign file. */
cfgmux_status caution_for_file(const cfgmux_doc *doc, cfgmux_report *report);

/* Refuse a part of a source, or the text of a node, that has doubtful text in it. */
cfgmux_status caution_for_span(const source *from, uint32_t start, uint32_t end,
                               cfgmux_report *report);
cfgmux_status caution_for_node(const cfgmux_node *node, cfgmux_report *report);

#endif
