/* "Found this, expected that". */
#include "base/slice.h"
#include "load/typo_hints.h"
#include "text/utf8.h"

#include <cfgmux/scan.h>

enum {
    LONGEST_WORD = 40
};

static size_t character_at(const char *at, uint32_t *code_point)
{
    const size_t length = utf8_decode((cfgmux_text){at, 4}, code_point);
    if (length == 0)
        *code_point = (uint8_t)*at;
    return length ? length : 1;
}

/* A word, an escape, or else one character. */
static const char *end_of_found(const char *at)
{
    uint32_t code_point;
    const char *end = at;
    while (end < at + LONGEST_WORD && CFGMUX_IN(*end, "azAZ09__-.++"))
        end++;
    if (end > at)
        return end;
    at += *at == '\\' && !cfgmux_ends_line(at[1]);
    return at + character_at(at, &code_point);
}

bool cfgmux_read_expected(cfgmux_reader *reader, const char *at, const char *expected)
{
    const char *end = cfgmux_ends_line(*at) ? at : end_of_found(at);
    const quotation quoted = quote_name(text_between(at, end));
    const char *found = quoted.text;
    char number[16] = "";
    uint32_t code_point;
    character_at(at, &code_point);
    if (*at == '\'')
        found = "a single quote";
    else if (code_point < ' ' || code_point > '~')
        snprintf(number, sizeof number, " (U+%04lX)", (unsigned long)code_point);
    if (end == at)
        reader_fail(reader, CFGMUX_SYNTAX, at, "found the end of the %s, expected %s",
                    *at ? "line" : "file", expected);
    else
        reader_fail(reader, CFGMUX_SYNTAX, at,
                    "found " VALUE_START "%s%s" VALUE_END ", expected %s", found, number, expected);
    return typo_hint(reader, at, end);
}
