/* Where nodes go in a tree, and taking them out of it. */
#include "edit/editor.h"

#include "base/slice.h"
#include "edit/layout.h"
#include "literal/number.h"
#include "query/select.h"
#include "report/report.h"
#include "tree/change.h"
#include "tree/index.h"

#include <cfgmux/edit.h>

/* ---- Order ---- */

static bool follows_parameters(const cfgmux_node *node)
{
    return node->kind == CFGMUX_GROUP || node_is_default(node);
}

/* The first of the groups that end `group`, or NULL. Starting from the last answer keeps a series
 * of insertions linear. */
static cfgmux_node *first_closing_group(cfgmux_node *group)
{
    if (!group->detail->last || !follows_parameters(group->detail->last))
        return NULL;
    node_extra *extra = node_extra_of(group);
    cfgmux_node *first = extra && group->flags & NODE_LINKED ? extra->first_group : NULL;
    while (first && first->flags & NODE_REMOVED)
        first = node_next(first);
    if (first && follows_parameters(first)) {
        for (cfgmux_node *before;
             (before = node_extra_of(first)->previous) && follows_parameters(before);)
            first = before;
    } else {
        first = NULL;
        FOR_EACH_CHILD (child, group) {
            if (!follows_parameters(child))
                first = NULL;
            else if (!first)
                first = child;
        }
    }
    if (extra)
        extra->first_group = first;
    return first;
}

static cfgmux_status choose_place(const editor *edit, const cfgmux_node *node, cfgmux_node **before)
{
    if (!editor_has(edit, CFGMUX_PARAMETERS_FIRST) && !editor_is(edit, CFGMUX_SECTIONS))
        return CFGMUX_OK;
    bool in_order = !*before || follows_parameters(*before);
    if (node->kind != CFGMUX_GROUP) {
        cfgmux_node *limit = first_closing_group(node->parent);
        in_order = !in_order || !*before || *before == limit;
        *before = *before ? *before : limit;
    }
    return in_order ? CFGMUX_OK : editor_refuse(edit, *before, "a parameter after a group");
}

/* ---- What a container admits ---- */

static const cfgmux_node *rival_of(const editor *edit, const cfgmux_node *node)
{
    if (editor_repeats(edit, (cfgmux_kind)node->kind))
        return NULL;
    matches found = index_find(node->parent, node_name(node), NO_TEXT);
    const cfgmux_node *other = matches_next(&found);
    while (other && editor_repeats(edit, (cfgmux_kind)other->kind))
        other = matches_next(&found);
    return other;
}

static cfgmux_status admit_member(const editor *edit, const cfgmux_node *node)
{
    const cfgmux_node *group = node->parent, *rival = rival_of(edit, node);
    if (rival)
        return editor_refuse(edit, rival, "two values of one name");
    if (node_own_text(group) && edit->format)
        return editor_refuse(edit, group, "members beside free-form text");
    const char *section = edit->spelling ? edit->spelling->root_section : NULL;
    if (!section || group->parent || node->kind == CFGMUX_GROUP)
        return CFGMUX_OK;
    editor_refuse(edit, group, "a key outside any section");
    report_attach(edit->report, NOWHERE,
                  "keys before the first header are in the section %s: %s.key", section, section);
    return CFGMUX_REFUSED;
}

static cfgmux_status refuse_vector(const editor *edit, const cfgmux_node *list)
{
    return editor_refuse(edit, list, "a list other than 2 to 4 numbers");
}

static cfgmux_status admit_element(const editor *edit, const cfgmux_node *node)
{
    if (editor_has(edit, CFGMUX_HAS_VECTORS) &&
        (!kind_is_number(node->kind) || node->parent->length >= 4))
        return refuse_vector(edit, node->parent);
    if (editor_has(edit, CFGMUX_TEXT_LISTS) && node->kind != CFGMUX_STRING)
        return editor_refuse(edit, node->parent, "anything but text in a list");
    return CFGMUX_OK;
}

/* ---- Adding ---- */

cfgmux_status place_node(const editor *edit, cfgmux_node *node, cfgmux_node *before)
{
    cfgmux_node *container = node->parent;
    const bool member = container->kind == CFGMUX_GROUP;
    cfgmux_status status = member ? admit_member(edit, node) : admit_element(edit, node);
    if (!status && member)
        status = choose_place(edit, node, &before);
    if (status)
        return status;
    if (!node_insert(container, before, node))
        return report_no_memory(edit->report);
    editor_mark(edit, node);
    return CFGMUX_OK;
}

