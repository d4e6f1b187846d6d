/* Giving back the memory of values that edits have replaced. Those that are still in use move to a
 * new block, and the old ones are freed.
 *
 *     set a 1, set a 2, set a 3    ->    the document keeps only the 3
 */
#include "edit/editor.h"

/* Where the texts that are still in use go. With no `room`, they are only measured. */
typedef struct live_texts {
    char *room;
    size_t size;
} live_texts;

static void keep(live_texts *kept, const char **text, size_t length)
{
    if (kept->room) {
        *text = memcpy(kept->room + kept->size, *text, length);
        kept->room[kept->size + length] = '\0';
    }
    kept->size += length + 1;
}

static void keep_text(live_texts *kept, const cfgmux_node *node)
{
    if (!node_is_detailed(node) || node_is_container(node))
        return;
    const source *from = node_source(node);
    if ((uintptr_t)node->detail->text - (uintptr_t)from->text > from->length)
        keep(kept, &node->detail->text, node->length);
    node_properties *properties = node_properties_of(node);
    if (properties && properties->spelling.data)
        keep(kept, &properties->spelling.data, properties->spelling.length);
}

/* `top` may be NULL. */
static void keep_texts(live_texts *kept, const cfgmux_node *top)
{
    for (const cfgmux_node *node = top; node; node = node_walk(top, node)) {
        keep_text(kept, node);
        keep_texts(kept, node_own_tag(node));
        keep_texts(kept, node_own_text(node));
        keep_texts(kept, node_properties_of(node) ? node_properties_of(node)->merge_key : NULL);
    }
}

cfgmux_status cfgmux_drop_replaced(cfgmux_doc *doc, cfgmux_report *report)
{
    if (!doc || journal_is_open(doc))
        return report_fail(report, CFGMUX_USAGE, NOWHERE,
                           "no document, or one whose edits may still be taken back");
    buffer_free(&doc->journal.records);
    live_texts measured = {0};
    keep_texts(&measured, doc->root);
    arena edits = {.memory = doc->pool.memory};
    live_texts moved = {.room = arena_take(&edits, measured.size + 1)};
    if (!moved.room)
        return report_no_memory(report);
    keep_texts(&moved, doc->root);
    arena_free(&doc->edits);
    doc->edits = edits;
    return CFGMUX_OK;
}
