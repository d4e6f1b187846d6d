/* Grammars in ABNF (RFC 5234, with %s and %i from RFC 7405): matching text against a rule, and
 * reading a format that has no other description.
 *
 *     cfgmux_grammar *grammar;
 *     if (cfgmux_grammar_load_file("uri.abnf", CFGMUX_CODE_POINTS, NULL, &grammar, report) ==
 *         CFGMUX_OK) {
 *         status = cfgmux_grammar_match(grammar, "host", text, length, NULL, report);
 *         cfgmux_grammar_free(grammar);
 *     }
 *
 * A library that was built without ABNF has none of these calls.
 */
#ifndef CFGMUX_ABNF_H
#define CFGMUX_ABNF_H

#include <cfgmux/format.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct cfgmux_grammar cfgmux_grammar;

/* What a value such as %xE9 stands for. */
typedef enum cfgmux_terminals {
    CFGMUX_CODE_POINTS, /* a character of UTF-8 text */
    CFGMUX_BYTES
} cfgmux_terminals;

/* On success *grammar is the caller's to free, and keeps no pointer to the arguments. On failure it
 * is NULL, and the status is CFGMUX_SYNTAX, CFGMUX_ENCODING, CFGMUX_LIMIT or CFGMUX_IO. */
CFGMUX_API cfgmux_status cfgmux_grammar_load_file(const char *path, cfgmux_terminals terminals,
                                                  const cfgmux_options *options,
                                                  cfgmux_grammar **grammar, cfgmux_report *report);

CFGMUX_API cfgmux_status cfgmux_grammar_load(const char *text, size_t length,
                                             cfgmux_terminals terminals,
                                             const cfgmux_options *options,
                                             cfgmux_grammar **grammar, cfgmux_report *report);

/* NULL is allowed. */
CFGMUX_API void cfgmux_grammar_free(cfgmux_grammar *grammar);

/* Whether all of the text, just as it is, matches `rule`; NULL stands for the first rule. If not,
 * it fails with CFGMUX_SYNTAX, and reports the furthest position and what was expected there. It
 * also fails with CFGMUX_ENCODING, CFGMUX_LIMIT, or CFGMUX_USAGE if there is no such rule. */
CFGMUX_API cfgmux_status cfgmux_grammar_match(const cfgmux_grammar *grammar, const char *rule,
                                              const char *text, size_t length,
                                              const cfgmux_options *options, cfgmux_report *report);

/* The same for all that `read` gives, such as a pipe's bytes, within CFGMUX_MAX_INPUT. Also fails
 * with CFGMUX_IO. */
CFGMUX_API cfgmux_status cfgmux_grammar_match_from(const cfgmux_grammar *grammar, const char *rule,
                                                   cfgmux_read_fn *read, void *user,
                                                   const cfgmux_options *options,
                                                   cfgmux_report *report);

/* Gives a read-only format named "grammar", for cfgmux_options_add_format. The first rule matches
 * the document, and the rules cfg-member, cfg-name, cfg-tag, cfg-group, cfg-list, cfg-string,
 * cfg-number and cfg-bool build the tree; CFGMUX_SYNTAX if they cannot. The format makes no bid:
 * choose it with the option "from", or copy the table and give it another name and extensions. The
 * grammar owns the table, so it must outlive the options and the documents read with it. */
CFGMUX_API cfgmux_status cfgmux_grammar_format(const cfgmux_grammar *grammar,
                                               const cfgmux_format **format, cfgmux_report *report);

#ifdef __cplusplus
}
#endif

#endif
