/* Matching a document whose line ends are not those that its grammar spells. */
#ifndef CFGMUX_ABNF_LINE_ENDS_H
#define CFGMUX_ABNF_LINE_ENDS_H

#include "abnf/captures.h"

/* Finds the captures of the text as it is. If that fails, it tries again with every line end as LF,
 * then as CRLF, and with a last line end if one is missing. All offsets are those of `text`, and
 * the failure is the one that got furthest. */
cfgmux_status find_captures_with_any_line_ends(const cfgmux_grammar *grammar, cfgmux_text text,
                                               const cfgmux_options *options,
                                               capture_list *captures, mismatch *failure);

#endif
