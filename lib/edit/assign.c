/* Giving a node that is in the tree another value. */
#include "edit/editor.h"

#include "base/slice.h"
#include "edit/aliases.h"
#include "edit/caution.h"
#include "edit/comments.h"
#include "layout/layout.h"
#include "report/report.h"
#include "tree/change.h"

/* The text that a variable gave is not what the file says. */
static bool is_substituted(const editor *edit, const entry *written)
{
    if (!written || written->changed)
        return false;
    const cfgmux_text text = span_text(written->source, written->value);
    return edit->traits & CFGMUX_HAS_VARIABLES && memchr(text.data, '$', text.length);
}

static bool is_unchanged(const editor *edit, const cfgmux_node *node, const cfgmux_node *fresh)
{
    if (node_is_container(node) || node_is_container(fresh) || is_substituted(edit, entry_of(node)))
        return false;
    if (node->kind == CFGMUX_NULL || fresh->kind == CFGMUX_NULL)
        return node->kind == fresh->kind;
    return (node->kind == fresh->kind || !(edit->traits & CFGMUX_HAS_TYPES)) &&
           node_style(node) == node_style(fresh) && text_equal(node_text(node), node_text(fresh));
}

/* The comment that ends a file stays there, so it is not to be written with a new root too. */
static void forget_last_comment(const cfgmux_node *node)
{
    const entry *written = node->parent ? NULL : entry_of(node);
    if (written && entry_is_value(written) && node_comment(node, CFGMUX_AT_END).data &&
        !comment_is_changed(node, CFGMUX_AT_END))
        node_extra_of(node)->comments->at[CFGMUX_AT_END] = NO_TEXT;
}

static bool assign_whole(const editor *edit, cfgmux_node *node, cfgmux_node *fresh)
{
    if (is_unchanged(edit, node, fresh))
        return true;

    const cfgmux_text text = node_is_container(fresh) ? NO_TEXT : node_text(fresh);
    const bool stays_list = node->kind == CFGMUX_LIST && fresh->kind == CFGMUX_LIST;
    const bool has_documents = stays_list && node_form(node) == CFGMUX_DOCUMENTS;
    delete_children(node);
    if (!node_assign(node, (cfgmux_kind)fresh->kind, node_style(fresh), text) ||
        !aliases_detach(node) || !node_set_spelling(node, node_spelling(fresh)))
        return false;
    node->flags |= has_documents ? CFGMUX_DOCUMENTS : 0;
    editor_mark(edit, node);
    forget_last_comment(node);
    for (cfgmux_node *child = node_first(fresh), *next; child; child = next) {
        next = node_next(child);
        if (!node_insert(node, NULL, child))
            return false;
    }
    return true;
}

static bool are_alike_lists(const cfgmux_node *a, const cfgmux_node *b)
{
    bool alike = a->kind == CFGMUX_LIST && b->kind == CFGMUX_LIST && a->length == b->length;
    for (const cfgmux_node *x = node_first(a), *y = node_first(b); alike && x;
         x = node_next(x), y = node_next(y))
        alike = !node_is_container(x) && !node_is_container(y);
    return alike;
}

cfgmux_node *assign_node(editor *edit, cfgmux_node *node, cfgmux_node *fresh)
{
    if (!editor_complete(edit, node))
        return NULL;
    if (!is_unchanged(edit, node, fresh) && (edit->status = caution_for_node(node, edit->report)))
        return NULL;
    const entry *written = entry_of(node);
    if (!aliases_allow_removal(edit, node, false))
        return NULL;
    if (!are_alike_lists(node, fresh) || node_is_merged(node) ||
        (written && written->kind == ENTRY_SCALAR))
        return assign_whole(edit, node, fresh) ? node : editor_no_memory(edit);

    /* One by one, the elements keep the layout around them. */
    cfgmux_node *element = node_first(node);
    FOR_EACH_CHILD (part, fresh) {
        if (!assign_whole(edit, element, part))
            return editor_no_memory(edit);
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

/* Whether a group can take the place of this value, or give it its own. */
static bool may_swap(const editor *edit, const cfgmux_node *node)
{
    if (node->kind == CFGMUX_NULL)
        return !edit->has_sections;
    return node->kind == CFGMUX_GROUP && !node->parent && node->length == 0 &&
           edit->traits & CFGMUX_ANY_ROOT;
}

cfgmux_node *assign_value(editor *edit, cfgmux_node *node, const request *value)
{
    const bool is_group = node->kind == CFGMUX_GROUP;
    if (is_group && value->kind == CFGMUX_GROUP && value->text.length == 0 && !value->tree)
        return node;
    if (is_group != (value->kind == CFGMUX_GROUP) && !may_swap(edit, node))
        return assign_refuse(edit, node, is_group ? "a single value" : "a group");

    /* Null keeps its kind for the word that it is written as. */
    if (node->kind == CFGMUX_NULL && value->any_kind && edit->has_lists &&
        text_equal(value->text, TEXT("null")))
        return node;
    request replacement = *value;
    replacement.replaces = true;
    cfgmux_node *fresh = value_new(edit, node->parent, node_name(node), &replacement, node);
    const bool is_copy = node_properties_of(node) && node_properties_of(node)->original;
    if (fresh && is_copy && node_is_container(node) && node_equal(node, fresh))
        return node;
    if (fresh && is_group && fresh->kind == CFGMUX_GROUP && !is_copy)
        return import_members(edit, node, fresh);
    return fresh ? assign_node(edit, node, fresh) : NULL;
}
