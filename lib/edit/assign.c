/* Giving a node that is in the tree another value. Its name and comments stay.
 *
 *     port = 80 # why    ->    port = 8080 # why
 */
#include "edit/editor.h"

#include "tree/markers.h"
#include "write/comments.h"

/* The text that a variable gave is not what the file says. */
static bool is_substituted(const editor *edit, const entry *written)
{
    if (!written || written->changed)
        return false;
    const cfgmux_text text = span_text(written->source, written->value);
    return edit->traits & CFGMUX_HAS_VARIABLES && memchr(text.data, '$', text.length);
}

static bool brings_other_tag(const cfgmux_node *node, const cfgmux_node *fresh)
{
    const cfgmux_text tag = cfgmux_foreign_tag(fresh);
    return tag.length > 0 && !text_equal(tag, cfgmux_foreign_tag(node));
}

static bool is_unchanged(const editor *edit, const cfgmux_node *node, const cfgmux_node *fresh)
{
    if (node_is_container(node) || node_is_container(fresh) || brings_other_tag(node, fresh))
        return false;
    if (is_substituted(edit, entry_of(node)))
        return false;
    if (node->kind == CFGMUX_NULL || fresh->kind == CFGMUX_NULL)
        return node->kind == fresh->kind;
    if (node->kind != fresh->kind && edit->traits & CFGMUX_HAS_TYPES)
        return false;

    /* "$A" and "\$A" have one text, and differ to the file's own program. */
    const cfgmux_text spelling =
        edit->format ? node_spelling_in(fresh, edit->format->spelling) : NO_TEXT;
    if (spelling.data && !text_equal(spelling, node_spelling(node)))
        return false;
    return node_style(node) == node_style(fresh) && text_equal(node_text(node), node_text(fresh));
}

/* The comment that ends a file stays there, so it is not to be written with a new root too. */
static bool forget_last_comment(const editor *edit, const cfgmux_node *node)
{
    const entry *written = node->parent ? NULL : entry_of(node);
    if (!written || !entry_is_value(written))
        return true;
    if (!node_comment(node, CFGMUX_AT_END).data || comment_is_changed(node, CFGMUX_AT_END))
        return true;
    cfgmux_text *comment = &node_extra_of(node)->comments->at[CFGMUX_AT_END];
    if (!journal_keep(edit->doc, comment, sizeof *comment))
        return false;
    *comment = NO_TEXT;
    return true;
}

/* Moves all children of `fresh` to the end of `node`. */
static bool take_children(editor *edit, cfgmux_node *node, cfgmux_node *fresh)
{
    for (cfgmux_node *child; (child = node_first(fresh));) {
        if (!node_remove(child) || !node_insert(node, NULL, child))
            return editor_no_memory(edit);
    }
    return true;
}

static bool take_tag(editor *edit, cfgmux_node *node, const cfgmux_node *fresh)
{
    if (!brings_other_tag(node, fresh))
        return true;
    if (entry_of(node) && !journal_set(edit->doc, &entry_of(node)->retagged))
        return false;
    return node_set_foreign_tag(node, cfgmux_foreign_tag(fresh));
}

static bool assign_whole(editor *edit, cfgmux_node *node, cfgmux_node *fresh)
{
    if (is_unchanged(edit, node, fresh))
        return true;
    const bool has_documents = node->kind == CFGMUX_LIST && fresh->kind == CFGMUX_LIST &&
                               node_form(node) == CFGMUX_DOCUMENTS;
    FOR_EACH_CHILD (child, node) {
        if (!node_mark_removed(child))
            return editor_no_memory(edit);
    }
    const cfgmux_text text = node_is_container(fresh) ? NO_TEXT : node_text(fresh);
    if (!node_assign(node, (cfgmux_kind)fresh->kind, node_style(fresh), text))
        return editor_no_memory(edit);
    node->flags |= has_documents ? CFGMUX_DOCUMENTS : 0;
    if (!aliases_detach(edit, node) || !take_children(edit, node, fresh))
        return false;
    if (!node_copy_spelling(node, fresh) || !take_tag(edit, node, fresh))
        return editor_no_memory(edit);
    return editor_mark(edit, node) && editor_check(edit, forget_last_comment(edit, node));
}

static bool are_alike_lists(const cfgmux_node *a, const cfgmux_node *b)
{
    if (a->kind != CFGMUX_LIST || b->kind != CFGMUX_LIST || a->length != b->length)
        return false;
    for (const cfgmux_node *x = node_first(a), *y = node_first(b); x;
         x = node_next(x), y = node_next(y)) {
        if (node_is_container(x) || node_is_container(y))
            return false;
    }
    return true;
}

