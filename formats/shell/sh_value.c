#include "value.h"
#include "word.h"

#include <cfgmux/spelling.h>
#include <cfgmux/token.h>

/* The bytes that may not stand for themselves. */
#define SPECIAL "\"\"$$''\\\\``~~"

static void parts(decoder *text, const char *at, const char *end, bool quoted);

/* In double quotes, a backslash is data unless the byte after it could be special. */
static void escape(decoder *text, const char *at, const char *end, bool quoted)
{
    if (cfgmux_is_newline(at[1]))
        return;
    if (at[1] == '\0') {
        /* Its meaning would change with a line end after it. */
        cfgmux_expected(text->reader, end, "something after the backslash",
                        "write a backslash as \\\\");
        text->failed = true;
    }
    const bool is_data = quoted && !CFGMUX_IN(at[1], "\"\"$$\\\\``");
    decoder_add(text, is_data ? at : at + 1, end);
}

static void expansion(decoder *text, const char *at, const char *end, bool quoted)
{
    const bool braced = at[1] == '{';
    const char *name = at + 1 + braced, *after = shell_name_end(name);
    const reference variable = {at,
                                end,
                                {name, (size_t)(after - name)},
                                braced && CFGMUX_AT(after, ":-") ? after + 2 : NULL};
    if (end == at + 1)
        decoder_add(text, at, end);
    else if (after == name || (after + braced != end && !variable.fallback))
        decoder_keep(text, at, end);
    else if (decoder_expand(text, &variable, true))
        parts(text, variable.fallback, end - 1, quoted);
}

/* The shell puts a home folder for a tilde that starts the value, or follows a colon. */
static bool is_home(const char *at, const char *start)
{
    return *at == '~' && (at == start || at[-1] == ':');
}

/* Decodes text that shell_word_end has found to be whole. */
static void parts(decoder *text, const char *at, const char *end, bool quoted)
{
    for (const char *start = at, *part; at < end;) {
        part = CFGMUX_FIND_IN(at, end, SPECIAL);
        decoder_add(text, at, part);
        if (part == end)
            break;
        at = shell_part_end(part, quoted);
        if (*part == '\\')
            escape(text, part, at, quoted);
        else if (*part == '"')
            parts(text, part + 1, at - 1, true);
        else if (*part == '\'' && !quoted)
            decoder_add(text, part + 1, at - 1);
        else if (*part == '$')
            expansion(text, part, at, quoted);
        else if (*part == '`' || (!quoted && is_home(part, start)))
            decoder_keep(text, part, at);
        else
            decoder_add(text, part, at);
    }
}

static const char *unclosed(cfgmux_reader *reader, const char *part)
{
    const char *expected = *part != '$' || CFGMUX_IN(part[1], "\"\"''") ? "a closing quote"
                           : part[1] == '{'                             ? "'}'"
                                                                        : "')'";
    cfgmux_unclosed(reader, part + strlen(part), expected, part);
    cfgmux_read_say(reader, CFGMUX_NOTE, NULL,
                    "or something inside it is not closed, or nests more than 32 deep");
    return NULL;
}

const char *sh_value(decoder *text, const char *at, cfgmux_token *value)
{
    const char *part, *end = shell_word_end(at, &part);
    if (!end)
        return unclosed(text->reader, part);
    *value = cfgmux_bare_token(at, end, CFGMUX_STRING);
    const char *special = CFGMUX_FIND_IN(at, end, SPECIAL);
    if (special == end)
        return end;
    if (*at == '"' || *at == '\'') {
        value->style = *at == '"' ? CFGMUX_QUOTED : CFGMUX_RAW;
        if (CFGMUX_FIND_IN(at + 1, end, SPECIAL "\r\r") == end - 1) {
            value->text = cfgmux_quoted_token(at, end).text;
            return end;
        }
    }
    parts(text, at, end, false);
    return decoder_finish(text, value) ? end : NULL;
}
