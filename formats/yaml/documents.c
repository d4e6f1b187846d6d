/* Documents, their markers and their directives: chapter 9, and section 6.8. */
#include "parser.h"
#include "reader.h"

/* ---- Directives ------------------------------------------------------------------------------ */

static const char *version_directive(yaml_parser *p, const char *at)
{
    const char *point = cfgmux_skip_digits(at), *end = cfgmux_skip_digits(point + 1);
    if (point == at || *point != '.' || end == point + 1)
        return yaml_expected(p, at, "a version such as 1.2", NULL);
    if (point != at + 1 || *at != '1')
        return yaml_expected(p, at, "the version 1.1 or 1.2", NULL);
    const bool is_known = end == point + 2 && point[1] <= '2';
    if (!is_known)
        cfgmux_read_say(p->reader, CFGMUX_WARNING, at, "found a later YAML, which is read as 1.2");
    if (!cfgmux_read_option(p->reader, "version"))
        p->old_schema = is_known && point[1] < '2';
    return end;
}

static const char *tag_directive(yaml_parser *p, const char *at)
{
    const char *end = *at == '!' ? yaml_skip_handle(at) : at;
    if (end == at || !cfgmux_is_blank(*end))
        return yaml_expected(p, end, "a handle such as !e!, a blank and a prefix", NULL);
    const cfgmux_text name = {at, (size_t)(end - at)};
    for (size_t i = 0; i < p->handle_count; i++) {
        const cfgmux_text other = p->handles[i].name;
        if (other.length == name.length && memcmp(other.data, at, name.length) == 0)
            return yaml_fail(p, at, "found a second %TAG for this handle, expected one", NULL);
    }
    if (p->handle_count == YAML_MOST_HANDLES)
        return yaml_fail(p, at, "found over 32 %TAG directives for one document", NULL);
    const char *prefix = cfgmux_skip_blanks(end);
    if ((end = yaml_skip_uri(prefix)) == prefix)
        return yaml_expected(p, prefix, "the prefix that the handle stands for", NULL);
    if (end - prefix > YAML_LONGEST_PREFIX)
        return yaml_fail(p, prefix, "found a tag prefix of over 256 characters", NULL);
    p->handles[p->handle_count++] = (yaml_handle){name, {prefix, (size_t)(end - prefix)}};
    return end;
}

static const char *reserved_directive(const yaml_parser *p, const char *at)
{
    cfgmux_read_say(p->reader, CFGMUX_WARNING, at, "found an unknown directive, which is ignored");
    while (!cfgmux_ends_line(*at) && !(*at == '#' && cfgmux_is_blank(at[-1])))
        at++;
    return at;
}

/* Steps to the next line with text, from where one should end. */
static const char *end_of_line(yaml_parser *p, const char *end)
{
    const char *at = end ? yaml_skip_lines(p, end) : NULL;
    return !at || p->line >= end ? at : yaml_expected(p, at, "the end of the line", NULL);
}

static const char *directives(yaml_parser *p, const char *at)
{
    for (bool has_version = false; at && at == p->line && *at == '%'; at = end_of_line(p, at)) {
        if (CFGMUX_AT(at, "%YAML") && yaml_is_white(at[5])) {
            if (has_version)
                return yaml_fail(p, at, "found a second %YAML, expected one for a document", NULL);
            has_version = true;
            at = version_directive(p, cfgmux_skip_blanks(at + 5));
        } else if (CFGMUX_AT(at, "%TAG") && yaml_is_white(at[4])) {
            at = tag_directive(p, cfgmux_skip_blanks(at + 4));
        } else {
            at = reserved_directive(p, at);
        }
    }
    if (!at || (at == p->line && yaml_is_marker(at, '-')))
        return at;
    return yaml_expected(p, at, "'---' after the directives", NULL);
}

/* ---- Documents ------------------------------------------------------------------------------- */

/* Steps over the end markers and byte-order marks between documents. Unless the one before has
 * `ended`, the next needs its "---". */
