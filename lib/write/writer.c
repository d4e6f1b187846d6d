#include "write/writer.h"
#include "write/shapes.h"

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

bool writer_append(writer *w, buffer *bytes, cfgmux_text text)
{
    if (bytes->failed || !buffer_reserve(bytes, text.length + ITEM_PADDING))
        return writer_no_memory(w);
    if (text.length > 0)
        memmove(bytes->data + bytes->length, text.data, text.length);
    bytes->length += text.length;
    memset(bytes->data + bytes->length, 0, ITEM_PADDING);
    return true;
}

/* A padded copy of the style's choice, or else of the format's, which may be NULL. */
static cfgmux_text chosen_or(writer *w, cfgmux_text chosen, const char *usual)
{
    static const char nothing[ITEM_PADDING];
    const cfgmux_text text = chosen.data || !usual ? chosen : text_from(usual);
    if (text.data && text.length > 0) {
        char *copy = arena_zeroed(&w->pool, text.length + ITEM_PADDING);
        if (copy)
            return (cfgmux_text){memcpy(copy, text.data, text.length), text.length};
        writer_no_memory(w);
    }
    return (cfgmux_text){nothing, 0};
}

static cfgmux_text padded(writer *w, const char *usual)
{
    return chosen_or(w, NO_TEXT, usual);
}

static cfgmux_text without_last_blanks(cfgmux_text text)
{
    return text_between(text.data, cfgmux_trim_blanks(text.data, text.data + text.length));
}

static void take_brackets(writer *w, brackets *pair, const char *open, const char *separator,
                          const char *close)
{
    pair->open = padded(w, open);
    pair->separator = padded(w, separator);
    pair->close = padded(w, close);
    pair->tight_open = without_last_blanks(pair->open);
    pair->tight_close =
        text_between(cfgmux_skip_blanks(pair->close.data), pair->close.data + pair->close.length);
}

static void take_punctuation(writer *w, const text_style *style)
{
    static const char blank[1 + ITEM_PADDING] = " ";
    const cfgmux_spelling *spelling = w->spelling;
    w->blank = (cfgmux_text){blank, 1};
    w->assign = chosen_or(w, style->assign, spelling->assign);
    w->assign_blanks = w->assign.length - without_last_blanks(w->assign).length;
    w->out.unit = chosen_or(w, style->unit, spelling->indent);
    w->comment_marker = padded(w, spelling->comment_marker);
    w->joiner = text_from(spelling->joiner ? spelling->joiner : ".");
    take_brackets(w, &w->group, spelling->group_open, spelling->separator, spelling->group_close);
    take_brackets(w, &w->list, spelling->list_open, spelling->list_separator, spelling->list_close);
    w->list.line_separator = padded(w, w->shape->put_entry_start ? NULL : spelling->line_separator);
    const bool parts_members = !w->can->one_line_groups && spelling_parts_lines(w->format);
    w->group.line_separator = parts_members ? w->list.line_separator : padded(w, NULL);
    w->out.newline = chosen_or(w, style->newline, spelling->newline ? spelling->newline : "\n");
    if (writer_append(w, &w->line, w->out.newline) && writer_append(w, &w->line, style->indent))
        w->out.indent = (cfgmux_text){w->line.data + w->out.newline.length, style->indent.length};
}

const char *writer_option(const cfgmux_output *output, const char *name)
{
    const writer *w = (const writer *)output;
    return options_format_option(w->options, w->format, name);
}

static const shape *const shapes[] = {[CFGMUX_FLAT] = &sections_shape,
                                      [CFGMUX_SECTIONS] = &sections_shape,
                                      [CFGMUX_BLOCKS] = &blocks_shape,
                                      [CFGMUX_OBJECTS] = &objects_shape,
                                      [CFGMUX_TABLES] = &tables_shape,
                                      [CFGMUX_OUTLINE] = &outline_shape,
                                      [CFGMUX_BARE_OBJECTS] = &bare_objects_shape,
                                      [CFGMUX_ROWS] = &rows_shape};

bool writer_start(writer *w, buffer *bytes, const text_style *style, const cfgmux_options *options,
                  cfgmux_report *report)
{
    const cfgmux_spelling *spelling = style->format->spelling;
    const allocator memory = bytes->memory;
    *w = (writer){
        .out = {.grow = grow_output,
                .option = writer_option,
                .encoding = style->encoding,
                .edited = style->edited.data ? style->edited : TEXT("")},
        .bytes = bytes,
        .start = bytes->length,
        .format = style->format,
        .base = format_base(style->format),
        .spelling = spelling,
        .options = options,
        .style = style,
        .stays_on_line = style->follows_marker,
        .shape = shapes[spelling->shape],
        .can = capabilities_of(style->format),
        .traits = spelling->traits,
        .one_line = style->one_line && spelling->separator,
        .repeats_names = format_writes_repeats(style->format, NO_TEXT, false),
        .writes_comments = spelling->comment_marker != NULL,
        .trails_comments =
            spelling->traits & (CFGMUX_TRAILING_COMMENTS | CFGMUX_TOLERATES_TRAILING),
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
    if (w->expected && w->expected->failed)
        writer_no_memory(w);
    const cfgmux_status status = w->status ? w->status : w->fault;
    w->bytes->length = status ? w->start : writer_length(w);
    memory_free(&w->pool.memory, w->members);
    memory_free(&w->pool.memory, (void *)w->inherited);
    map_free(&w->names);
    map_free(&w->claims);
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
    if (w->expected)
        w->expected->length = mark->expected_length;
    return false;
}
