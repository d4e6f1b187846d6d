/* How YAML is spelled. What is written means the same in YAML 1.1 and in 1.2. */
#include "writer.h"

#include "characters.h"
#include "types.h"

#define SPECIAL_STARTS "\0\37\177\177\xc2\xc2\xe2\xe2\xef\xef"

static void put_text(cfgmux_output *output, cfgmux_text text)
{
    if (text.length > 0)
        cfgmux_put(output, text.data, text.length);
}

/* ---- What a text can be written as ----------------------------------------------------------- */

/* The length of the character at `at` if it must be escaped, or else 0. Those are what is not
 * printable, the byte-order mark, and what ends a line in YAML 1.1. */
static size_t special_length(const char *at)
{
    if (CFGMUX_IN(*at, "\0\37\177\177"))
        return 1;
    if (*at == '\xc2')
        return CFGMUX_IN(at[1], "\x80\x9f") ? 2 : 0;
    const bool separator = CFGMUX_AT(at, "\xe2\x80") && CFGMUX_IN(at[2], "\xa8\xa9");
    return separator || CFGMUX_AT(at, YAML_BYTE_ORDER_MARK) || yaml_needs_quotes(at) ? 3 : 0;
}

/* Tabs and line feeds need no escape `in_block`. */
static bool needs_escapes(const cfgmux_item *item, bool in_block)
{
    const char *end = cfgmux_item_end(item);
    for (const char *at = item->text.data; (at = CFGMUX_FIND_IN(at, end, SPECIAL_STARTS)) < end;
         at++) {
        if (special_length(at) > 0 && !(in_block && (*at == '\n' || *at == '\t')))
            return true;
    }
    return false;
}

/* Beyond both versions, programs take 0X1F, -0o7 and 1_0e3 for numbers. */
static bool resembles_number(const cfgmux_item *item)
{
    const char *at = item->text.data, *end = cfgmux_item_end(item);
    at += CFGMUX_IN(*at, "++--");
    if (end - at > 2 && *at == '0' && CFGMUX_IN(at[1] | 0x20, "bbooxx"))
        return CFGMUX_SKIP_IN(at + 2, end, "09afAF__") == end;
    return CFGMUX_SOME_IN(item, "__") && CFGMUX_ALL_IN(item, "09__++-.eeEE::");
}

static bool reads_as_string(const cfgmux_item *item)
{
    const cfgmux_text text = item->text;
    if (!yaml_may_be_typed(text))
        return !(text.length == 1 && *text.data == '=') &&
               !(text.length == 2 && CFGMUX_AT(text.data, "<<"));
    return yaml_core_type(text) == YAML_STRING && yaml_old_type(text) == YAML_STRING &&
           !yaml_is_timestamp(text) && !resembles_number(item);
}

/* A blank, or a character that may pass for one or for a quote. */
static bool is_doubtful_end(const char *at)
{
    return *at == ' ' || CFGMUX_AT(at, "\xe2\x80") || CFGMUX_AT(at, "\xe3\x80\x80");
}

static bool has_plain_ends(const cfgmux_item *item)
{
    const char *start = item->text.data, *last = cfgmux_item_end(item) - 1;
    while (last > start && (*last & 0xc0) == 0x80)
        last--;
    if (is_doubtful_end(start) || is_doubtful_end(last) || *last == ':')
        return false;
    if (CFGMUX_IN(*start, "--??::") && (last == start || (*start == ':' && item->inside_brackets)))
        return false;
    return yaml_starts_plain(start, item->inside_brackets) &&
           !(last > start + 1 && (CFGMUX_AT(start, "---") || CFGMUX_AT(start, "...")));
}

/* Whether the text can stand without quotes, whatever it would then mean. */
static bool fits_plain(const cfgmux_item *item)
{
    const char *end = cfgmux_item_end(item);
    if (item->text.length == 0 || !has_plain_ends(item) ||
        (item->inside_brackets && CFGMUX_SOME_IN(item, YAML_FLOW_INDICATORS "??")))
        return false;
    for (const char *at = item->text.data;
         (at = CFGMUX_FIND_IN(at, end, SPECIAL_STARTS "::##")) < end; at++) {
        if (special_length(at) > 0 || CFGMUX_AT(at, ": ") || (*at == '#' && at[-1] == ' ') ||
            CFGMUX_AT(at, "\xc2\xa0"))
            return false;
    }
    return true;
}

static bool is_read_as_1_1(const cfgmux_output *output)
{
    const char *version = output->option(output, "version");
    return version ? strcmp(version, "1.1") == 0
                   : CFGMUX_AT(cfgmux_skip_hash_space(output->edited.data), "%YAML 1.1");
}

/* Whether an edit replaces a plain value with one of its sort: yes with no, or a date with a date.
 * Quotes would then change its type for a program that follows YAML 1.1. */
