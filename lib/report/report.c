/* A report as a store of messages. */
#include "report/report.h"

#include "base/slice.h"

const char *cfgmux_status_name(cfgmux_status status)
{
    static const char names[][sizeof "unset-variable"] = {
        [CFGMUX_OK] = "ok",
        [CFGMUX_NOT_FOUND] = "not-found",
        [CFGMUX_SEVERAL] = "several",
        [CFGMUX_BAD_VALUE] = "bad-value",
        [CFGMUX_SYNTAX] = "syntax",
        [CFGMUX_ENCODING] = "encoding",
        [CFGMUX_UNKNOWN_FORMAT] = "unknown-format",
        [CFGMUX_UNSET_VARIABLE] = "unset-variable",
        [CFGMUX_INCLUDE] = "include",
        [CFGMUX_SCHEMA] = "schema",
        [CFGMUX_REFUSED] = "refused",
        [CFGMUX_CONFLICT] = "conflict",
        [CFGMUX_LIMIT] = "limit",
        [CFGMUX_IO] = "io",
        [CFGMUX_NO_MEMORY] = "no-memory",
        [CFGMUX_USAGE] = "usage",
    };
    return (size_t)status < COUNT_OF(names) ? names[status] : "unknown";
}

cfgmux_report *cfgmux_report_new(void)
{
    return cfgmux_report_new_with(NULL, NULL);
}

cfgmux_report *cfgmux_report_new_with(cfgmux_allocate_fn *allocate, void *user)
{
    const allocator memory = {allocate, user};
    cfgmux_report *report = memory_zeroed(&memory, 1, sizeof *report);
    if (report)
        report->pool.memory = memory;
    return report;
}

void report_release(cfgmux_report *report)
{
    if (!report)
        return;
    if (report->pool.chunks || report->messages) {
        memory_free(&report->pool.memory, (void *)report->messages);
        arena_free(&report->pool);
    }
    report->messages = NULL;
    report->count = report->capacity = 0;
    report->lost = report->last_was_lost = false;
}

void cfgmux_report_clear(cfgmux_report *report)
{
    report_release(report);
}

void cfgmux_report_free(cfgmux_report *report)
{
    if (!report)
        return;
    const allocator memory = report->pool.memory;
    report_release(report);
    memory_free(&memory, report);
}

void cfgmux_report_set_handler(cfgmux_report *report, cfgmux_message_fn *handler, void *user)
{
    if (report) {
        report->handler = handler;
        report->user = user;
    }
}

/* These stand in for what was lost, and so need no memory. */
static const cfgmux_message *loss_message(cfgmux_severity severity)
{
    static const cfgmux_message losses[] = {
        {CFGMUX_WARNING, false, "no-memory", "", 0, 0, "", "out of memory; a message is missing",
         "", 0},
        {CFGMUX_ERROR, false, "no-memory", "", 0, 0, "", "out of memory; an error is missing", "",
         0},
    };
    return &losses[severity == CFGMUX_ERROR];
}

const cfgmux_message *cfgmux_report_at(const cfgmux_report *report, size_t index)
{
    if (!report)
        return NULL;
    if (index < report->count)
        return report->messages[index];
    return index == report->count && report->lost ? loss_message(report->worst_lost) : NULL;
}

void report_lose(cfgmux_report *report, cfgmux_severity severity, bool attached)
{
    if (!attached)
        report->last_was_lost = true;
    if (report->handler) {
        report->last_was_lost = true;
        report->handler(report->user, loss_message(severity));
    } else if (!report->lost || severity > report->worst_lost) {
        report->lost = true;
        report->worst_lost = severity;
    }
}

static bool copy_string(arena *pool, const char **string)
{
    *string = **string ? arena_copy(pool, text_from(*string)) : "";
    return *string != NULL;
}

static bool keep(cfgmux_report *report, const cfgmux_message *message)
{
    arena *pool = &report->pool;
    void *grown = memory_grow(&pool->memory, (void *)report->messages, &report->capacity,
                              report->count + 1, sizeof(cfgmux_message *));
    if (!grown)
        return false;
    report->messages = (cfgmux_message **)grown;

    cfgmux_message *copy = arena_take(pool, sizeof *copy);
    if (!copy)
        return false;
    *copy = *message;
    if (!copy_string(pool, &copy->code) || !copy_string(pool, &copy->file) ||
        !copy_string(pool, &copy->path) || !copy_string(pool, &copy->text) ||
        !copy_string(pool, &copy->excerpt))
        return false;
    report->messages[report->count++] = copy;
    return true;
}

void report_deliver(cfgmux_report *report, const cfgmux_message *message)
{
    if (message->attached && report->last_was_lost)
        return; /* it would seem to belong to another message */
    report->last_was_lost = false;
    if (report->handler)
        report->handler(report->user, message);
    else if (!keep(report, message))
        report_lose(report, message->severity, message->attached);
}
