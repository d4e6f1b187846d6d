/* Reading new text back before it replaces anything. */
#ifndef CFGMUX_EDIT_VERIFY_H
#define CFGMUX_EDIT_VERIFY_H

#include "edit/revision.h"

/* Reads the UTF-8 texts of `draft`, and fails with CFGMUX_REFUSED unless they give the tree of
 * `doc`. `copy`, unless NULL, receives what was read, with its layout, for the caller to free.
 * Unless `options` is NULL, a text whose format was a guess must give that tree when it is guessed
 * anew among their formats. */
cfgmux_status verify_draft(const revision *draft, const cfgmux_doc *doc,
                           const cfgmux_options *options, cfgmux_doc **copy, cfgmux_report *report);

#endif