static bool replaces_same_type(const cfgmux_output *output, const cfgmux_item *item)
{
    const cfgmux_text old = item->replaced, text = item->text;
    if (old.length == 0 || yaml_core_type(old) != YAML_STRING ||
        yaml_core_type(text) != YAML_STRING)
        return false;
    const cfgmux_kind kind = yaml_kind(yaml_old_type(old));
    if (kind == CFGMUX_STRING)
        return yaml_is_timestamp(old) && yaml_is_timestamp(text);
    return kind == yaml_kind(yaml_old_type(text)) && !is_read_as_1_1(output);
}

/* ---- Flow scalars ---------------------------------------------------------------------------- */

CFGMUX_RARE const char *escape(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    (void)item;
    const size_t length = special_length(at);
    if (length == 3) {
        const int code_point = (at[0] & 0x0f) << 12 | (at[1] & 0x3f) << 6 | (at[2] & 0x3f);
        cfgmux_put_escape(output, (char)(code_point >> 8), "", "", "\\u", 2);
        cfgmux_put_escape(output, (char)code_point, "", "", "", 2);
    } else if (length > 0 || *at == '"' || *at == '\\') {
        cfgmux_put_escape(output, at[length == 2], "\"\\\n\t\r", "\"\\ntr", "\\x", 2);
    } else {
        cfgmux_put(output, at, 1);
    }
    return at + (length > 0 ? length : 1);
}

static void put_single_quoted(cfgmux_output *output, const cfgmux_item *item)
{
    const char *end = cfgmux_item_end(item);
    CFGMUX_PUT(output, "'");
    for (const char *at = item->text.data, *quote; at < end; at = quote + 1) {
        quote = CFGMUX_FIND_IN(at, end, "''");
        cfgmux_put_part(output, at, quote);
        if (quote < end)
            CFGMUX_PUT(output, "''");
    }
    CFGMUX_PUT(output, "'");
}

static void put_flow_scalar(cfgmux_output *output, const cfgmux_item *item)
{
    const bool quoted = item->style == CFGMUX_QUOTED || item->style == CFGMUX_RAW;
    if (((!quoted && reads_as_string(item)) || replaces_same_type(output, item)) &&
        fits_plain(item))
        cfgmux_put_item(output, item);
    else if (item->style == CFGMUX_RAW && !needs_escapes(item, false))
        put_single_quoted(output, item);
    else
        CFGMUX_PUT_QUOTED(output, item, SPECIAL_STARTS "\"\"\\\\", escape);
}

/* ---- Block scalars --------------------------------------------------------------------------- */

/* The indent of the block scalar that an edit replaces, if its first line shows that. */
static cfgmux_text replaced_indent(const cfgmux_item *item)
{
    const char *at = item->replaced.data;
    if (item->replaced.length == 0 || (*at != '|' && *at != '>'))
        return (cfgmux_text){NULL, 0};
    const char *end = at + item->replaced.length;
    while (++at < end && !yaml_is_white(*at)) {
        if (cfgmux_is_digit(*at))
            return (cfgmux_text){NULL, 0};
    }
    while (at < end && !cfgmux_is_newline(*at))
        at++;
    const char *line = at;
    for (; at < end && (*at == ' ' || cfgmux_is_newline(*at)); at++)
        line = *at == ' ' ? line : at + 1;
    return (cfgmux_text){line, at < end ? (size_t)(at - line) : 0};
}

static bool fits_block(const cfgmux_output *output, const cfgmux_item *item)
{
    return !item->inside_brackets && output->unit.length > 0 && output->unit.length <= 9 &&
           !CFGMUX_ALL_IN(item, "\n\n  \t\t") && !needs_escapes(item, true);
}

static void put_block_scalar(cfgmux_output *output, const cfgmux_item *item, bool folded)
{
    const char *at = item->text.data, *end = cfgmux_item_end(item);
    const bool states_indent = cfgmux_is_blank(*CFGMUX_SKIP_IN(at, end, "\n\n"));
    cfgmux_put(output, folded ? ">" : "|", 1);
    if (states_indent)
        cfgmux_put(output, &"0123456789"[output->unit.length], 1);
    if (end[-1] != '\n' || end[-2] == '\n')
        cfgmux_put(output, end[-1] == '\n' ? "+" : "-", 1);

    const cfgmux_text kept = states_indent ? (cfgmux_text){NULL, 0} : replaced_indent(item);
    bool after_folding_line = false;
    for (const char *stop; at < end; at = stop + 1) {
        stop = CFGMUX_FIND_IN(at, end, "\n\n");
        put_text(output, output->newline);
        if (stop == at)
            continue;
        const bool folds = folded && !cfgmux_is_blank(*at);
        if (folds && after_folding_line)
            put_text(output, output->newline);
        after_folding_line = folds;
        put_text(output, kept.length > 0 ? kept : output->indent);
        if (kept.length == 0)
            put_text(output, output->unit);
        cfgmux_put_part(output, at, stop);
    }
}

/* A block scalar that has ended the file without a line end needs only a '-' to stay as it is. The
 * comment after its header is the editor's to write. */
