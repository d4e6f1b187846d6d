/* Groups that are written as the prefix of other names: the a in a.b = 1, and in [a.b].
 *
 * Such a group has no text of its own, and its members may lie anywhere in the container around it
 * or in the file. So the place of each new node is found before the pass starts. */
#include "base/slice.h"
#include "edit/comments.h"
#include "edit/form.h"
#include "edit/infer_style.h"
#include "layout/comments.h"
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
    map records; /* extents by node, queues as in renderer.placed, and what first_kept found */
    bool failed; /* memory ran out there */
} placer;

static void *record_for(placer *work, const void *scope, const void *within, size_t size)
{
    map_item *item = map_add(&work->records, scope, within, NO_TEXT);
    if (item && !item->pointer)
        item->pointer = arena_zeroed(&work->pass->pool, size);
    return item ? item->pointer : NULL;
}

/* ---- Where the nodes are written ---- */

/* Counts the entry into the extents of each group that its name or header passes through. */
static bool extend_extents(placer *work, const entry *item)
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

/* ---- Places ---- */

typedef struct position {
    const entry *container;
    const entry *next; /* NULL for the container's end */
    bool among_headers;
} position;

static const entry *entry_after(const entry *item)
{
    return item ? skip_comments(item->next) : NULL;
}

/* The first entry from `item` on that stays, or NULL. Each that it passes remembers the answer. */
static const entry *first_kept(placer *work, const entry *item)
{
    const entry *end = item;
    const map_item *known = NULL;
    while (end && !entry_is_kept(end) && !(known = map_find(&work->records, end, end, NO_TEXT)))
        end = entry_after(end);
    const entry *kept = known ? known->pointer : end;
    for (; item != end; item = entry_after(item))
        work->failed |= !map_put(&work->records, item, item, NO_TEXT, (void *)kept);
    return kept;
}

/* For a key of `group`: before `next`, or for NULL after the others. */
static position position_for_key(placer *work, const cfgmux_node *group, const entry *next)
{
    const entry *container = entry_of(group);
    const extents known = extents_of(work, group);
    if (container->form == CFGMUX_DOTTED) {
        container = known.keys.last->parent;
        next = next ? next : entry_after(known.keys.last);
    } else if (container->kind == ENTRY_FILE && !next) {
        next = known.sections.first;
    }
    /* Between brackets, a key gets a separator if an entry follows, so that must be one that stays.
     */
    return (position){container, entry_is_bracketed(container) ? first_kept(work, next) : next,
                      false};
}

/* For a header in `table`: before `next`, or for NULL after the last section within the table. */
static position position_for_header(const placer *work, const cfgmux_node *table, const entry *next)
{
    return (position){work->file, next ? next : entry_after(extents_of(work, table).sections.last),
                      true};
}

/* ---- Adding at a place ---- */

static bool enqueue(placer *work, position at, addition *added)
{
    const entry *within = at.next ? NULL : at.container;
    queue *place = added ? record_for(work, at.next, within, sizeof *place) : NULL;
    if (!place)
        return false;
    if (!place->end)
        place->end = place->after_keys = &place->first;
    addition **link = at.among_headers ? place->end : place->after_keys;
    added->next = *link;
    *link = added;
    if (link == place->end)
        place->end = &added->next;
    if (!at.among_headers)
        place->after_keys = &added->next;
    return map_put(&work->pass->placed, at.next, within, NO_TEXT, place->first);
}

/* Gives the node's new comments lines of their own, from the place `first` to `last`. */
static bool add_comments(placer *work, position at, const cfgmux_node *node, int first, int last)
{
    for (int where = first; where <= last; where++) {
        const cfgmux_text comment = new_comment(node, (cfgmux_comment_place)where);
        addition *added = comment.data ? addition_new(work->pass, node, NULL, CFGMUX_DOTTED) : NULL;
        if (added)
            added->comment = comment;
        if (comment.data && !enqueue(work, at, added))
            return false;
    }
    return true;
}

/* A group between brackets has one line, so the comments inside it go above. */
static bool add_inner_comments(placer *work, position at, const cfgmux_node *group)
{
    bool fine = add_comments(work, at, group, CFGMUX_AT_END, CFGMUX_AT_END);
    for (const cfgmux_node *node = group; fine && (node = node_walk(group, node));)
        fine = add_comments(work, at, node, CFGMUX_BEFORE, CFGMUX_AT_END);
    return fine;
}

/* A group becomes one dotted key for each value in it, if it was so before it moved, or if it is
 * new and its neighbours are. `within` is the group whose text takes the key. */
static bool add_key(placer *work, position at, const cfgmux_node *node, const cfgmux_node *within)
{
    const bool is_group = node->kind == CFGMUX_GROUP;
    const bool dotted = node->parent != within || node_form(node) == CFGMUX_DOTTED;
    if (!is_group || !dotted || node->length == 0 || !node_name(node).data || was_in_brackets(node))
        return (!is_group || add_inner_comments(work, at, node)) &&
               enqueue(work, at, addition_new(work->pass, node, within, CFGMUX_BRACKETED));
    bool fine = add_comments(work, at, node, CFGMUX_BEFORE, CFGMUX_AT_END);
    for (const cfgmux_node *child = node_first(node); fine && child; child = node_next(child))
        fine = add_key(work, at, child, within);
    return fine;
}

