#include "edit/aliases.h"

#include "base/slice.h"
#include "layout/layout.h"
#include "report/report.h"
#include "tree/change.h"
#include "tree/index.h"
#include "tree/merge_key.h"

static bool has_merge_key(const cfgmux_node *node)
{
    return node->kind == CFGMUX_GROUP && node->flags & NODE_HAS_MERGE_KEY;
}

/* A merge key is no member, and yet it is in the text. */
static bool is_in_text(const cfgmux_node *node)
{
    for (; node->parent; node = node->parent) {
        if (node->flags & NODE_REMOVED &&
            !(has_merge_key(node->parent) && node_properties_of(node->parent)->merge_key == node))
            return false;
    }
    return true;
}

/* ---- What may be changed ---- */

bool aliases_is_own(editor *edit, const cfgmux_node *node)
{
    if (!edit->format || !node_is_merged(node))
        return true;
    const cfgmux_text anchor = node_properties_of(node)->anchor;
    const cfgmux_node *key = node_properties_of(node->parent)->merge_key;
    edit->status =
        report_fail(edit->report, CFGMUX_REFUSED, place_of(key),
                    "%s comes from this merge key%s%s, so it can only be set here",
                    quote_name(node_name(node)).text, anchor.data ? " and the anchor " : "",
                    anchor.data ? quote_name(anchor).text : "");
    return false;
}

static bool lies_in(const cfgmux_node *node, span part)
{
    return node_offset(node) >= part.start && node_offset(node) <= part.end;
}

/* It goes by the text, since an anchor on a key or in a merge key is on no node of the tree. */
bool aliases_allow_removal(editor *edit, const cfgmux_node *node, bool whole)
{
    const entry *written = edit->format ? entry_of(node) : NULL;
    if (!written || (!whole && written->kind != ENTRY_CONTAINER))
        return true;
    const span part = {whole ? written->start : written->value.start, entry_end(written)};
    for (const cfgmux_node *copy = edit->doc->copies; copy;
         copy = node_properties_of(copy)->next_copy) {
        const node_properties *alias = node_properties_of(copy);
        if (!alias->original || (alias->original == node && !whole) ||
            !lies_in(alias->original, part) || lies_in(copy, part) || !is_in_text(copy))
            continue;
        edit->status = report_fail(edit->report, CFGMUX_REFUSED, place_of(alias->original),
                                   "the anchor %s is in use, so it cannot be taken away",
                                   quote_name(alias->anchor).text);
        report_attach(edit->report, place_of(copy), "an alias of it is here");
        return false;
    }
    return true;
}

bool aliases_detach(cfgmux_node *node)
{
    node_properties *properties = node_properties_of(node);
    if (!properties || !properties->original)
        return true;

    /* A member that was merged becomes a new one, and those go last. */
    if (properties->merged && !(node_remove(node) && node_insert(node->parent, NULL, node)))
        return false;
    *properties = (node_properties){.next_copy = properties->next_copy};
    return true;
}

/* ---- Bringing copies up to date ---- */

typedef struct refresher {
    editor *edit;
    size_t expansion; /* what the copies so far take */
} refresher;

/* A schema's defaults are not in the text, so each copy has its own. */
static cfgmux_node *skip_defaults(cfgmux_node *node)
{
    while (node && node_is_default(node))
        node = node_next(node);
    return node;
}

static bool count_expansion(refresher *job, const cfgmux_node *copy, const cfgmux_node *original)
{
    const cfgmux_doc *doc = job->edit->doc;
    job->expansion += sizeof *copy + (node_is_container(original) ? 0 : original->length);
    if (job->expansion > doc->max_expansion)
        job->edit->status = report_limit(job->edit->report, place_of(copy), CFGMUX_MAX_EXPANSION,
                                         doc->max_expansion);
    return !job->edit->status &&
           (!node_is_container(original) || editor_may_nest(job->edit, copy->parent->depth + 1));
}

