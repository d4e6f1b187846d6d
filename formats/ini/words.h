/* The white space, names and bare words that the reader and the writer must agree on. None of these
 * looks at `end` or past it. */
#ifndef CFGMUX_INI_WORDS_H
#define CFGMUX_INI_WORDS_H

#include "rules.h"

/* The length of the white space character at `at`, or 0. A line end is none. */
size_t ini_space_at(const ini_rules *rules, const char *at, const char *end);

const char *ini_skip_space(const ini_rules *rules, const char *at, const char *end);
const char *ini_trim_space(const ini_rules *rules, const char *start, const char *end);

/* Whether an odd number of backslashes stands before `at`. */
bool ini_is_escaped(const char *start, const char *at);

/* The next four give `at` if there is no such thing. */

/* A letter, and then letters, digits and '-'. */
const char *ini_word_end(const char *at, const char *end);

/* PostgreSQL's name, which may have two parts, and its bare value. */
const char *ini_identifier_end(const char *at, const char *end);
const char *ini_token_end(const char *at, const char *end);

/* PHP's name, with its offset in brackets. */
const char *ini_label_end(const char *at, const char *end);

/* Whether PHP takes the word for a bool or null. */
bool ini_is_keyword(const char *start, const char *end);

#endif
