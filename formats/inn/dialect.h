/* INN has one parser for the syntax of inn.conf, and simpler ones for four other files. */
#ifndef CFGMUX_INN_DIALECT_H
#define CFGMUX_INN_DIALECT_H

#include <cfgmux/format.h>

/* The simpler parsers split the text at white space and '#', and know neither ';' nor lists. */
typedef enum inn_dialect {
    INN_FULL,
    INN_WORDS,    /* readers.conf and storage.conf, in which a backslash is data */
    INN_INCOMING, /* the same, but '#' starts a comment even in quotes */
    INN_FEED      /* innfeed.conf, which has C's escapes and 'c' for a character */
} inn_dialect;

/* Reads a value or a tag as a simpler parser does. Returns its end, or NULL on failure. */
const char *inn_simple_string(cfgmux_reader *reader, const char *at, inn_dialect dialect,
                              cfgmux_token *token);

#endif
