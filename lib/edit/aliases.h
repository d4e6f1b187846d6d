/* Editing a document that has aliases or merge keys. Its tree holds copies of the anchored nodes,
 * which must follow them. A call that returns false has left the status in the editor. */
#ifndef CFGMUX_EDIT_ALIASES_H
#define CFGMUX_EDIT_ALIASES_H

#include "edit/editor.h"

/* Fails if a merge key brought `node`, which then has no text of its own to change. */
bool aliases_is_own(editor *edit, const cfgmux_node *node);

/* Fails if an alias elsewhere needs an anchor inside `node`, or if `whole` its own. */
bool aliases_allow_removal(editor *edit, const cfgmux_node *node, bool whole);

/* Call this when `node` has got a new value: it is no copy any more. False if memory ran out. */
bool aliases_detach(cfgmux_node *node);

/* Brings the copies up to date after a change at `changed`, which may be NULL. Returns the editor's
 * status. */
cfgmux_status aliases_refresh(editor *edit, const cfgmux_node *changed);

#endif