/* ---- Walking the tree ---- */

/* A prefix that has lost all its members needs text of its own, as a new node does. */
static bool needs_text(const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    if (!own)
        return !node_is_default(node);
    bool is_empty = entry_is_prefix(own);
    for (const cfgmux_node *child = is_empty ? cfgmux_first(node) : NULL; child && is_empty;
         child = node_next(child))
        is_empty = node_is_default(child);
    return is_empty || (entry_is_prefix(own) && own->changed);
}

static bool goes_under_header(const cfgmux_node *node, bool in_brackets)
{
    const entry *own = entry_of(node), *around = entry_of(node->parent);
    if (in_brackets || !is_table(node))
        return false;
    if (own || around->list)
        return !own || own->form == CFGMUX_IMPLIED;
    return around->form != CFGMUX_DOTTED && !was_in_brackets(node) &&
           !(node_form(node) == CFGMUX_DOTTED && node->length > 0);
}

/* A table that has only been named in other headers gets its own once that is empty, or has keys or
 * comments. */
static bool add_missing_header(placer *work, const cfgmux_node *table)
{
    const position at = position_for_header(work, table, NULL);
    bool needed = needs_text(table) || has_new_comment(table);
    FOR_EACH_CHILD (child, table)
        needed = needed || (needs_text(child) && !goes_under_header(child, false));
    bool fine = !needed || enqueue(work, at, addition_new(work->pass, table, NULL, CFGMUX_IMPLIED));
    for (const cfgmux_node *child = node_first(table); fine && child; child = node_next(child)) {
        if (needs_text(child) && !goes_under_header(child, false))
            fine = add_key(work, at, child, table);
    }
    return fine && add_comments(work, at, table, CFGMUX_AT_END, CFGMUX_AT_END);
}

/* What a prefix needs for itself. Its comment goes above the first line that names it. */
static bool complete_prefix(placer *work, const cfgmux_node *node)
{
    const extents known = extents_of(work, node);
    if (node->kind == CFGMUX_GROUP && entry_of(node)->form == CFGMUX_IMPLIED)
        return add_missing_header(work, node);
    const position at = node->kind == CFGMUX_LIST
                            ? position_for_header(work, node, known.sections.first)
                            : position_for_key(work, node, known.keys.first);
    return add_comments(work, at, node, CFGMUX_BEFORE, CFGMUX_BEFORE);
}

/* The first key, or the first section, of the siblings from *sibling on. It moves *sibling to the
 * one that has it, so that no sibling is searched twice. */
static const entry *look_ahead(const placer *work, const cfgmux_node **sibling, bool section)
{
    for (; *sibling; *sibling = node_next(*sibling)) {
        const extents known = extents_of(work, *sibling);
        const entry *first = section ? known.sections.first : known.keys.first;
        if (first)
            return first;
    }
    return NULL;
}

static bool place_children(placer *work, const cfgmux_node *container, bool in_brackets)
{
    const entry *own = entry_of(container);
    bool fine = !entry_is_prefix(own) || complete_prefix(work, container);
    in_brackets |= entry_is_bracketed(own);
    const cfgmux_node *next_key = node_first(container), *next_section = next_key;
    for (const cfgmux_node *child = next_key; fine && child; child = node_next(child)) {
        const entry *written = entry_of(child);
        if (!needs_text(child)) {
            if (written && written->kind == ENTRY_CONTAINER && !written->changed &&
                !written->deferred_end)
                fine = place_children(work, child, in_brackets);
        } else if (written && child->kind == CFGMUX_GROUP && written->form == CFGMUX_IMPLIED) {
            fine = add_missing_header(work, child);
        } else if (goes_under_header(child, in_brackets)) {
            const position at =
                position_for_header(work, container, look_ahead(work, &next_section, true));
            fine = enqueue(work, at, addition_new(work->pass, child, NULL, CFGMUX_HEADER));
        } else if (own->form != CFGMUX_IMPLIED) {
            const position at =
                position_for_key(work, container, look_ahead(work, &next_key, false));
            fine = add_key(work, at, child, at.container->node);
        }
        next_key = next_key == child ? node_next(child) : next_key;
        next_section = next_section == child ? node_next(child) : next_section;
    }
    return fine;
}

bool place_beside_prefixes(renderer *pass, const entry *file)
{
    placer work = {.pass = pass, .file = file, .records.memory = pass->pool.memory};
    pass->has_placed = true;
    bool fine = true;
    for (const entry *item = entry_walk(file); fine && item; item = entry_walk(item))
        fine = !entry_is_value(item) || extend_extents(&work, item);
    fine = fine && (!file->node || place_children(&work, file->node, false));
    map_free(&work.records);
    return fine && !work.failed;
}
