/* Writing a value of several lines so that an edit changes only those that differ. The old value's
 * text has no padding, so it is scanned byte by byte. */
#include "words.h"
#include "writer.h"

/* How far to look for a line that both values have. The bounds keep the time linear. */
enum {
    LINES_AHEAD = 64,
    BYTES_AHEAD = 512
};

typedef struct line {
    const char *start;
    const char *text, *text_end; /* without the indent, any comment and the last blanks */
    const char *end;
} line;

/* The lines that are left of a value. `at` is NULL after the last. */
typedef struct lines {
    const char *at, *end;
    const ini_rules *rules;
    bool has_inline_comments;
} lines;

static line take_line(lines *rest)
{
    line taken = {rest->at, ini_skip_space(rest->rules, rest->at, rest->end), NULL, NULL};
    const char *at = taken.text;
    for (; at < rest->end && !cfgmux_is_newline(*at); at++) {
        if (rest->has_inline_comments && !taken.text_end && at > taken.text &&
            cfgmux_is_blank(at[-1]) && ini_is_in(*at, rest->rules->trailing_comments))
            taken.text_end = at;
    }
    taken.end = at;
    taken.text_end = ini_trim_space(rest->rules, taken.text, taken.text_end ? taken.text_end : at);
    rest->at = at == rest->end ? NULL : at + 1 + (at + 1 < rest->end && CFGMUX_AT(at, "\r\n"));
    return taken;
}

static bool is_comment(const lines *from, const line *taken)
{
    return taken->text < taken->end && ini_is_in(*taken->text, from->rules->comments);
}

static void put_between(cfgmux_output *output, const char *start, const char *end)
{
    cfgmux_put(output, start, (size_t)(end - start));
}

static void put_newline(cfgmux_output *output)
{
    cfgmux_put(output, output->newline.data, output->newline.length);
}

/* Passes the lines before `until`, or all for NULL, and writes each comment after a line end. */
static void put_comments(cfgmux_output *output, lines *from, const char *until)
{
    while (from->at && (!until || from->at < until)) {
        const line taken = take_line(from);
        if (is_comment(from, &taken)) {
            put_newline(output);
            put_between(output, taken.start, taken.end);
        }
    }
}

static cfgmux_text or_empty(cfgmux_text text)
{
    return text.length > 0 ? text : (cfgmux_text){"", 0};
}

/* ---- Deeper lines ---- */

static bool same_text(const line *a, const line *b)
{
    const size_t length = (size_t)(a->text_end - a->text);
    return length == (size_t)(b->text_end - b->text) && memcmp(a->text, b->text, length) == 0;
}

/* How many lines come before one with that text; LINES_AHEAD if there is none so near. */
static size_t distance_to(lines rest, const line *wanted)
{
    for (size_t count = 0; rest.at && count < LINES_AHEAD; count++) {
        const line taken = take_line(&rest);
        if (same_text(&taken, wanted) && (count == 0 || wanted->text < wanted->text_end))
            return count;
    }
    return LINES_AHEAD;
}

typedef struct rewriter {
    cfgmux_output *output;
    lines old;          /* from its next line of text on */
    lines passed;       /* from the comments before that line on */
    cfgmux_text indent; /* of the nearest old line; empty if there is none */
} rewriter;

static void find_old_text(rewriter *r)
{
    r->passed = r->old;
    for (lines rest = r->old; rest.at; r->old = rest) {
        const line taken = take_line(&rest);
        if (is_comment(&rest, &taken))
            continue;
        if (taken.text < taken.end)
            r->indent = (cfgmux_text){taken.start, (size_t)(taken.text - taken.start)};
        break;
    }
}

/* Takes the next old line of text, and writes the comments above it. */
static line pass_old_line(rewriter *r)
{
    put_comments(r->output, &r->passed, r->old.at);
    return take_line(&r->old);
}

static void put_new_line(const rewriter *r, const line *fresh, bool precedes_quote)
{
    cfgmux_output *output = r->output;
    put_newline(output);
    if (fresh->start == fresh->end && !precedes_quote)
        return;
    const cfgmux_text indent = r->indent.length > 0 ? r->indent : output->indent;
    cfgmux_put(output, indent.data, indent.length);
    if (r->indent.length == 0)
        CFGMUX_PUT(output, "    ");
    put_between(output, fresh->start, fresh->end);
}

