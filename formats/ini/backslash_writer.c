/* Replacing a value that backslashes continue, so that the lines which it still has stay. */
#include "old_lines.h"
#include "words.h"
#include "writer.h"

/* How far to look for an old line in the new value. The bound keeps the time linear. */
enum {
    BYTES_AHEAD = 512
};

/* The new value as it is spelled on one line, and how much of it is written. */
typedef struct line_breaker {
    cfgmux_output *output;
    const ini_rules *rules;
    const char *start, *at, *end;
    ini_lines passed; /* the old lines, from the first comment that is not written yet */
    bool has_begun;
} line_breaker;

/* Only where a backslash is a blank can comments stand among the lines. */
static bool has_comments(const line_breaker *b)
{
    return b->rules->continuation == INI_BACKSLASH_SPACES;
}

/* Whether a backslash and a line end can be put before `at`, or in place of the blank there. */
static bool can_break(const line_breaker *b, const char *at)
{
    const bool after_blank = at > b->start && at[-1] == ' ';
    if (b->rules->continuation != INI_BACKSLASH_SPACES)
        return (at == b->start || after_blank || cfgmux_is_blank(*at)) &&
               !ini_is_escaped(b->at, at);
    const char *next = ini_skip_space(b->rules, at, b->end);
    return (at == b->start || (after_blank && !ini_is_escaped(b->at, at - 1))) &&
           !ini_is_in(*next, b->rules->comments);
}

/* Where the new value has `wanted` between two places that can be breaks; NULL if nowhere near. */
static const char *find_line(const line_breaker *b, cfgmux_text wanted, size_t ahead)
{
    const size_t blank = b->rules->continuation == INI_BACKSLASH_SPACES;
    for (const char *at = b->at; wanted.length <= (size_t)(b->end - at); at++) {
        const char *end = at + wanted.length;
        if (memcmp(at, wanted.data, wanted.length) == 0 && (at == b->at || can_break(b, at)) &&
            (end == b->end || (end + blank < b->end && can_break(b, end + blank))))
            return at;
        if (ahead-- == 0)
            break;
    }
    return NULL;
}

/* Whether the reader would drop the indent of a line that started at b->at. */
static bool drops_indent(const line_breaker *b)
{
    return b->at == b->start ||
           (b->rules->continuation == INI_BACKSLASH_SQUEEZES && b->at[-1] == ' ');
}

/* What an old line adds to the value. Its indent counts unless it is squeezed or comes first. */
static cfgmux_text text_added_by(const line_breaker *b, const ini_line *old, bool is_last)
{
    const char *end = old->text_end - (!is_last && old->text_end > old->text);
    const cfgmux_text text = {old->text, (size_t)(end - old->text)};
    if (b->rules->continuation == INI_BACKSLASH_SQUEEZES ||
        (b->at == b->start && find_line(b, text, 0)))
        return text;
    return (cfgmux_text){old->start, (size_t)(end - old->start)};
}

/* Writes the new value up to `until` as one line, in place of `old` and below its comments. */
static void put_line(line_breaker *b, const char *until, const ini_line *old)
{
    if (b->has_begun) {
        if (has_comments(b))
            ini_put_comments(b->output, &b->passed, old->start);
        ini_put_newline(b->output);
        if (drops_indent(b))
            ini_put_between(b->output, old->start, old->text);
    }
    const bool replaces_blank =
        b->rules->continuation == INI_BACKSLASH_SPACES && until > b->at && until < b->end;
    ini_put_between(b->output, b->at, until - replaces_blank);
    if (until < b->end)
        CFGMUX_PUT(b->output, "\\");
    b->at = until;
    b->has_begun = true;
}

/* A break goes after the blank that follows a line, where that is dropped or squeezed. */
static const char *break_after(const line_breaker *b, cfgmux_text kept)
{
    const char *end = kept.data + kept.length;
    return end + (b->rules->continuation != INI_BACKSLASH_JOINS && kept.length > 0 &&
                  end < b->end && *end == ' ');
}

CFGMUX_RARE void put_broken(line_breaker *b, ini_lines old)
{
    ini_line taken = {0}, changed = {0}; /* the first old line since the last that was kept */
    for (bool is_first = true; old.at && b->at < b->end; is_first = false) {
        taken = ini_take_line(&old);
        if (is_first)
            b->passed = old;
        else if (has_comments(b) && ini_is_comment(&old, &taken))
            continue;
        const cfgmux_text added = text_added_by(b, &taken, !old.at);
        const char *found =
            is_first || added.length > 0 ? find_line(b, added, is_first ? 0 : BYTES_AHEAD) : NULL;
        changed = changed.start ? changed : taken;
        if (!found)
            continue;
        if (found > b->at)
            put_line(b, found, &changed);
        put_line(b, break_after(b, (cfgmux_text){found, added.length}), &taken);
        changed.start = NULL;
    }
    if (b->at < b->end)
        put_line(b, b->end, changed.start ? &changed : &taken);
    if (has_comments(b))
        ini_put_comments(b->output, &b->passed, NULL);
}

const char *ini_spell_continued(cfgmux_output *output, const cfgmux_item *item,
                                const ini_rules *rules)
{
    const ini_lines old = ini_lines_of(item->replaced, rules);
    ini_lines rest = old;
    ini_take_line(&rest);
    if (!rest.at)
        return rules->spell_value(output, item, rules);

    /* The value is spelled and then copied with its breaks, so the output must not move. Each old
     * line brings at most its own text twice and two breaks. */
    const size_t spelled = 2 * item->text.length + 2;
    if (!output->grow(output, 2 * spelled + 8 * item->replaced.length + CFGMUX_PADDING))
        return NULL;
    char *start = output->at;
    const char *fault = rules->spell_value(output, item, rules);
    if (fault)
        return fault;
    line_breaker b = {output, rules, start, start, .end = output->at};
    put_broken(&b, old);
    const size_t length = (size_t)(output->at - b.end);
    output->at = (char *)memmove(start, b.end, length) + length;
    return NULL;
}
