/*  path    = [ (member / 1*pick) *("." member) ]
 *  member  = ["**."] name *pick
 *  name    = bare / quoted
 *  pick    = "[" (integer / bare / quoted / bare "=" quoted) "]"
 */
#include "query/path.h"

#include "base/slice.h"
#include "report/report.h"

#include <cfgmux/token.h>

typedef struct path_parser {
    parsed_path *path;
    const char *text, *at;
    char *decoded;        /* room for quoted names that hold escapes */
    const char *expected; /* once parsing has failed */
    bool searching;       /* there has been a "**" */
    size_t names_since_search;
} path_parser;

static bool fail(path_parser *parser, const char *expected)
{
    parser->expected = expected;
    return false;
}

static bool add_step(path_parser *parser, path_step step)
{
    step.end = (size_t)(parser->at - parser->text);
    parser->path->steps[parser->path->count++] = step;
    return true;
}

static bool escape(path_parser *parser)
{
    const char *at = parser->at + 1;
    uint32_t byte;
    if (cfgmux_decode_letter(parser->at, &parser->decoded, "\"\\nrt", "\"\\\n\r\t")) {
        parser->at += 2;
    } else if (*at == 'x' && cfgmux_scan_hex(at + 1, 2, &byte) == at + 3) {
        *parser->decoded++ = (char)byte;
        parser->at += 4;
    } else {
        return fail(parser, "one of \\\" \\\\ \\n \\r \\t \\xHH");
    }
    return true;
}

static bool quoted(path_parser *parser, cfgmux_text *text)
{
    const char *start = ++parser->at;
    parser->at += strcspn(start, "\"\\");
    *text = text_between(start, parser->at);
    if (parser->decoded && *parser->at == '\\') {
        text->data = parser->decoded;
        for (parser->at = start; *parser->at && *parser->at != '"';) {
            if (*parser->at != '\\')
                *parser->decoded++ = *parser->at++;
            else if (!escape(parser))
                return false;
        }
        *text = text_between(text->data, parser->decoded);
    }
    if (*parser->at != '"')
        return fail(parser, "a closing quote");
    parser->at++;
    return true;
}

static bool ends_bare_text(char byte, step_kind kind)
{
    return byte == '\0' || byte == '"' || byte == '[' || byte == ']' ||
           (byte == '.' && kind == STEP_NAME);
}

static bool bare_or_quoted(path_parser *parser, path_step *step)
{
    if (*parser->at == '"')
        return quoted(parser, &step->text);
    const char *start = parser->at;
    while (!ends_bare_text(*parser->at, step->kind))
        parser->at++;
    step->text = text_between(start, parser->at);
    return step->text.length > 0 ||
           fail(parser, step->kind == STEP_NAME ? "a name" : "a number or a tag");
}

/* A place too large to count is as absent as any other past the end. */
static bool read_place(cfgmux_text text, int64_t *number)
{
    const bool negative = text.length > 1 && text.data[0] == '-';
    int64_t magnitude = 0;
    for (size_t i = negative; i < text.length; i++) {
        if (!cfgmux_is_digit(text.data[i]))
            return false;
        if (magnitude <= UINT32_MAX)
            magnitude = magnitude * 10 + (text.data[i] - '0');
    }
    *number = negative ? -magnitude : magnitude;
    return true;
}

/* Splits a bare tag at its '=', and takes a quoted value after that. */
static bool condition(path_parser *parser, path_step *step)
{
    const char *sign = memchr(step->text.data, '=', step->text.length);
    if (!sign || sign == step->text.data)
        return true;
    step->member = text_between(step->text.data, sign);
    step->value = text_between(sign + 1, parser->at);
    return step->value.length > 0 || *parser->at != '"' || quoted(parser, &step->value);
}

static bool picks(path_parser *parser)
{
    while (*parser->at == '[') {
        const bool bare = *++parser->at != '"';
        path_step step = {.kind = STEP_TAG};
        if (!bare_or_quoted(parser, &step))
            return false;
        if (bare && !condition(parser, &step))
            return false;
        if (*parser->at != ']')
            return fail(parser, "']'");
        parser->at++;
        if (bare && read_place(step.text, &step.place))
            step.kind = STEP_PLACE;
        add_step(parser, step);
    }
    return true;
}

static bool member(path_parser *parser)
{
    if (parser->at[0] == '*' && parser->at[1] == '*' && ends_bare_text(parser->at[2], STEP_NAME)) {
        if (parser->names_since_search > 1)
            return fail(parser, "a name, as only one may stand between two '**'");
        parser->searching = true;
        parser->names_since_search = 0;
        parser->at += 2;
        add_step(parser, (path_step){.kind = STEP_ANY_DEPTH});
        if (*parser->at != '.')
            return fail(parser, "'.' and a name");
        parser->at++;
    }
    parser->names_since_search += parser->searching;
    path_step step = {.kind = STEP_NAME,
                      .is_wildcard =
                          *parser->at == '*' && ends_bare_text(parser->at[1], STEP_NAME)};
    return bare_or_quoted(parser, &step) && add_step(parser, step) && picks(parser);
}

static bool whole_path(path_parser *parser)
{
    if (!(*parser->at == '[' ? picks(parser) : member(parser)))
        return false;
    while (*parser->at == '.') {
        parser->at++;
        if (!member(parser))
            return false;
    }
    return *parser->at == '\0' || fail(parser, "'.' or '['");
}

/* Most paths fit in the struct, and so cost no allocation. */
static bool make_room(path_parser *parser)
{
    size_t steps = 1, length = 0;
    bool escapes = false;
    for (char byte; (byte = parser->text[length]); length++) {
        steps += byte == '.' || byte == '[';
        escapes |= byte == '\\';
    }
    parsed_path *path = parser->path;
    if (steps <= COUNT_OF(path->few) && !escapes)
        return true;
    path->allocated =
        memory_zeroed(&path->memory, steps + length / sizeof(path_step) + 1, sizeof(path_step));
    if (!path->allocated)
        return false;
    path->steps = path->allocated;
    parser->decoded = (char *)(path->steps + steps);
    return true;
}

cfgmux_status path_parse(parsed_path *path, const char *text, const allocator *memory,
                         cfgmux_report *report)
{
    path->steps = path->few;
    path->count = 0;
    path->memory = *memory;
    path->allocated = NULL;
    if (!text || !*text)
        return CFGMUX_OK;
    path_parser parser = {.path = path, .text = text, .at = text};
    if (!make_room(&parser))
        return report_no_memory(report);
    if (whole_path(&parser))
        return CFGMUX_OK;
    path_free(path);
    return report_fail(report, CFGMUX_USAGE, NOWHERE, "in the path %s: found %s, expected %s",
                       quote(text_from(text)).text,
                       *parser.at ? quote(text_from(parser.at)).text : "its end", parser.expected);
}

void path_free(parsed_path *path)
{
    if (path->allocated)
        memory_free(&path->memory, path->allocated);
    path->allocated = NULL;
}
