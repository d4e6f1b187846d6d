/* Matching text against a grammar, for callers that word their own messages. */
#ifndef CFGMUX_ABNF_MATCH_H
#define CFGMUX_ABNF_MATCH_H

#include <cfgmux/abnf.h>

/* How far a match got. */
typedef struct mismatch {
    uint32_t offset;
    char expected[256]; /* what could have come there: `DIGIT, "." or the end of the text` */
    cfgmux_text prose;  /* the last prose value that was reached, if any, in the grammar's text */
    uint32_t prose_offset;
} mismatch;

/* Matches all of `text` against the first rule, and reports nothing. Fails with CFGMUX_NO_MEMORY,
 * or fills `failure` and fails with CFGMUX_SYNTAX, or with CFGMUX_LIMIT for CFGMUX_MAX_WORK. A byte
 * that starts no code point counts as U+FFFD. */
cfgmux_status abnf_match(const cfgmux_grammar *grammar, cfgmux_text text,
                         const cfgmux_options *options, mismatch *failure);

#endif