static void put_stripped(cfgmux_output *output, cfgmux_text block)
{
    const char *at = block.data, *end = at + block.length;
    for (; at < end && !yaml_is_white(*at); at++)
        cfgmux_put(output, *at == '+' ? "-" : at, 1);
    if (!memchr(block.data, '+', (size_t)(at - block.data)))
        CFGMUX_PUT(output, "-");
    while (at < end && !cfgmux_is_newline(*at))
        at++;
    put_text(output, (cfgmux_text){at, (size_t)(end - at)});
}

/* ---- Values and keys ------------------------------------------------------------------------- */

/* YAML 1.1 wants a point in a real, and a sign in its exponent. */
static void put_real(cfgmux_output *output, const cfgmux_item *item)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    if (cfgmux_is_letter(end[-1])) {
        if (*start == '-')
            CFGMUX_PUT(output, "-");
        CFGMUX_PUT(output, ".");
        cfgmux_put_part(output, end - strlen("inf"), end);
        return;
    }
    const char *exponent = CFGMUX_FIND_IN(start, end, "eeEE");
    cfgmux_put_part(output, start, exponent);
    if (!CFGMUX_SOME_IN(item, ".."))
        CFGMUX_PUT(output, ".0");
    if (exponent == end)
        return;
    cfgmux_put_part(output, exponent, exponent + 1);
    if (cfgmux_is_digit(exponent[1]))
        CFGMUX_PUT(output, "+");
    cfgmux_put_part(output, exponent + 1, end);
}

static bool has_leading_zero(cfgmux_text number)
{
    return number.length > 1 && cfgmux_has_leading_zero(number.data);
}

/* A number such as 0755 stays so in the place of another. PyYAML takes -.5 for a string. */
static bool keeps_spelling(const cfgmux_item *item)
{
    const cfgmux_text spelled = item->spelling;
    if (spelled.length == 0)
        return false;
    if (has_leading_zero(spelled) && has_leading_zero(item->replaced))
        return true;
    const yaml_type type = yaml_core_type(spelled);
    return yaml_kind(type) == item->kind && type == yaml_old_type(spelled) &&
           !(type == YAML_FLOAT && CFGMUX_IN(spelled.data[0], "++--") && spelled.data[1] == '.');
}

static bool wants_block(const cfgmux_item *item)
{
    return item->style == CFGMUX_LINES || item->style == CFGMUX_RAW_LINES ||
           (item->style != CFGMUX_QUOTED && CFGMUX_SOME_IN(item, "\n\n"));
}

static const char *value(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->runs_on && CFGMUX_IN(*item->replaced.data, "||>>"))
        put_stripped(output, item->replaced);
    else if (item->kind == CFGMUX_STRING && wants_block(item) && fits_block(output, item))
        put_block_scalar(output, item, item->style == CFGMUX_LINES);
    else if (item->kind == CFGMUX_STRING)
        put_flow_scalar(output, item);
    else if (keeps_spelling(item))
        put_text(output, item->spelling);
    else if (item->kind == CFGMUX_REAL)
        put_real(output, item);
    else
        cfgmux_put_item(output, item);
    return NULL;
}

/* At most, for a key's text in quotes. */
static size_t spelled_length(const cfgmux_item *item)
{
    size_t length = strlen("\"\"");
    for (const char *at = item->text.data; at < cfgmux_item_end(item); at++)
        length += special_length(at) > 0 || CFGMUX_IN(*at, "\"\"''\\\\") ? strlen("\\xff") : 1;
    return length;
}

static const char *key(cfgmux_output *output, const cfgmux_item *item)
{
    const bool is_explicit = item->text.length > YAML_LONGEST_IMPLICIT_KEY / 8 &&
                             spelled_length(item) > YAML_LONGEST_IMPLICIT_KEY;
    if (is_explicit)
        CFGMUX_PUT(output, "? ");
    put_flow_scalar(output, item);
    if (is_explicit && !item->inside_brackets) {
        put_text(output, output->newline);
        put_text(output, output->indent);
    }
    return NULL;
}

/* A character that is not printable, or that ends a line in YAML 1.1, becomes a blank. */
static const char *comment(cfgmux_output *output, const cfgmux_item *item)
{
    for (const char *at = item->text.data; at < cfgmux_item_end(item);) {
        const size_t length = *at == '\t' ? 0 : special_length(at);
        cfgmux_put(output, length > 0 ? " " : at, 1);
        at += length > 0 ? length : 1;
    }
    return NULL;
}

const cfgmux_spelling yaml_spelling = {
    .shape = CFGMUX_OUTLINE,
    .traits = CFGMUX_HAS_TYPES | CFGMUX_HAS_NULL | CFGMUX_ANY_ROOT | CFGMUX_TRAILING_COMMENTS |
              CFGMUX_HAS_NOT_FINITE | CFGMUX_HAS_FOREIGN_TAGS,
    .style = CFGMUX_BARE,
    .indent = "  ",
    .comment_marker = "#",
    .assign = ": ",
    .separator = ", ",
    .line_separator = ",",
    .group_open = "{",
    .group_close = "}",
    .list_open = "[",
    .list_separator = ", ",
    .list_close = "]",
    .name = key,
    .scalar = value,
    .comment = comment,
    .element_marker = "- ",
    .document_marker = "---",
};
