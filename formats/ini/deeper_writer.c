/* Writing a value whose further lines are indented, so that an edit keeps the unchanged ones. */
#include "old_lines.h"
#include "writer.h"

/* How far to look for a line that both values have. The bound keeps the time linear. */
enum {
    LINES_AHEAD = 64
};

static bool same_text(const ini_line *a, const ini_line *b)
{
    const size_t length = (size_t)(a->text_end - a->text);
    return length == (size_t)(b->text_end - b->text) && memcmp(a->text, b->text, length) == 0;
}

/* How many lines come before one with that text; LINES_AHEAD if there is none so near. */
static size_t distance_to(ini_lines rest, const ini_line *wanted)
{
    for (size_t count = 0; rest.at && count < LINES_AHEAD; count++) {
        const ini_line taken = ini_take_line(&rest);
        if (same_text(&taken, wanted) && (count == 0 || wanted->text < wanted->text_end))
            return count;
    }
    return LINES_AHEAD;
}

typedef struct rewriter {
    cfgmux_output *output;
    ini_lines old;      /* from its next line of text on */
    ini_lines passed;   /* from the comments before that line on */
    cfgmux_text indent; /* of the nearest old line; empty if there is none */
} rewriter;

static void find_old_text(rewriter *r)
{
    r->passed = r->old;
    for (ini_lines rest = r->old; rest.at; r->old = rest) {
        const ini_line taken = ini_take_line(&rest);
        if (ini_is_comment(&rest, &taken))
            continue;
        if (taken.text < taken.end)
            r->indent = (cfgmux_text){taken.start, (size_t)(taken.text - taken.start)};
        break;
    }
}

/* Takes the next old line of text, and writes the comments above it. */
static ini_line pass_old_line(rewriter *r)
{
    ini_put_comments(r->output, &r->passed, r->old.at);
    return ini_take_line(&r->old);
}

static void put_new_line(const rewriter *r, const ini_line *fresh, bool precedes_quote)
{
    cfgmux_output *output = r->output;
    ini_put_newline(output);
    if (fresh->start == fresh->end && !precedes_quote)
        return;
    const cfgmux_text indent = r->indent.length > 0 ? r->indent : output->indent;
    cfgmux_put(output, indent.data, indent.length);
    if (r->indent.length == 0)
        CFGMUX_PUT(output, "    ");
    ini_put_between(output, fresh->start, fresh->end);
}

/* Passes the old lines that were deleted. False if the new line stands in for no old one. */
static bool find_counterpart(rewriter *r, ini_lines fresh)
{
    const ini_line wanted = ini_take_line(&(ini_lines){fresh.at, fresh.end, fresh.rules, false});
    for (; r->old.at; find_old_text(r)) {
        ini_lines rest = r->old;
        const ini_line next = ini_take_line(&rest);
        const size_t deleted = distance_to(r->old, &wanted);
        const size_t added = deleted > 0 ? distance_to(fresh, &next) : 0;
        if (deleted == 0 || deleted == LINES_AHEAD || added < deleted)
            return deleted == 0 || added == LINES_AHEAD;
        pass_old_line(r);
    }
    return false;
}

static void put_further_line(rewriter *r, ini_lines *fresh, bool quoted)
{
    const bool replaces = find_counterpart(r, *fresh);
    const ini_line next = ini_take_line(fresh);
    const bool precedes_quote = quoted && !fresh->at;
    if (!replaces) {
        put_new_line(r, &next, precedes_quote);
        return;
    }
    const ini_line old = pass_old_line(r);
    if (same_text(&old, &next) && !precedes_quote) {
        ini_put_newline(r->output);
        ini_put_between(r->output, old.start, old.end);
    } else {
        put_new_line(r, &next, precedes_quote);
        if (next.start < next.end && !precedes_quote)
            ini_put_between(r->output, old.text_end, old.end);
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
    rewriter r = {output, .old = ini_lines_of(quoted ? without_quotes(replaced) : replaced, rules)};
    r.old.has_inline_comments = has_inline_comments;
    ini_lines fresh = ini_lines_of(text, rules);
    ini_line first = ini_take_line(&r.old);
    if (has_inline_comments && ini_is_comment(&r.old, &first))
        first.text_end = first.text;
    const bool starts_below = r.old.at && first.text == first.text_end;
    find_old_text(&r);

    /* Plain INI drops an empty first line, so a value that had one can keep it. */
    const bool keeps_first = starts_below && rules->is_plain && !quoted && text.length > 0;
    const ini_line head =
        keeps_first ? (ini_line){text.data, .end = text.data} : ini_take_line(&fresh);
    if (starts_below && (quoted || head.start < head.end) && !cfgmux_is_blank(first.start[-1]))
        CFGMUX_PUT(output, " ");
    cfgmux_put(output, "\"", quoted);
    ini_put_between(output, head.start, head.end);
    if (starts_below ? head.start == head.end && !quoted : !quoted && fresh.at)
        ini_put_between(output, first.text_end, first.end);
    while (fresh.at)
        put_further_line(&r, &fresh, quoted);
    cfgmux_put(output, "\"", quoted);
    ini_put_comments(output, &r.passed, NULL);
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
