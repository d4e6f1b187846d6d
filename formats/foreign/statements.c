/* Recognizes a text in which most statements end with ';', as in nginx and BIND. */
#include "lines.h"

#include <cfgmux/spelling.h>

static bool is_statement(cfgmux_text line)
{
    return !LINE_ENDS(line, "{") && !LINE_ENDS(line, "}");
}

static bool starts_comment(const char *at)
{
    return *at == '#' || CFGMUX_AT(at, "//") || CFGMUX_AT(at, "/*");
}

/* Whether a ';' is last on the line, or comes before blanks and a comment. */
static bool ends_with_semicolon(cfgmux_text line)
{
    const char *end = line.data + line.length;
    for (const char *at = line.data; (at = memchr(at, ';', (size_t)(end - at))); at++) {
        const char *next = cfgmux_skip_blanks(at + 1);
        if (next > at + 1 && starts_comment(next))
            return true;
    }
    return LINE_ENDS(line, ";");
}

/* After "name:" and a blank, a ';' is INN's. */
static bool is_inn_parameter(cfgmux_text line)
{
    const char *colon = CFGMUX_SKIP(line.data, "azAZ09__-.");
    return *colon == ':' && cfgmux_is_blank(colon[1]);
}

CFGMUX_RARE bool is_ended_statement(cfgmux_text line)
{
    return is_statement(line) && ends_with_semicolon(line) && !is_inn_parameter(line);
}

static size_t count_statements(const cfgmux_input *input)
{
    size_t count = 0;
    for (line_walk walk = foreign_lines(input); foreign_next_line(&walk);)
        count += is_statement(walk.line);
    return count;
}

static bool separates_with_semicolons(const cfgmux_format *format)
{
    if (!format)
        return false;
    const cfgmux_spelling *spelling = format->spelling;
    const char *mark = spelling->terminator ? spelling->terminator : spelling->separator;
    return mark && strchr(mark, ';');
}

static int recognize(const cfgmux_sample *sample, cfgmux_sign *sign)
{
    if (separates_with_semicolons(sample->format))
        return CFGMUX_BID_NONE;
    const char *first = NULL;
    size_t ended = 0;
    line_walk walk = foreign_lines(sample->input);
    while (foreign_next_line_with(&walk, sample->input, ';')) {
        if (is_ended_statement(walk.line) && ended++ == 0)
            first = walk.line.data;
    }
    if (!first || ended * 2 <= count_statements(sample->input))
        return CFGMUX_BID_NONE;
    sign->what = "a configuration whose statements end with ';', as those of nginx and BIND do";
    sign->at = first;
    return CFGMUX_BID_UNLIKELY;
}

const cfgmux_format statements_recognizer = {
    .version = CFGMUX_FORMAT_VERSION, .name = "statements", .recognize = recognize};
