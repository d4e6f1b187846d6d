/* Setting a whole tree, which may come from a format that can hold other things than ours. */
#include "base/slice.h"
#include "edit/editor.h"
#include "tree/change.h"
#include "tree/markers.h"

request request_like(const cfgmux_node *node)
{
    const bool has_text = !node_is_container(node) && node->kind != CFGMUX_NULL;
    return (request){.text = has_text ? node_text(node) : TEXT(""),
                     .kind = (cfgmux_kind)node->kind,
                     .tree = node_is_container(node) ? node : NULL};
}

/* The container is in no tree yet, so the place that the format wants is all that matters. */
static bool add_copy(editor *edit, cfgmux_node *container, cfgmux_text name,
                     const cfgmux_node *node)
{
    const request value = request_like(node);
    if (edit->has_attributes && edit->format && name.data &&
        (is_tag_name(name) || text_equal(name, TEXT_MARKER)))
        return attribute_set(edit, container, name, &value);
    return place_node(edit, value_make(edit, container, name, &value, NULL), NULL);
}

static bool is_written_as_repeats(const editor *edit, const cfgmux_node *node)
{
    if (node->kind != CFGMUX_LIST || node->length == 0 || !edit->format ||
        format_has_objects(edit->format))
        return false;
    return !edit->has_lists || node_first(node)->kind == CFGMUX_GROUP;
}

bool import_children(editor *edit, cfgmux_node *container, const cfgmux_node *tree)
{
    const cfgmux_node *tag = node_own_tag(tree), *text = node_own_text(tree);
    bool done = (!tag || add_copy(edit, container, TAG_MARKER, tag)) &&
                (!text || add_copy(edit, container, TEXT_MARKER, text));
    for (const cfgmux_node *child = node_first(tree); done && child; child = node_next(child)) {
        const cfgmux_text name = node_name(child);
        if (!name.data || !is_written_as_repeats(edit, child)) {
            done = add_copy(edit, container, name, child);
            continue;
        }
        for (const cfgmux_node *element = node_first(child); done && element;
             element = node_next(element))
            done = add_copy(edit, container, name, element);
    }
    return done;
}

cfgmux_node *import_members(editor *edit, cfgmux_node *group, cfgmux_node *fresh)
{
    if (node_own_tag(fresh) &&
        !(node_own_tag(group) && node_equal(node_own_tag(group), node_own_tag(fresh))))
        return assign_refuse(edit, group, "a group with the same tag");
    if (node_own_text(group) || node_own_text(fresh))
        return assign_refuse(edit, group, "one without free-form text");
    FOR_EACH_CHILD (member, group) {
        if (!node_is_default(member) && !delete_is_allowed(edit, member))
            return NULL;
    }
    /* The new members come first, since a section with no header ends with its last key. */
    cfgmux_node *old = node_first(group);
    size_t old_count = group->length;
    for (cfgmux_node *member = node_first(fresh), *next; member; member = next) {
        next = node_next(member);
        if (!node_insert(group, NULL, member))
            return editor_no_memory(edit);
        editor_mark(edit, member);
    }
    for (cfgmux_node *next; old_count-- > 0 && !edit->status; old = next) {
        next = node_next(old);
        delete_node(edit, old);
    }
    return edit->status ? NULL : group;
}
