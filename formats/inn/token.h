/* INN's words and strings. A function that takes `token` returns its end, or NULL on failure. */
#ifndef CFGMUX_INN_TOKEN_H
#define CFGMUX_INN_TOKEN_H

#include <cfgmux/token.h>

/* What ends a word: white space, control characters and " : ; < > [ \ ] { } */
#define INN_SPECIAL "\0 \"\":<>>[]{{}}\177\177"

static inline bool inn_starts_word(char byte)
{
    return cfgmux_is_letter(byte) || !CFGMUX_IN(byte, INN_SPECIAL);
}

CFGMUX_INLINE const char *inn_word_end(const char *at)
{
    return CFGMUX_FIND(at, INN_SPECIAL);
}

/* The quote that closes the string at `open`, on any line; or else the end of the text. */
const char *inn_closing_quote(const char *open);

/* Whether the string ends at `close`. If not, it reports that. A quote on a later line that has
 * text right after it opens another string, so the first has lost its own. */
bool inn_is_closed(cfgmux_reader *reader, const char *open, const char *close);

/* A quoted string with escapes or control characters in it. */
const char *inn_escaped_string(cfgmux_reader *reader, const char *at, bool strict,
                               cfgmux_token *token);

/* Decodes one escape or one byte, as the default mode does. */
cfgmux_escape_fn inn_lenient_escape;

/* Turns each \# in the token's text into '#'. False if memory ran out. */
bool inn_unescape_hashes(cfgmux_reader *reader, cfgmux_token *token);

/* A bare string with colons or \# in it, or a value with brackets. Real files hold these, and the
 * specification forbids them. */
const char *inn_loose_word(cfgmux_reader *reader, const char *at, bool is_value,
                           cfgmux_token *token);

/* Whether a number is within the range that the specification gives. If not, it reports that. */
bool inn_check_range(cfgmux_reader *reader, const cfgmux_token *number);

#endif
