#include "trial_formats.h"

#include <cfgmux/spelling.h>
#include <cfgmux/token.h>

/* ---- Tokens. A function that reads gives where it ends, or NULL after an error. ---- */

#define WORD "azAZ09__-/**"

static const char *skip_space(cfgmux_reader *reader, const char *at)
{
    while (at && *(at = cfgmux_skip_white(at)) == '#')
        at = cfgmux_scan_line_comment(reader, at, 1);
    return at;
}

static const char *read_word(cfgmux_reader *reader, const char *at, cfgmux_token *word)
{
    const char *end = *at == '"' ? strchr(at + 1, '"') : CFGMUX_SKIP(at, WORD);
    if (!end || end == at)
        return cfgmux_expected(reader, at, "a word", NULL);
    *word =
        *at == '"' ? cfgmux_quoted_token(at, end + 1) : cfgmux_bare_token(at, end, CFGMUX_STRING);
    return word->end;
}

static bool starts_word(const char *at)
{
    return *at == '"' || CFGMUX_IN(*at, WORD);
}

/* No word is null, and several have the kind `several`. */
static const char *read_words(cfgmux_reader *reader, const char *at, cfgmux_kind several,
                              cfgmux_token *words)
{
    const char *start = cfgmux_skip_blanks(at);
    *words = cfgmux_bare_token(at, at, CFGMUX_NULL);
    while (at && starts_word(cfgmux_skip_blanks(at))) {
        at = read_word(reader, cfgmux_skip_blanks(at), words);
        if (at && words->start > start)
            *words = cfgmux_bare_token(start, at, several);
    }
    return at;
}

static bool open_at(cfgmux_reader *reader, const cfgmux_token *name, const cfgmux_token *tag,
                    const char *at, cfgmux_kind kind)
{
    const cfgmux_token bracket = cfgmux_bare_token(at, at + 1, kind);
    return cfgmux_read_open(reader, name, tag && tag->kind != CFGMUX_NULL ? tag : NULL, &bracket);
}

static const char *close_at(cfgmux_reader *reader, const char *at, char bracket)
{
    if (at && *at != bracket)
        return cfgmux_expected(reader, at, "a closing bracket", NULL);
    return at && cfgmux_read_close(reader, at, at + 1) ? at + 1 : NULL;
}

typedef const char *member_fn(cfgmux_reader *reader, const char *at);

static const char *read_members(cfgmux_reader *reader, const char *at, member_fn *member)
{
    while ((at = skip_space(reader, at)) && *at && *at != '}' && !CFGMUX_AT(at, "</"))
        at = member(reader, at);
    return at;
}

static bool read_file(cfgmux_reader *reader, const char *at, member_fn *member)
{
    at = read_members(reader, at, member);
    return at && (!*at || cfgmux_expected(reader, at, "a name", NULL));
}

static const char *put_word(cfgmux_output *output, const cfgmux_item *item)
{
    if (CFGMUX_SOME_IN(item, "\0\37\"\""))
        return "a quote or a control character";
    const size_t quotes =
        item->style != CFGMUX_BARE || item->text.length == 0 || !CFGMUX_ALL_IN(item, WORD);
    cfgmux_put(output, "\"", quotes);
    cfgmux_put_item(output, item);
    cfgmux_put(output, "\"", quotes);
    return NULL;
}

/* Text with blanks is several words if it replaces several. */
static const char *put_words(cfgmux_output *output, const cfgmux_item *item)
{
    const cfgmux_text old = item->replaced;
    const bool was_several =
        old.length > 0 && *old.data != '"' && memchr(old.data, ' ', old.length);
    const cfgmux_text text = item->text;
    const bool is_trimmed =
        text.length > 0 && *text.data != ' ' && text.data[text.length - 1] != ' ';
    if (was_several && is_trimmed && CFGMUX_ALL_IN(item, WORD "  "))
        return cfgmux_put_item(output, item);
    return put_word(output, item);
}

/* ---- Statements ---- */

