/* Groups that are written as the prefix of other names: the a in a.b = 1, and in [a.b].
 *
 * Such a group has no text of its own, and its members may lie anywhere in the container around it
 * or in the file. So the place of each new node is found before the pass starts. */
#include "base/slice.h"
#include "edit/form.h"
#include "edit/infer_style.h"
#include "write/tables.h"

/* The first and last entries that lie in a node, or are its own. */
typedef struct extent {
    const entry *first, *last;
} extent;

typedef struct extents {
    extent keys, sections;
} extents;

/* At one place, keys must come before headers. */
typedef struct queue {
    addition *first, **after_keys, **end;
} queue;

typedef struct placer {
    renderer *pass;
    const entry *file;
    map records; /* extents by node, and queues by their place as in renderer.placed */
} placer;

static void *record_for(placer *work, const void *scope, const void *within, size_t size)
{
    map_item *item = map_add(&work->records, scope, within, NO_TEXT);
    if (item && !item->pointer)
        item->pointer = arena_zeroed(&work->pass->pool, size);
    return item ? item->pointer : NULL;
}

/* ---- Where the nodes are written ---- */

static bool measure(placer *work, const entry *item)
{
    const bool is_section = entry_is_section(item);
    const cfgmux_node *end = is_section ? NULL : item->parent->node;
    for (const cfgmux_node *node = is_section ? item->node : item->node->parent; node != end;
         node = node->parent) {
        extents *known = record_for(work, node, node, sizeof *known);
        if (!known)
            return false;
        extent *part = is_section ? &known->sections : &known->keys;
        *part = (extent){part->first ? part->first : item, item};
    }
    return true;
}

static extents extents_of(const placer *work, const cfgmux_node *node)
{
    const extents *known = map_get(&work->records, node, node, NO_TEXT);
    const entry *own = entry_of(node);
    if (own && entry_is_value(own) && !entry_is_prefix(own) && !entry_is_section(own))
        return (extents){.keys = {own, own}};
    return known ? *known : (extents){0};
}

/* ---- Adding at a place ---- */

/* Before `next`, or for NULL at the end of `container`. */
static bool enqueue(placer *work, const entry *container, const entry *next, addition *added,
                    bool with_headers)
{
    const entry *within = next ? NULL : container;
    queue *place = added ? record_for(work, next, within, sizeof *place) : NULL;
    if (!place)
        return false;
    if (!place->end)
        place->end = place->after_keys = &place->first;
    addition **link = with_headers ? place->end : place->after_keys;
    added->next = *link;
    *link = added;
    if (link == place->end)
        place->end = &added->next;
    if (!with_headers)
        place->after_keys = &added->next;
    return map_put(&work->pass->placed, next, within, NO_TEXT, place->first);
}

static const entry *entry_after(const entry *item)
{
    return item ? skip_comments(item->next) : NULL;
}

/* A table that has only been named in other headers gets its own, before the first of them. */
static bool add_header(placer *work, const cfgmux_node *table)
{
    return enqueue(work, work->file, extents_of(work, table).sections.first,
                   addition_new(work->pass, table, NULL, CFGMUX_IMPLIED), true);
}

static bool add_table(placer *work, const cfgmux_node *node, const entry *next_section)
{
    const entry *next =
        next_section ? next_section : entry_after(extents_of(work, node->parent).sections.last);
    return enqueue(work, work->file, next, addition_new(work->pass, node, NULL, CFGMUX_HEADER),
                   true);
}

static bool add_key(placer *work, const cfgmux_node *node, const entry *next_key)
{
    const cfgmux_node *group = node->parent;
    const entry *own = entry_of(group);
    const extents known = extents_of(work, group);
    if (own->form == CFGMUX_IMPLIED)
        return enqueue(work, work->file, known.sections.first,
                       addition_new(work->pass, node, NULL, CFGMUX_BRACKETED), true);
    if (own->form == CFGMUX_DOTTED) {
        const entry *host = known.keys.last->parent;
        return enqueue(work, host, next_key ? next_key : entry_after(known.keys.last),
                       addition_new(work->pass, node, host->node, CFGMUX_DOTTED), false);
    }
    const entry *next = next_key || own->kind != ENTRY_FILE ? next_key : known.sections.first;
    return enqueue(work, own, next, addition_new(work->pass, node, NULL, CFGMUX_BRACKETED), false);
}

/* ---- Walking the tree ---- */

/* A prefix that has lost all its members needs text of its own, as a new node does. */
static bool needs_text(const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    if (!own)
        return !node_is_default(node);
    return entry_is_prefix(own) && (node->length == 0 || own->changed);
}

static bool goes_under_header(const cfgmux_node *node, bool in_brackets)
{
    const entry *own = entry_of(node), *around = entry_of(node->parent);
    if (in_brackets || around->form == CFGMUX_DOTTED || !is_table(node))
        return false;
    if (own)
        return own->form == CFGMUX_IMPLIED;
    const bool was_in_brackets = node_source(node)->format && node_form(node) == CFGMUX_BRACKETED;
    return around->list || !was_in_brackets;
}

/* The first key and the first section among the siblings from `node` on. */
typedef struct lookahead {
    const cfgmux_node *key, *section;
    bool key_is_known, section_is_known;
} lookahead;

static const entry *look_ahead(const placer *work, lookahead *ahead, const cfgmux_node *node,
                               bool section)
{
    const cfgmux_node **found = section ? &ahead->section : &ahead->key;
    bool *known = section ? &ahead->section_is_known : &ahead->key_is_known;
    for (*found = *known ? *found : node; *found; *found = node_next(*found)) {
        const extents next = extents_of(work, *found);
        const entry *first = section ? next.sections.first : next.keys.first;
        if (first) {
            *known = true;
            return first;
        }
    }
    *known = true;
    return NULL;
}

static bool place_children(placer *work, const cfgmux_node *container, bool in_brackets)
{
    const entry *own = entry_of(container);
    bool lacks_header = own->form == CFGMUX_IMPLIED && !own->list, fine = true;
    in_brackets |= entry_is_bracketed(own);
    lookahead ahead = {0};
    for (const cfgmux_node *child = node_first(container); fine && child;
         child = node_next(child)) {
        const entry *written = entry_of(child);
        if (!needs_text(child)) {
            if (written && written->kind == ENTRY_CONTAINER && !written->changed)
                fine = place_children(work, child, in_brackets);
        } else if (goes_under_header(child, in_brackets)) {
            fine = add_table(work, child, look_ahead(work, &ahead, child, true));
        } else {
            fine = (!lacks_header || add_header(work, container)) &&
                   add_key(work, child, look_ahead(work, &ahead, child, false));
            lacks_header = false;
        }
        ahead.key_is_known &= ahead.key != child;
        ahead.section_is_known &= ahead.section != child;
    }
    return fine;
}

bool place_beside_prefixes(renderer *pass, const entry *file)
{
    placer work = {.pass = pass, .file = file, .records.memory = pass->pool.memory};
    bool fine = pass->has_placed = true;
    for (const entry *item = entry_walk(file); fine && item; item = entry_walk(item))
        fine = !entry_is_value(item) || measure(&work, item);
    fine = fine && (!file->node || place_children(&work, file->node, false));
    map_free(&work.records);
    return fine;
}
