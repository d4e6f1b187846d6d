/* The reader of every dialect, and the productions that the rules choose from. */
#ifndef CFGMUX_INI_READER_H
#define CFGMUX_INI_READER_H

#include "rules.h"

#include <cfgmux/token.h>

/* The signs on those lines of a plain file that have only one kind. */
typedef enum ini_usual_sign {
    INI_SIGNS_UNKNOWN,
    INI_SIGNS_NONE,
    INI_SIGNS_EQUALS,
    INI_SIGNS_COLONS /* one at least */
} ini_usual_sign;

struct ini_parser {
    cfgmux_reader *reader;
    const ini_rules *rules;
    const char *text, *end;
    bool in_section;
    bool guessed, strict;

    /* For plain INI. */
    bool inline_comments;
    bool undecided; /* the option is not set, and no value has needed it yet */
    ini_usual_sign usual_sign;
};

/* A header, or a key and its value. */
struct ini_entry {
    const char *line; /* where its indent starts */
    cfgmux_token name;
    cfgmux_token value; /* of a header, all of it */
    cfgmux_token tag;   /* `start` is NULL if there is none */
    bool has_deeper_lines;
};

/* input->user is the dialect's rules. */
bool ini_read(cfgmux_reader *reader, const cfgmux_input *input);

/* Reports the comment at `at`, if there is one, and returns the line's end or NULL. */
static inline const char *ini_line_end(const ini_parser *p, const char *at)
{
    return cfgmux_ends_line(*at) ? at : cfgmux_scan_line_comment(p->reader, at, 1);
}

/* names.c */
ini_read_fn ini_verbatim_header, ini_quotable_header, ini_tagged_header;
ini_read_fn ini_text_key, ini_word_key;

/* plain.c */
ini_read_fn ini_plain_header, ini_plain_key, ini_plain_value;

/* Where the text at `at` stops: at its line's end, or at a comment. */
const char *ini_plain_stop(ini_parser *p, const char *at);

/* doubts.c: marks an entry that has a second common reading. False on failure. */
bool ini_check_doubts(const ini_parser *p, const ini_entry *entry);

/* Whether some value may start with a single quote. */
bool ini_has_single_quotes(const ini_parser *p);

/* continued.c */
ini_read_fn ini_indented_value, ini_continued_value;

/* The first character of the next line that has text, if it is indented deeper than `indent`. */
const char *ini_find_deeper_line(const ini_parser *p, const char *at, size_t indent);

/* Adds those lines to a value whose first line stops at `stop`. */
const char *ini_join_deeper_lines(ini_parser *p, const char *stop, ini_entry *entry);

/* quoted.c */
ini_read_fn ini_partly_quoted_value, ini_wholly_quoted_value, ini_token_value;

/* Decodes the backslash at `at` and what follows it. Returns their end or NULL. */
const char *ini_decode_escape(const ini_parser *p, const char *at, char **to);

/* The first comment outside quotes on the line that starts at `at`, or else the line's end. */
const char *ini_find_unquoted_comment(const ini_rules *rules, const char *at);

/* expression.c */
ini_read_fn ini_expression_value;

#endif