static const char *read_statement(cfgmux_reader *reader, const char *at)
{
    cfgmux_token name, words;
    if (!(at = read_word(reader, at, &name)) || !(at = read_words(reader, at, CFGMUX_LIST, &words)))
        return NULL;
    at = cfgmux_skip_blanks(at);
    if (*at == '{')
        return open_at(reader, &name, &words, at, CFGMUX_GROUP)
                   ? close_at(reader, read_members(reader, at + 1, read_statement), '}')
                   : NULL;
    if (*at != ';')
        return cfgmux_expected(reader, at, "';'", NULL);
    words.kind = words.kind == CFGMUX_LIST ? CFGMUX_STRING : words.kind;
    return cfgmux_read_scalar(reader, &name, &words) ? at + 1 : NULL;
}

static bool read_statements(cfgmux_reader *reader, const cfgmux_input *input)
{
    return read_file(reader, input->text, read_statement);
}

static cfgmux_repeats first_user_wins(void *user, cfgmux_text name, bool is_group)
{
    (void)user;
    const bool is_user =
        name.length == 4 && CFGMUX_IN(*name.data, "UUuu") && memcmp(name.data + 1, "ser", 3) == 0;
    return is_user && !is_group ? CFGMUX_REPEATS_FIRST : CFGMUX_REPEATS_STAY;
}

static const cfgmux_spelling statements_spelling = {
    .shape = CFGMUX_BLOCKS,
    .traits = CFGMUX_HAS_NULL | CFGMUX_TRAILING_COMMENTS,
    .indent = "    ",
    .comment_marker = "#",
    .assign = " ",
    .separator = " ",
    .terminator = ";",
    .group_open = "{ ",
    .group_close = " }",
    .name = put_word,
    .scalar = put_words,
};

const cfgmux_format statements_format = {.version = CFGMUX_FORMAT_VERSION,
                                         .name = "statements",
                                         .read = read_statements,
                                         .spelling = &statements_spelling,
                                         .top_folding = CFGMUX_FOLD_CASE,
                                         .repeats_of = first_user_wins};

/* ---- Tags ---- */

static const char *read_tagged(cfgmux_reader *reader, const char *at)
{
    const bool is_block = *at == '<';
    cfgmux_token name, words;
    if (is_block)
        cfgmux_read_entry_start(reader, at++);
    if (!(at = read_word(reader, at, &name)) ||
        !(at = read_words(reader, at, CFGMUX_STRING, &words)))
        return NULL;
    if (!is_block)
        return cfgmux_read_scalar(reader, &name, &words) ? at : NULL;
    if (*at != '>')
        return cfgmux_expected(reader, at, "'>'", NULL);
    if (!open_at(reader, &name, &words, at, CFGMUX_GROUP) ||
        !(at = read_members(reader, at + 1, read_tagged)))
        return NULL;
    const size_t length = name.text.length;
    if (!CFGMUX_AT(at, "</") || strncmp(at + 2, name.text.data, length) != 0 ||
        at[2 + length] != '>')
        return cfgmux_expected(reader, at, "the closing tag", NULL);
    return cfgmux_read_close(reader, at, at + length + 3) ? at + length + 3 : NULL;
}

static bool read_tags(cfgmux_reader *reader, const cfgmux_input *input)
{
    return read_file(reader, input->text, read_tagged);
}

/* A closing tag has no quotes, so neither may the opening one. */
static const char *put_tag_name(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->role != CFGMUX_AS_GROUP)
        return put_word(output, item);
    if (item->text.length == 0 || !CFGMUX_ALL_IN(item, WORD))
        return "a block whose name is no word";
    return cfgmux_put_item(output, item);
}

static const char *end_opening_tag(cfgmux_output *output, const cfgmux_item *item)
{
    (void)item;
    CFGMUX_PUT(output, ">");
    return NULL;
}

static const char *put_closing_tag(cfgmux_output *output, const cfgmux_item *item)
{
    CFGMUX_PUT(output, "</");
    cfgmux_put_item(output, item);
    CFGMUX_PUT(output, ">");
    return NULL;
}

static const cfgmux_spelling tags_spelling = {
    .shape = CFGMUX_BLOCKS,
    .traits = CFGMUX_HAS_NULL,
    .indent = "\t",
    .comment_marker = "#",
    .assign = " ",
    .block_lead = "<",
    .opening = end_opening_tag,
    .closing = put_closing_tag,
    .name = put_tag_name,
    .scalar = put_words,
};

const cfgmux_format tags_format = {.version = CFGMUX_FORMAT_VERSION,
                                   .name = "tags",
                                   .read = read_tags,
                                   .spelling = &tags_spelling};

/* ---- Settings ---- */

static const char *read_setting(cfgmux_reader *reader, const char *at);

