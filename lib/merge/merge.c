/* All layers of a group are merged at once and their nodes are moved, not copied, so the time is
 * linear however many layers there are. */
#include <cfgmux/merge.h>

#include "base/slice.h"
#include "layout/combine_comments.h"
#include "merge/actions.h"
#include "merge/merge.h"
#include "merge/sections.h"
#include "report/report.h"
#include "tree/change.h"
#include "tree/doc.h"
#include "tree/index.h"
#include "tree/markers.h"

typedef struct merger {
    named_nodes members;
    member_map records;
    cfgmux_node **waiting; /* runs of groups that are to become one, each after a NULL */
    size_t waiting_count, waiting_capacity;
    const char *key; /* see merge_steps */
    cfgmux_report *report;
    const char *noted; /* the latest replacement_note */
} merger;

static bool push(merger *work, cfgmux_node *group)
{
    cfgmux_node **waiting =
        memory_grow(&work->members.memory, work->waiting, &work->waiting_capacity,
                    work->waiting_count + 1, sizeof(void *));
    if (!waiting)
        return false;
    work->waiting = waiting;
    waiting[work->waiting_count++] = group;
    return true;
}

static bool move_into_list(cfgmux_node *group, const merge_step *step)
{
    cfgmux_node **list = &step->all->list;
    if (!*list && (!(*list = node_new(node_doc(group), step->name, CFGMUX_LIST, NO_TEXT,
                                      step->node->parent)) ||
                   !node_insert(group, NULL, *list)))
        return false;
    return node_rename(step->node, NO_TEXT) && node_insert(*list, NULL, step->node);
}

/* Moves the node of a step into `group`, as what it was: a member, a tag or free-form text. */
static bool move_into(cfgmux_node *group, const merge_step *step)
{
    cfgmux_node *node = step->node;
    if (!node_make_detailed(node))
        return false;
    if (step->role == ROLE_TAG) {
        node_set_tag(group, node);
        return true;
    }
    if (step->role == ROLE_TEXT)
        return node_set_free_text(group, node);
    if (step->role == ROLE_ELEMENT || step->all->list)
        return move_into_list(group, step);
    /* The elements of a list all share its name. */
    node->detail->name = step->name.data;
    node->detail->name_length = (uint32_t)step->name.length;
    return node_insert(group, NULL, node);
}

/* Comments pass from a replaced node to the next that has its place. */
static bool pass_comments(cfgmux_node **replaced, cfgmux_node *successor)
{
    const cfgmux_node *earlier = *replaced;
    *replaced = NULL;
    return !earlier || comments_take_over(successor, earlier);
}

/* A group that was matched by an "@tag" member gets that as its own tag. It may have left a list,
 * and with a tag it is written into one again. */
static bool adopt_tag(cfgmux_node *group)
{
    cfgmux_node *tag = node_own_tag(group) ? NULL : index_member(group, TEXT("@tag"));
    if (!tag || tag->kind == CFGMUX_NULL || (node_is_container(tag) && !is_vector(tag)))
        return true;
    if (!node_remove(tag))
        return false;
    node_set_tag(group, tag);
    return true;
}

static void note_replacement(merger *work, const cfgmux_node *node)
{
    const cfgmux_format *format = node_source(node)->format;
    if (!format || !format->replacement_note || format->replacement_note == work->noted)
        return;
    work->noted = format->replacement_note;
    /* Its group is being rebuilt, so it has no path. */
    report_say(work->report, CFGMUX_NOTE, "replaced",
               (place){.source = node_source(node), .offset = node_offset(node)}, "%s",
               work->noted);
}

static bool carry_out(merger *work, cfgmux_node *group, const merge_step *step)
{
    cfgmux_node *node = step->node, *holder = node->parent;
    const bool opens_list = holder->kind == CFGMUX_LIST && node_first(holder) == node;
    if (opens_list && !comments_join(node, (cfgmux_node *[]){holder, node}, 2))
        return false;
    if (step->same_key != step->all && !adopt_tag(node))
        return false;
    switch (merge_action_of(step)) {
    case MERGE_DROP:
        note_replacement(work, node);
        if (!step->leads)
            return true;
        if (!pass_comments(&step->same_key->replaced, node))
            return false;
        step->same_key->replaced = node;
        return true;
    case MERGE_JOIN:
        return push(work, node);
    case MERGE_RECEIVE:
        if (!push(work, NULL) || !push(work, node))
            return false;
        break;
    case MERGE_KEEP:
        break;
    }
    return pass_comments(&step->same_key->replaced, node) &&
           pass_comments(&step->all->replaced, node) && move_into(group, step);
}

/* Merges the last run of waiting groups into the first of them. */
static bool merge_run(merger *work)
{
    size_t start = work->waiting_count;
    while (work->waiting[start - 1])
        start--;
    cfgmux_node *group = work->waiting[start];
    work->members.count = 0;
    member_map_clear(&work->records);
    for (size_t i = start; i < work->waiting_count; i++) {
        if (!named_nodes_collect(&work->members, work->waiting[i], i - start + 1, &work->records))
            return false;
    }
    for (size_t i = start; i < work->waiting_count; i++)
        work->records.folding |= node_folding(work->waiting[i]);
    if (!comments_join(group, work->waiting + start, work->waiting_count - start))
        return false;
    work->waiting_count = start - 1;

    merge_step *steps;
    if (!merge_steps(&work->members, &work->records, work->key, &steps) ||
        !node_assign(group, CFGMUX_GROUP, CFGMUX_BARE, NO_TEXT))
        return false;
    for (const merge_step *step = steps; step; step = step->next) {
        if (!carry_out(work, group, step))
            return false;
    }
    return true;
}

