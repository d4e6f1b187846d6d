/* Building a joined name in writer.path, and claiming it, since another part of the tree may spell
 * the same. A call that returns false has reported why. */
#ifndef CFGMUX_WRITE_JOINED_NAMES_H
#define CFGMUX_WRITE_JOINED_NAMES_H

#include "write/writer.h"

static inline cfgmux_text path_from(const writer *w, size_t start)
{
    return (cfgmux_text){w->path.data + start, w->path.length - start};
}

/* If `joined`, the joiner comes first. */
bool extend_path(writer *w, const cfgmux_node *node, cfgmux_text part, bool joined);
bool join_number(writer *w, const cfgmux_node *node, size_t number);

/* `stays_tag` says that the header will have it as a tag again, so nothing is adapted. */
bool join_tag(writer *w, const cfgmux_node *tag, bool stays_tag);

/* Records a joined name, or refuses it as a collision if it was written before. A claimant is a
 * number for the list or group that the name comes from. Where the format lets names repeat, one
 * claimant may have the same name again. */
bool claim(writer *w, map *claims, const cfgmux_node *node, cfgmux_text name, uint32_t claimant);

/* Refuses a name that the target format, by its `folding`, takes for an earlier one in `scope`,
 * though the two are different names in the source. */
bool claim_spelling(writer *w, const void *scope, unsigned folding, const cfgmux_node *node,
                    cfgmux_text name);

#endif