static const char *document_prefix(yaml_parser *p, const char *at, bool ended)
{
    while (at && at == p->line) {
        if (CFGMUX_AT(at, YAML_BYTE_ORDER_MARK)) {
            at = yaml_enter_line(p, at + strlen(YAML_BYTE_ORDER_MARK));
        } else if (yaml_is_marker(at, '.')) {
            at = end_of_line(p, at + strlen("..."));
            ended = true;
        } else {
            break;
        }
    }
    return !at || ended || p->indent < 0
               ? at
               : yaml_expected(p, at, "'---' after a byte-order mark", NULL);
}

/* What follows a root that is complete. */
CFGMUX_RARE const char *refuse_after_root(const yaml_parser *p, const char *at, const char *root)
{
    if (*at == '%')
        return yaml_expected(p, at, "'...' to end the document before a directive", NULL);
    if (p->last_entry && p->last_entry >= root)
        return yaml_refuse_indent(p, at, NULL);
    return yaml_expected(p, at, "the end of the document", NULL);
}

static const char *document(yaml_parser *p, const char *at)
{
    const char *version = cfgmux_read_option(p->reader, "version");
    p->old_schema = version && strcmp(version, "1.1") == 0;
    p->handle_count = 0;
    if (at == p->line && *at == '%' && !(at = directives(p, at)))
        return NULL;
    const bool marked = at == p->line && yaml_is_marker(at, '-');
    if (marked)
        p->indent = 0;
    const char *next = yaml_root(p, marked ? at + strlen("---") : at, marked);
    if (next && p->indent >= 0)
        return refuse_after_root(p, next, at);
    return document_prefix(p, next, false);
}

/* ---- The stream ------------------------------------------------------------------------------ */

/* The first line after `at` that starts with `marker`, or NULL. Nothing in YAML can hide one. */
static const char *find_marker(const char *at, const char *marker)
{
    for (const char *start = at; (at = strstr(at + 1, marker)); at = cfgmux_find_line_end(at) - 1) {
        const size_t mark = strlen(YAML_BYTE_ORDER_MARK);
        const bool marked =
            (size_t)(at - start) > mark && CFGMUX_AT(at - mark, YAML_BYTE_ORDER_MARK);
        if (cfgmux_is_newline(*(at - 1 - (marked ? mark : 0))) && yaml_is_white(at[3]))
            return at;
    }
    return NULL;
}

/* Whether another document follows the one at `at`. The root depends on that. */
static bool has_further_document(const char *at)
{
    while (*at == '%')
        at = cfgmux_skip_hash_space(cfgmux_find_line_end(at));
    if (!*at)
        return false;
    if (find_marker(at, "---"))
        return true;
    at = find_marker(at, "...");
    while (at && (yaml_is_marker(at, '.') || CFGMUX_AT(at, YAML_BYTE_ORDER_MARK)))
        at = cfgmux_skip_hash_space(at + 3);
    return at && *at;
}

static const char *documents(yaml_parser *p, const char *at)
{
    const cfgmux_token bracket = cfgmux_bare_token(p->text, p->text, CFGMUX_LIST);
    if (!cfgmux_read_open_as(p->reader, CFGMUX_DOCUMENTS, NULL, NULL, &bracket))
        return NULL;
    while (at && *at) {
        cfgmux_read_entry_start(p->reader, at);
        at = document(p, at);
    }
    return at && yaml_close(p, at, at) ? at : NULL;
}

bool yaml_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    yaml_handle handles[YAML_MOST_HANDLES];
    yaml_parser p = {
        .reader = reader, .text = input->text, .strict = input->strict, .handles = handles};
    const char *at = document_prefix(&p, yaml_enter_line(&p, input->text), true);
    if (at && *at)
        at = has_further_document(at) ? documents(&p, at) : document(&p, at);
    if (at && *at)
        at = yaml_expected(&p, at, "the end of the file", NULL);
    return at && (!p.comments || yaml_report_comments(&p));
}