/* Passes the old lines that were deleted. False if the new line stands in for no old one. */
static bool find_counterpart(rewriter *r, lines fresh)
{
    const line wanted = take_line(&(lines){fresh.at, fresh.end, fresh.rules, false});
    for (; r->old.at; find_old_text(r)) {
        lines rest = r->old;
        const line next = take_line(&rest);
        const size_t deleted = distance_to(r->old, &wanted);
        const size_t added = deleted > 0 ? distance_to(fresh, &next) : 0;
        if (deleted == 0 || deleted == LINES_AHEAD || added < deleted)
            return deleted == 0 || added == LINES_AHEAD;
        pass_old_line(r);
    }
    return false;
}

static void put_further_line(rewriter *r, lines *fresh, bool quoted)
{
    const bool replaces = find_counterpart(r, *fresh);
    const line next = take_line(fresh);
    const bool precedes_quote = quoted && !fresh->at;
    if (!replaces) {
        put_new_line(r, &next, precedes_quote);
        return;
    }
    const line old = pass_old_line(r);
    if (same_text(&old, &next) && !precedes_quote) {
        put_newline(r->output);
        put_between(r->output, old.start, old.end);
    } else {
        put_new_line(r, &next, precedes_quote);
        if (next.start < next.end && !precedes_quote)
            put_between(r->output, old.text_end, old.end);
    }
    find_old_text(r);
}

static cfgmux_text without_quotes(cfgmux_text text)
{
    const bool has_quotes =
        text.length >= 2 && text.data[0] == '"' && text.data[text.length - 1] == '"';
    return has_quotes ? (cfgmux_text){text.data + 1, text.length - 2} : text;
}

CFGMUX_RARE void put_lines(cfgmux_output *output, cfgmux_text text, cfgmux_text replaced,
                           const ini_rules *rules, bool quoted)
{
    const char *option = rules->is_plain ? output->option(output, "inline-comments") : NULL;
    const bool has_inline_comments = option && *option == 'y' && !quoted;
    replaced = or_empty(quoted ? without_quotes(replaced) : replaced);
    rewriter r = {output, .old = {replaced.data, replaced.data + replaced.length, rules,
                                  has_inline_comments}};
    lines fresh = {text.data, text.data + text.length, rules, false};
    line first = take_line(&r.old);
    if (has_inline_comments && is_comment(&r.old, &first))
        first.text_end = first.text;
    const bool starts_below = r.old.at && first.text == first.text_end;
    find_old_text(&r);

    /* Plain INI drops an empty first line, so a value that had one can keep it. */
    const bool keeps_first = starts_below && rules->is_plain && !quoted && text.length > 0;
    const line head = keeps_first ? (line){text.data, .end = text.data} : take_line(&fresh);
    if (starts_below && (quoted || head.start < head.end) && !cfgmux_is_blank(replaced.data[-1]))
        CFGMUX_PUT(output, " ");
    cfgmux_put(output, "\"", quoted);
    put_between(output, head.start, head.end);
    if (starts_below ? head.start == head.end && !quoted : !quoted && fresh.at)
        put_between(output, first.text_end, first.end);
    while (fresh.at)
        put_further_line(&r, &fresh, quoted);
    cfgmux_put(output, "\"", quoted);
    put_comments(output, &r.passed, NULL);
}

void ini_put_deeper_lines(cfgmux_output *output, cfgmux_text text, cfgmux_text replaced,
                          const ini_rules *rules, bool quoted)
{
    if (replaced.length > 0 || memchr(text.data, '\n', text.length)) {
        put_lines(output, text, replaced, rules, quoted);
        return;
    }
    cfgmux_put(output, "\"", quoted);
    cfgmux_put(output, text.data, text.length);
    cfgmux_put(output, "\"", quoted);
}

/* ---- Lines that end with a backslash ---- */

/* The new value as it is spelled on one line, and how much of it is written. */
typedef struct breaker {
    cfgmux_output *output;
    const ini_rules *rules;
    const char *start, *at, *end;
    lines passed; /* the old lines, from the first comment that is not written yet */
    bool has_begun;
} breaker;

