#include "write/writer.h"

#include "edit/lines.h"

bool writer_no_memory(writer *w)
{
    if (!w->status)
        w->status = report_no_memory(w->report);
    return false;
}

static bool grow_output(cfgmux_output *output, size_t size)
{
    writer *w = (writer *)output;
    buffer *bytes = w->bytes;
    if (output->at)
        bytes->length = writer_length(w);
    if (!buffer_reserve(bytes, size))
        return writer_no_memory(w);
    output->at = bytes->data + bytes->length;
    output->end = bytes->data + bytes->capacity;
    return true;
}

bool writer_pad(writer *w, buffer *bytes)
{
    if (bytes->failed || !buffer_reserve(bytes, ITEM_PADDING))
        return writer_no_memory(w);
    memset(bytes->data + bytes->length, 0, ITEM_PADDING);
    return true;
}

/* A padded copy of the style's choice, or else of the format's, which may be NULL. */
static cfgmux_text punctuation(writer *w, cfgmux_text chosen, const char *usual)
{
    const cfgmux_text text = chosen.data ? chosen : text_from(usual ? usual : "");
    char *copy = arena_zeroed(&w->pool, text.length + ITEM_PADDING);
    if (!copy) {
        writer_no_memory(w);
        return TEXT("");
    }
    memcpy(copy, text.data, text.length);
    return (cfgmux_text){copy, text.length};
}

static brackets brackets_from(writer *w, const char *open, const char *separator, const char *close)
{
    brackets pair = {.open = punctuation(w, NO_TEXT, open),
                     .close = punctuation(w, NO_TEXT, close),
                     .separator = punctuation(w, NO_TEXT, separator)};
    pair.tight_open = trim_end(pair.open);
    pair.tight_close = trim_start(pair.close);
    return pair;
}

static void take_punctuation(writer *w, const piece_style *style)
{
    const cfgmux_spelling *spelling = w->spelling;
    w->assign = punctuation(w, style->assign, spelling->assign);
    w->unit = punctuation(w, style->unit, spelling->indent);
    w->line_separator = punctuation(w, NO_TEXT, spelling->line_separator);
    w->joiner = text_from(spelling->joiner ? spelling->joiner : ".");
    w->group = brackets_from(w, spelling->group_open, spelling->separator, spelling->group_close);
    w->list = brackets_from(w, spelling->list_open, spelling->list_separator, spelling->list_close);
    w->out.newline = punctuation(w, style->newline, spelling->newline ? spelling->newline : "\n");
    buffer_add_text(&w->line, w->out.newline);
    buffer_add_text(&w->line, style->indent);
    if (writer_pad(w, &w->line))
        w->out.indent = (cfgmux_text){w->line.data + w->out.newline.length, style->indent.length};
}

bool writer_start(writer *w, buffer *bytes, const piece_style *style, const cfgmux_options *options,
                  cfgmux_report *report)
{
    const cfgmux_spelling *spelling = style->format->spelling;
    const allocator memory = bytes->memory;
    *w = (writer){
        .out = {.grow = grow_output, .edited = style->edited.data ? style->edited : TEXT("")},
        .bytes = bytes,
        .start = bytes->length,
        .format = style->format,
        .spelling = spelling,
        .options = options,
        .traits = spelling->traits,
        .one_line = style->one_line && spelling->separator,
        .quote_names = style->quote_names,
        .writes_comments = spelling->comment_marker != NULL,
        .trails_comments = spelling->traits & CFGMUX_TRAILING_COMMENTS,
        .line.memory = memory,
        .names.memory = memory,
        .claims.memory = memory,
        .path.memory = memory,
        .listings.memory = memory,
        .scratch.memory = memory,
        .pool.memory = memory,
        .report = report,
        .counts.limit = options->limits[CFGMUX_MAX_ERRORS],
    };
    take_punctuation(w, style);
    return !w->status && grow_output(&w->out, ITEM_PADDING);
}

cfgmux_status writer_finish(writer *w)
{
    if (w->listings.failed || (w->journal && w->journal->failed))
        writer_no_memory(w);
    const cfgmux_status status = w->status ? w->status : w->fault;
    w->bytes->length = status ? w->start : writer_length(w);
    memory_free(&w->pool.memory, w->members);
    names_free(&w->names);
    names_free(&w->claims);
    buffer_free(&w->line);
    buffer_free(&w->path);
    buffer_free(&w->listings);
    buffer_free(&w->scratch);
    arena_free(&w->pool);
    return status;
}

bool writer_charge(writer *w, const cfgmux_node *node, size_t size)
{
    const size_t limit = w->options->limits[CFGMUX_MAX_EXPANSION];
    if (size <= limit - w->expansion)
        w->expansion += size;
    else if (!w->status)
        w->status = report_limit(w->report, place_of(node), CFGMUX_MAX_EXPANSION, limit);
    return !w->status;
}

bool writer_rewind(writer *w, const bookmark *mark)
{
    w->out.at = w->bytes->data + mark->length;
    w->pending = mark->pending;
    if (w->journal)
        w->journal->length = mark->journal_length;
    return false;
}
