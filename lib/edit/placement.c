/* Finding the place in the text of each node that is new or has moved. It goes before the entry of
 * its next sibling, or else at the end of its container.
 *
 *     a.x = 1         set a.y 2, set t.k 3    ->    a.x = 1
 *     [s]                                           a.y = 2
 *                                                   [s]
 *                                                   [t]
 *                                                   k = 3
 *
 * Where names have prefixes, a group may have no text of its own, and its members may lie anywhere
 * in the file. Keys and headers then each go beside their own kind. */
#include "edit/render.h"

#include "report/report.h"
#include "write/tables.h"

typedef struct position {
    const entry *container; /* NULL if it is not known yet */
    const entry *next;      /* NULL for the container's end */
    bool among_headers;
} position;

/* The additions at one position, where keys come before headers. In render_job.placed, its key is
 * (next, NULL) or (NULL, container). */
typedef struct queue {
    addition *first, **after_keys, **end;
} queue;

/* What holds for the children of a node. */
typedef struct scope {
    bool in_key;      /* they are part of a key's value, so none can have a header */
    position headers; /* set within a table that is new or has moved: all its headers go there */
} scope;

const addition *additions_before(const renderer *pass, const entry *child)
{
    const queue *waiting = map_get(&pass->job->placed, child, NULL, NO_TEXT);
    return waiting ? waiting->first : NULL;
}

const addition *additions_at_end(const renderer *pass, const entry *container)
{
    const queue *waiting = map_get(&pass->job->placed, NULL, container, NO_TEXT);
    return waiting ? waiting->first : NULL;
}

const entry *body_of(const cfgmux_node *container)
{
    const entry *own = entry_of(container);
    if (!own || own->kind == ENTRY_FILE)
        return own;
    if (own->kind != ENTRY_CONTAINER || entry_is_prefix(own) || own->changed)
        return NULL;
    return entry_body_file(own->latest) ? entry_body_file(own->latest) : own->latest;
}

/* ---- Where nodes are written ---- */

static bool has_form(const cfgmux_node *node, cfgmux_form form)
{
    return entry_of(node) && entry_of(node)->kind == ENTRY_CONTAINER &&
           entry_of(node)->form == form;
}

/* Of a node that keeps its place: the first entry that is a key, or that is a header. */
static const entry *first_piece(const cfgmux_node *node, bool header)
{
    const entry *own = entry_of(node);
    if (!node_has_place(node))
        return NULL;
    if (!own->pieces)
        return header ? NULL : own->earliest;
    return header ? own->pieces->first_header : own->pieces->first_key;
}

/* The same for the first sibling from `node` on that has one. */
static const entry *next_piece(const cfgmux_node *node, bool header)
{
    while (node && !first_piece(node, header))
        node = node_next(node);
    return node ? first_piece(node, header) : NULL;
}

/* What comes before the first member of an included file goes before the include line, since other
 * files may include it too. */
static const entry *leave_includes(const entry *next)
{
    const entry *file = next->parent, *before = next->previous;
    if (file->kind != ENTRY_FILE || !file->link || entry_body_file(file->link->parent))
        return next;
    while (before && (before->kind == ENTRY_COMMENT || !entry_is_kept(before)))
        before = before->previous;
    return before ? next : leave_includes(file->link);
}

static position position_for_key(const cfgmux_node *node)
{
    const entry *next = next_piece(node, false);
    if (next) {
        next = leave_includes(next);
        return (position){next->parent, next, false};
    }
    const entry *around = entry_of(node->parent);
    if (around->form == CFGMUX_DOTTED)
        return (position){around->pieces->last_key->parent,
                          skip_comments(around->pieces->last_key->next), false};
    const bool has_headers = around->kind == ENTRY_FILE && around->pieces;
    return (position){body_of(node->parent), has_headers ? around->pieces->first_header : NULL,
                      false};
}

