/* Parsing ABNF. Each function is named after its production in RFC 5234, starts at `at`, and leaves
 * `at` after what it read. One that reads an element leaves its symbol pending in the rulebook. */
#include "abnf/rules.h"

#include "abnf/wording.h"
#include "base/slice.h"
#include "options/options.h"

#include <cfgmux/scan.h>

/* They do not use each other, so a grammar that redefines one changes only that one. */
static const char core_rules[] = "ALPHA=%x41-5A/%x61-7A\n"
                                 "BIT=%x30-31\n"
                                 "CHAR=%x01-7F\n"
                                 "CR=%x0D\n"
                                 "CRLF=%x0D.0A\n"
                                 "CTL=%x00-1F/%x7F\n"
                                 "DIGIT=%x30-39\n"
                                 "DQUOTE=%x22\n"
                                 "HEXDIG=%x30-39/%x41-46/%x61-66\n"
                                 "HTAB=%x09\n"
                                 "LF=%x0A\n"
                                 "LWSP=*([%x0D.0A] (%x20/%x09))\n"
                                 "OCTET=%x00-FF\n"
                                 "SP=%x20\n"
                                 "VCHAR=%x21-7E\n"
                                 "WSP=%x20/%x09\n";

typedef struct parser {
    rulebook rules;
    cfgmux_report *report;
    cfgmux_status status;
    const char *at, *end; /* a NUL follows the end */
    size_t indent;        /* of the current rule */
    size_t depth, max_depth;
    bool in_core;
} parser;

static place place_at(const parser *p, const char *at)
{
    return grammar_place(p->rules.grammar, at);
}

static bool fail(parser *p, const char *at, const char *message)
{
    p->status = grammar_fail(p->rules.grammar, at, p->report, "%s", message);
    return false;
}

static NOINLINE bool expected(parser *p, const char *what)
{
    p->status = grammar_fail(p->rules.grammar, p->at, p->report, "found %s, expected %s",
                             describe_start(text_between(p->at, p->end), false).text, what);
    return false;
}

static NOINLINE bool note(parser *p, const char *at, const char *message)
{
    report_attach(p->report, at ? place_at(p, at) : NOWHERE, "%s", message);
    return false;
}

static bool out_of_memory(parser *p)
{
    p->status = report_no_memory(p->report);
    return false;
}

static bool push(parser *p, uint32_t index)
{
    return (index != NO_SYMBOL && ARRAY_ADD(p->rules.memory, p->rules.pending, index)) ||
           out_of_memory(p);
}

/* Makes a symbol of those pending from `base` on, and leaves it pending. NULL after a failure. */
static symbol *push_new(parser *p, symbol_kind kind, size_t base)
{
    const uint32_t index = (uint32_t)p->rules.grammar->symbols.count;
    symbol *made = rulebook_add(&p->rules, kind, base);
    return push(p, made ? index : NO_SYMBOL) ? made : NULL;
}

/* The same, but one alone stands for itself. */
static bool gather(parser *p, symbol_kind kind, size_t base)
{
    return p->rules.pending.count == base + 1 || push_new(p, kind, base);
}

/* ---- Space ----------------------------------------------------------------------------------- */

static bool is_alphanumeric(char byte)
{
    return cfgmux_is_letter(byte) || cfgmux_is_digit(byte);
}

static const char *skip_rulename(const char *at)
{
    if (!cfgmux_is_letter(*at))
        return at;
    while (is_alphanumeric(*at) || *at == '-')
        at++;
    return at;
}

/* Skips blanks, comments and line ends. *line is the start of the last line that it entered. */
static const char *skip_lines(const char *at, const char **line)
{
    for (;;) {
        at += strspn(at, " \t");
        if (*at == ';')
            at += strcspn(at, "\r\n");
        if (!cfgmux_is_newline(*at) && *at != '\f') /* a form feed parts the pages of an RFC */
            return at;
        *line = ++at;
    }
}

/* A tab reaches to the next multiple of 8. */
static size_t indentation(const char *line)
{
    size_t width = 0;
    for (; cfgmux_is_blank(*line); line++)
        width += *line == '\t' ? 8 - width % 8 : 1;
    return width;
}

/* Skips space within a rule. A line goes on with the rule if it is indented deeper and does not
 * start another; if the next does not, this stops at the end of the current one. */
static void c_wsp(parser *p)
{
    const char *line = NULL;
    const char *next = skip_lines(p->at, &line);
    const char *after_name = skip_rulename(next);
    const bool starts_rule = after_name > next && after_name[strspn(after_name, " \t")] == '=';
    const bool ends = line && (next == p->end || indentation(line) <= p->indent || starts_rule);
    p->at = ends ? p->at + strcspn(p->at, "\r\n\f") : next;
}

/* ---- Terminals ------------------------------------------------------------------------------- */

static bool push_range(parser *p, uint32_t least, uint32_t most, bool any_case)
{
    symbol *range = push_new(p, SYMBOL_RANGE, p->rules.pending.count);
    if (range) {
        range->least = least;
        range->most = most;
        range->any_case = any_case;
    }
    return range != NULL;
}

