#include "report/secret_text.h"

#include "base/map.h"
#include "base/slice.h"
#include "tree/doc.h"
#include "tree/secret.h"

#include <cfgmux/scan.h>

enum {
    LONGEST_INNER_STRING = 8192 /* how far to look for the quote that closes one inside a word */
};

typedef struct secret_bits {
    size_t known_names; /* how many the document had been told of */
    uint8_t bits[];
} secret_bits;

/* The text is followed by zero bytes, so a look ahead needs no bounds check. */
typedef struct scanner {
    const cfgmux_doc *doc;
    const char *text, *end;
    uint8_t *bits;
    const char *line;
    const char *entry; /* where the current one starts; NULL between two */
    size_t braces;     /* that are open, of those on this line */
    bool past_sign, in_comment, in_secret_section;
} scanner;

static bool is_one_of(char byte, const char *set)
{
    return byte != '\0' && strchr(set, byte);
}

static bool is_quote(char byte)
{
    return byte == '"' || byte == '\'' || byte == '`';
}

static bool is_sign(char byte)
{
    return byte == ':' || byte == '=' || byte == '>';
}

static bool starts_comment(const char *at)
{
    return *at == '#' || *at == ';' || CFGMUX_AT(at, "//");
}

static bool starts_item(const char *at)
{
    return *at == '-' && (cfgmux_is_blank(at[1]) || cfgmux_ends_line(at[1]));
}

/* ---- Where a value ends ---------------------------------------------------------------------- */

/* A string that is left open runs to the end of the text. */
static const char *skip_string(const scanner *s, const char *open)
{
    const size_t width = open[1] == *open && open[2] == *open ? 3 : 1;
    for (const char *at = open + width; at < s->end; at++) {
        if (*at == '\\')
            at++;
        else if (*at == *open && memcmp(at, open, width) == 0)
            return at + width;
    }
    return s->end;
}

/* Inside a word, a quote opens a string only in some formats. So it counts if it is closed soon. */
static const char *skip_inner_string(const scanner *s, const char *open)
{
    const size_t left = (size_t)(s->end - open) - 1;
    const char *close =
        memchr(open + 1, *open, left < LONGEST_INNER_STRING ? left : LONGEST_INNER_STRING);
    return (close ? close : open) + 1;
}

/* The lines after ">>", up to one that has only a dot. */
static const char *skip_block(const scanner *s, const char *at)
{
    while (at < s->end && !(cfgmux_is_newline(*at) && at[1] == '.' && cfgmux_ends_line(at[2])))
        at++;
    return at;
}

/* Where the value goes on after the line end at `at`, or NULL if it does not. */
static const char *continuation(const scanner *s, const char *at, bool is_empty)
{
    if (at[-1] == '\\')
        return at + (CFGMUX_AT(at, "\r\n") ? 2 : 1);
    const size_t column = (size_t)(s->entry - s->line);
    while (cfgmux_is_newline(*at)) {
        const char *line = at + 1;
        at = cfgmux_skip_blanks(line);
        const size_t indent = (size_t)(at - line);
        if (cfgmux_ends_line(*at))
            continue;
        if (indent > column || (indent == column && starts_item(at)) ||
            (is_empty && (is_quote(*at) || *at == '{' || is_quote(*s->entry))))
            return at;
        if (starts_comment(at))
            at = cfgmux_find_line_end(at);
    }
    return NULL;
}

/* Where entries share a line: a closing brace, or a separator that the next name follows. */
static bool ends_entry(const char *at)
{
    if (*at == '}')
        return cfgmux_ends_line(at[1]) || is_one_of(at[1], " \t,;]}");
    if (*at != ',' && *at != ';')
        return false;
    at = cfgmux_skip_blanks(at + 1);
    return cfgmux_ends_line(*at) || is_one_of(at[strcspn(at, ":=,;\r\n")], ":=");
}

static const char *end_of_value(const scanner *s, const char *start)
{
    if (s->in_comment)
        return cfgmux_find_line_end(start);
    if (CFGMUX_AT(start, ">>") && cfgmux_ends_line(start[2]))
        return skip_block(s, start);
    const bool shares_line = s->braces > 0 || is_quote(*s->entry);
    bool starts_token = true;
    size_t depth = 0;
    const char *at = start;
    while (at < s->end) {
        const char byte = *at, *next = at + 1;
        if (is_quote(byte) && (starts_token || !shares_line))
            next = starts_token ? skip_string(s, at) : skip_inner_string(s, at);
        else if (is_one_of(byte, "[{(") && (starts_token || depth > 0))
            depth++;
        else if (depth > 0)
            depth -= is_one_of(byte, ")}]");
        else if (cfgmux_is_newline(byte))
            next = continuation(s, at, at == start);
        else if (shares_line && ends_entry(at))
            next = NULL;
        if (!next)
            break;
        starts_token = is_one_of(byte, " \t\r\n[{(,:=");
        at = next;
    }
    return at;
}

