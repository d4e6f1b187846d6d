/* Making messages. */
#include "report/report.h"

#include "base/slice.h"
#include "os/error.h"
#include "report/excerpt.h"
#include "report/glyph.h"
#include "report/redact.h"
#include "tree/secret.h"

#include <errno.h>

place place_of(const cfgmux_node *node)
{
    if (!node)
        return NOWHERE;
    return (place){.source = node_source(node), .offset = node_offset(node), .node = node};
}

place place_of_value(const cfgmux_node *node)
{
    if (!node)
        return NOWHERE;
    return (place){.source = node_source(node), .offset = node_value_offset(node), .node = node};
}

/* The data is NULL if memory ran out. */
CFGMUX_PRINTF(2, 0)
static cfgmux_text formatted(arena *scratch, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length < 0)
        return text_from(format);
    const size_t size = (size_t)length + 1;
    char *text = arena_take(scratch, size);
    if (!text || vsnprintf(text, size, format, arguments) != length)
        return NO_TEXT;
    return (cfgmux_text){text, size - 1};
}

static bool is_from_program(const cfgmux_message *message)
{
    return strcmp(message->code, "user") == 0;
}

static const char *fit_to_print(arena *scratch, const cfgmux_message *message, cfgmux_text text,
                                const redaction *plan)
{
    buffer redacted = {.memory = scratch->memory};
    if (text.data)
        (is_from_program(message) ? redact_unmarked : redact_marked)(&redacted, text, plan);
    const char *shown =
        text.data && !redacted.failed ? glyphs_of(scratch, buffer_text(&redacted)) : NULL;
    buffer_free(&redacted);
    return shown;
}

/* A note of the library's that stands alone tells of a success, as of a conversion. */
static bool wants_excerpt(const cfgmux_message *message)
{
    return message->severity != CFGMUX_NOTE || message->attached || is_from_program(message);
}

static const char *path_to(arena *scratch, const cfgmux_node *node)
{
    if (!node)
        return "";
    const size_t length = path_for_message(node, NULL, 0);
    char *path = arena_take(scratch, length + 1);
    if (!path || path_for_message(node, path, length + 1) != length)
        return NULL;
    return glyphs_of(scratch, (cfgmux_text){path, length});
}

/* Completes a message that has its severity and code, and delivers it. */
CFGMUX_PRINTF(4, 0)
static void compose_v(cfgmux_report *report, cfgmux_message message, place where,
                      const char *format, va_list arguments)
{
    arena scratch = {.memory = report->pool.memory};
    buffer line = {.memory = report->pool.memory};
    const source *from = where.source;
    redaction plan;
    const bool planned = redaction_start(&plan, where, wants_excerpt(&message));

    message.text =
        planned ? fit_to_print(&scratch, &message, formatted(&scratch, format, arguments), &plan)
                : NULL;
    message.path = path_to(&scratch, where.node);
    message.file = where.file ? where.file : "";
    message.excerpt = "";
    if (from && from->name) {
        const cfgmux_position position = source_position(from, where.offset);
        message.file = from->name;
        message.line = position.line;
        message.column = position.column;
    }
    if (from && from->name && planned && !plan.hides_line) {
        message.caret =
            excerpt_add(&line, (cfgmux_text){from->text, from->length}, where.offset, plan.bits);
        message.excerpt = buffer_string(&line);
    }
    if (message.text && message.path && message.excerpt)
        report_deliver(report, &message);
    else
        report_lose(report, message.severity, message.attached);
    buffer_free(&line);
    arena_free(&scratch);
}

CFGMUX_PRINTF(4, 5)
static void compose(cfgmux_report *report, cfgmux_message message, place where, const char *format,
                    ...)
{
    va_list arguments;
    va_start(arguments, format);
    compose_v(report, message, where, format, arguments);
    va_end(arguments);
}

static cfgmux_message attached_note(const char *code)
{
    return (cfgmux_message){.severity = CFGMUX_NOTE, .attached = true, .code = code};
}

static void attach_includes(cfgmux_report *report, const source *from)
{
    for (; from && from->file && from->file->includer; from = from->file->includer) {
        const place where = {.source = from->file->includer, .offset = from->file->included_at};
        compose(report, attached_note("included"), where, "included from here");
    }
}

void report_say_v(cfgmux_report *report, cfgmux_severity severity, const char *code, place where,
                  const char *format, va_list arguments)
{
    if (!report)
        return;
    compose_v(report, (cfgmux_message){.severity = severity, .code = code}, where, format,
              arguments);
    if (severity != CFGMUX_NOTE)
        attach_includes(report, where.source);
}

void report_say(cfgmux_report *report, cfgmux_severity severity, const char *code, place where,
                const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_say_v(report, severity, code, where, format, arguments);
    va_end(arguments);
}

cfgmux_status report_fail(cfgmux_report *report, cfgmux_status status, place where,
                          const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_say_v(report, CFGMUX_ERROR, cfgmux_status_name(status), where, format, arguments);
    va_end(arguments);
    return status;
}

void cfgmux_report_add(cfgmux_report *report, cfgmux_severity severity, const cfgmux_node *node,
                       const char *format, ...)
{
    if (!format)
        return;
    if (severity != CFGMUX_NOTE && severity != CFGMUX_WARNING)
        severity = CFGMUX_ERROR;
    va_list arguments;
    va_start(arguments, format);
    report_say_v(report, severity, "user", place_of(node), format, arguments);
    va_end(arguments);
}

void report_attach_v(cfgmux_report *report, place where, const char *format, va_list arguments)
{
    const bool is_hint = !where.source && !where.node && !where.file;
    if (report)
        compose_v(report, attached_note(is_hint ? "hint" : "related"), where, format, arguments);
}

void report_attach(cfgmux_report *report, place where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_attach_v(report, where, format, arguments);
    va_end(arguments);
}

cfgmux_status report_errno(cfgmux_report *report, place where, const char *action, int error)
{
    const cfgmux_status status = error == ENOMEM ? CFGMUX_NO_MEMORY : CFGMUX_IO;
    char reason[256];
    if (os_error_text(error, reason, sizeof reason) != 0)
        return report_fail(report, status, where, "cannot %s: error %d", action, error);
    return report_fail(report, status, where, "cannot %s: %s", action, reason);
}

cfgmux_status report_no_memory(cfgmux_report *report)
{
    /* It needs no memory on its way to a handler. */
    static const cfgmux_message message = {CFGMUX_ERROR, false,           "no-memory", "", 0, 0,
                                           "",           "out of memory", "",          0};
    if (report)
        report_deliver(report, &message);
    return CFGMUX_NO_MEMORY;
}
