/* "Found this, expected that", and hints for the slips that all formats share. */
#include "load/reader.h"

#include "base/slice.h"
#include "text/utf8.h"

#include <cfgmux/scan.h>

enum {
    LONGEST_WORD = 40,
    FURTHEST_LOOK_BACK = 400
};

typedef struct slip {
    uint32_t first, last;
    const char *hint;
} slip;

static const slip slips[] = {
    {0x2018, 0x201f, "the line has a curly quote; write the straight one, \""},
    {0x00a0, 0x00a0, "the line has a no-break space (U+00A0); write an ordinary space"},
    {0x202f, 0x202f, "the line has a no-break space (U+202F); write an ordinary space"},
    {0x2000, 0x200a, "the line has a typographic space; write an ordinary one"},
    {0x3000, 0x3000, "the line has an ideographic space (U+3000); write an ordinary one"},
    {0x200b, 0x200f, "the line has an invisible character; delete it"},
    {0xfeff, 0xfeff, "the line has a byte-order mark (U+FEFF); delete it"},
    {0x2010, 0x2015, "the line has a typographic dash; write -"},
    {0x2212, 0x2212, "the line has a typographic minus (U+2212); write -"},
    {0x001a, 0x001a, "that is a DOS end-of-file mark (Ctrl-Z); delete it"},
    {'\'', '\'', "single quotes do not make a string here; write double quotes"},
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

/* Looks for a slip outside double quotes, on the line up to `end`. */
static const char *hint_for(const cfgmux_reader *reader, const char *at, const char *end)
{
    const char *start = at;
    while (start > reader->text && at - start < FURTHEST_LOOK_BACK && !cfgmux_is_newline(start[-1]))
        start--;
    bool quoted = false;
    for (const char *next = start; next < end;) {
        const bool within_word = next > start && cfgmux_is_letter(next[-1]);
        const bool escaped = next > start && next[-1] == '\\';
        uint32_t code_point;
        next += character_at(next, &code_point);
        quoted ^= code_point == '"' && !escaped;
        if (quoted || (code_point == '\'' && within_word))
            continue;
        for (size_t i = 0; i < COUNT_OF(slips); i++) {
            if (code_point >= slips[i].first && code_point <= slips[i].last)
                return slips[i].hint;
        }
    }
    return NULL;
}

void cfgmux_read_expected(cfgmux_reader *reader, const char *at, const char *expected)
{
    const char *end = at;
    char number[16] = "";
    quotation found = {"the end of the line"};
    if (*at == '\0') {
        found = (quotation){"the end of the file"};
    } else if (!cfgmux_is_newline(*at)) {
        uint32_t code_point;
        character_at(at, &code_point);
        if (code_point < ' ' || code_point > '~')
            snprintf(number, sizeof number, " (U+%04lX)", (unsigned long)code_point);
        end = end_of_found(at);
        found = quote(text_between(at, end));
    }
    reader_fail(reader, CFGMUX_SYNTAX, at, "found %s%s, expected %s", found.text, number, expected);
    const char *hint = hint_for(reader, at, end);
    if (hint)
        cfgmux_read_say(reader, CFGMUX_NOTE, NULL, "%s", hint);
}
