/* Turning a reader's tokens into nodes: scalars, and what containers.c shares with them. */
#include "layout/deferred.h"
#include "layout/layout.h"
#include "load/load.h"
#include "load/run.h"
#include "tree/change.h"

void builder_resume(cfgmux_reader *reader)
{
    run_settle(reader);
    reader->run = reader->run_end = NULL;
    if (!reader->last || node_is_detailed(reader->last))
        run_start(reader);
}

bool builder_end_run(cfgmux_reader *reader)
{
    run_settle(reader);
    cfgmux_node *last = reader->last;
    if (last && !node_is_detailed(last)) {
        last->flags |= NODE_LAST;
        if (!node_make_detailed(last))
            return reader_no_memory(reader);
    }
    run_start(reader);
    return true;
}

/* The token's text where the document can keep it, or NULL. */
static ALWAYS_INLINE const char *keep_text(cfgmux_reader *reader, const cfgmux_token *token)
{
    const uintptr_t offset = (uintptr_t)token->text.data - (uintptr_t)reader->text;
    if (LIKELY(offset <= reader->source->length))
        return token->text.data;
    return token->text.length < UINT32_MAX ? arena_copy(&reader->doc->pool, token->text) : NULL;
}

cfgmux_node *builder_new_node(cfgmux_reader *reader, const cfgmux_token *name,
                              const cfgmux_token *value)
{
    arena *pool = &reader->doc->pool;
    if (arena_room(pool) < DETAILED_SIZE && !arena_reserve(pool, DETAILED_SIZE))
        return NULL;
    cfgmux_node *node = take_detailed_node(reader, name, value);
    return !name || (node->detail->name = keep_text(reader, name)) ? node : NULL;
}

static bool holds_secret_variable(const cfgmux_reader *reader, const cfgmux_token *value)
{
    const uintptr_t offset = (uintptr_t)reader->secret_variable - (uintptr_t)value->start;
    return offset < (size_t)(value->end - value->start);
}

cfgmux_node *builder_new_scalar(cfgmux_reader *reader, const cfgmux_token *name,
                                const cfgmux_token *value)
{
    cfgmux_node *node = builder_new_node(reader, name, value);
    if (!node || !(node->detail->text = keep_text(reader, value)))
        return NULL;
    node->detail->value_at = reader_offset(reader, value->start);
    node->detail->value_end = reader_offset(reader, value->end);
    node->length = (uint32_t)value->text.length;
    node->flags |= (uint8_t)(value->style & NODE_STYLE);
    return LIKELY(!holds_secret_variable(reader, value)) || node_mark_secret(node) ? node : NULL;
}

bool builder_link(cfgmux_reader *reader, cfgmux_node *node)
{
    const bool named = node->detail->name != NULL;
    cfgmux_node *open = reader->open;
    if (open ? named != (open->kind == CFGMUX_GROUP) : named || reader->doc->root)
        return reader_misused(reader, "gave a second root, or a name that does not fit its place");
    if (reader->keep_layout && !(node_need_extra(node) && layout_complete(open)))
        return reader_no_memory(reader);
    if (!open) {
        reader->doc->root = node;
        return true;
    }
    run_settle(reader);
    cfgmux_node *last = reader->last;
    if (last && !node_is_detailed(last) && node != last + 1 && !node_make_detailed(last))
        return reader_no_memory(reader);
    if (!last)
        open->detail->first = node;
    else if (node_is_detailed(last))
        last->detail->next = node;
    node->parent = open;
    open->length++;
    if (named)
        reader->names = name_filter_add(reader->names, node_name(node));
    reader->last = node;
    return true;
}

bool builder_attach(cfgmux_reader *reader, cfgmux_node *node)
{
    if (!builder_link(reader, node))
        return false;
    run_start(reader);
    return true;
}

/* With a layout there are no runs, so a compact node is linked in at once. */
static bool add_without_entry(cfgmux_reader *reader, const cfgmux_token *name,
                              const cfgmux_token *value)
{
    arena *pool = &reader->doc->pool;
    cfgmux_node *open = reader->open, *last = reader->last;
    if (arena_room(pool) < DETAILED_SIZE && !arena_reserve(pool, DETAILED_SIZE))
        return reader_no_memory(reader);
    if (last && (void *)(last + 1) != pool->bottom && !node_make_detailed(last))
        return reader_no_memory(reader);
    if (name)
        reader->names = name_filter_add(reader->names, name->text);
    cfgmux_node *node =
        take_compact_node(reader, open, name, value,
                          NODE_LAST | (name && name->style != CFGMUX_BARE ? NODE_QUOTED_NAME : 0));
    if (last && !node_is_detailed(last))
        last->flags &= (uint8_t)~NODE_LAST;
    else
        *(last ? &last->detail->next : &open->detail->first) = node;
    open->length++;
    reader->last = node;
    return true;
}

/* A schema may change the text of a node, which its span is worked out from. */
static bool may_defer(const cfgmux_reader *reader, const cfgmux_token *name)
{
    return reader->keep_layout && reader->open && !name == (reader->open->kind == CFGMUX_LIST) &&
           !reader->options->schema && !(reader->options->flags & LOAD_EVERY_ENTRY);
}

static NOINLINE bool add_detailed(cfgmux_reader *reader, const cfgmux_token *name,
                                  const cfgmux_token *value)
{
    if (value->kind >= CFGMUX_LIST)
        return reader_misused(reader, "gave a group or list as a scalar");
    if (may_defer(reader, name) && layout_defer(reader->source, reader->open, name, value))
        return add_without_entry(reader, name, value);
    cfgmux_node *node = builder_new_scalar(reader, name, value);
    if (!node)
        return reader_no_memory(reader);
    if (!builder_attach(reader, node))
        return false;
    if (reader->keep_layout && !layout_scalar(reader->source, node, name, value))
        return reader_no_memory(reader);
    run_start_after_node(reader);
    return true;
}

/* Link-time optimization puts this in each reader, where most of its tests fall away. */
INLINE_ACROSS_FILES bool cfgmux_read_scalar(cfgmux_reader *reader, const cfgmux_token *name,
                                            const cfgmux_token *value)
{
    if (!LIKELY(token_is_verbatim(value) && value->kind < CFGMUX_LIST &&
                run_admits(reader, name, sizeof(cfgmux_node)))) {
        /* With copies, the caller's tokens can stay in registers. */
        const cfgmux_token copies[] = {name ? *name : *value, *value};
        return add_detailed(reader, name ? &copies[0] : NULL, &copies[1]);
    }
    if (name)
        reader->names = name_filter_add(reader->names, name->text);
    const unsigned flags = name && name->style != CFGMUX_BARE ? NODE_QUOTED_NAME : 0;
    reader->run_end = take_compact_node(reader, reader->open, name, value, flags) + 1;
    return true;
}
