/* Running a format's reader, and the services that it may ask for. */
#include "load/reader.h"

#include "base/slice.h"
#include "layout/layout.h"
#include "load/replay.h"
#include "load/typo_hints.h"
#include "text/utf8.h"

#include <cfgmux/token.h>

cfgmux_input reader_input(const source *from, const cfgmux_options *options)
{
    return (cfgmux_input){.text = from->text,
                          .end = from->text + from->length,
                          .strict = options->flags & CFGMUX_STRICT,
                          .keeps_layout = options->flags & CFGMUX_KEEP_LAYOUT};
}

static void switch_source(cfgmux_reader *reader, source *from, const char *bad_byte)
{
    reader->source = from;
    reader->text = from->text;
    reader->bad_byte = bad_byte;
    builder_resume(reader);
}

bool reader_read_source(cfgmux_reader *reader, source *from, const char *bad_byte)
{
    source *outer = reader->source;
    const char *outer_bad_byte = reader->bad_byte;
    const cfgmux_node *open = reader->open;
    switch_source(reader, from, bad_byte);

    cfgmux_input input = reader_input(from, reader->options);
    input.guessed = reader->guessed;
    input.depth = open ? open->depth : 0;
    input.user = from->format->user;
    bool read = from->format->read(reader, &input);
    if (reader->open != open)
        read = reader->status ? reader_stop(reader, reader->status)
                              : reader_misused(reader, "left a group or list open");
    else if (!read && !reader->status)
        reader_fail(reader, CFGMUX_SYNTAX, from->text, "the text is not valid %s",
                    from->format->name);
    else if (reader->bad_byte && !reader->status)
        read = reader_refuse_bad_byte(reader);

    switch_source(reader, outer, outer_bad_byte);
    return read && !reader->stopped;
}

static bool open_root(cfgmux_reader *reader)
{
    const cfgmux_token bracket = cfgmux_bare_token(reader->text, reader->text, CFGMUX_GROUP);
    return cfgmux_read_open(reader, NULL, NULL, &bracket);
}

static bool close_root(cfgmux_reader *reader)
{
    const char *end = reader->text + reader->source->length;
    return cfgmux_read_close(reader, end, end);
}

static bool needs_utf8(const cfgmux_reader *reader)
{
    return reader->traits & CFGMUX_STRICT_UTF8 && reader->options->flags & CFGMUX_STRICT;
}

static bool read_document(cfgmux_reader *reader, const char *bad_byte)
{
    source *whole = reader->source;
    if (needs_utf8(reader) && whole->file && whole->file->encoding)
        return reader_fail(reader, CFGMUX_ENCODING, whole->text, "found %s, expected UTF-8",
                           whole->file->encoding);
    if (!(reader->traits & CFGMUX_EXPLICIT_ROOT))
        return open_root(reader) && reader_read_source(reader, whole, bad_byte) &&
               close_root(reader);
    if (!reader_read_source(reader, whole, bad_byte))
        return false;
    return reader->doc->root || (open_root(reader) && close_root(reader));
}

cfgmux_status reader_run(cfgmux_reader *reader, cfgmux_doc *doc, const cfgmux_format *format,
                         const cfgmux_options *options, const char *bad_byte, bool guessed,
                         cfgmux_report *report)
{
    name_filter outer_names[FILTERED_DEPTH];
    *reader = (cfgmux_reader){.outer_names = outer_names,
                              .doc = doc,
                              .source = &doc->main,
                              .text = doc->main.text,
                              .options = options,
                              .traits = format->traits,
                              .repeated_values = format_repeats(format, false),
                              .repeated_groups = format_repeats(format, true),
                              .depth_limit = doc->max_depth +
                                             (format->traits & CFGMUX_EXPLICIT_ROOT ? 0U : 1U),
                              .folds_names = format->top_folding || format->inner_folding,
                              .keep_layout = options->flags & CFGMUX_KEEP_LAYOUT,
                              .guessed = guessed,
                              .limits_repeats = format_limits_repeats(format),
                              .scratch.memory = doc->pool.memory,
                              .seen.memory = doc->pool.memory,
                              .members.memory = doc->pool.memory,
                              .anchors.memory = doc->pool.memory,
                              .report = report,
                              .counts.limit = options->limits[CFGMUX_MAX_ERRORS]};
    doc->root = doc->copies = NULL;
    if (!(doc->main.format = format_keep(&doc->pool, format)))
        return reader->status = report_no_memory(report);
    doc->main.notes = NULL;
    doc->main.doubts = NULL;
    doc->main.next = NULL;
    doc->main.layout = NULL;
    doc->main.has_comments = false;
    if (read_document(reader, bad_byte) &&
        (!reader->finish_reopened || reader->finish_reopened(reader)) && report && !reader->status)
        typo_warn(reader);
    reader->outer_names = NULL;
    if (reader->scratch.chunks)
        arena_free(&reader->scratch);
    map_free(&reader->seen);
    map_free(&reader->members);
    map_free(&reader->anchors);
    return reader->status;
}

