/* Adding a node to a group or list, at a place that the format allows.
 *
 *     a: 1           add b    ->    a: 1
 *     g { }                         b: 2        before the group, if parameters come first
 *                                   g { }
 */
#include "edit/editor.h"

#include "literal/number.h"
#include "tree/index.h"
#include "write/rows.h"

/* ---- Order ---- */

static bool follows_parameters(const cfgmux_node *node)
{
    return node && (node->kind == CFGMUX_GROUP || node_is_default(node));
}

/* The last answer of first_closing_group, if that is still one of those groups. */
static cfgmux_node *known_closing_group(const cfgmux_node *group)
{
    const node_extra *extra = group->flags & NODE_LINKED ? node_extra_of(group) : NULL;
    cfgmux_node *known = extra ? extra->first_group : NULL;
    while (known && known->flags & NODE_REMOVED)
        known = node_next(known);
    return follows_parameters(known) && known->parent == group ? known : NULL;
}

/* The first of the groups that end `group`, or NULL. Starting from the last answer keeps a series
 * of insertions linear. */
static cfgmux_node *first_closing_group(cfgmux_node *group)
{
    if (!follows_parameters(group->detail->last))
        return NULL;
    cfgmux_node *first = known_closing_group(group);
    if (first) {
        while (follows_parameters(node_extra_of(first)->previous))
            first = node_extra_of(first)->previous;
    } else {
        FOR_EACH_CHILD (child, group) {
            if (!follows_parameters(child))
                first = NULL;
            else if (!first)
                first = child;
        }
    }
    node_extra *extra = node_extra_of(group);
    if (extra && journal_keep(node_doc(group), (void *)&extra->first_group, sizeof(void *)))
        extra->first_group = first;
    return first;
}

static bool choose_column(editor *edit, const cfgmux_node *node, cfgmux_node **before)
{
    const cfgmux_node *row = node->parent;
    const size_t own = column_place(row, node_name(node));
    cfgmux_node *next = node_first(row);
    while (next && column_place(row, node_name(next)) < own)
        next = node_next(next);
    if (*before && *before != next)
        return editor_refuse(edit, *before, "the columns in another order");
    *before = next;
    return true;
}

static bool choose_place(editor *edit, const cfgmux_node *node, cfgmux_node **before)
{
    if (edit->can->has_rows)
        return choose_column(edit, node, before);
    if (!(edit->traits & CFGMUX_PARAMETERS_FIRST) && !edit->can->has_sections)
        return true;
    bool in_order = !*before;
    if (node->kind == CFGMUX_GROUP) {
        in_order |= follows_parameters(*before) && !section_lacks_header(*before);
    } else {
        cfgmux_node *limit = first_closing_group(node->parent);
        in_order |= !follows_parameters(*before) || *before == limit;
        *before = *before ? *before : limit;
    }
    return in_order || editor_refuse(edit, *before, "a parameter after a group");
}

/* ---- What a container admits ---- */

static bool may_repeat(const editor *edit, const cfgmux_node *node)
{
    return !edit->can->has_rows &&
           format_writes_repeats(edit->format, node_name(node), node->kind == CFGMUX_GROUP);
}

bool add_name_is_free(editor *edit, const cfgmux_node *node)
{
    if (!edit->format || may_repeat(edit, node))
        return true;
    matches found = index_find(node->parent, node_name(node), NO_TEXT);
    for (const cfgmux_node *other; (other = matches_next(&found));) {
        if (!node_is_merged(other) && !may_repeat(edit, other))
            return editor_refuse(edit, other, "two values of one name");
    }
    return true;
}

static bool admit_to_root(editor *edit, const cfgmux_node *node)
{
    const char *section = edit->format->spelling->root_section;
    if (node->kind == CFGMUX_GROUP || !(section || edit->traits & CFGMUX_NEEDS_SECTION))
        return true;
    editor_refuse(edit, node->parent, "a key outside any section");
    if (section)
        report_attach(edit->report, NOWHERE,
                      "keys before the first header are in the section %s: %s.key", section,
                      section);
    return false;
}

static bool admit_member(editor *edit, const cfgmux_node *node, cfgmux_node **before)
{
    const cfgmux_node *group = node->parent;
    if (!add_name_is_free(edit, node))
        return false;
    if (node_own_text(group))
        return editor_refuse(edit, group, "members beside free-form text");
    if (!group->parent && !admit_to_root(edit, node))
        return false;
    if (*before && node_has_place(*before) && !caution_for_keyword(edit, entry_of(*before)))
        return false;
    return choose_place(edit, node, before);
}