/* Before `next`, or for NULL after the last header within `table`. */
static position position_for_header(const cfgmux_node *table, const entry *next)
{
    for (; !next && table->parent; table = table->parent) {
        const pieces *known = entry_of(table) ? entry_of(table)->pieces : NULL;
        if (known && known->last_header)
            return (position){known->last_header->parent, skip_comments(known->last_header->next),
                              true};
    }
    return (position){next ? next->parent : entry_of(table), next, true};
}

/* ---- Adding at a position ---- */

static void enqueue(render_job *job, position at, addition added)
{
    map_item *slot = map_add(&job->placed, at.next, at.next ? NULL : at.container, NO_TEXT);
    if (slot && !slot->pointer)
        slot->pointer = arena_zeroed(&job->pool, sizeof(queue));
    addition *item = slot && slot->pointer ? arena_take(&job->pool, sizeof *item) : NULL;
    if (!item) {
        job->status = job->status ? job->status : report_no_memory(job->report);
        return;
    }
    queue *waiting = slot->pointer;
    if (!waiting->end)
        waiting->end = waiting->after_keys = &waiting->first;
    addition **link = at.among_headers ? waiting->end : waiting->after_keys;
    *item = added;
    item->before = at.next;
    item->next = *link;
    *link = item;
    if (link == waiting->end)
        waiting->end = &item->next;
    if (!at.among_headers)
        waiting->after_keys = &item->next;
}

/* Gives comments of a node that has no line for them lines of their own. Returns whether there are
 * any. */
static bool add_comments(render_job *job, position at, const cfgmux_node *node, int first, int last)
{
    bool any = false;
    for (int i = first; i <= last; i++) {
        const cfgmux_comment_place where = (cfgmux_comment_place)i;
        const cfgmux_text text =
            node_has_place(node) ? new_comment(node, where) : node_comment(node, where);
        const bool opens_list = !any && node->kind == CFGMUX_LIST && !node_has_place(node);
        if (text.data)
            enqueue(job, at, (addition){.node = node, .comment = text, .opens_group = opens_list});
        any |= text.data != NULL;
    }
    return any;
}

/* A group becomes one dotted key for each value in it, if it was so before it moved, or if its
 * neighbours are. `within` is the group whose text takes the key. */
static void add_key(render_job *job, position at, const cfgmux_node *node,
                    const cfgmux_node *within)
{
    const bool is_group = node->kind == CFGMUX_GROUP;
    const bool has_keys = is_group && node->length > 0 && !has_form(node, CFGMUX_BRACKETED);
    const bool is_dotted = node->parent != within || has_form(node, CFGMUX_DOTTED);
    if (!has_keys || !is_dotted || node->parent->kind == CFGMUX_LIST) {
        const bool opens_group = is_group && !format_can(at.container)->has_prefixes;
        enqueue(job, at, (addition){.node = node, .within = within, .opens_group = opens_group});
        return;
    }
    add_comments(job, at, node, CFGMUX_BEFORE, CFGMUX_AT_END);
    FOR_EACH_CHILD (child, node) {
        if (!node_is_default(child))
            add_key(job, at, child, within);
    }
}

/* For a child of a table, or of a list of tables. */
static bool has_header(const cfgmux_node *node)
{
    if (!is_table(node) || node->parent->kind == CFGMUX_LIST)
        return is_table(node);
    if (entry_of(node))
        return has_form(node, CFGMUX_HEADER) || has_form(node, CFGMUX_IMPLIED);
    return !has_form(node->parent, CFGMUX_DOTTED);
}

static bool is_key(const cfgmux_node *node)
{
    return !node_is_default(node) && !has_header(node);
}

/* A table that holds only tables shows in their headers. */
static bool needs_own_header(const cfgmux_node *table)
{
    bool has_tables = false;
    FOR_EACH_CHILD (child, table) {
        if (is_key(child))
            return true;
        has_tables |= !node_is_default(child);
    }
    const bool is_element = table->parent->kind == CFGMUX_LIST;
    return !has_tables || is_element || has_form(table, CFGMUX_HEADER) || brings_comment(table);
}