/* Only where a backslash is a blank can comments stand among the lines. */
static bool has_comments(const breaker *b)
{
    return b->rules->continuation == INI_BACKSLASH_SPACES;
}

/* Whether a backslash and a line end can be put before `at`, or in place of the blank there. */
static bool can_break(const breaker *b, const char *at)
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
static const char *find_line(const breaker *b, cfgmux_text wanted, size_t ahead)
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
static bool drops_indent(const breaker *b)
{
    return b->at == b->start ||
           (b->rules->continuation == INI_BACKSLASH_SQUEEZES && b->at[-1] == ' ');
}

/* What an old line adds to the value. */
static cfgmux_text share_of(const breaker *b, const line *old, bool is_last)
{
    const bool squeezes = b->rules->continuation == INI_BACKSLASH_SQUEEZES;
    const char *start = squeezes || b->at == b->start ? old->text : old->start;
    const char *end = old->text_end - (!is_last && old->text_end > start);
    return (cfgmux_text){start, (size_t)(end - start)};
}

/* Writes the new value up to `until` as one line, in place of `old` and below its comments. */
static void put_line(breaker *b, const char *until, const line *old)
{
    if (b->has_begun) {
        if (has_comments(b))
            put_comments(b->output, &b->passed, old->start);
        put_newline(b->output);
        if (drops_indent(b))
            put_between(b->output, old->start, old->text);
    }
    const bool replaces_blank =
        b->rules->continuation == INI_BACKSLASH_SPACES && until > b->at && until < b->end;
    put_between(b->output, b->at, until - replaces_blank);
    if (until < b->end)
        CFGMUX_PUT(b->output, "\\");
    b->at = until;
    b->has_begun = true;
}

/* A break goes after the blank that follows a line, where that is dropped or squeezed. */
static const char *break_after(const breaker *b, cfgmux_text kept)
{
    const char *end = kept.data + kept.length;
    return end + (b->rules->continuation != INI_BACKSLASH_JOINS && kept.length > 0 &&
                  end < b->end && *end == ' ');
}

CFGMUX_RARE void put_broken(breaker *b, lines old)
{
    line taken = {0}, changed = {0}; /* the first old line since the last that was kept */
    for (bool is_first = true; old.at && b->at < b->end; is_first = false) {
        taken = take_line(&old);
        if (is_first)
            b->passed = old;
        else if (has_comments(b) && is_comment(&old, &taken))
            continue;
        const cfgmux_text share = share_of(b, &taken, !old.at);
        const char *found =
            is_first || share.length > 0 ? find_line(b, share, is_first ? 0 : BYTES_AHEAD) : NULL;
        changed = changed.start ? changed : taken;
        if (!found)
            continue;
        if (found > b->at)
            put_line(b, found, &changed);
        put_line(b, break_after(b, (cfgmux_text){found, share.length}), &taken);
        changed.start = NULL;
    }
    if (b->at < b->end)
        put_line(b, b->end, changed.start ? &changed : &taken);
    if (has_comments(b))
        put_comments(b->output, &b->passed, NULL);
}

const char *ini_spell_continued(cfgmux_output *output, const cfgmux_item *item,
                                const ini_rules *rules)
{
    const cfgmux_text replaced = or_empty(item->replaced);
    const lines old = {replaced.data, replaced.data + replaced.length, rules, false};
    lines rest = old;
    take_line(&rest);
    if (!rest.at)
        return rules->spell_value(output, item, rules);

    /* The value is spelled and then copied with its breaks, so the output must not move. Each old
     * line brings at most its own text twice and two breaks. */
    const size_t spelled = 2 * item->text.length + 2;
    if (!output->grow(output, 2 * spelled + 8 * replaced.length + CFGMUX_PADDING))
        return NULL;
    char *start = output->at;
    const char *fault = rules->spell_value(output, item, rules);
    if (fault)
        return fault;
    breaker b = {output, rules, start, start, .end = output->at};
    put_broken(&b, old);
    const size_t length = (size_t)(output->at - b.end);
    output->at = (char *)memmove(start, b.end, length) + length;
    return NULL;
}