/* The spelling has already refused an element of the wrong kind. */
static bool admit_element(editor *edit, const cfgmux_node *node)
{
    const cfgmux_node *list = node->parent;
    if (!caution_for_node(edit, list))
        return false;
    const entry *written = entry_of(list);
    const bool is_headers = written && entry_is_prefix(written) && !written->changed;
    if (is_headers && node->kind != CFGMUX_GROUP)
        return editor_refuse(edit, list, "a value that is no group in a list of headers");
    if (edit->traits & CFGMUX_HAS_VECTORS && list->length >= 4)
        return editor_refuse(edit, list, "a list other than 2 to 4 numbers");
    return true;
}

static bool admit(editor *edit, const cfgmux_node *node, cfgmux_node **before)
{
    if (!edit->format)
        return true;
    if (node->parent->kind == CFGMUX_GROUP)
        return admit_member(edit, node, before);
    return admit_element(edit, node);
}

/* ---- Adding ---- */

cfgmux_node *add_node(editor *edit, cfgmux_node *node, cfgmux_node *before)
{
    if (!node || !editor_complete(edit, node->parent) || !admit(edit, node, &before))
        return NULL;
    if (!node_insert(node->parent, before, node))
        return editor_no_memory(edit);

    /* An element of a tag changes the tag. */
    const bool done = entry_of(node) ? editor_touch(edit, node) : editor_mark(edit, node);
    return done ? node : NULL;
}

cfgmux_node *add_element(editor *edit, cfgmux_node *list, const request *value)
{
    return add_node(edit, value_new(edit, list, NO_TEXT, value, list->detail->last), NULL);
}

/* Makes a list with the new element. `single`, unless NULL, is the scalar that had the name so far,
 * and becomes its first element. */
static cfgmux_node *start_list(editor *edit, cfgmux_node *group, cfgmux_text name,
                               const request *value, cfgmux_node *single)
{
    const request empty = request_for(CFGMUX_LIST, NO_TEXT);
    cfgmux_node *list = value_new(edit, group, name, &empty, NULL);
    if (!list)
        return NULL;
    if (single) {
        cfgmux_node *first = node_copy(edit->doc, NO_TEXT, single, NULL);
        if (!first || !node_insert(list, NULL, first))
            return editor_no_memory(edit);
        if (edit->traits & CFGMUX_TEXT_LISTS)
            first->kind = CFGMUX_STRING;
    }
    cfgmux_node *element = add_element(edit, list, value);
    if (!element)
        return NULL;
    list = single ? assign_node(edit, single, list) : add_node(edit, list, NULL);
    return list ? element : NULL;
}

static bool suits_list(const editor *edit, const request *value)
{
    if (edit->traits & CFGMUX_HAS_VECTORS)
        return kind_is_number(value->any_kind ? literal_classify(value->text) : value->kind);
    return edit->has_lists && !(value->kind == CFGMUX_GROUP && edit->has_attributes);
}

cfgmux_node *add_named(editor *edit, cfgmux_node *group, cfgmux_text name, const request *value)
{
    const matches found = index_find(group, name, NO_TEXT);
    const size_t count = matches_count(&found);
    cfgmux_node *last = count > 0 ? matches_at(&found, count - 1) : NULL;
    const bool suits = suits_list(edit, value);
    if (count == 1 && last->kind == CFGMUX_LIST && (suits || !edit->format))
        return add_element(edit, last, value);
    const bool are_values = last && last->kind != CFGMUX_GROUP && value->kind != CFGMUX_GROUP;
    const bool is_first = count == 0 || (count == 1 && are_values);
    if (suits && edit->has_lists && is_first)
        return start_list(edit, group, name, value, last);
    return add_node(edit, value_new(edit, group, name, value, last),
                    are_values ? node_next(last) : NULL);
}

bool add_is_valid(editor *edit, const cfgmux_node *container, const cfgmux_node *before,
                  cfgmux_text *name)
{
    if (container->kind == CFGMUX_LIST)
        *name = NO_TEXT;
    else if (container->kind != CFGMUX_GROUP || !name->data)
        return editor_misuse(edit, NULL, "expected a list, or a group and a name");
    if (!before)
        return true;
    if (before->parent != container || before->flags & NODE_REMOVED || is_attribute(before))
        return editor_misuse(edit, NULL, "'before' is no child of the container");
    return true;
}

cfgmux_status cfgmux_insert(cfgmux_doc *doc, const cfgmux_node *container,
                            const cfgmux_node *before, cfgmux_text name, cfgmux_kind kind,
                            cfgmux_text text, const cfgmux_node **result, cfgmux_report *report)
{
    editor edit;
    cfgmux_node *parent = editor_begin(&edit, doc, container, report), *added = NULL;
    const request value = request_for(kind, text);
    if (parent && add_is_valid(&edit, parent, before, &name))
        added =
            add_node(&edit, value_new(&edit, parent, name, &value, NULL), (cfgmux_node *)before);
    if (!editor_end(&edit) && result)
        *result = added;
    return edit.status;
}
