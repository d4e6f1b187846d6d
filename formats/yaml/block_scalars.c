/* Literal and folded scalars: the first half of chapter 8. */
#include "parser.h"

typedef struct block_scalar {
    bool folded;
    char chomping;                   /* '-', '+' or NUL */
    ptrdiff_t indent;                /* of its text; -1 until that is known */
    const char *body;                /* the line after the header */
    const char *text_end, *last_end; /* of its last line with text, and of its last line */
    size_t breaks;                   /* the line ends from `text_end` on */
} block_scalar;

/* Returns the end of the indicators. At the root, an indent counts from 0 as it does in libyaml. */
static const char *indicators(const char *at, ptrdiff_t n, block_scalar *scalar)
{
    *scalar = (block_scalar){.folded = *at == '>', .indent = -1};
    for (at++;; at++) {
        if (!scalar->chomping && (*at == '-' || *at == '+'))
            scalar->chomping = *at;
        else if (scalar->indent < 0 && CFGMUX_IN(*at, "19"))
            scalar->indent = (n < 0 ? 0 : n) + (*at - '0');
        else
            return at;
    }
}

/* Returns the end of the header's line. */
static const char *header_comment(yaml_parser *p, const char *at)
{
    const char *end = cfgmux_skip_blanks(at);
    if (cfgmux_ends_line(*end))
        return end;
    if (*end != '#' || end == at)
        return yaml_expected(p, end, "the end of the line",
                             "after '|' or '>' the text starts on the next line; "
                             "text that starts with one of them needs quotes");
    if (p->comments && !yaml_report_comments(p))
        return NULL;
    return cfgmux_scan_line_comment(p->reader, end, 1);
}

/* The first line with text gives the indent, and no empty line before it may be longer. */
static bool detect_indent(const yaml_parser *p, ptrdiff_t n, block_scalar *scalar)
{
    const char *line = scalar->body, *text, *longest = line;
    ptrdiff_t most = 0;
    for (; cfgmux_is_newline(*(text = yaml_skip_spaces(line))); line = cfgmux_skip_newline(text)) {
        if (text - line > most) {
            most = text - line;
            longest = line;
        }
    }
    const bool has_text = *text && text - line > n && !yaml_ends_document(line);
    scalar->indent = has_text ? text - line : PTRDIFF_MAX;
    return most <= scalar->indent ||
           yaml_fail(p, longest, "found an empty line with more spaces than the text after it",
                     "delete the spaces, or give the indent in the header, as in |2");
}

static const char *text_line_end(const yaml_parser *p, const char *text)
{
    const char *end = CFGMUX_FIND(text, "\0\10\12\37");
    if (!cfgmux_ends_line(*end))
        return yaml_refuse_control(p, end);
    return !p->strict || yaml_is_printable(p, text, end) ? end : NULL;
}

/* Finds the scalar's last lines, and returns the start of the next. A last line of spaces counts as
 * ended even where the file lacks the line end. */
static const char *find_end(const yaml_parser *p, block_scalar *scalar)
{
    const char *line = scalar->body;
    while (*line && !yaml_ends_document(line)) {
        const char *text = yaml_skip_spaces(line), *end = text;
        const bool only_spaces = cfgmux_ends_line(*text);
        if (!only_spaces && text - line < scalar->indent)
            return *text == '\t' ? yaml_refuse_tab(p, text) : line;
        if (!only_spaces || text - line > scalar->indent) {
            if (!(scalar->text_end = end = text_line_end(p, text)))
                return NULL;
            scalar->breaks = 0;
        }
        scalar->breaks += *end || only_spaces;
        scalar->last_end = end;
        line = cfgmux_skip_newline(end);
    }
    return line;
}

/* In a folded scalar, a line end between two lines that do not start with a blank is a space, or
 * nothing if empty lines follow it. */
static char *copy_lines(char *to, const block_scalar *scalar)
{
    size_t breaks = 0;
    bool after_folding_line = false;
    for (const char *line = scalar->body; line < scalar->text_end; breaks++) {
        const char *end = cfgmux_find_line_end(line);
        if (end - line > scalar->indent) {
            const char *text = line + scalar->indent;
            const bool folds = scalar->folded && !cfgmux_is_blank(*text);
            if (folds && after_folding_line && --breaks == 0)
                *to++ = ' ';
            for (; breaks > 0; breaks--)
                *to++ = '\n';
            memcpy(to, text, (size_t)(end - text));
            to += end - text;
            after_folding_line = folds;
        }
        line = cfgmux_skip_newline(end);
    }
    return to;
}

static bool decode(const yaml_parser *p, const block_scalar *scalar, cfgmux_token *token)
{
    const bool has_text = scalar->text_end > scalar->body;
    const size_t breaks = scalar->chomping == '+' ? scalar->breaks
                          : scalar->chomping      ? 0
                                                  : has_text && scalar->breaks > 0;
    const size_t most = (has_text ? (size_t)(scalar->text_end - scalar->body) : 0) + breaks;
    char *text = cfgmux_read_scratch(p->reader, most + CFGMUX_PADDING);
    if (!text)
        return false;
    char *to = copy_lines(text, scalar);
    memset(to, '\n', breaks);
    to[breaks] = '\0';
    token->text = (cfgmux_text){text, (size_t)(to - text) + breaks};
    return true;
}

const char *yaml_block_scalar(yaml_parser *p, const char *at, ptrdiff_t n, cfgmux_token *token)
{
    block_scalar scalar;
    const char *header_end = header_comment(p, indicators(at, n, &scalar));
    if (!header_end)
        return NULL;
    scalar.text_end = scalar.last_end = header_end;
    scalar.body = cfgmux_skip_newline(header_end);
    const char *next =
        scalar.indent >= 0 || detect_indent(p, n, &scalar) ? find_end(p, &scalar) : NULL;
    *token = (cfgmux_token){.start = at,
                            .end = scalar.chomping == '+' ? scalar.last_end : scalar.text_end,
                            .kind = CFGMUX_STRING,
                            .style = scalar.folded ? CFGMUX_LINES : CFGMUX_RAW_LINES};
    return next && decode(p, &scalar, token) ? next : NULL;
}
