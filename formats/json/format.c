#include "reader.h"
#include "writer.h"

#include <cfgmux/scan.h>
#include <cfgmux/token.h>

static bool starts_a_value(const char *at)
{
    return CFGMUX_IN(*at, "{{[[\"\"09--") || CFGMUX_AT(at, "true") || CFGMUX_AT(at, "false") ||
           CFGMUX_AT(at, "null");
}

static bool has_variable(const char *at, const char *end)
{
    for (; (at = memchr(at, '$', (size_t)(end - at))); at++) {
        if (at[1] == '{' && !CFGMUX_IN(at[2], "09}}") &&
            *CFGMUX_SKIP(at + 2, "azAZ09__\200\377") == '}')
            return true;
    }
    return false;
}

/* Text with both comments and a ${name} in a value is meant as SC, whose keys hold none. */
static bool has_comments_and_variables(const char *text)
{
    const char *dollar = strchr(text, '$');
    if (!dollar || !strstr(dollar, "${"))
        return false;
    bool comments = false, variables = false;
    for (const char *at = text; *(at = CFGMUX_FIND(at, "\0\0\"\"//"));) {
        const char *end = *at == '"' ? cfgmux_find_closing_quote(at + 1) : cfgmux_skip_c_space(at);
        if (end == at)
            return false;
        comments |= *at == '/';
        const bool holds_one = *at == '"' && has_variable(at, end);
        at = end + (*at == '"' && *end == '"');
        variables |= holds_one && *cfgmux_skip_c_space(at) != ':';
    }
    return comments && variables;
}

static int json_bid(const cfgmux_input *input)
{
    const char *at = cfgmux_skip_c_space(input->text);
    if (*at == '\0')
        return CFGMUX_BID_UNLIKELY - 1;
    if (*at != '{' && *at != '[') {
        /* A scalar is the whole document, so it is all on one line. */
        const bool alone = starts_a_value(at) && !*cfgmux_skip_c_space(cfgmux_find_line_end(at));
        return alone ? CFGMUX_BID_STRONG : CFGMUX_BID_NONE;
    }
    const char *inside = cfgmux_skip_c_space(at + 1);
    const bool fits =
        *at == '{' ? *inside == '"' || *inside == '}' : *inside == ']' || starts_a_value(inside);
    if (*at == '{' && fits && has_comments_and_variables(input->text))
        return CFGMUX_BID_NONE;
    return fits ? CFGMUX_BID_STRONG : *at == '[' ? CFGMUX_BID_UNLIKELY : CFGMUX_BID_NONE;
}

const cfgmux_format json_format = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_EXPLICIT_ROOT | CFGMUX_UNIQUE_NAMES,
    .name = "json",
    .description = "JSON (RFC 8259)",
    .extensions = "json,jsonc",
    .bid = json_bid,
    .read = json_read,
    .spelling = &json_spelling,
};