typedef const char *value_fn(cfgmux_reader *reader, const cfgmux_token *name, const char *at);

static const char *read_elements(cfgmux_reader *reader, const char *at, char close, value_fn *value)
{
    while ((at = skip_space(reader, at)) && *at != close) {
        at = skip_space(reader, value(reader, NULL, at));
        at = at && *at == ',' ? at + 1 : at;
    }
    return close_at(reader, at, close);
}

static const char *read_value(cfgmux_reader *reader, const cfgmux_token *name, const char *at)
{
    const bool is_list = *at == '[' || *at == '(';
    if ((is_list || *at == '{') &&
        !open_at(reader, name, NULL, at, is_list ? CFGMUX_LIST : CFGMUX_GROUP))
        return NULL;
    if (is_list)
        return read_elements(reader, at + 1, *at == '[' ? ']' : ')', read_value);
    if (*at == '{')
        return close_at(reader, read_members(reader, at + 1, read_setting), '}');
    cfgmux_token value = {0};
    if (!read_word(reader, at, &value))
        return NULL;
    value.kind = cfgmux_skip_digits(at) == value.end ? CFGMUX_INT : CFGMUX_STRING;
    return cfgmux_read_scalar(reader, name, &value) ? value.end : NULL;
}

static const char *read_setting(cfgmux_reader *reader, const char *at)
{
    cfgmux_token name;
    if (!(at = read_word(reader, at, &name)))
        return NULL;
    if (*(at = cfgmux_skip_blanks(at)) != '=')
        return cfgmux_expected(reader, at, "'='", NULL);
    at = skip_space(reader, read_value(reader, &name, cfgmux_skip_blanks(at + 1)));
    if (at && *at == ',')
        cfgmux_read_separator(reader, at, at + 1);
    return at && (*at == ',' || *at == ';') ? at + 1 : at;
}

static bool read_settings(cfgmux_reader *reader, const cfgmux_input *input)
{
    return read_file(reader, input->text, read_setting);
}

static bool is_array(const cfgmux_node *list)
{
    const cfgmux_node *first = cfgmux_first(list), *other = first;
    while (other && cfgmux_kind_of(other) == cfgmux_kind_of(first))
        other = cfgmux_next(other);
    return first && !other && cfgmux_kind_of(first) < CFGMUX_LIST;
}

static const char *misfit(const cfgmux_item *item)
{
    if (item->bracket.length == 0 || *item->bracket.data != '[')
        return NULL;
    const cfgmux_node *first = cfgmux_first(cfgmux_parent(item->node));
    const bool fits = item->kind < CFGMUX_LIST && (!first || cfgmux_kind_of(first) == item->kind);
    return fits ? NULL : "values of two kinds in an array";
}

static const char *put_setting_value(cfgmux_output *output, const cfgmux_item *item)
{
    return misfit(item) ? misfit(item) : put_word(output, item);
}

static const char *put_opening(cfgmux_output *output, const cfgmux_item *item)
{
    cfgmux_put(output, item->kind == CFGMUX_GROUP ? "{" : is_array(item->node) ? "[" : "(", 1);
    return misfit(item);
}

static const char *put_closing(cfgmux_output *output, const cfgmux_item *item)
{
    cfgmux_put(output, item->kind == CFGMUX_GROUP ? "}" : is_array(item->node) ? "]" : ")", 1);
    return NULL;
}

static const cfgmux_spelling settings_spelling = {
    .shape = CFGMUX_BARE_OBJECTS,
    .traits = CFGMUX_HAS_TYPES | CFGMUX_TRAILING_COMMENTS,
    .style = CFGMUX_QUOTED,
    .indent = "  ",
    .comment_marker = "#",
    .assign = " = ",
    .separator = " ",
    .terminator = ";",
    .line_separator = ",",
    .group_open = "{ ",
    .group_close = " }",
    .list_open = "(",
    .list_separator = ", ",
    .list_close = ")",
    .opening = put_opening,
    .closing = put_closing,
    .name = put_word,
    .scalar = put_setting_value,
};

const cfgmux_format settings_format = {.version = CFGMUX_FORMAT_VERSION,
                                       .name = "settings",
                                       .read = read_settings,
                                       .spelling = &settings_spelling,
                                       .repeated_values = CFGMUX_REPEATS_FAIL,
                                       .repeated_groups = CFGMUX_REPEATS_FAIL};

