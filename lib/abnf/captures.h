/* Where the rules with a role matched, in the preferred derivation of a text. */
#ifndef CFGMUX_ABNF_CAPTURES_H
#define CFGMUX_ABNF_CAPTURES_H

#include "abnf/grammar.h"
#include "abnf/match.h"

/* Each capture is followed by those inside it, and they by its next sibling. */
typedef struct capture {
    uint32_t start, end;
    uint32_t after; /* the index of the first capture that is not inside this one */
    role role;
} capture;

typedef ARRAY_OF(capture) capture_list;

/* Matches as abnf_match does. The first capture is a group that stands for the whole text. The
 * caller frees the captures, whatever the status. */
cfgmux_status find_captures(const cfgmux_grammar *grammar, cfgmux_text text,
                            const cfgmux_options *options, capture_list *captures,
                            mismatch *failure);

#endif
