/* Where the rules with a role matched, in the preferred derivation of a text. */
#ifndef CFGMUX_ABNF_SPANS_H
#define CFGMUX_ABNF_SPANS_H

#include "abnf/grammar.h"
#include "abnf/match.h"

/* Each span is followed by those inside it, and they by its next sibling. */
typedef struct span {
    uint32_t start, end;
    uint32_t after; /* the index of the first span that is not inside this one */
    role role;
} span;

typedef ARRAY_OF(span) span_list;

/* Matches as abnf_match does. The first span is a group that stands for the whole text. The caller
 * frees the spans, whatever the status. */
cfgmux_status find_spans(const cfgmux_grammar *grammar, cfgmux_text text,
                         const cfgmux_options *options, span_list *spans, mismatch *failure);

#endif