/* Adds a table's header and keys. A section brings its keys along. */
static void add_table(render_job *job, position at, const cfgmux_node *table)
{
    if (table->kind == CFGMUX_LIST)
        add_comments(job, at, table, CFGMUX_BEFORE, CFGMUX_AT_END);
    if (table->kind == CFGMUX_LIST || !needs_own_header(table))
        return;
    const bool follows_comment = table->parent->kind == CFGMUX_LIST &&
                                 node_first(table->parent) == table &&
                                 brings_comment(table->parent);
    enqueue(job, at, (addition){.node = table, .is_header = true, .opens_group = !follows_comment});
    if (entry_of(table) && entry_can_be_carried(entry_of(table)) && has_form(table, CFGMUX_HEADER))
        return;
    FOR_EACH_CHILD (child, table) {
        if (is_key(child))
            add_key(job, at, child, table);
    }
    add_comments(job, at, table, CFGMUX_AT_END, CFGMUX_AT_END);
}

/* What a prefix that stays needs for itself. Its comment goes above the first line that names it.
 */
static void complete_prefix(render_job *job, const cfgmux_node *node)
{
    const pieces *known = entry_of(node)->pieces;
    if (node->kind == CFGMUX_GROUP && has_form(node, CFGMUX_IMPLIED)) {
        add_table(job, position_for_header(node, NULL), node);
        return;
    }
    const entry *first = node->kind == CFGMUX_LIST ? known->first_header : known->first_key;
    add_comments(job, (position){first->parent, first, node->kind == CFGMUX_LIST}, node,
                 CFGMUX_BEFORE, CFGMUX_BEFORE);
}

/* ---- Walking the tree ---- */

/* A prefix that has lost all its members needs text of its own, as a new node does. */
static bool needs_text(const cfgmux_node *node)
{
    if (!node_has_place(node))
        return true;
    if (!entry_is_prefix(entry_of(node)))
        return false;
    const cfgmux_node *child = node_first(node);
    while (child && node_is_default(child))
        child = node_next(child);
    return !child || entry_of(node)->changed;
}

/* Whether the pass goes through its keys. If not, they are written along with it. */
static bool takes_keys(const cfgmux_node *container, scope here)
{
    if (has_form(container, CFGMUX_DOTTED))
        return !needs_text(container);
    const bool becomes_table = !here.in_key && has_form(container, CFGMUX_BRACKETED);
    return body_of(container) && !becomes_table;
}

/* Whether none of its children can have been added or moved. */
static bool is_closed(const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    return own && !own->changed && (own->kind == ENTRY_SCALAR || own->deferred_end);
}

static void place_children(render_job *job, const cfgmux_node *container, scope here)
{
    const bool has_keys = takes_keys(container, here);
    position key_at = {0}, header_at = here.headers;
    FOR_EACH_CHILD (child, container) {
        if (node_is_default(child) || node_is_merged(child))
            continue;
        const bool is_header = !here.in_key && has_header(child), is_new = needs_text(child);
        const bool stays_dotted = has_keys && !is_new && has_form(child, CFGMUX_DOTTED);
        scope inside = {here.in_key || !(is_header || stays_dotted), here.headers};
        if (is_new && is_header) {
            if (!header_at.container || first_piece(child, true))
                header_at = position_for_header(container, next_piece(child, true));
            add_table(job, header_at, child);
            inside.headers = header_at;
        } else if (is_new && has_keys) {
            if (!key_at.container)
                key_at = position_for_key(child);
            add_key(job, key_at, child, node_of(key_at.container));
        } else if (!is_new && entry_is_prefix(entry_of(child))) {
            complete_prefix(job, child);
        }
        key_at = first_piece(child, false) ? (position){0} : key_at;
        header_at = first_piece(child, true) ? here.headers : header_at;
        if (node_is_container(child) && !is_closed(child))
            place_children(job, child, inside);
    }
}

void place_additions(render_job *job, const cfgmux_node *top)
{
    const bool has_prefixes = capabilities_of(node_format(top))->has_prefixes;
    const bool is_table = has_prefixes && (!top->parent || has_form(top, CFGMUX_HEADER));
    if (!is_closed(top))
        place_children(job, top, (scope){.in_key = !is_table});
}
