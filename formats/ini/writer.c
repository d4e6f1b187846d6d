/* How the dialects that have an owner are spelled. What the owner would misread is refused. */
#include "writer.h"

#include "expression.h"
#include "old_lines.h"
#include "words.h"

enum {
    LONGEST_PART = 250 /* of a name or a comment, where the owner cuts long lines */
};

static bool has_any(const cfgmux_item *item, const char *set)
{
    for (; set && *set; set++) {
        if (memchr(item->text.data, *set, item->text.length))
            return true;
    }
    return false;
}

static bool is_padded(const ini_rules *rules, const char *start, const char *end)
{
    return ini_space_at(rules, start, end) || ini_trim_space(rules, start, end) != end;
}

static bool would_be_squeezed(const cfgmux_item *item, const ini_rules *rules)
{
    const char *end = cfgmux_item_end(item);
    for (const char *at = item->text.data;
         rules->continuation == INI_BACKSLASH_SQUEEZES && at < end; at++) {
        if (ini_space_at(rules, at, end) && ini_space_at(rules, at + 1, end))
            return true;
    }
    return false;
}

/* ---- Names ---- */

static bool header_fits(const cfgmux_item *item, const ini_rules *rules)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    if (rules->has_tags)
        return CFGMUX_ALL_IN(item, "azAZ09-.");
    return !has_any(item, rules->not_in_headers) &&
           !(rules->header_is_trimmed && ini_trim_space(rules, start, end) != end);
}

static bool key_fits(const cfgmux_item *item, const ini_rules *rules)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    return *start != '[' && *start != rules->directive && !ini_is_in(*start, rules->comments) &&
           !is_padded(rules, start, end) && !has_any(item, rules->not_in_keys) &&
           (!rules->key_end || rules->key_end(start, end) == end);
}

const char *ini_spell_name(cfgmux_output *output, const cfgmux_item *item, const ini_rules *rules)
{
    if (item->text.length == 0 || CFGMUX_SOME_IN(item, "\0\10\n\37\177\177"))
        return "a name that is empty or has a control character";
    if (rules->longest_value > 0 && item->text.length > LONGEST_PART)
        return "so long a name";
    const bool is_header = item->role == CFGMUX_AS_GROUP;
    if (!(is_header ? header_fits : key_fits)(item, rules) || would_be_squeezed(item, rules))
        return is_header ? "such a name for a section" : "such a name for a key";
    if (item->repeated && !item->native && rules->last_wins && cfgmux_item_end(item)[-1] != ']')
        output->note = "a list became a repeated key, of which the last usually wins";
    return cfgmux_put_item(output, item);
}

const char *ini_spell_short_comment(cfgmux_output *output, const cfgmux_item *item)
{
    const char *at = item->text.data, *end = cfgmux_item_end(item);
    while (end - at > LONGEST_PART) {
        const char *stop = at + LONGEST_PART;
        while (((uint8_t)*stop & 0xc0) == 0x80)
            stop--;
        cfgmux_put_part(output, at, stop);
        ini_put_newline(output);
        CFGMUX_PUT(output, "# ");
        at = stop;
    }
    cfgmux_put_part(output, at, end);
    return NULL;
}

/* ---- Values without quotes ---- */

const char *ini_spell_verbatim(cfgmux_output *output, const cfgmux_item *item,
                               const ini_rules *rules)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    if (CFGMUX_SOME_IN(item, "\n\n") || is_padded(rules, start, end))
        return "a value with a line break in it or blanks around it";
    if (would_be_squeezed(item, rules))
        return "a value with two blanks in a row";
    if (rules->continuation == INI_BACKSLASH_SQUEEZES ? start < end && end[-1] == '\\'
                                                      : ini_is_escaped(start, end))
        return "a value that ends with a backslash";
    return cfgmux_put_item(output, item);
}

const char *ini_spell_indented(cfgmux_output *output, const cfgmux_item *item,
                               const ini_rules *rules)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    if (start < end && end[-1] == '\n')
        return "a value that ends with a line break";
    for (const char *line = start, *stop; line < end; line = stop + 1) {
        stop = CFGMUX_FIND_IN(line, end, "\n\n");
        if (is_padded(rules, line, stop))
            return "a value with blanks around it or around a line break";
        if (line > start && ini_is_in(*line, rules->comments))
            return "a value with '#' or ';' after a line break";
    }
    ini_put_deeper_lines(output, item->text, item->replaced, rules, false);
    return NULL;
}

/* ---- Values with quotes ---- */

