/* Where a new node may go in its group or list. */
#include "edit/editor.h"

#include "base/slice.h"
#include "edit/aliases.h"
#include "edit/caution.h"
#include "layout/layout.h"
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

static bool choose_place(editor *edit, const cfgmux_node *node, cfgmux_node **before)
{
    if ((!(edit->traits & CFGMUX_PARAMETERS_FIRST) && !edit->has_sections) ||
        (*before && *before == edit->leaving))
        return true;
    bool in_order = !*before || (follows_parameters(*before) && !section_lacks_header(*before));
    if (node->kind != CFGMUX_GROUP) {
        cfgmux_node *limit = first_closing_group(node->parent);
        in_order = !in_order || !*before || *before == limit;
        *before = *before ? *before : limit;
    }
    return in_order || editor_refuse(edit, *before, "a parameter after a group");
}

/* ---- What a container admits ---- */

static bool may_repeat(const editor *edit, const cfgmux_node *node)
{
    return format_writes_repeats(edit->format, node->kind == CFGMUX_GROUP);
}

static const cfgmux_node *rival_of(const editor *edit, const cfgmux_node *node)
{
    if (may_repeat(edit, node))
        return NULL;
    matches found = index_find(node->parent, node_name(node), NO_TEXT);
    const cfgmux_node *other;
    do
        other = matches_next(&found);
    while (other && (other == edit->leaving || node_is_merged(other) || may_repeat(edit, other)));
    return other;
}

static bool admit_member(editor *edit, const cfgmux_node *node, cfgmux_node **before)
{
    const cfgmux_node *group = node->parent, *rival = rival_of(edit, node);
    if (rival)
        return editor_refuse(edit, rival, "two values of one name");
    if (node_own_text(group))
        return editor_refuse(edit, group, "members beside free-form text");
    const char *section = edit->format->spelling->root_section;
    if ((!section && !(edit->traits & CFGMUX_NEEDS_SECTION)) || group->parent ||
        node->kind == CFGMUX_GROUP)
        return choose_place(edit, node, before);
    editor_refuse(edit, group, "a key outside any section");
    if (section)
        report_attach(edit->report, NOWHERE,
                      "keys before the first header are in the section %s: %s.key", section,
                      section);
    return false;
}

/* The spelling has already refused an element of the wrong kind. */
static bool admit_element(editor *edit, const cfgmux_node *node)
{
    const cfgmux_node *list = node->parent;
    if ((edit->status = caution_for_node(list, edit->report)))
        return false;
    const entry *written = entry_of(list);
    if (written && entry_is_prefix(written) && !written->changed && node->kind != CFGMUX_GROUP)
        return editor_refuse(edit, list, "a value that is no group in a list of headers");
    if (edit->traits & CFGMUX_HAS_VECTORS && list->length >= 4)
        return editor_refuse(edit, list, "a list other than 2 to 4 numbers");
    return true;
}

/* ---- Adding ---- */

cfgmux_node *place_node(editor *edit, cfgmux_node *node, cfgmux_node *before)
{
    if (!node)
        return NULL;
    cfgmux_node *container = node->parent;
    if (!editor_complete(edit, container))
        return NULL;
    if (edit->format && !(container->kind == CFGMUX_GROUP ? admit_member(edit, node, &before)
                                                          : admit_element(edit, node)))
        return NULL;

    /* With its extra record, the node can be taken back without more memory. */
    if (!node_need_extra(node) || !node_insert(container, before, node))
        return editor_no_memory(edit);
    editor_mark(edit, node);
    return node;
}

bool place_is_valid(editor *edit, const cfgmux_node *container, const cfgmux_node *before,
                    cfgmux_text *name)
{
    if (container->kind == CFGMUX_LIST)
        *name = NO_TEXT;
    else if (container->kind != CFGMUX_GROUP || !name->data)
        return editor_misuse(edit, NULL, "expected a list, or a group and a name");
    if (before &&
        (before->parent != container || before->flags & NODE_REMOVED || is_attribute(before)))
        return editor_misuse(edit, NULL, "'before' is no child of the container");
    return true;
}

cfgmux_status cfgmux_insert(cfgmux_doc *doc, const cfgmux_node *container,
                            const cfgmux_node *before, cfgmux_text name, cfgmux_kind kind,
                            cfgmux_text text, const cfgmux_node **result, cfgmux_report *report)
{
    editor edit;
    cfgmux_node *parent = editor_begin(&edit, doc, container, report);
    if (!parent || !place_is_valid(&edit, parent, before, &name))
        return edit.status;
    const request value = request_for(kind, text);
    const cfgmux_node *added =
        place_node(&edit, value_new(&edit, parent, name, &value, NULL), (cfgmux_node *)before);
    if (added && result)
        *result = added;
    return aliases_refresh(&edit, added);
}
