/* A front end for outlines, with the two markers that version 2 added to cfgmux_spelling.
 *
 *     file    = group / 1*( "===" newline group )
 *     member  = name ":" ( blank word / newline ( group / list ) )
 *     element = "*" blank word
 *
 * The members of a group, and the elements of a list, start in one column.
 */
#include <cfgmux/spelling.h>
#include <cfgmux/token.h>

#define WORD_BYTES "azAZ09__-."

typedef struct parser {
    cfgmux_reader *reader;
    const char *at;   /* the next entry or document marker, or the end of the text */
    ptrdiff_t column; /* that of an entry; else -1 */
} parser;

static cfgmux_token word(const char *at)
{
    return cfgmux_bare_token(at, CFGMUX_SKIP(at, WORD_BYTES), CFGMUX_STRING);
}

/* Goes on from the start of a line, past comments and empty lines. */
static bool find_entry(parser *p, const char *line)
{
    for (;;) {
        const char *at = cfgmux_skip_blanks(line);
        if (*at == '#' && !(at = cfgmux_scan_line_comment(p->reader, at, 1)))
            return false;
        if (!*at || !cfgmux_is_newline(*at)) {
            p->at = at;
            p->column = !*at || CFGMUX_AT(line, "===") ? -1 : at - line;
            return true;
        }
        line = cfgmux_skip_newline(at);
    }
}

static bool end_line(parser *p, const char *at)
{
    if (!cfgmux_ends_line(*at))
        return cfgmux_expected(p->reader, at, "the end of the line", NULL);
    return find_entry(p, cfgmux_skip_newline(at));
}

static bool read_word(parser *p, const cfgmux_token *name, const char *at)
{
    const cfgmux_token value = word(cfgmux_skip_blanks(at));
    if (value.text.length == 0)
        return cfgmux_expected(p->reader, value.start, "a word", NULL);
    return cfgmux_read_scalar(p->reader, name, &value) && end_line(p, value.end);
}

static bool read_element(parser *p)
{
    if (*p->at != '*')
        return cfgmux_expected(p->reader, p->at, "'*'", NULL);
    cfgmux_read_entry_start(p->reader, p->at);
    return read_word(p, NULL, p->at + 1);
}

static bool read_member(parser *p);

/* Reads the entries in the current column. `after` is the end of the token before them. */
static bool read_block(parser *p, const cfgmux_token *name, const char *after)
{
    const bool is_list = *p->at == '*';
    const cfgmux_token bracket =
        cfgmux_bare_token(after, after, is_list ? CFGMUX_LIST : CFGMUX_GROUP);
    if (!cfgmux_read_open_as(p->reader, CFGMUX_INDENTED, name, NULL, &bracket))
        return false;
    const ptrdiff_t column = p->column;
    while (column >= 0 && p->column == column) {
        if (!(is_list ? read_element(p) : read_member(p)))
            return false;
    }
    return cfgmux_read_close(p->reader, p->at, p->at);
}

static bool read_member(parser *p)
{
    const cfgmux_token name = word(p->at);
    if (name.text.length == 0 || *name.end != ':')
        return cfgmux_expected(p->reader, name.end, "a name and ':'", NULL);
    const char *after = name.end + 1;
    if (!cfgmux_ends_line(*after))
        return read_word(p, &name, after);
    const ptrdiff_t column = p->column;
    if (!end_line(p, after))
        return false;
    if (p->column <= column)
        return cfgmux_expected(p->reader, p->at, "an indented line", NULL);
    return read_block(p, &name, after);
}

static bool read_documents(parser *p, const char *text)
{
    const cfgmux_token bracket = cfgmux_bare_token(text, text, CFGMUX_LIST);
    if (!cfgmux_read_open_as(p->reader, CFGMUX_DOCUMENTS, NULL, NULL, &bracket))
        return false;
    do {
        cfgmux_read_entry_start(p->reader, p->at);
        const char *after = p->at;
        if (CFGMUX_AT(after, "===")) {
            after += 3;
            if (!end_line(p, after))
                return false;
        }
        if (!read_block(p, NULL, after))
            return false;
    } while (CFGMUX_AT(p->at, "==="));
    return cfgmux_read_close(p->reader, p->at, p->at);
}

static bool read_outline(cfgmux_reader *reader, const cfgmux_input *input)
{
    parser p = {.reader = reader};
    if (!find_entry(&p, input->text))
        return false;
    const bool has_documents = strstr(p.at, "\n===") != NULL;
    if (!(has_documents ? read_documents(&p, input->text) : read_block(&p, NULL, input->text)))
        return false;
    return !*p.at || cfgmux_expected(reader, p.at, "a line in the column of those before", NULL);
}

static const char *spell_word(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->text.length == 0 || !CFGMUX_ALL_IN(item, WORD_BYTES))
        return "text that is not one word";
    return cfgmux_put_item(output, item);
}

static const cfgmux_spelling spelling = {
    .shape = CFGMUX_OUTLINE,
    .traits = CFGMUX_ANY_ROOT,
    .indent = "   ",
    .comment_marker = "#",
    .assign = ": ",
    .separator = ", ",
    .group_open = "{",
    .group_close = "}",
    .list_open = "[",
    .list_separator = ", ",
    .list_close = "]",
    .name = spell_word,
    .scalar = spell_word,
    .element_marker = "* ",
    .document_marker = "===",
};

CFGMUX_API const cfgmux_format cfgmux_plugin = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_EXPLICIT_ROOT,
    .name = "outline",
    .extensions = "outline",
    .read = read_outline,
    .spelling = &spelling,
    .repeated_values = CFGMUX_REPEATS_FAIL,
    .repeated_groups = CFGMUX_REPEATS_FAIL,
};