/* A quote that has no escape is written twice. `quote` is NUL for none. Returns the length. */
static size_t put_escaped(cfgmux_output *output, const cfgmux_item *item, const ini_rules *rules,
                          char quote)
{
    const char *run = item->text.data, *end = cfgmux_item_end(item);
    size_t length = item->text.length;
    cfgmux_put(output, &quote, quote != '\0');
    for (const char *at = run; (at = CFGMUX_FIND_IN(at, end, "\b\r\"\"''\\\\")) < end; at++) {
        const char *known = strchr(rules->escaped_bytes, *at);
        if (*at != quote && (!known || (quote && ini_is_in(*at, rules->quotes))))
            continue;
        const char escape[] = {
            (char)(known ? '\\' : quote),
            (char)(known ? rules->escape_letters[known - rules->escaped_bytes] : quote)};
        cfgmux_put_part(output, run, at);
        cfgmux_put(output, escape, sizeof escape);
        run = at + 1;
        length++;
    }
    cfgmux_put_part(output, run, end);
    cfgmux_put(output, &quote, quote != '\0');
    return length;
}

const char *ini_spell_escaped(cfgmux_output *output, const cfgmux_item *item,
                              const ini_rules *rules)
{
    char quote = rules->quotes[item->style == CFGMUX_RAW && rules->quotes[1]];
    if (item->style == CFGMUX_BARE && !has_any(item, rules->needs_quotes) &&
        !is_padded(rules, item->text.data, cfgmux_item_end(item)))
        quote = '\0';
    const size_t length = put_escaped(output, item, rules, quote);
    return rules->longest_value > 0 && length > rules->longest_value ? "so long a value" : NULL;
}

const char *ini_spell_token(cfgmux_output *output, const cfgmux_item *item, const ini_rules *rules)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    if (item->style == CFGMUX_BARE && start < end && ini_token_end(start, end) == end)
        return cfgmux_put_item(output, item);
    put_escaped(output, item, rules, rules->quotes[0]);
    return NULL;
}

/* ---- PHP's values ---- */

/* Text from elsewhere is data. In a file that is PHP's, what is plainly an expression is one. */
static bool may_be_bare(const cfgmux_item *item)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    const php_expression found = ini_scan_expression(start, end);
    const unsigned words = PHP_WORD | PHP_CAPITALS;
    if (found.expected || found.end != end || found.kinds & PHP_DOLLAR_WORD ||
        (start < end && cfgmux_is_blank(*start)))
        return false;
    if (!item->native)
        return !(found.kinds & ~(unsigned)(PHP_WORD | PHP_NUMBER));
    if (found.kinds & (PHP_STRING | PHP_OPERATOR))
        return ini_is_computed(&found) && !(found.kinds & words);
    return true;
}

static const char *put_php_byte(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    const char *end = cfgmux_item_end(item);
    const bool opens_variable = at + 1 < end && at[1] == '{' &&
                                !(item->style == CFGMUX_LINES && ini_variable_end(at, end) > at);
    if (*at != '$' || opens_variable)
        CFGMUX_PUT(output, "\\");
    cfgmux_put(output, at, 1);

    /* Before a line end, even an escaped quote would close the string. */
    if (*at == '"' && at + 1 < end && at[1] == '\n')
        CFGMUX_PUT(output, "\"\"");
    return at + 1;
}

const char *ini_spell_expression(cfgmux_output *output, const cfgmux_item *item,
                                 const ini_rules *rules)
{
    (void)rules;
    if (item->style == CFGMUX_BARE && may_be_bare(item))
        return cfgmux_put_item(output, item);
    if (item->style == CFGMUX_RAW && item->text.length > 0 && !CFGMUX_SOME_IN(item, "''")) {
        CFGMUX_PUT(output, "'");
        cfgmux_put_item(output, item);
        CFGMUX_PUT(output, "'");
    } else {
        CFGMUX_PUT_QUOTED(output, item, "\"\"$$\\\\", put_php_byte);
    }
    return NULL;
}

/* ---- Any value ---- */

static const char *put_tag_byte(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    (void)item;
    CFGMUX_PUT(output, "\\");
    cfgmux_put(output, at, 1);
    return at + 1;
}

const char *ini_spell_scalar(cfgmux_output *output, const cfgmux_item *item, const ini_rules *rules)
{
    if (CFGMUX_SOME_IN(item, "\0\0"))
        return "a value with NUL in it";
    if (CFGMUX_SOME_IN(item, "\r\r") && !ini_is_in('\r', rules->escaped_bytes))
        return "a value with CR in it";
    if (item->role != CFGMUX_AS_TAG)
        return rules->continuation >= INI_BACKSLASH_JOINS ? ini_spell_continued(output, item, rules)
                                                          : rules->spell_value(output, item, rules);
    if (CFGMUX_SOME_IN(item, "\n\n"))
        return "a tag with a line break";
    CFGMUX_PUT_QUOTED(output, item, "\"\"\\\\", put_tag_byte);
    return NULL;
}