/* Gathers the characters of the terminal that was written from `start` on. */
static bool finish_terminal(parser *p, const char *start, size_t base)
{
    if (!gather(p, SYMBOL_SEQUENCE, base))
        return false;
    p->rules.grammar->symbols.at[p->rules.pending.at[base]].spelling = text_between(start, p->at);
    return true;
}

static bool char_val(parser *p, const char *start, bool any_case)
{
    const size_t base = p->rules.pending.count;
    for (p->at++; *p->at != '"'; p->at++) {
        const uint8_t byte = (uint8_t)*p->at;
        if (cfgmux_ends_line(*p->at))
            return expected(p, "'\"'") || note(p, start, "the string opened here");
        if (byte < ' ' || byte > '~')
            return expected(p, "printable ASCII in a string") ||
                   note(p, NULL, "write other characters by number, as in %x09 or %xE9");
        if (!push_range(p, byte, byte, any_case && cfgmux_is_letter(*p->at)))
            return false;
    }
    p->at++;
    return finish_terminal(p, start, base);
}

/* Reads digits of `radix`, if there are any. A value past 64 bits stays at the largest. */
static bool digits(parser *p, uint32_t radix, uint64_t *value)
{
    const char *start = p->at;
    uint32_t digit;
    for (*value = 0; cfgmux_scan_hex(p->at, 1, &digit) > p->at && digit < radix; p->at++)
        *value = *value > (UINT64_MAX - digit) / radix ? UINT64_MAX : *value * radix + digit;
    return p->at > start;
}

static bool value(parser *p, uint32_t radix, uint32_t *result)
{
    const char *start = ++p->at;
    uint64_t wide;
    if (!digits(p, radix, &wide) || is_alphanumeric(*p->at)) {
        if (radix == 16)
            return expected(p, "a hexadecimal digit");
        return expected(p, radix == 10 ? "a decimal digit" : "a binary digit");
    }
    *result = (uint32_t)wide;
    return wide <= UINT32_MAX || fail(p, start, "this value does not fit in 32 bits");
}

static bool num_val(parser *p, const char *start, uint32_t radix)
{
    const size_t base = p->rules.pending.count;
    uint32_t least = 0;
    do {
        if (!value(p, radix, &least))
            return false;
        uint32_t most = least;
        const bool is_range = *p->at == '-' && p->rules.pending.count == base;
        if (is_range && !value(p, radix, &most))
            return false;
        if (most < least)
            return fail(p, start, "this range ends below its start");
        if (*p->at == '-' || (is_range && *p->at == '.'))
            return fail(p, p->at, "a value is either one range or a series with dots");
        if (!push_range(p, least, most, false))
            return false;
    } while (*p->at == '.');
    return finish_terminal(p, start, base);
}

static NOINLINE bool percent_val(parser *p)
{
    const char *start = p->at++;
    const char letter = ascii_lower(*p->at);
    switch (letter) {
    case 'b':
        return num_val(p, start, 2);
    case 'd':
        return num_val(p, start, 10);
    case 'x':
        return num_val(p, start, 16);
    case 's':
    case 'i':
        return *++p->at == '"' ? char_val(p, start, letter == 'i') : expected(p, "'\"'");
    default:
        return expected(p, "b, d, x, s or i after '%'");
    }
}

static NOINLINE bool prose_val(parser *p)
{
    const char *start = p->at;
    p->at += strcspn(p->at, ">\r\n");
    if (*p->at != '>')
        return expected(p, "'>'") || note(p, start, "the prose opened here");
    const size_t base = p->rules.pending.count;
    p->at++;
    return push_new(p, SYMBOL_PROSE, base) && finish_terminal(p, start, base);
}

/* ---- Elements -------------------------------------------------------------------------------- */

static bool alternation(parser *p);

/* Makes the last pending symbol a repetition. No text is long enough to tell huge counts apart. */
static NOINLINE bool repeat_last(parser *p, uint64_t least, uint64_t most)
{
    const size_t base = p->rules.pending.count - 1;
    if (least == 1 && most == 1)
        return true;
    if (most == 0) {
        p->rules.pending.count = base;
        return gather(p, SYMBOL_SEQUENCE, base);
    }
    symbol *repeated = push_new(p, SYMBOL_REPETITION, base);
    if (repeated) {
        repeated->least = least < UNBOUNDED ? (uint32_t)least : UNBOUNDED - 1;
        repeated->most = most < UNBOUNDED ? (uint32_t)most : UNBOUNDED;
    }
    return repeated != NULL;
}

static NOINLINE bool too_deep(parser *p)
{
    p->status = report_limit(p->report, place_at(p, p->at), CFGMUX_MAX_DEPTH, p->max_depth);
    return false;
}

/* A group, or the inside of an option. */
static bool group(parser *p, char closer)
{
    const char *start = p->at;
    const size_t base = p->rules.pending.count;
    if (++p->depth > p->max_depth && !p->in_core)
        return too_deep(p);
    p->at++;
    if (!alternation(p))
        return false;
    if (*p->at != closer)
        return expected(p, closer == ')' ? "')'" : "']'") ||
               note(p, start, "the bracket opened here");
    p->at++;
    p->depth--;
    return gather(p, SYMBOL_CHOICE, base);
}

