#include "load/replay.h"

#include "base/slice.h"
#include "layout/layout.h"
#include "load/decode.h"
#include "load/load.h"
#include "tree/secret.h"

typedef struct replay {
    const cfgmux_text *texts, *end;
    const cfgmux_node *original_root;
    const cfgmux_node *group, *original; /* the last pair of counterparts */
    source *last;
} replay;

bool replay_prepare(cfgmux_doc *doc, const cfgmux_options *options)
{
    doc->strict = options->flags & CFGMUX_STRICT;
    doc->max_expansion = (uint32_t)options->limits[CFGMUX_MAX_EXPANSION];
    setting **link = &doc->format_options;
    for (const setting *given = options->format_options; given; given = given->next) {
        if (!setting_push(&doc->pool, link, given->name, given->value))
            return false;
        link = &(*link)->next;
    }
    return true;
}

bool replay_include(cfgmux_reader *reader, const cfgmux_token *directive)
{
    replay *state = reader->options->replay;
    if (state->texts == state->end)
        return reader_fail(reader, CFGMUX_INCLUDE, directive->start, "found a new include");
    source *from = arena_take(&reader->doc->pool, sizeof *from);
    if (!from)
        return reader_no_memory(reader);
    *from = (source){
        .doc = reader->doc, .name = reader->source->name, .format = reader->source->format};
    state->last = state->last->next = from;
    const char *bad_byte;
    const cfgmux_status status =
        decode_source(from, *state->texts++, reader->options, &bad_byte, reader->report);
    if (status)
        return reader_stop(reader, status);
    if (reader->keep_layout && !layout_include(reader->source, reader->open, directive, from))
        return reader_no_memory(reader);
    return reader_read_source(reader, from, bad_byte);
}

static const cfgmux_node *next_group(const cfgmux_node *root, const cfgmux_node *node)
{
    do
        node = node_walk(root, node);
    while (node && (node->kind != CFGMUX_GROUP ||
                    (!node_source(node)->name && node_is_within_default(node))));
    return node;
}

/* The open group is the last node of its tree, so all the links up to it are in place. */
bool replay_wants_text(const cfgmux_reader *reader)
{
    replay *state = reader->options->replay;
    if (!state->group)
        state->group = reader->doc->root;
    while (state->group != reader->open && state->original) {
        state->group = next_group(reader->doc->root, state->group);
        state->original = next_group(state->original_root, state->original);
    }
    return state->original && node_own_text(state->original);
}

static cfgmux_status read_copy(cfgmux_doc *copy, const cfgmux_doc *doc,
                               const cfgmux_options *options, cfgmux_report *report)
{
    if (!(copy->main.name = arena_copy(&copy->pool, text_from(doc->main.name))))
        return report_no_memory(report);
    const char *bad_byte;
    cfgmux_reader reader;
    cfgmux_status status =
        decode_source(&copy->main, *options->replay->texts++, options, &bad_byte, report);
    if (!status)
        status = reader_run(&reader, copy, doc->main.format, options, bad_byte, false, report);
    copy->inherits = doc->inherits;
    copy->keep_layout = options->flags & CFGMUX_KEEP_LAYOUT;
    if (!status && copy->keep_layout && !(replay_prepare(copy, options) && layout_finish(copy)))
        return report_no_memory(report);
    return status;
}

cfgmux_status load_again(const cfgmux_doc *doc, const cfgmux_text *texts, size_t count,
                         unsigned flags, cfgmux_doc **copy, cfgmux_report *report)
{
    replay state = {texts, texts + count, .original_root = doc->root, .original = doc->root};
    cfgmux_options options = *options_or_defaults(NULL);
    options.pool.memory = doc->pool.memory;
    options.flags = flags | CFGMUX_KEEP_VARIABLES | (doc->strict ? CFGMUX_STRICT : 0);
    options.limits[CFGMUX_MAX_DEPTH] = doc->max_depth;
    if (doc->max_expansion > options.limits[CFGMUX_MAX_EXPANSION])
        options.limits[CFGMUX_MAX_EXPANSION] = doc->max_expansion;
    options.encoding = "UTF-8";
    options.format_options = doc->format_options;
    options.replay = &state;

    if (!(*copy = options_new_doc(&options, texts->length + CFGMUX_PADDING)))
        return report_no_memory(report);
    doc_share_secrets(*copy, doc);
    state.last = &(*copy)->main;
    const cfgmux_status status = read_copy(*copy, doc, &options, report);
    if (status) {
        cfgmux_doc_free(*copy);
        *copy = NULL;
    }
    return status;
}
