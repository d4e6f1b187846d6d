/* A plug-in for files whose lines are a name, blanks, and a value that runs to the line's end. */
#include <cfgmux/token.h>

/* Returns the end of the line, or NULL after an error. */
static const char *read_pair(cfgmux_reader *reader, const char *at)
{
    const cfgmux_token name = cfgmux_bare_token(at, CFGMUX_SKIP(at, "azAZ09__"), CFGMUX_STRING);
    if (name.end == at)
        return cfgmux_expected(reader, at, "a name", NULL);
    const char *start = cfgmux_skip_blanks(name.end);
    if (start == name.end)
        return cfgmux_expected(reader, start, "a blank after the name", NULL);
    const cfgmux_token value = cfgmux_bare_token(start, cfgmux_find_line_end(start), CFGMUX_STRING);
    return cfgmux_read_scalar(reader, &name, &value) ? value.end : NULL;
}

static bool read_pairs(cfgmux_reader *reader, const cfgmux_input *input)
{
    for (const char *at = input->text; *at; at = cfgmux_skip_newline(at)) {
        if (*at == '#')
            at = cfgmux_scan_line_comment(reader, at, 1);
        else if (!cfgmux_ends_line(*at))
            at = read_pair(reader, at);
        if (!at)
            return false;
    }
    return true;
}

CFGMUX_API const cfgmux_format cfgmux_plugin = {
    .version = CFGMUX_FORMAT_VERSION,
    .name = "pairs",
    .extensions = "pairs",
    .read = read_pairs,
};