static bool element(parser *p)
{
    const char *start = p->at;
    switch (*start) {
    case '(':
        return group(p, ')');
    case '[':
        return group(p, ']') && repeat_last(p, 0, 1);
    case '"':
        return char_val(p, start, true);
    case '%':
        return percent_val(p);
    case '<':
        return prose_val(p);
    default:
        p->at = skip_rulename(start);
        if (p->at == start)
            return expected(p, "a rule's name, a string, a value or a bracket");
        return push(p, rulebook_rule(&p->rules, text_between(start, p->at)));
    }
}

static bool repetition(parser *p)
{
    const char *start = p->at;
    uint64_t least, most;
    const bool counted = digits(p, 10, &least);
    if (*p->at != '*')
        return element(p) && (!counted || repeat_last(p, least, least));
    p->at++;
    if (!digits(p, 10, &most))
        most = UINT64_MAX;
    if (most < least)
        return fail(p, start, "this repetition's least count is above its most");
    return element(p) && repeat_last(p, least, most);
}

static bool concatenation(parser *p)
{
    const size_t base = p->rules.pending.count;
    c_wsp(p);
    do {
        if (!repetition(p))
            return false;
        c_wsp(p);
    } while (is_alphanumeric(*p->at) || (*p->at && strchr("*([\"%<", *p->at)));
    return gather(p, SYMBOL_SEQUENCE, base);
}

/* Leaves every alternative pending. */
static bool alternation(parser *p)
{
    for (; concatenation(p); p->at++) {
        if (*p->at != '/')
            return true;
    }
    return false;
}

/* ---- Rules ----------------------------------------------------------------------------------- */

static bool define(parser *p, symbol *rule, cfgmux_text name)
{
    if (rule->defined) {
        p->status = grammar_fail(p->rules.grammar, name.data, p->report,
                                 "the rule %s is defined twice", quote_name(name).text);
        return note(p, rule->name.data, "it was first defined here") ||
               note(p, NULL, "'=/' adds alternatives to a rule");
    }
    rule->name = name;
    rule->defined = true;
    return true;
}

static bool elements(parser *p, uint32_t rule)
{
    if (!alternation(p))
        return false;
    if (p->at != p->end && !cfgmux_is_newline(*p->at) && *p->at != '\f')
        return expected(p, "an element, '/' or the end of the rule") ||
               (*p->at == '|' && note(p, NULL, "ABNF separates alternatives with '/'"));
    for (size_t i = 0; i < p->rules.pending.count; i++) {
        const alternative added = {rule, p->rules.pending.at[i]};
        if (!ARRAY_ADD(p->rules.memory, p->rules.alternatives, added))
            return out_of_memory(p);
    }
    p->rules.pending.count = 0;
    return true;
}

static bool rule(parser *p)
{
    static const char indent_hint[] = "a line that continues a rule is indented deeper than it";
    const cfgmux_text name = text_between(p->at, skip_rulename(p->at));
    const bool follows_rule = p->rules.names.count > 0;
    if (name.length == 0)
        return expected(p, "a rule's name") || (follows_rule && note(p, NULL, indent_hint));
    p->at += name.length;
    c_wsp(p);
    if (*p->at != '=')
        return expected(p, "'=' or '=/'") || (follows_rule && note(p, NULL, indent_hint));
    const bool adds = p->at[1] == '/';
    p->at += adds ? 2 : 1;

    const uint32_t index = rulebook_rule(&p->rules, name);
    if (index == NO_SYMBOL)
        return out_of_memory(p);
    symbol *named = &p->rules.grammar->symbols.at[index];
    if (p->in_core && named->defined) {
        p->at += strcspn(p->at, "\n");
        return true;
    }
    return (adds || define(p, named, name)) && elements(p, index);
}

static bool rulelist(parser *p, cfgmux_text text)
{
    p->at = text.data;
    p->end = text.data + text.length;
    for (const char *line = p->at; (p->at = skip_lines(p->at, &line)) != p->end;) {
        p->indent = indentation(line);
        if (!rule(p))
            return false;
    }
    return p->rules.names.count > 0 || expected(p, "a rule");
}

cfgmux_status grammar_parse(cfgmux_grammar *grammar, const cfgmux_options *options,
                            cfgmux_report *report)
{
    const source *text = &grammar->doc->main;
    parser p = {.rules = {.grammar = grammar,
                          .memory = &grammar->doc->pool.memory,
                          .names.memory = grammar->doc->pool.memory},
                .report = report,
                .max_depth = options->limits[CFGMUX_MAX_DEPTH]};
    if (rulelist(&p, (cfgmux_text){text->text, text->length})) {
        p.in_core = true;
        if (rulelist(&p, (cfgmux_text){core_rules, sizeof core_rules - 1}))
            p.status = rulebook_finish(&p.rules, options->limits[CFGMUX_MAX_ERRORS], report);
    }
    rulebook_release(&p.rules);
    return p.status;
}
