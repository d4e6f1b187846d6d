/* PHP's values: words, strings and ${variables} in a row, with operators among them. */
#ifndef CFGMUX_INI_EXPRESSION_H
#define CFGMUX_INI_EXPRESSION_H

#include "rules.h"

/* The kinds of part. */
enum {
    PHP_WORD = 1 << 0,
    PHP_DOLLAR_WORD = 1 << 1, /* one with '$' in it */
    PHP_NUMBER = 1 << 2,
    PHP_CAPITALS = 1 << 3, /* a word that could be a constant */
    PHP_CONSTANT = 1 << 4, /* one that has '_' as well, and so is taken for one */
    PHP_KEYWORD = 1 << 5,
    PHP_VARIABLE = 1 << 6,
    PHP_OPERATOR = 1 << 7,
    PHP_STRING = 1 << 8,
    PHP_STRING_VARIABLE = 1 << 9,    /* ${ in a string */
    PHP_STRING_NO_VARIABLE = 1 << 10 /* \${ in a string */
};

typedef struct php_expression {
    const char *end;      /* of its last part, or else where the fault is */
    const char *expected; /* NULL if there is no fault */
    unsigned kinds;
    size_t parts;
} php_expression;

/* Reads up to a comment, a line end outside strings, or `end`. */
php_expression ini_scan_expression(const char *at, const char *end);

/* Whether only PHP can work out its value, so that ours is its text. */
bool ini_is_computed(const php_expression *found);

/* The end of the ${name} at `at`, or `at`. */
const char *ini_variable_end(const char *at, const char *end);

#endif
