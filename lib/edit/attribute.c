/* Setting a group's own tag and free-form text. */
#include "edit/editor.h"

#include "base/slice.h"
#include "report/report.h"
#include "tree/change.h"
#include "tree/index.h"

/* The tag of the group itself or else of the first of its name, whose quoting a new one copies. */
static const cfgmux_node *model_tag(const cfgmux_node *group)
{
    const cfgmux_node *tag = node_own_tag(group);
    const cfgmux_node *first =
        !tag && group->parent ? index_member(group->parent, node_name(group)) : NULL;
    return first ? node_own_tag(first) : tag;
}

static cfgmux_node *make_tag(editor *edit, cfgmux_node *group, const request *value)
{
    if (value->kind == CFGMUX_NULL || value->kind == CFGMUX_GROUP)
        return editor_mismatch(edit, group, value->kind == CFGMUX_NULL ? "null" : "a group",
                               "a tag");
    if (value->kind == CFGMUX_LIST && edit->format &&
        !(edit->traits & CFGMUX_HAS_VECTORS && value->text.length > 0))
        return editor_refuse(edit, group, "such a list as a tag");
    return value_make(edit, group, TEXT("@tag"), value, model_tag(group));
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
    if (edit->format && lines.text.length > 0 && lines.text.data[lines.text.length - 1] != '\n') {
        char *copy = arena_copy(&edit->doc->pool, lines.text);
        if (!copy)
            return editor_no_memory(edit);
        copy[lines.text.length++] = '\n';
        lines.text.data = copy;
    }
    return value_make(edit, group, TEXT("@text"), &lines, NULL);
}

/* The group already has its extra record. */
static void add_text(const editor *edit, cfgmux_node *group, cfgmux_node *text)
{
    node_set_free_text(group, text);
    if (edit->format && edit->format->spelling->text_option)
        report_say(edit->report, CFGMUX_NOTE, "free-text", place_of(group),
                   "this block now holds free-form text, so read it with a schema or with its "
                   "name in --option %s.%s",
                   edit->format->name, edit->format->spelling->text_option);
}

cfgmux_node *attribute_set(editor *edit, cfgmux_node *group, cfgmux_text name, const request *value)
{
    if (edit->format && !group->parent)
        return editor_refuse(edit, group, "a tag or free-form text at the top level");
    const bool is_tag = is_tag_name(name);
    cfgmux_node *fresh = is_tag ? make_tag(edit, group, value) : make_text(edit, group, value);
    if (!fresh)
        return NULL;
    if (!node_need_extra(group))
        return editor_no_memory(edit);

    /* It is spelled by its role, so it takes that on for the check. */
    cfgmux_node **slot = is_tag ? &group->detail->tag : &group->detail->extra->free_text;
    cfgmux_node *old = *slot;
    *slot = fresh;
    const bool fits = value_check(edit, fresh);
    *slot = old;
    if (!fits)
        return NULL;
    if (old)
        return assign_node(edit, old, fresh);
    if (is_tag)
        node_set_tag(group, fresh);
    else
        add_text(edit, group, fresh);
    editor_mark(edit, fresh);
    return fresh;
}
