#include "report/redact.h"

#include "base/slice.h"
#include "report/secret_text.h"
#include "tree/doc.h"
#include "tree/secret.h"

#include <cfgmux/scan.h>

/* The tree may know of a secret that the text does not betray, as when its name has escapes. What
 * is marked comes from elsewhere, so its line has only a reference to it. */
static bool is_exposed(const redaction *plan, const cfgmux_node *node)
{
    return !node_is_container(node) && node->length > 0 && !node_is_marked_secret(node) &&
           node_source(node) == plan->where.source &&
           !secret_at(plan->bits, node_value_offset(node));
}

bool redaction_start(redaction *plan, place where, bool wants_line)
{
    const source *from = where.source;
    *plan = (redaction){.where = where};
    if (from && (from->doc->hides_values || from->secrecy == SECRETS_ALL)) {
        plan->hides_values = plan->hides_line = true;
        return true;
    }
    /* Without a line to show, a scan of the whole text is not worth its time. */
    if (!wants_line) {
        plan->hides_values = where.node ? node_is_secret(where.node) : from != NULL;
        plan->hides_line = true;
        return true;
    }
    if (from && from->name && from->secrecy == SECRETS_BY_NAME &&
        !(plan->bits = secret_bits_of(from)))
        return false;
    plan->hides_values = where.node && node_is_secret(where.node);
    plan->hides_line = plan->hides_values && plan->bits && is_exposed(plan, where.node);
    return true;
}

/* With no node to ask, the quoted text is taken to be what stands at the place. */
static bool is_secret(const redaction *plan, cfgmux_text quoted)
{
    if (plan->hides_values || plan->where.node || !plan->bits)
        return plan->hides_values;
    const size_t quotes = quoted.length > 2 && quoted.data[0] == '\'' ? 2 : 0;
    const size_t end = plan->where.offset + quoted.length - quotes;
    for (size_t at = plan->where.offset; at < end && at < plan->where.source->length; at++) {
        if (secret_at(plan->bits, at))
            return true;
    }
    return false;
}

/* Takes from `rest` all before the mark, and the mark. A text that was cut short may lack it. */
static cfgmux_text take_to_mark(cfgmux_text *rest, cfgmux_text mark)
{
    const char *start = rest->data, *end = start + rest->length, *at = start;
    while (at < end && !text_starts_with(text_between(at, end), mark))
        at++;
    *rest = text_between(at < end ? at + mark.length : end, end);
    return text_between(start, at);
}

void redact_marked(buffer *out, cfgmux_text text, const redaction *plan)
{
    while (text.length > 0) {
        buffer_add_text(out, take_to_mark(&text, TEXT(VALUE_START)));
        const cfgmux_text quoted = take_to_mark(&text, TEXT(VALUE_END));
        buffer_add_text(out, quoted.length > 0 && is_secret(plan, quoted) ? TEXT(HIDDEN) : quoted);
    }
}

static bool joins(char before, char after)
{
    return (cfgmux_is_letter(before) || cfgmux_is_digit(before)) &&
           (cfgmux_is_letter(after) || cfgmux_is_digit(after));
}

void redact_unmarked(buffer *out, cfgmux_text text, const redaction *plan)
{
    const cfgmux_text value = plan->hides_values ? cfgmux_text_of(plan->where.node) : NO_TEXT;
    const char *end = text.data + text.length;
    for (const char *at = text.data; at < end;) {
        const bool found =
            value.length > 0 && text_starts_with(text_between(at, end), value) &&
            (at == text.data || !joins(at[-1], *at)) &&
            (at + value.length == end || !joins(at[value.length - 1], at[value.length]));
        buffer_add_text(out, found ? TEXT(HIDDEN) : (cfgmux_text){at, 1});
        at += found ? value.length : 1;
    }
}

const char *mark_values(arena *pool, const char *format)
{
    static const char conversion[] = "%.*s";
    if (!strstr(format, conversion))
        return format;
    char *marked = arena_take(pool, 2 * strlen(format) + 1), *to = marked;
    while (marked && *format) {
        const size_t quotes = strncmp(format, "'%.*s'", sizeof "'%.*s'" - 1) == 0 ? 2 : 0;
        const bool is_value = quotes || strncmp(format, conversion, sizeof conversion - 1) == 0;
        const size_t plain = strncmp(format, "%%", 2) == 0 ? 2 : 1;
        const size_t length = is_value ? sizeof conversion - 1 + quotes : plain;
        to += sprintf(to, is_value ? VALUE_START "%.*s" VALUE_END : "%.*s", (int)length, format);
        format += length;
    }
    return marked;
}