/* A root that is no group replaces all before it, and is replaced by any after it. */
static bool merge_roots(cfgmux_doc *const *layers, size_t count, const char *key,
                        cfgmux_report *report)
{
    size_t first = count - 1;
    while (first > 0 && layers[first]->root->kind == CFGMUX_GROUP &&
           layers[first - 1]->root->kind == CFGMUX_GROUP)
        first--;
    cfgmux_doc *doc = layers[0];
    doc->root = layers[first]->root;
    if (first == count - 1)
        return true;

    merger work = {.members.memory = doc->pool.memory, .key = key, .report = report};
    member_map_start(&work.records, &doc->pool.memory);
    bool fine = push(&work, NULL);
    for (size_t i = first; fine && i < count; i++)
        fine = push(&work, layers[i]->root);
    while (fine && work.waiting_count > 0)
        fine = merge_run(&work);
    memory_free(&doc->pool.memory, work.waiting);
    named_nodes_free(&work.members);
    member_map_free(&work.records);
    return fine;
}

static bool are_lists(cfgmux_doc *const *layers, size_t count)
{
    while (count > 0 && layers[count - 1]->root->kind == CFGMUX_LIST)
        count--;
    return count == 0;
}

/* Only lists that are members can be merged by a key, so each root gets a temporary group. */
static bool merge_root_lists(cfgmux_doc *const *layers, size_t count, const char *key,
                             cfgmux_report *report)
{
    cfgmux_doc *doc = layers[0];
    const cfgmux_form form = node_form(doc->root);
    for (size_t i = 0; i < count; i++) {
        cfgmux_node *list = layers[i]->root;
        if (!(layers[i]->root = node_new(doc, NO_TEXT, CFGMUX_GROUP, NO_TEXT, list)) ||
            !node_rename(list, TEXT("")) || !node_insert(layers[i]->root, NULL, list))
            return false;
    }
    if (!merge_roots(layers, count, key, report))
        return false;
    cfgmux_node *group = doc->root, *only = group->length == 1 ? node_first(group) : NULL;
    doc->root = node_new(doc, NO_TEXT, CFGMUX_LIST, NO_TEXT, group);
    if (!doc->root)
        return false;
    doc->root->flags |= (uint8_t)form;
    const cfgmux_node *holder = only && only->kind == CFGMUX_LIST ? only : group;
    for (cfgmux_node *element; (element = node_first(holder));) {
        if (!node_remove(element) || !node_rename(element, NO_TEXT) ||
            !node_insert(doc->root, NULL, element))
            return false;
    }
    return true;
}

static void take_settings(cfgmux_doc *doc, const cfgmux_doc *layer)
{
    doc->inherits |= layer->inherits;
    doc->has_joined_layer |= layer->has_joined_layer || format_joins_names(layer->main.format);
    doc->keep_layout |= layer->keep_layout;
    if (layer->max_depth > doc->max_depth)
        doc->max_depth = layer->max_depth;
}

/* A file with only comments has no say, not even in the format or in inheritance. This moves such
 * layers to the end, and returns how many others there are: at least one. */
static size_t drop_empty_layers(cfgmux_doc **layers, size_t count)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        cfgmux_doc *layer = layers[i];
        if (!layer->merged && !layer->edited && doc_is_empty(layer))
            continue;
        layers[i] = layers[kept];
        layers[kept++] = layer;
    }
    return kept > 0 ? kept : 1;
}

cfgmux_status merge_layers(cfgmux_doc **layers, size_t count, const char *key, cfgmux_doc **doc,
                           cfgmux_report *report)
{
    size_t present = 0;
    while (layers && present < count && layers[present])
        present++;
    if (!doc || count == 0 || present < count)
        return report_fail(report, CFGMUX_USAGE, NOWHERE,
                           "no layers, or no place for the document");

    const size_t kept = drop_empty_layers(layers, count);
    bool fine = true;
    for (size_t i = 0; i < kept; i++)
        fine = fine && sections_unite(layers[i]);
    cfgmux_doc *result = layers[0];
    result->merged = true;
    for (size_t i = 1; i < count; i++) {
        if (i < kept)
            take_settings(result, layers[i]);
        doc_adopt(result, layers[i]);
    }
    fine = fine && (key && are_lists(layers, kept) ? merge_root_lists : merge_roots)(layers, kept,
                                                                                     key, report);
    for (size_t i = 0; i < count; i++)
        layers[i] = NULL;
    *doc = fine ? result : NULL;
    if (fine)
        return CFGMUX_OK;
    cfgmux_doc_free(result);
    return report_no_memory(report);
}

cfgmux_status cfgmux_merge(cfgmux_doc **layers, size_t count, cfgmux_doc **doc,
                           cfgmux_report *report)
{
    return merge_layers(layers, count, NULL, doc, report);
}
