/* A front end with sections that sets each field which version 2 added to cfgmux_format.
 *
 *     line = [ "[" name [ blanks tag ] "]" / name ( "=" / ":" ) value / "#" comment ]
 *
 * Its variant, for strict.rc, refuses a repeated name, folds nothing, and writes ':'.
 */
#include <cfgmux/spelling.h>
#include <cfgmux/token.h>

#define NAME_BYTES "azAZ09__-."

static cfgmux_token word(const char *at)
{
    return cfgmux_bare_token(at, CFGMUX_SKIP(at, NAME_BYTES), CFGMUX_STRING);
}

static const char *read_header(cfgmux_reader *reader, const char *at)
{
    const cfgmux_token name = word(at + 1), tag = word(cfgmux_skip_blanks(name.end));
    if (name.text.length == 0 || *tag.end != ']')
        return cfgmux_expected(reader, tag.end, "a name and ']'", NULL);
    const cfgmux_token header = cfgmux_bare_token(at, tag.end + 1, CFGMUX_GROUP);
    return cfgmux_read_open(reader, &name, tag.text.length ? &tag : NULL, &header) ? header.end
                                                                                   : NULL;
}

static const char *read_assignment(cfgmux_reader *reader, const char *at)
{
    const cfgmux_token name = word(at);
    const char *sign = cfgmux_skip_blanks(name.end);
    if (name.text.length == 0 || (*sign != '=' && *sign != ':'))
        return cfgmux_expected(reader, sign, "a name and '=' or ':'", NULL);
    const char *start = cfgmux_skip_blanks(sign + 1);
    const cfgmux_token value = cfgmux_bare_token(start, cfgmux_find_line_end(start), CFGMUX_STRING);
    return cfgmux_read_scalar(reader, &name, &value) ? value.end : NULL;
}

static bool read_rc(cfgmux_reader *reader, const cfgmux_input *input)
{
    bool in_section = false;
    for (const char *line = input->text; *line;) {
        const char *at = cfgmux_skip_blanks(line);
        if (*at == '[') {
            if (in_section && !cfgmux_read_close(reader, line, line))
                return false;
            in_section = true;
            at = read_header(reader, at);
        } else if (*at == '#') {
            at = cfgmux_scan_line_comment(reader, at, 1);
        } else if (!cfgmux_ends_line(*at)) {
            at = in_section ? read_assignment(reader, at)
                            : cfgmux_expected(reader, at, "a header", NULL);
        }
        if (at && !cfgmux_ends_line(*at))
            at = cfgmux_expected(reader, at, "the end of the line", NULL);
        if (!at)
            return false;
        line = cfgmux_skip_newline(at);
    }
    return !in_section || cfgmux_read_close(reader, input->end, input->end);
}

static const char *spell_name(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->text.length == 0 || !CFGMUX_ALL_IN(item, NAME_BYTES))
        return "a name that is not one word";
    return cfgmux_put_item(output, item);
}

static const char *spell_value(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->role == CFGMUX_AS_TAG)
        return spell_name(output, item);
    if (CFGMUX_SOME_IN(item, "\0\x1f") || (item->text.length && *item->text.data == ' '))
        return "a control character, or a blank in front";
    if (CFGMUX_SOME_IN(item, "%%")) {
        output->note = "rc's program expands a percent sign";
        output->doubt = "a percent sign, which rc's program expands";
    }
    return cfgmux_put_item(output, item);
}

static const cfgmux_spelling spelling = {
    .shape = CFGMUX_SECTIONS,
    .traits = CFGMUX_SECTION_TAGS | CFGMUX_NEEDS_SECTION | CFGMUX_TOLERATES_BLANKS,
    .indent = "  ",
    .comment_marker = "#",
    .assign = "=",
    .group_open = "[",
    .group_close = "]",
    .name = spell_name,
    .scalar = spell_value,
    .other_assign = ": ",
};

static const cfgmux_spelling strict_spelling = {
    .shape = CFGMUX_SECTIONS,
    .traits = CFGMUX_SECTION_TAGS | CFGMUX_NEEDS_SECTION,
    .comment_marker = "#",
    .assign = ": ",
    .group_open = "[",
    .group_close = "]",
    .name = spell_name,
    .scalar = spell_value,
};

CFGMUX_API extern const cfgmux_format cfgmux_plugin;

static const cfgmux_format strict = {
    .version = CFGMUX_FORMAT_VERSION,
    .name = "rc",
    .read = read_rc,
    .spelling = &strict_spelling,
    .file_names = "strict.rc",
    .repeated_values = CFGMUX_REPEATS_FAIL,
    .base = &cfgmux_plugin,
};

static const cfgmux_format *const variants[] = {&strict, NULL};

CFGMUX_API const cfgmux_format cfgmux_plugin = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_STRICT_UTF8,
    .name = "rc",
    .description = "sections with tags and folded names",
    .extensions = "rc",
    .read = read_rc,
    .spelling = &spelling,
    .file_names = "apprc,app/**/*.part",
    .repeated_values = CFGMUX_REPEATS_REPLACE,
    .repeated_groups = CFGMUX_REPEATS_MERGE,
    .top_folding = CFGMUX_FOLD_CASE,
    .inner_folding = CFGMUX_FOLD_DASHES,
    .replacement_note = "rc's program would add to the earlier value",
    .fallback_encoding = "ISO-8859-1",
    .variants = variants,
};