/* Marks the value at `start` as secret, and returns its end. */
static const char *hide_value(scanner *s, const char *start)
{
    const char *end = end_of_value(s, start), *last = cfgmux_trim_blanks(start, end);
    /* A line end is no secret, and "found the end of the line" should stay. */
    for (const char *at = start; at < last; at++) {
        const size_t offset = (size_t)(at - s->text);
        if (cfgmux_is_newline(*at))
            s->line = at + 1;
        else
            s->bits[offset / 8] |= (uint8_t)(1U << offset % 8);
    }
    s->entry = NULL;
    return end;
}

/* ---- Where a value starts -------------------------------------------------------------------- */

/* Quotes are not paired, since a missing one is just what an error may be about. A quote with a
 * letter after it starts something new. */
static const char *end_of_word(const char *at)
{
    do
        at++;
    while (!CFGMUX_IN(*at, "\0\0\t\n\r\r  ,,:;=>{{}}") &&
           !(is_quote(*at) && (cfgmux_is_letter(at[1]) || cfgmux_is_digit(at[1]))));
    return at;
}

/* Where the value starts if the word is a name, or NULL. Some formats have no sign, and in the
 * others it may be what is missing. */
static const char *value_after(const scanner *s, const char *word, const char *end)
{
    const char *at = cfgmux_skip_blanks(end);
    if (is_sign(*at))
        return cfgmux_skip_blanks(at + 1);
    const bool is_tag = word != s->entry && *at == '{';
    return s->past_sign || is_tag || cfgmux_ends_line(*at) || is_one_of(*at, ",]}") ? NULL : at;
}

static const char *scan_word(scanner *s, const char *word)
{
    if (!s->entry) {
        s->entry = word;
        s->past_sign = false;
    }
    const char *end = end_of_word(word), *value = value_after(s, word, end);
    if (value && (s->in_secret_section || name_is_secret_locked(s->doc, text_between(word, end))))
        return hide_value(s, value);
    return end;
}

/* Passes the indent, and a section's header. */
static const char *start_line(scanner *s, const char *line)
{
    const char *at = cfgmux_skip_blanks(line);
    s->line = line;
    s->entry = NULL;
    s->braces = 0;
    s->in_comment = starts_comment(at);
    const char *close = *at == '[' ? at + strcspn(at, "],{=\r\n") : at;
    if (*at != '[' || *close != ']')
        return at;
    s->in_secret_section = name_is_secret_locked(s->doc, text_between(at, close));
    return close + 1;
}

static void scan(scanner *s)
{
    for (const char *at = start_line(s, s->text); at < s->end;) {
        if (cfgmux_is_newline(*at)) {
            at = start_line(s, at + 1);
        } else if (CFGMUX_IN(*at, ",,;;{{}}")) {
            s->braces += *at == '{';
            s->braces -= *at == '}' && s->braces > 0;
            s->entry = NULL;
            at++;
        } else if (cfgmux_is_blank(*at) || is_sign(*at) || (!s->entry && starts_item(at))) {
            s->past_sign |= is_sign(*at++);
        } else {
            at = scan_word(s, at);
        }
    }
}

/* ---- The result ------------------------------------------------------------------------------ */

const uint8_t *secret_bits_of(const source *from)
{
    cfgmux_doc *doc = from->doc;
    os_mutex_lock(&doc->lock);
    const size_t known_names = doc->secret_names ? doc->secret_names->count : 0;
    secret_bits *found = from->secret_bits;
    if ((!found || found->known_names != known_names) &&
        (found = arena_zeroed(&doc->pool, sizeof *found + from->length / 8 + 1))) {
        found->known_names = known_names;
        scan(&(scanner){
            .doc = doc, .text = from->text, .end = from->text + from->length, .bits = found->bits});
        ((source *)from)->secret_bits = found;
    }
    os_mutex_unlock(&doc->lock);
    return found ? found->bits : NULL;
}