static const cfgmux_node *scalar_or_null(const cfgmux_node *node)
{
    return node && !node_is_container(node) ? node : NULL;
}

cfgmux_status place_element(const editor *edit, cfgmux_node *list, const request *value,
                            cfgmux_node **node)
{
    const cfgmux_status status =
        value_new(edit, list, NO_TEXT, value, scalar_or_null(list->detail->last), node);
    return status ? status : place_node(edit, *node, NULL);
}

/* Turns a scalar into a list that holds it and a new element. */
static cfgmux_status wrap_in_list(const editor *edit, cfgmux_node *scalar, const request *value,
                                  cfgmux_node **node)
{
    const request empty = {.text = TEXT(""), .kind = CFGMUX_LIST};
    cfgmux_node *list;
    cfgmux_status status = value_new(edit, scalar->parent, node_name(scalar), &empty, NULL, &list);
    if (status)
        return status;
    cfgmux_node *first = node_copy(edit->doc, NO_TEXT, scalar, NULL);
    if (first && editor_has(edit, CFGMUX_TEXT_LISTS))
        first->kind = CFGMUX_STRING;
    if (!first || !node_insert(list, NULL, first))
        return report_no_memory(edit->report);
    status = place_element(edit, list, value, node);
    return status ? status : value_assign(edit, scalar, list);
}

static cfgmux_status place_in_new_list(const editor *edit, cfgmux_node *group, cfgmux_text name,
                                       const request *value, cfgmux_node **node)
{
    const request empty = {.text = TEXT(""), .kind = CFGMUX_LIST};
    cfgmux_node *list;
    cfgmux_status status = value_new(edit, group, name, &empty, NULL, &list);
    if (!status)
        status = place_element(edit, list, value, node);
    return status ? status : place_node(edit, list, NULL);
}

static bool suits_list(const editor *edit, const request *value)
{
    if (editor_has(edit, CFGMUX_HAS_VECTORS))
        return kind_is_number(value->any_kind ? literal_classify(value->text) : value->kind);
    return editor_has_lists(edit) && !(value->kind == CFGMUX_GROUP && editor_has_tags(edit));
}

cfgmux_status place_another(const editor *edit, cfgmux_node *group, cfgmux_text name,
                            const request *value, cfgmux_node **node)
{
    const matches found = index_find(group, name, NO_TEXT);
    const size_t count = matches_count(&found);
    cfgmux_node *last = count ? matches_at(&found, count - 1) : NULL;
    if (count == 1 && last->kind == CFGMUX_LIST && (!edit->format || suits_list(edit, value)))
        return place_element(edit, last, value, node);
    if (count <= 1 && editor_has_lists(edit) && suits_list(edit, value)) {
        if (!last)
            return place_in_new_list(edit, group, name, value, node);
        if (last->kind != CFGMUX_GROUP && value->kind != CFGMUX_GROUP)
            return wrap_in_list(edit, last, value, node);
    }
    const cfgmux_status status = value_new(edit, group, name, value, scalar_or_null(last), node);
    if (status)
        return status;
    const bool beside = last && last->kind != CFGMUX_GROUP && value->kind != CFGMUX_GROUP;
    return place_node(edit, *node, beside ? node_next(last) : NULL);
}

/* The tag of the group itself or else of the first of its name, whose quoting a new one copies. */
static const cfgmux_node *model_tag(const cfgmux_node *group)
{
    const cfgmux_node *tag = node_own_tag(group);
    if (!tag && group->parent && group->parent->kind == CFGMUX_GROUP)
        tag = node_own_tag(index_member(group->parent, node_name(group)));
    return scalar_or_null(tag);
}

static cfgmux_status admit_attribute(const editor *edit, const cfgmux_node *group, bool is_tag,
                                     const request *value)
{
    if (is_tag ? value->kind == CFGMUX_NULL || value->kind == CFGMUX_GROUP
               : value->kind != CFGMUX_STRING)
        return report_fail(edit->report, CFGMUX_BAD_VALUE, place_of(group), "%s",
                           is_tag ? "a tag cannot be null or a group" : "text must be a string");
    if (edit->format && !group->parent)
        return editor_refuse(edit, group, "a tag or free-form text at the top level");
    if (!edit->format || is_tag)
        return CFGMUX_OK;
    if (!edit->spelling->free_text)
        return editor_refuse(edit, group, "free-form text");
    return group->length ? editor_refuse(edit, group, "members beside free-form text") : CFGMUX_OK;
}

