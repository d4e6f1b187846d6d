/* INN's words and strings. A function that takes `token` returns its end, or NULL on failure. */
#ifndef CFGMUX_INN_TOKEN_H
#define CFGMUX_INN_TOKEN_H

#include <cfgmux/token.h>

/* What ends a word: white space, control characters and " : ; < > [ \ ] { } */
#define INN_SPECIAL "\0 \"\":<>>[]{{}}\177\177"

CFGMUX_INLINE const char *inn_word_end(const char *at)
{
    /* Most words are made of these few bytes, which take less work to test for. */
    at = CFGMUX_SKIP(at, "az-9");
    return CFGMUX_LIKELY(*at == ':' || (uint8_t)*at <= ' ') ? at : CFGMUX_FIND(at, INN_SPECIAL);
}

/* A quoted string with escapes or control characters in it. */
const char *inn_escaped_string(cfgmux_reader *reader, const char *at, bool strict,
                               cfgmux_token *token);

/* A bare string with colons or \# in it, which real files hold and the specification forbids. */
const char *inn_loose_word(cfgmux_reader *reader, const char *at, cfgmux_token *token);

/* Whether a number is within the range that the specification gives. If not, it reports that. */
bool inn_check_range(cfgmux_reader *reader, const cfgmux_token *number);

#endif
