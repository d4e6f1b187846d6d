/* Characters and indicators: chapter 5 of the specification. */
#ifndef CFGMUX_YAML_CHARACTERS_H
#define CFGMUX_YAML_CHARACTERS_H

#include <cfgmux/scan.h>

#define YAML_BYTE_ORDER_MARK "\xef\xbb\xbf"
#define YAML_FLOW_INDICATORS ",,[[]]{{}}"
#define YAML_CONTROLS "\1\10\13\14\16\37" /* the C0 ones, but for NUL, the tab and line ends */

enum {
    YAML_LONGEST_IMPLICIT_KEY = 1024 /* in characters */
};

/* A blank, a line end or the end of the input. */
CFGMUX_INLINE bool yaml_is_white(char byte)
{
    return byte == ' ' || byte == '\n' || byte == '\r' || byte == '\t' || byte == '\0';
}

/* Whether the byte may stand in a plain scalar after a colon, or after a first '-' or '?'. */
CFGMUX_INLINE bool yaml_is_plain_safe(char byte, bool in_flow)
{
    return !yaml_is_white(byte) && !(in_flow && CFGMUX_IN(byte, YAML_FLOW_INDICATORS));
}

/* Whether `mark`, which is '-', '?' or ':', stands at `at` as an indicator of block style. */
CFGMUX_INLINE bool yaml_is_indicator(const char *at, char mark)
{
    return *at == mark && yaml_is_white(at[1]);
}

CFGMUX_INLINE bool yaml_starts_plain(const char *at, bool in_flow)
{
    if (CFGMUX_LIKELY(CFGMUX_IN(*at, "az.9AZ")))
        return true;
    if (*at == '-' || *at == '?' || *at == ':')
        return yaml_is_plain_safe(at[1], in_flow);
    return !CFGMUX_IN(*at, "\0#%'**>@``||") && !CFGMUX_IN(*at, YAML_FLOW_INDICATORS);
}

/* Whether a line that starts at `at` has "---" or "...", by `mark`. */
CFGMUX_INLINE bool yaml_is_marker(const char *at, char mark)
{
    return at[0] == mark && at[1] == mark && at[2] == mark && yaml_is_white(at[3]);
}

/* Whether a line that starts at `at` lies outside the document before it, whatever is open. */
CFGMUX_INLINE bool yaml_ends_document(const char *at)
{
    return *at == '\0' || yaml_is_marker(at, '-') || yaml_is_marker(at, '.') ||
           CFGMUX_AT(at, YAML_BYTE_ORDER_MARK);
}

/* Whether the character at `at` is one beyond the C0 controls that YAML allows only in quotes: DEL,
 * the C1 controls but U+0085, U+FFFE and U+FFFF. */
static inline bool yaml_needs_quotes(const char *at)
{
    return *at == '\177' || (*at == '\xc2' && CFGMUX_IN(at[1], "\x80\x84\x86\x9f")) ||
           (CFGMUX_AT(at, "\xef\xbf") && CFGMUX_IN(at[2], "\xbe\xbf"));
}

CFGMUX_INLINE const char *yaml_skip_spaces(const char *at)
{
    return CFGMUX_SKIP(at, "  ");
}

#endif
