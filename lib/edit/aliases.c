/* Editing a document that has aliases or merge keys. Its tree holds copies of the anchored nodes,
 * which must follow them.
 *
 *     a: &x 1        set a 2    ->    a: &x 2
 *     b: *x                           b: *x       so b is 2 as well
 */
#include "edit/editor.h"

#include "tree/index.h"
#include "tree/merge_key.h"

static bool has_merge_key(const cfgmux_node *node)
{
    return node->kind == CFGMUX_GROUP && node->flags & NODE_HAS_MERGE_KEY;
}

/* A merge key is no member, nor is a value that a later one overrides, and yet they are in the
 * text. */
static bool is_in_text(const editor *edit, const cfgmux_node *node)
{
    for (; node->parent; node = node_now(node->parent)) {
        const bool is_merge_key =
            has_merge_key(node->parent) && node_properties_of(node->parent)->merge_key == node;
        const entry *own = entry_of(node);
        const bool is_hidden = own && own->overridden && entry_is_kept(own);
        if (node->flags & NODE_REMOVED && !is_merge_key && !is_hidden)
            return false;
    }
    return node == edit->doc->root;
}

/* Whether it lies in one of two values of a name, whose order in the text the tree does not show.
 */
static bool is_in_repeat(const cfgmux_node *node)
{
    for (; node && node->parent; node = node_now(node->parent)) {
        const entry *own = entry_of(node);
        if (own && entry_is_value(own) && (own->overridden || own->earliest != own))
            return true;
    }
    return false;
}

