/* Setting a group's own tag and free-form text.
 *
 *     peer { }    set peer.@tag a    ->    peer a { }
 */
#include "edit/editor.h"

#include "tree/index.h"
#include "tree/markers.h"

/* The tag of the group itself or else of the first of its name, whose quoting a new one copies. */
static const cfgmux_node *model_tag(const cfgmux_node *group)
{
    if (node_own_tag(group) || !group->parent)
        return node_own_tag(group);
    const cfgmux_node *first = index_member(group->parent, node_name(group));
    return first ? node_own_tag(first) : NULL;
}

static cfgmux_node *make_tag(editor *edit, cfgmux_node *group, const request *value)
{
    if (value->kind == CFGMUX_NULL || value->kind == CFGMUX_GROUP)
        return editor_mismatch(edit, group, value->kind == CFGMUX_NULL ? "null" : "a group",
                               "a tag");
    const bool is_vector = edit->traits & CFGMUX_HAS_VECTORS && value->text.length > 0;
    if (value->kind == CFGMUX_LIST && edit->format && !is_vector && !value->original)
        return editor_refuse(edit, group, "such a list as a tag");
    return value_make(edit, group, TAG_MARKER, value, model_tag(group));
}

static cfgmux_node *make_text(editor *edit, cfgmux_node *group, const request *value)
{
    request lines = {.text = value->text, .kind = CFGMUX_STRING};
    if (value->kind != CFGMUX_STRING)
        return editor_mismatch(edit, group, "another kind", "a string as free-form text");
    if (edit->format && !edit->format->spelling->free_text)
        return editor_refuse(edit, group, "free-form text");
    if (edit->format && group->length > 0)
        return editor_refuse(edit, group, "members beside free-form text");

    /* In a file, the closing bracket needs a line of its own. */
    if (edit->format && lines.text.length > 0 && !text_ends_with(lines.text, TEXT("\n"))) {
        char *copy = arena_copy(&edit->doc->pool, lines.text);
        if (!copy)
            return editor_no_memory(edit);
        copy[lines.text.length++] = '\n';
        lines.text.data = copy;
    }
    return value_make(edit, group, TEXT_MARKER, &lines, NULL);
}

static void note_new_text(const editor *edit, const cfgmux_node *group)
{
    if (!edit->format || !edit->format->spelling->text_option)
        return;
    const char *format = edit->format->name, *option = edit->format->spelling->text_option;
    report_say(edit->report, CFGMUX_NOTE, "free-text", place_of(group),
               "this block now holds free-form text, so read it with a schema or with its name in "
               "--option %s.%s" CFGMUX_OPTION_IN_C,
               format, option);
}

cfgmux_node *attribute_set(editor *edit, cfgmux_node *group, cfgmux_text name, const request *value)
{
    if (edit->format && !group->parent)
        return editor_refuse(edit, group, "a tag or free-form text at the top level");
    const bool is_tag = text_equal(name, TAG_MARKER);
    cfgmux_node *fresh = is_tag ? make_tag(edit, group, value) : make_text(edit, group, value);
    if (!fresh)
        return NULL;

    /* It is spelled by its role, so it takes that on for the check. */
    bool (*attach)(cfgmux_node *, cfgmux_node *) = is_tag ? node_set_tag : node_set_free_text;
    cfgmux_node *old = is_tag ? node_own_tag(group) : node_own_text(group);
    if (!editor_check(edit, attach(group, fresh)) || !value_check(edit, fresh, false))
        return NULL;
    if (old)
        return editor_check(edit, attach(group, old)) ? assign_node(edit, old, fresh) : NULL;
    if (!is_tag)
        note_new_text(edit, group);
    return editor_mark(edit, fresh) ? fresh : NULL;
}
