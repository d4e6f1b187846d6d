/* Putting into words what a text holds and what a grammar expects. */
#ifndef CFGMUX_ABNF_WORDING_H
#define CFGMUX_ABNF_WORDING_H

#include "abnf/grammar.h"
#include "abnf/match.h"

struct chart;

/* The first character or byte of `rest`, or its end. */
quotation describe_start(cfgmux_text rest, bool bytes);

/* Lists what the items of a surveyed chart wait for, in the grammar's own words. */
void describe_expected(const struct chart *state, char *out, size_t size);

/* Adds the error for a text that does not match. */
void report_mismatch(cfgmux_report *report, const cfgmux_grammar *grammar, const source *text,
                     const mismatch *failure);

/* Attaches a hint to the last message. */
void add_hint(cfgmux_report *report, const char *hint);

#define WORK_HINT "the grammar may be highly ambiguous here"

#endif