static NOINLINE bool excuse_bad_bytes(cfgmux_reader *reader, const cfgmux_token *comment)
{
    if (reader->bad_byte < comment->start || needs_utf8(reader))
        return reader_refuse_bad_byte(reader);
    const place where = reader_place(reader, reader->bad_byte);
    if (!reader->warned_of_bad_bytes && reader_admits(reader, CFGMUX_OK, where)) {
        report_say(reader->report, CFGMUX_WARNING, "encoding", where,
                   "found the byte 0x%02X in a comment, expected UTF-8",
                   (uint8_t)*reader->bad_byte);
        report_attach(reader->report, NOWHERE,
                      "name the file's encoding with --encoding" IN_C(C_ENCODING));
    }
    reader->warned_of_bad_bytes = true;
    const cfgmux_text rest = text_between(comment->end, reader->text + reader->source->length);
    const size_t fault = utf8_first_fault(rest);
    reader->bad_byte = fault < rest.length ? rest.data + fault : NULL;
    return true;
}

bool cfgmux_read_comment(cfgmux_reader *reader, const cfgmux_token *comment)
{
    reader->source->has_comments = true;
    if (reader->bad_byte && reader->bad_byte < comment->end && !excuse_bad_bytes(reader, comment))
        return false;
    return !reader->keep_layout || layout_comment(reader->source, reader->open, comment) ||
           reader_no_memory(reader);
}

bool cfgmux_read_directive(cfgmux_reader *reader, const cfgmux_token *directive)
{
    return !reader->keep_layout || layout_directive(reader->source, reader->open, directive) ||
           reader_no_memory(reader);
}

void cfgmux_read_entry_start(cfgmux_reader *reader, const char *at)
{
    if (reader->keep_layout && !layout_start(reader->source, at))
        reader_no_memory(reader);
}

void cfgmux_read_separator(cfgmux_reader *reader, const char *start, const char *end)
{
    if (reader->keep_layout && !layout_separator(reader->source, start, end))
        reader_no_memory(reader);
}

bool cfgmux_read_conversion_note(cfgmux_reader *reader, const char *at, const char *text)
{
    source_note **link = &reader->source->notes;
    while (*link && (*link)->text != text)
        link = &(*link)->next;
    if (*link)
        return true;
    if (!(*link = arena_take(&reader->doc->pool, sizeof **link)))
        return reader_no_memory(reader);
    **link = (source_note){.text = text, .at = reader_place(reader, at).offset};
    return true;
}

char *cfgmux_read_scratch(cfgmux_reader *reader, size_t size)
{
    char *room = arena_take(&reader->scratch, size);
    reader->scratch_in_use = true;
    if (!room)
        reader_no_memory(reader);
    return room;
}

const char *cfgmux_read_option(const cfgmux_reader *reader, const char *name)
{
    return options_format_option(reader->options, reader->source->format, name);
}

bool cfgmux_read_wants_text(const cfgmux_reader *reader)
{
    if (reader->open && reader->options->replay)
        return replay_wants_text(reader);
    return reader->options->schema && reader->open &&
           reader->options->schema_hooks->wants_text(reader->options->schema, reader->open);
}