/* ---- Appends ---- */

static const char *read_text(cfgmux_reader *reader, const cfgmux_token *name, const char *at)
{
    cfgmux_token value;
    at = read_word(reader, at, &value);
    return at && cfgmux_read_scalar(reader, name, &value) ? at : NULL;
}

static const char *read_append(cfgmux_reader *reader, const char *at)
{
    cfgmux_token name, value;
    if (!(at = read_word(reader, at, &name)) ||
        !(at = read_words(reader, at, CFGMUX_STRING, &value)))
        return NULL;
    at = cfgmux_skip_blanks(at);
    if (*at == '{')
        return open_at(reader, &name, &value, at, CFGMUX_GROUP)
                   ? close_at(reader, read_members(reader, at + 1, read_append), '}')
                   : NULL;
    at += *at == '+';
    if (*at != '=')
        return cfgmux_expected(reader, at, "'='", NULL);
    if (*(at = cfgmux_skip_blanks(at + 1)) != '{')
        return read_text(reader, &name, at);
    if (!open_at(reader, &name, NULL, at, CFGMUX_LIST))
        return NULL;
    return read_elements(reader, at + 1, '}', read_text);
}

static bool read_appends(cfgmux_reader *reader, const cfgmux_input *input)
{
    return read_file(reader, input->text, read_append);
}

static const char *put_sign(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->repeated)
        CFGMUX_PUT(output, " += ");
    else
        cfgmux_put(output, item->replaced.data, item->replaced.length);
    return NULL;
}

static const cfgmux_spelling appends_spelling = {
    .shape = CFGMUX_BLOCKS,
    .traits = CFGMUX_TEXT_LISTS | CFGMUX_TRAILING_COMMENTS,
    .indent = "  ",
    .comment_marker = "#",
    .assign = " = ",
    .group_open = "{",
    .group_close = "}",
    .line_separator = ",",
    .list_open = "{",
    .list_separator = ", ",
    .list_close = "}",
    .sign = put_sign,
    .name = put_word,
    .scalar = put_word,
};

const cfgmux_format appends_format = {.version = CFGMUX_FORMAT_VERSION,
                                      .name = "appends",
                                      .read = read_appends,
                                      .spelling = &appends_spelling};

/* ---- Services ---- */

static const char *read_row(cfgmux_reader *reader, const char *at)
{
    static const char *const names[] = {"name", "port", "alias", "note"};
    const cfgmux_token bracket = cfgmux_bare_token(at, at, CFGMUX_GROUP);
    if (!cfgmux_read_open_as(reader, CFGMUX_ROW, NULL, NULL, &bracket))
        return NULL;
    for (size_t i = 0; i < 2 || (i < 4 && starts_word(cfgmux_skip_blanks(at))); i++) {
        at = cfgmux_skip_blanks(at);
        const cfgmux_token name = {
            at, at, {names[i], strlen(names[i])}, CFGMUX_STRING, CFGMUX_BARE};
        cfgmux_token value;
        if (!(at = read_word(reader, at, &value)) || !cfgmux_read_scalar(reader, &name, &value))
            return NULL;
    }
    return cfgmux_read_close(reader, at, at) ? at : NULL;
}

static bool read_rows(cfgmux_reader *reader, const cfgmux_input *input)
{
    const cfgmux_token list = cfgmux_bare_token(input->text, input->text, CFGMUX_LIST);
    return cfgmux_read_open_as(reader, CFGMUX_HEADER, NULL, NULL, &list) &&
           read_file(reader, input->text, read_row) &&
           cfgmux_read_close(reader, input->end, input->end);
}

static const char *columns(const cfgmux_output *output, const cfgmux_node *row, size_t *required)
{
    (void)output, (void)row;
    *required = 2;
    return "name,port,alias,note";
}

static const cfgmux_spelling services_spelling = {
    .shape = CFGMUX_ROWS,
    .traits = CFGMUX_TRAILING_COMMENTS,
    .comment_marker = "#",
    .assign = " ",
    .columns = columns,
    .name = put_word,
    .scalar = put_word,
};

const cfgmux_format services_format = {.version = CFGMUX_FORMAT_VERSION,
                                       .traits = CFGMUX_EXPLICIT_ROOT,
                                       .name = "services",
                                       .read = read_rows,
                                       .spelling = &services_spelling};