cfgmux_node *assign_node(editor *edit, cfgmux_node *node, cfgmux_node *fresh)
{
    if (!editor_complete(edit, node))
        return NULL;
    if (!is_unchanged(edit, node, fresh) && !caution_for_node(edit, node))
        return NULL;
    if (!are_alike_lists(node, fresh) || editor_find_borrowed(edit, node)) {
        const bool done =
            aliases_allow_removal(edit, node, false) && assign_whole(edit, node, fresh);
        return done ? node : NULL;
    }

    /* One by one, the elements keep the layout around them. */
    cfgmux_node *element = node_first(node);
    FOR_EACH_CHILD (part, fresh) {
        if (!assign_whole(edit, element, part))
            return NULL;
        element = node_next(element);
    }
    return node;
}

cfgmux_node *assign_refuse(editor *edit, const cfgmux_node *node, const char *expected)
{
    const char *kind = node->kind == CFGMUX_LIST ? "a list" : "a group";
    editor_mismatch(edit, node, node_is_container(node) ? kind : quote(node_text(node)).text,
                    expected);
    if (node->parent)
        report_attach(edit->report, NOWHERE, "to replace it, delete it first");
    return NULL;
}

/* The members of `fresh` were made for the parent of `group`, whose own brackets may not take the
 * text that they bring. */
static bool take_members(editor *edit, cfgmux_node *group, cfgmux_node *fresh)
{
    const bool bars_comments = comment_obstacle(edit, group) != NULL;
    for (cfgmux_node *member; (member = node_first(fresh));) {
        if (!node_remove(member))
            return editor_no_memory(edit);
        const request plain = request_like(member);
        if (bars_comments && holds_comments(member))
            member = value_make(edit, group, node_name(member), &plain, NULL);
        if (!member || !editor_check(edit, node_insert(group, NULL, member)))
            return false;
    }
    return true;
}

/* The group keeps its own text, and only its members are replaced. */
static cfgmux_node *assign_members(editor *edit, cfgmux_node *group, cfgmux_node *fresh)
{
    const cfgmux_node *tag = node_own_tag(fresh), *old_tag = node_own_tag(group);
    if (tag && !(old_tag && node_equal(old_tag, tag)))
        return assign_refuse(edit, group, "a group with the same tag");
    if (node_own_text(group) || node_own_text(fresh))
        return assign_refuse(edit, group, "one without free-form text");
    if (!editor_may_enter(edit, group) || !aliases_allow_removal(edit, group, false))
        return NULL;

    /* The new members come first, since a section with no header ends with its last key. */
    size_t old_count = group->length;
    if (!take_members(edit, group, fresh) || !editor_touch(edit, group))
        return NULL;
    for (; old_count > 0; old_count--) {
        cfgmux_node *old = node_first(group);
        if (!delete_may_leave(edit, old) || !editor_check(edit, node_remove(old)))
            return NULL;
    }
    return delete_if_ended(edit, group) ? group : NULL;
}

/* Whether a group differs from any other member by more than its value, as <a> does from a; */
static bool marks_blocks(const editor *edit)
{
    if (!edit->format || edit->can->has_objects)
        return false;
    return edit->format->spelling->terminator || edit->format->spelling->block_lead;
}

/* Whether a group can take the place of this value, or give it its own. */
static bool may_swap(const editor *edit, const cfgmux_node *node)
{
    if (node->kind == CFGMUX_NULL)
        return !edit->can->has_sections && !marks_blocks(edit);
    const bool is_empty_root = node->kind == CFGMUX_GROUP && !node->parent && node->length == 0;
    return is_empty_root && !(node->flags & NODE_HAS_MERGE_KEY) && edit->traits & CFGMUX_ANY_ROOT;
}

static bool asks_for_nothing_new(const editor *edit, const cfgmux_node *node, const request *value)
{
    if (node->kind == CFGMUX_GROUP)
        return value->kind == CFGMUX_GROUP && value->text.length == 0 && !value->original;

    /* Null keeps its kind for the word that it is written as. */
    const bool is_word = value->any_kind && text_equal(value->text, TEXT("null"));
    return node->kind == CFGMUX_NULL && is_word && edit->has_lists;
}

cfgmux_node *assign_value(editor *edit, cfgmux_node *node, const request *value)
{
    if (asks_for_nothing_new(edit, node, value))
        return node;
    const bool is_group = node->kind == CFGMUX_GROUP;
    if (is_group != (value->kind == CFGMUX_GROUP) && !may_swap(edit, node))
        return assign_refuse(edit, node, is_group ? "a single value" : "a group");

    request replacement = *value;
    replacement.replaces = true;
    cfgmux_node *fresh = value_new(edit, node->parent, node_name(node), &replacement, node);
    if (!fresh)
        return NULL;
    const bool is_alias = node_properties_of(node) && node_properties_of(node)->original;
    if (is_alias && node_is_container(node) && node_equal(node, fresh))
        return node;
    if (is_group && fresh->kind == CFGMUX_GROUP && !is_alias)
        return assign_members(edit, node, fresh);
    return assign_node(edit, node, fresh);
}