static bool copy_value(cfgmux_node *copy, const cfgmux_node *original)
{
    const cfgmux_text text = node_is_container(original) ? NO_TEXT : node_text(original);
    const cfgmux_text tag = cfgmux_foreign_tag(original);
    if (!text_equal(cfgmux_foreign_tag(copy), tag)) {
        if (!node_need_properties(copy))
            return false;
        node_properties_of(copy)->foreign_tag = tag;
    }
    if (copy->kind == original->kind && (!text.data || text_equal(node_text(copy), text)))
        return true;
    delete_children(copy);
    return node_assign(copy, (cfgmux_kind)original->kind, node_style(original), text);
}

/* Changes only what differs, so that a series of edits does not use up memory. */
static bool update_copy(refresher *job, cfgmux_node *copy, const cfgmux_node *original)
{
    if (!count_expansion(job, copy, original))
        return false;
    if (!copy_value(copy, original))
        return editor_no_memory(job->edit);
    cfgmux_node *next = skip_defaults(node_first(copy));
    for (const cfgmux_node *child = skip_defaults(node_first(original)); child;
         child = skip_defaults(node_next(child))) {
        cfgmux_node *own = next;
        if (next && text_equal(node_name(next), node_name(child)))
            next = skip_defaults(node_next(next));
        else if (!(own = node_new(job->edit->doc, node_name(child), CFGMUX_NULL, TEXT(""), copy)) ||
                 !node_insert(copy, next, own))
            return editor_no_memory(job->edit);
        if (!update_copy(job, own, child))
            return false;
    }
    for (cfgmux_node *spare; (spare = next);) {
        next = skip_defaults(node_next(spare));
        if (!node_remove(spare))
            return editor_no_memory(job->edit);
    }
    return true;
}

/* The first member that follows the group's merge key in the text, or NULL. */
static cfgmux_node *member_after_merge_key(const cfgmux_node *group)
{
    const entry *item = entry_of(node_properties_of(group)->merge_key);
    while (item && (!entry_is_value(item) || item->node->flags & NODE_REMOVED))
        item = item->next;
    return item ? item->node : NULL;
}

static bool merge_again(refresher *job, cfgmux_node *group)
{
    const cfgmux_node *key = node_properties_of(group)->merge_key;
    for (cfgmux_node *member = node_first(group), *next; member; member = next) {
        next = node_next(member);
        if (!node_is_merged(member))
            continue;
        const matches namesakes = index_find(group, node_name(member), NO_TEXT);
        const cfgmux_node *given =
            matches_count(&namesakes) > 1 ? NULL : merge_key_find(key, node_name(member));
        if (given && given == node_properties_of(member)->original) {
            if (!update_copy(job, member, given))
                return false;
        } else if (!node_remove(member)) {
            return editor_no_memory(job->edit);
        }
    }
    return merge_key_expand(group, member_after_merge_key(group)) || editor_no_memory(job->edit);
}

static bool affects_copies(const cfgmux_node *node)
{
    while (node && !has_merge_key(node) &&
           !(node_properties_of(node) && node_properties_of(node)->anchor.data))
        node = node->parent;
    return node != NULL;
}

/* One pass is enough, since doc->copies has each copy after all that it depends on. */
cfgmux_status aliases_refresh(editor *edit, const cfgmux_node *changed)
{
    if (edit->status || !edit->format || !edit->doc->copies || !affects_copies(changed))
        return edit->status;
    refresher job = {.edit = edit};
    for (cfgmux_node *copy = edit->doc->copies; copy && !edit->status;
         copy = node_properties_of(copy)->next_copy) {
        const cfgmux_node *original = node_properties_of(copy)->original;
        if (original && is_in_text(copy))
            update_copy(&job, copy, original);
        else if (has_merge_key(copy) && is_in_text(copy))
            merge_again(&job, copy);
    }
    return edit->status;
}
