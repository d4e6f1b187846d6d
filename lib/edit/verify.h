/* Reading new text back before it replaces anything. */
#ifndef CFGMUX_EDIT_VERIFY_H
#define CFGMUX_EDIT_VERIFY_H

#include "edit/revision.h"

/* Reads the UTF-8 texts of `draft`, and fails with CFGMUX_REFUSED unless they give the tree of
 * `doc`. `copy`, unless NULL, receives what was read, with its layout, for the caller to free. */
cfgmux_status verify_draft(const revision *draft, const cfgmux_doc *doc, cfgmux_doc **copy,
                           cfgmux_report *report);

#endif
