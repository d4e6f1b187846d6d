/* A front end for .env files, which reads, writes and edits them.
 *
 *     line   = [ [ "export" blanks ] name "=" value ] [ "#" comment ]
 *     value  = bare text / 'raw text' / "text with escapes"
 */
#include <cfgmux/spelling.h>
#include <cfgmux/token.h>

#define NAME_BYTES "azAZ09__"

/* The bytes that have an escape, and what follows the backslash for each. */
static const char escaped_bytes[] = "\n\r\t\"\\$`", escape_letters[] = "nrt\"\\$`";

/* ---- Reading ---------------------------------------------------------------------------------
 * Each function returns where its part of the text ends, or NULL once it has reported a fault. */

static const char *read_name(cfgmux_reader *reader, const char *at, cfgmux_token *name)
{
    const bool exported =
        CFGMUX_AT(at, "export") && cfgmux_is_blank(at[6]) && *cfgmux_skip_blanks(at + 6) != '=';
    const char *word = exported ? cfgmux_skip_blanks(at + 6) : at;
    if (!CFGMUX_IN(*word, "azAZ__"))
        return cfgmux_expected(reader, word, "a name", "a name starts with a letter or '_'");
    *name = cfgmux_bare_token(word, CFGMUX_SKIP(word, NAME_BYTES), CFGMUX_STRING);
    name->start = at;
    return name->end;
}

/* Gives a quoted value the text that it means. */
static bool decode(cfgmux_reader *reader, cfgmux_token *value)
{
    char *text = cfgmux_read_scratch(reader, value->text.length + 1), *to = text;
    if (!text)
        return false;
    for (const char *at = value->start + 1; at < value->end - 1;) {
        if (cfgmux_is_newline(*at)) {
            *to++ = '\n';
            at = cfgmux_skip_newline(at);
        } else if (*at == '\\' && value->style == CFGMUX_QUOTED) {
            const char *letter = strchr(escape_letters, at[1]);
            if (!letter)
                return cfgmux_expected(reader, at + 1, "one of n r t \" \\ $ ` after the backslash",
                                       NULL);
            *to++ = escaped_bytes[letter - escape_letters];
            at += 2;
        } else {
            *to++ = *at++;
        }
    }
    value->text = (cfgmux_text){text, (size_t)(to - text)};
    return true;
}

static const char *read_quoted(cfgmux_reader *reader, const char *open, cfgmux_token *value)
{
    const char *close = open + 1;
    while (*close && *close != *open)
        close += *open == '"' && *close == '\\' && close[1] ? 2 : 1;
    if (!*close)
        return cfgmux_unclosed(reader, close, "a closing quote", open);
    *value = cfgmux_quoted_token(open, close + 1);
    value->style = *open == '"' ? CFGMUX_QUOTED : CFGMUX_RAW;
    return decode(reader, value) ? value->end : NULL;
}

static const char *read_value(cfgmux_reader *reader, const char *at, cfgmux_token *value)
{
    if (*at == '"' || *at == '\'')
        return read_quoted(reader, at, value);
    const char *end = at;
    while (!cfgmux_ends_line(*end) && !(*end == '#' && cfgmux_is_blank(end[-1])))
        end++;
    *value = cfgmux_bare_token(at, cfgmux_trim_blanks(at, end), CFGMUX_STRING);
    return value->end;
}

static const char *read_assignment(cfgmux_reader *reader, const char *at)
{
    cfgmux_token name, value;
    at = read_name(reader, at, &name);
    if (!at)
        return NULL;
    at = cfgmux_skip_blanks(at);
    if (*at != '=')
        return cfgmux_expected(reader, at, "'='", NULL);
    /* An empty value lies before the blanks, which a comment after it needs. */
    const char *start = cfgmux_skip_blanks(at + 1);
    at = read_value(reader, *start == '#' ? at + 1 : start, &value);
    return at && cfgmux_read_scalar(reader, &name, &value) ? cfgmux_skip_blanks(at) : NULL;
}

static const char *read_line(cfgmux_reader *reader, const char *at)
{
    at = cfgmux_skip_blanks(at);
    if (*at != '#' && !cfgmux_ends_line(*at))
        at = read_assignment(reader, at);
    if (at && *at == '#')
        at = cfgmux_scan_line_comment(reader, at, 1);
    if (at && !cfgmux_ends_line(*at))
        return cfgmux_expected(reader, at, "the end of the line", NULL);
    return at;
}

static bool read_dotenv(cfgmux_reader *reader, const cfgmux_input *input)
{
    for (const char *at = input->text; *at;) {
        const char *end = read_line(reader, at);
        if (!end && !cfgmux_read_recover(reader))
            return false;
        at = cfgmux_skip_newline(end ? end : cfgmux_find_line_end(at));
    }
    return true;
}

/* NAME=value is INI as well. Only "export" tells the two apart. */
static int bid(const cfgmux_input *input)
{
    const char *at = input->text;
    while (*at == '#' || cfgmux_is_newline(*at))
        at = cfgmux_skip_newline(cfgmux_find_line_end(at));
    return CFGMUX_AT(at, "export ") && *CFGMUX_SKIP(at + 7, NAME_BYTES) == '=' ? CFGMUX_BID_STRONG
                                                                               : CFGMUX_BID_NONE;
}

/* ---- Writing --------------------------------------------------------------------------------- */

static const char *spell_name(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->text.length == 0 || cfgmux_is_digit(*item->text.data) ||
        !CFGMUX_ALL_IN(item, NAME_BYTES))
        return "a name that a shell's variable cannot have";
    return cfgmux_put_item(output, item);
}

static const char *spell_value(cfgmux_output *output, const cfgmux_item *item)
{
    if (CFGMUX_SOME_IN(item, "\0\x08\x0b\x0c\x0e\x1f"))
        return "a control character";
    if (item->style == CFGMUX_BARE && CFGMUX_ALL_IN(item, "az@Z+:__"))
        return cfgmux_put_item(output, item);

    const bool raw = item->style == CFGMUX_RAW && !CFGMUX_SOME_IN(item, "''\n\r");
    cfgmux_put(output, raw ? "'" : "\"", 1);
    for (const char *at = item->text.data; at < cfgmux_item_end(item); at++) {
        if (!raw && strchr(escaped_bytes, *at))
            cfgmux_put_escape(output, *at, escaped_bytes, escape_letters, "", 0);
        else
            cfgmux_put(output, at, 1);
    }
    cfgmux_put(output, raw ? "'" : "\"", 1);
    return NULL;
}

static const cfgmux_spelling spelling = {
    .shape = CFGMUX_FLAT,
    .traits = CFGMUX_TRAILING_COMMENTS,
    .style = CFGMUX_BARE,
    .comment_marker = "#",
    .assign = "=",
    .joiner = "_",
    .name = spell_name,
    .scalar = spell_value,
};

CFGMUX_API const cfgmux_format cfgmux_plugin = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_UNIQUE_NAMES,
    .name = "dotenv",
    .description = "NAME=value lines, as in .env files",
    .extensions = "env",
    .bid = bid,
    .read = read_dotenv,
    .spelling = &spelling,
};