cfgmux_node *aliases_next(const cfgmux_doc *doc, const cfgmux_node *copy)
{
    return node_now(copy ? node_properties_of(copy)->next_copy : doc->copies);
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

bool aliases_allow_removal(editor *edit, const cfgmux_node *node, bool whole)
{
    if (!edit->format || (!whole && !node_is_container(node)))
        return true;
    aliases_doubt_overridden(edit);
    for (const cfgmux_node *copy = aliases_next(edit->doc, NULL); copy;
         copy = aliases_next(edit->doc, copy)) {
        const node_properties *alias = node_properties_of(copy);
        const cfgmux_node *original = node_now(alias->original);
        if (!node_is_within(original, node) || (original == node && !whole))
            continue;
        if (node_is_within(copy, node) || !is_in_text(edit, copy))
            continue;
        edit->status = report_fail(edit->report, CFGMUX_REFUSED, place_of(original),
                                   "the anchor %s is in use, so it cannot be taken away",
                                   quote_name(alias->anchor).text);
        report_attach(edit->report, place_of(copy), "an alias of it is here");
        return false;
    }
    return true;
}

void aliases_doubt_overridden(editor *edit)
{
    for (const cfgmux_node *copy = aliases_next(edit->doc, NULL); copy;
         copy = aliases_next(edit->doc, copy)) {
        const cfgmux_node *original = node_now(node_properties_of(copy)->original);
        if (is_in_repeat(copy) || is_in_repeat(original))
            editor_doubt(edit, copy, "this change, which would part an alias from its anchor");
    }
}

bool aliases_detach(editor *edit, cfgmux_node *node)
{
    const node_properties *old = node_properties_of(node);
    if (!old || !old->original)
        return true;

    /* A member that was merged becomes a new one, and those go last. */
    if (old->merged && !(node_remove(node) && node_insert(node->parent, NULL, node)))
        return editor_no_memory(edit);
    node_properties *properties = node_change_properties(node);
    if (!properties)
        return editor_no_memory(edit);
    *properties = (node_properties){.next_copy = properties->next_copy};
    return true;
}

bool aliases_are_affected(const cfgmux_node *node)
{
    for (; node; node = node->parent) {
        const node_properties *properties = node_properties_of(node);
        if (has_merge_key(node) || (properties && properties->anchor.data))
            return true;
    }
    return false;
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
    editor *edit = job->edit;
    const size_t limit = edit->doc->max_expansion;
    const size_t records = sizeof *copy + sizeof(node_detail) + sizeof(node_extra);
    job->expansion += records + (node_is_container(original) ? 0 : original->length);
    if (job->expansion > limit) {
        edit->status = report_limit(edit->report, place_of(copy), CFGMUX_MAX_EXPANSION, limit);
        return false;
    }
    return !node_is_container(original) || editor_may_nest(edit, copy->parent->depth + 1);
}

static bool copy_value(cfgmux_node *copy, const cfgmux_node *original)
{
    const cfgmux_text text = node_is_container(original) ? NO_TEXT : node_text(original);
    if (!node_set_foreign_tag(copy, cfgmux_foreign_tag(original)))
        return false;
    if (copy->kind == original->kind && (!text.data || text_equal(node_text(copy), text)))
        return true;
    return node_assign(copy, (cfgmux_kind)original->kind, node_style(original), text) &&
           node_copy_spelling(copy, original);
}

/* Changes only what differs, so that a series of edits does not use up memory. */
static bool update_copy(refresher *job, cfgmux_node *copy, const cfgmux_node *original)
{
    editor *edit = job->edit;
    if (!count_expansion(job, copy, original) || !editor_check(edit, copy_value(copy, original)))
        return false;
    cfgmux_node *next = skip_defaults(node_first(copy));
    for (const cfgmux_node *child = skip_defaults(node_first(original)); child;
         child = skip_defaults(node_next(child))) {
        cfgmux_node *own = next;
        if (next && text_equal(node_name(next), node_name(child))) {
            next = skip_defaults(node_next(next));
        } else {
            own = node_new(edit->doc, node_name(child), CFGMUX_NULL, TEXT(""), copy);
            if (!own || !node_insert(copy, next, own))
                return editor_no_memory(edit);
        }
        if (!update_copy(job, own, child))
            return false;
    }
    for (; next; next = skip_defaults(node_next(next))) {
        if (!node_remove(next))
            return editor_no_memory(edit);
    }
    return true;
}

/* The first member that follows the group's merge key in the text, or NULL. */
static cfgmux_node *member_after_merge_key(const cfgmux_node *group)
{
    const entry *item = entry_of(node_properties_of(group)->merge_key);
    while (item && !(entry_is_value(item) && entry_is_kept(item)))
        item = item->next;
    return item ? node_of(item) : NULL;
}

static bool merge_again(refresher *job, cfgmux_node *group)
{
    const cfgmux_node *key = node_properties_of(group)->merge_key;
    if (merge_key_misfit(key))
        return editor_refuse(job->edit, key, "a merge key for what is no group");
    if (index_member(group, node_name(key)))
        return editor_refuse(job->edit, key, "a merge key beside a member of its name");
    FOR_EACH_CHILD (member, group) {
        if (!node_is_merged(member))
            continue;
        const matches namesakes = index_find(group, node_name(member), NO_TEXT);
        const cfgmux_node *given =
            matches_count(&namesakes) > 1 ? NULL : merge_key_find(key, node_name(member));
        const bool stays = given && given == node_properties_of(member)->original;
        if (stays ? !update_copy(job, member, given)
                  : !editor_check(job->edit, node_remove(member)))
            return false;
    }
    return editor_check(job->edit, merge_key_expand(group, member_after_merge_key(group)));
}

static void refresh_once(editor *edit)
{
    refresher job = {.edit = edit};
    for (cfgmux_node *copy = aliases_next(edit->doc, NULL); copy && !edit->status;
         copy = aliases_next(edit->doc, copy)) {
        const cfgmux_node *original = node_now(node_properties_of(copy)->original);
        if (!is_in_text(edit, copy))
            continue;
        if (original)
            update_copy(&job, copy, original);
        else if (has_merge_key(copy))
            merge_again(&job, copy);
    }
}

/* As the file was read, each copy comes after all that it depends on. Moves may have changed that,
 * so it goes on until the journal shows no more changes. */
void aliases_refresh(editor *edit)
{
    const buffer *changes = &edit->doc->journal.records;
    size_t before;
    do {
        before = changes->length;
        refresh_once(edit);
    } while (!edit->status && changes->length > before);
}
