/* Errors and warnings while reading. */
#include "load/foreign.h"
#include "load/reader.h"

place reader_place(const cfgmux_reader *reader, const char *at)
{
    const uintptr_t offset = (uintptr_t)at - (uintptr_t)reader->text;
    return (place){.source = reader->source,
                   .offset = offset <= reader->source->length ? (uint32_t)offset : 0};
}

bool reader_admits(cfgmux_reader *reader, cfgmux_status status, place where)
{
    if (status && !reader->status) {
        reader->status = status;
        reader->reached = where.source == &reader->doc->main ? where.offset : UINT32_MAX;
    }
    reader->muted = reader->stopped ||
                    !message_count_admits(&reader->counts, status ? CFGMUX_ERROR : CFGMUX_WARNING,
                                          reader->report);
    reader->stopped |= status && reader->muted;
    return !reader->muted;
}

bool reader_stop(cfgmux_reader *reader, cfgmux_status status)
{
    if (!reader->status || status == CFGMUX_NO_MEMORY)
        reader->status = status;
    reader->stopped = reader->muted = true;
    return false;
}

bool reader_no_memory(cfgmux_reader *reader)
{
    return reader_stop(reader, report_no_memory(reader->report));
}

bool reader_limit(cfgmux_reader *reader, cfgmux_limit limit, const char *at)
{
    return reader_stop(reader, report_limit(reader->report, reader_place(reader, at), limit,
                                            reader->options->limits[limit]));
}

bool reader_misused(cfgmux_reader *reader, const char *how)
{
    return reader_stop(reader, report_fail(reader->report, CFGMUX_USAGE,
                                           (place){.file = reader->source->name},
                                           "the %s reader %s", reader->source->format->name, how));
}

bool reader_refuse_bad_byte(cfgmux_reader *reader)
{
    const place where = reader_place(reader, reader->bad_byte);
    if (reader_admits(reader, CFGMUX_ENCODING, where)) {
        report_fail(reader->report, CFGMUX_ENCODING, where, "found the byte 0x%02X, expected UTF-8",
                    (uint8_t)*reader->bad_byte);
        report_attach(reader->report, NOWHERE,
                      "name the file's encoding, as in --encoding windows-1252" IN_C(C_ENCODING));
    }
    return reader_stop(reader, CFGMUX_ENCODING);
}

static CFGMUX_PRINTF(4, 0) void say(cfgmux_reader *reader, cfgmux_status status, const char *at,
                                    const char *format, va_list arguments)
{
    /* A bad byte that came first is the likelier cause. */
    if (status && reader->bad_byte && at && reader->bad_byte <= at) {
        reader_refuse_bad_byte(reader);
        return;
    }
    /* A second error at one place can only follow from the first. */
    if ((reader->muted = status && at && at == reader->last_error))
        return;
    if (status)
        reader->last_error = at;
    const place where = reader_place(reader, at);
    if (reader_admits(reader, status, where))
        report_say_v(reader->report, status ? CFGMUX_ERROR : CFGMUX_WARNING,
                     status ? cfgmux_status_name(status) : "suspect", where, format, arguments);
    /* Something was left open, and to go on would be to read its inside as if it were not. */
    reader->stopped |= status && at == reader->text + reader->source->length;
}

bool reader_fail(cfgmux_reader *reader, cfgmux_status status, const char *at, const char *format,
                 ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(reader, status, at, format, arguments);
    va_end(arguments);
    return false;
}

void cfgmux_read_say(cfgmux_reader *reader, cfgmux_severity severity, const char *at,
                     const char *format, ...)
{
    const char *marked = reader->report ? mark_values(&reader->scratch, format) : format;
    reader->scratch_in_use |= marked != format;
    va_list arguments;
    va_start(arguments, format);
    if (!marked)
        reader_no_memory(reader);
    else if (severity != CFGMUX_NOTE)
        say(reader, severity == CFGMUX_ERROR ? CFGMUX_SYNTAX : CFGMUX_OK, at, marked, arguments);
    else if (!reader->muted)
        report_attach_v(reader->report, at ? reader_place(reader, at) : NOWHERE, marked, arguments);
    va_end(arguments);
}

bool cfgmux_read_recover(cfgmux_reader *reader)
{
    return reader->options->flags & CFGMUX_KEEP_GOING && !reader->stopped;
}

void cfgmux_read_foreign(cfgmux_reader *reader, const char *at, const char *what)
{
    const place where = reader_place(reader, at);
    if (reader_admits(reader, CFGMUX_SYNTAX, where))
        foreign_refuse(reader->report, where, what);
    reader_stop(reader, CFGMUX_SYNTAX);
}

/* Whether this kind of doubt is yet to be warned of. Past a few kinds, all are. */
static bool is_new_doubt(cfgmux_reader *reader, const char *what)
{
    size_t i = 0;
    while (i + 1 < COUNT_OF(reader->doubted) && reader->doubted[i] && reader->doubted[i] != what)
        i++;
    const bool is_new = reader->doubted[i] != what;
    reader->doubted[i] = what;
    return is_new;
}

bool cfgmux_read_doubt(cfgmux_reader *reader, const char *start, const char *end, const char *what,
                       const char *formats)
{
    if (reader->options->from)
        return true;
    const place where = reader_place(reader, start);
    source_doubt *doubt = arena_take(&reader->doc->pool, sizeof *doubt);
    if (!doubt)
        return reader_no_memory(reader);
    *doubt = (source_doubt){reader->source->doubts, what, formats, where.offset,
                            reader_place(reader, end).offset};
    reader->source->doubts = doubt;
    if (is_new_doubt(reader, what) && reader_admits(reader, CFGMUX_OK, where))
        report_say(reader->report, CFGMUX_WARNING, "doubtful", where,
                   "programs read this in different ways: %s; choose with --from %s" IN_C(C_FROM),
                   what, formats);
    return true;
}
