/* Headers and keys in the dialects that have an owner. */
#include "reader.h"
#include "words.h"

/* Gives each run of white space in the name its first byte alone. False if memory ran out. */
static bool squeeze(const ini_parser *p, cfgmux_token *name)
{
    if (p->rules->continuation != INI_BACKSLASH_SQUEEZES)
        return true;
    char *text = cfgmux_read_scratch(p->reader, name->text.length), *to = text;
    if (!text)
        return false;
    for (const char *at = name->start; at < name->end;) {
        *to++ = *at;
        const char *after_space = ini_skip_space(p->rules, at, name->end);
        at = after_space > at ? after_space : at + 1;
    }
    if (to < text + name->text.length)
        name->text = (cfgmux_text){text, (size_t)(to - text)};
    return true;
}

/* ---- Headers ---- */

/* Text that the owner ignores counts as a part of the header, unless it looks like a comment. */
static const char *header_end(const ini_parser *p, const char *open, const char *close,
                              ini_entry *header)
{
    const ini_rules *rules = p->rules;
    const char *after = ini_skip_space(rules, close + 1, p->end);
    header->value = cfgmux_bare_token(open, close + 1, CFGMUX_GROUP);
    if (cfgmux_ends_line(*after) || rules->header_rest == INI_REST_ENTRY)
        return after;
    if (rules->header_rest == INI_REST_NOTHING)
        return cfgmux_expected(p->reader, after, "the line's end",
                               "a comment needs a line of its own here");
    const char *end = cfgmux_find_line_end(after), *last = ini_trim_space(rules, after, end);
    if (rules->continuation == INI_BACKSLASH_SQUEEZES && last[-1] == '\\')
        return cfgmux_expected(p->reader, last - 1, "a header that is not continued", NULL);
    if (ini_is_in(*after, rules->comments))
        return after;
    header->value = cfgmux_bare_token(open, last, CFGMUX_GROUP);
    return end;
}

const char *ini_verbatim_header(ini_parser *p, const char *at, ini_entry *entry)
{
    const ini_rules *rules = p->rules;
    const char *close = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "]]");
    if (*close != ']')
        return cfgmux_unclosed(p->reader, close, "']'", at);
    for (const char *next = close; rules->header_ends_last && *next == ']';) {
        close = next;
        next = CFGMUX_FIND(next + 1, CFGMUX_LINE_ENDS "]]");
    }
    const char *end = rules->header_is_trimmed ? ini_trim_space(rules, at + 1, close) : close;
    if (end == at + 1)
        return cfgmux_expected(p->reader, close, "the section's name", NULL);
    entry->name = cfgmux_bare_token(at + 1, end, CFGMUX_STRING);
    return squeeze(p, &entry->name) ? header_end(p, at, close, entry) : NULL;
}

const char *ini_quotable_header(ini_parser *p, const char *at, ini_entry *entry)
{
    const char *quote = at + 1;
    const char *stop = *quote == '"' || *quote == '\''
                           ? CFGMUX_FIND(quote + 1, CFGMUX_LINE_ENDS "\"\"''\\\\")
                           : quote;
    if (stop > quote && *stop == *quote && stop[1] == ']') {
        entry->name = cfgmux_quoted_token(quote, stop + 1);
        return header_end(p, at, stop + 1, entry);
    }
    stop = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "]];;\"\"''");
    return *stop == ']' && !ini_is_escaped(at, stop) ? ini_verbatim_header(p, at, entry)
                                                     : cfgmux_unclosed(p->reader, stop, "']'", at);
}

/* A backslash keeps the byte after it, whatever that is. */
static const char *tag(const ini_parser *p, const char *at, cfgmux_token *token)
{
    const char *close = at + 1;
    while (*(close = CFGMUX_FIND(close, CFGMUX_LINE_ENDS "\"\"\\\\")) == '\\')
        close += cfgmux_ends_line(close[1]) ? 1 : 2;
    if (*close != '"')
        return cfgmux_unclosed(p->reader, close, "a closing quote", at);
    *token = cfgmux_quoted_token(at, close + 1);
    if (!memchr(token->text.data, '\\', token->text.length))
        return token->end;
    char *text = cfgmux_read_scratch(p->reader, token->text.length), *to = text;
    if (!text)
        return NULL;
    while (++at < close) {
        at += *at == '\\';
        *to++ = *at;
    }
    token->text = (cfgmux_text){text, (size_t)(to - text)};
    return token->end;
}

const char *ini_tagged_header(ini_parser *p, const char *at, ini_entry *entry)
{
    const char *close = CFGMUX_SKIP(at + 1, "azAZ09-."), *quote = cfgmux_skip_blanks(close);
    if (close == at + 1)
        return cfgmux_expected(p->reader, close, "the section's name", NULL);
    entry->name = cfgmux_bare_token(at + 1, close, CFGMUX_STRING);
    if (quote > close && *quote != '"')
        return cfgmux_expected(p->reader, quote, "a subsection in double quotes", NULL);
    if (quote > close && !(close = tag(p, quote, &entry->tag)))
        return NULL;
    return *close == ']' ? header_end(p, at, close, entry)
                         : cfgmux_unclosed(p->reader, close, "']'", at);
}

/* ---- Keys ---- */

const char *ini_text_key(ini_parser *p, const char *at, ini_entry *entry)
{
    const ini_rules *rules = p->rules;
    const char *stop = ini_find_unquoted_comment(rules, at), *sign = at;
    while (sign < stop && !ini_is_in(*sign, rules->signs))
        sign++;
    if (sign == at)
        return cfgmux_expected(p->reader, at, "a name", NULL);
    entry->name = cfgmux_bare_token(at, ini_trim_space(rules, at, sign), CFGMUX_STRING);
    return squeeze(p, &entry->name) ? sign : NULL;
}

const char *ini_word_key(ini_parser *p, const char *at, ini_entry *entry)
{
    const char *end = p->rules->key_end(at, cfgmux_find_line_end(at));
    if (end == at)
        return cfgmux_expected(p->reader, at, "a name", NULL);
    entry->name = cfgmux_bare_token(at, end, CFGMUX_STRING);
    return cfgmux_skip_blanks(end);
}