cfgmux_status place_attribute(const editor *edit, cfgmux_node *group, cfgmux_text name,
                              const request *value, cfgmux_node **node)
{
    const bool is_tag = text_equal(name, TEXT("@tag"));
    request wanted = *value;
    wanted.any_kind &= is_tag;
    cfgmux_status status = admit_attribute(edit, group, is_tag, &wanted);
    if (!status)
        status = value_new(edit, group, name, &wanted, is_tag ? model_tag(group) : NULL, node);
    if (status)
        return status;
    cfgmux_node *old = is_tag ? node_own_tag(group) : node_own_text(group);
    if (old) {
        status = value_assign(edit, old, *node);
        *node = old;
        return status;
    }
    if (is_tag)
        node_set_tag(group, *node);
    else if (!node_set_free_text(group, *node))
        return report_no_memory(edit->report);
    editor_mark(edit, *node);
    return CFGMUX_OK;
}

cfgmux_status cfgmux_insert(cfgmux_doc *doc, const cfgmux_node *container,
                            const cfgmux_node *before, cfgmux_text name, cfgmux_kind kind,
                            cfgmux_text text, const cfgmux_node **node, cfgmux_report *report)
{
    editor edit;
    cfgmux_node *parent, *fresh;
    cfgmux_status status = editor_begin(&edit, doc, container, &parent, report);
    if (status)
        return status;
    if (!node_is_container(parent) || (parent->kind == CFGMUX_GROUP && !name.data))
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "expected a list, or a group and a name");
    if (before && (before->parent != parent || before->flags & NODE_REMOVED ||
                   before == node_own_tag(parent) || before == node_own_text(parent)))
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "'before' is no child of the container");

    const request value = {.text = text.data ? text : TEXT(""), .kind = kind};
    status = value_new(&edit, parent, parent->kind == CFGMUX_LIST ? NO_TEXT : name, &value, NULL,
                       &fresh);
    if (!status)
        status = place_node(&edit, fresh, (cfgmux_node *)before);
    if (!status && node)
        *node = fresh;
    return status;
}

/* ---- Deleting ---- */

/* A section whose header is only implied ends with its last key. */
static bool needs_members(const cfgmux_node *group)
{
    const entry *written = entry_of(group);
    return written && entry_is_section(written) && span_is_empty(written->value) &&
           written->latest == written;
}

static cfgmux_status take_out(const editor *edit, cfgmux_node *node)
{
    cfgmux_node *parent = node->parent;
    if (parent->kind == CFGMUX_LIST && editor_has(edit, CFGMUX_HAS_VECTORS) && parent->length <= 2)
        return refuse_vector(edit, parent);
    editor_mark(edit, node);
    if (node == node_own_tag(parent))
        node_set_tag(parent, NULL);
    else if (node == node_own_text(parent))
        node_extra_of(parent)->free_text = NULL;
    else if (!node_remove(node) ||
             (parent->length == 0 && edit->format && needs_members(parent) && !node_remove(parent)))
        return report_no_memory(edit->report);
    node->flags |= NODE_REMOVED;
    return CFGMUX_OK;
}

cfgmux_status cfgmux_delete(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                            cfgmux_report *report)
{
    editor edit;
    cfgmux_node *start;
    const cfgmux_node *node = NULL;
    cfgmux_status status = editor_begin(&edit, doc, from, &start, report);
    if (!status)
        status = select_one(start, path, CFGMUX_WHOLE_LISTS | CFGMUX_NO_INHERITANCE, &node, report);
    if (status)
        return status;
    if (!node->parent)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "the root cannot be deleted");
    for (const cfgmux_node *outer = node; outer && edit.format; outer = outer->parent) {
        if (node_is_default(outer))
            return CFGMUX_NOT_FOUND;
    }
    status = editor_may_enter(&edit, node->parent);
    return status ? status : take_out(&edit, (cfgmux_node *)node);
}
