/* Looking up what has been read, and adding to a container that was closed.
 *
 * The children of the open container are not all linked yet, so the tree's own index cannot serve.
 * reader->members has these keys instead, each with the container as its scope:
 *
 *     a name                   its last member so far, if the group is large
 *     within &reader->last     the last child that has been put in the map
 */
#include "base/fold.h"
#include "layout/layout.h"
#include "load/reader.h"
#include "tree/change.h"
#include "tree/index.h"
#include "tree/table.h"

typedef struct reopened {
    struct reopened *next; /* the last leads back to the first */
    cfgmux_node *group;
} reopened;

/* The open container's child after `node`, or its first for NULL. */
static cfgmux_node *next_child(const cfgmux_reader *reader, cfgmux_node *node)
{
    cfgmux_node *run = reader->run != reader->run_end ? reader->run : NULL;
    if (node == reader->last)
        return run;
    if (!node)
        return reader->open->detail->first;
    return run && node + 1 == reader->run_end ? NULL : node_next(node);
}

static cfgmux_node *scan_members(const cfgmux_reader *reader, cfgmux_text name)
{
    const unsigned folding = node_folding(reader->open);
    cfgmux_node *found = NULL;
    for (cfgmux_node *member = NULL; (member = next_child(reader, member));) {
        if (names_equal(node_name(member), name, folding))
            found = member;
    }
    return found;
}

static NOINLINE cfgmux_node *look_up_member(cfgmux_reader *reader, cfgmux_text name)
{
    const cfgmux_node *group = reader->open;
    map *members = &reader->members;
    members->folding = node_folding(group);
    cfgmux_node *indexed = map_get(members, group, &reader->last, NO_TEXT);
    for (cfgmux_node *member; (member = next_child(reader, indexed)); indexed = member) {
        if (!map_put(members, group, NULL, node_name(member), member))
            return scan_members(reader, name);
    }
    map_put(members, group, &reader->last, NO_TEXT, indexed);
    return map_get(members, group, NULL, name);
}

static cfgmux_node *find_child(cfgmux_reader *reader, const cfgmux_token *name)
{
    const cfgmux_node *open = reader->open;
    if (!open ||
        (name && (open->kind != CFGMUX_GROUP || !name_filter_may_hold(reader->names, name->text))))
        return NULL;
    cfgmux_node *last = reader->run != reader->run_end ? reader->run_end - 1 : reader->last;
    if (!name || !last || text_equal(node_name(last), name->text))
        return last;
    const size_t unlinked =
        reader->run != reader->run_end ? (size_t)(reader->run_end - reader->run) : 0;
    return open->length + unlinked <= INDEX_THRESHOLD ? scan_members(reader, name->text)
                                                      : look_up_member(reader, name->text);
}

const cfgmux_node *cfgmux_read_find(cfgmux_reader *reader, const cfgmux_token *name,
                                    cfgmux_form *form, const char **at)
{
    const cfgmux_node *found = find_child(reader, name);
    if (found && form)
        *form = node_is_container(found) ? node_form(found) : CFGMUX_BRACKETED;
    if (found && at)
        *at = node_source(found) == reader->source ? reader->text + node_offset(found) : NULL;
    return found;
}

/* Applies the rules for repeated names to the groups that were reopened. */
static bool finish_reopened(cfgmux_reader *reader)
{
    const reopened *item = reader->last_reopened;
    do {
        item = item->next;
        if (!repeats_resolve(reader, item->group))
            return false;
    } while (item != reader->last_reopened);
    return true;
}

static bool list_reopened(cfgmux_reader *reader, cfgmux_node *group)
{
    reopened *last = reader->last_reopened, *item = arena_take(&reader->doc->pool, sizeof *item);
    if (!item)
        return false;
    *item = (reopened){last ? last->next : item, group};
    if (last)
        last->next = item;
    reader->last_reopened = item;
    reader->finish_reopened = finish_reopened;
    return true;
}

/* Drops what only holds while a container is closed. Its first closing may have moved members. */
static bool mark_reopened(cfgmux_reader *reader, cfgmux_node *node)
{
    table_drop(node);
    if (node->flags & NODE_REOPENED)
        return true;
    node->flags = (uint8_t)((node->flags & ~NODE_LINKED) | NODE_REOPENED);
    reader->members.folding = node_folding(node);
    map_item *indexed = map_find(&reader->members, node, &reader->last, NO_TEXT);
    if (indexed)
        indexed->pointer = NULL;
    return node->kind != CFGMUX_GROUP || list_reopened(reader, node);
}

bool cfgmux_read_reopen(cfgmux_reader *reader, const cfgmux_node *container, cfgmux_form form,
                        const cfgmux_token *name, const cfgmux_token *bracket)
{
    cfgmux_node *node = (cfgmux_node *)container;
    if (!node || !reader->open || node->parent != reader->open || !node_is_container(node) ||
        node->flags & NODE_HAS_MERGE_KEY || (unsigned)form > CFGMUX_IMPLIED)
        return reader_misused(reader, "reopened what cannot be, or in a form that cannot");
    if (!builder_end_run(reader))
        return false;
    if (!mark_reopened(reader, node) ||
        (reader->keep_layout && !layout_open(reader->source, node, form, name, NULL, bracket)))
        return reader_no_memory(reader);
    if (node_form(node) == CFGMUX_IMPLIED && form != CFGMUX_IMPLIED) {
        node->flags = (uint8_t)((node->flags & ~NODE_STYLE) | (int)form);
        if (node_source(node) == reader->source)
            node->detail->at = reader_offset(reader, (name ? name : bracket)->start);
    }
    builder_reenter(reader, node);
    return builder_end_run(reader);
}
