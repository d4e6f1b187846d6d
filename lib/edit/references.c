/* Values that are made from others by name, and so depend on their order.
 *
 *     A=1          move B before A    ->    refused
 *     B="$A/x"
 */
#include "edit/editor.h"

#include "layout/lines.h"

static bool has_references(const editor *edit)
{
    return edit->format && edit->format->spelling->refers_to;
}

static bool refers_to(const editor *edit, const cfgmux_node *node, const cfgmux_node *other)
{
    const cfgmux_text written = node_spelling_in(node, edit->format->spelling);
    return written.data && edit->format->spelling->refers_to(written, node_name(other));
}

static bool refuse_order(editor *edit, const cfgmux_node *node, const cfgmux_node *other)
{
    editor_refuse(edit, node, "this value there, since one variable is made from the other");
    report_attach(edit->report, place_of(other), "the other is here");
    return false;
}

static bool overrides_another(const cfgmux_node *node)
{
    return entry_of(node) && entry_of(node)->earliest != entry_of(node);
}

/* The earlier values of a name that is given twice do not move along, and may stand anywhere. */
bool references_allow_move(editor *edit, const cfgmux_node *node, const cfgmux_node *before)
{
    if (!has_references(edit))
        return true;
    bool is_passed = false;
    FOR_EACH_CHILD (other, node->parent) {
        is_passed ^= other == node || other == before;
        const bool is_repeat = overrides_another(node) || overrides_another(other);
        const bool matters = is_repeat || (is_passed && other != node);
        if (matters && (refers_to(edit, node, other) || refers_to(edit, other, node)))
            return refuse_order(edit, node, other);
    }
    return true;
}

bool references_allow_copy(editor *edit, const cfgmux_node *copy, const cfgmux_node *original)
{
    if (!has_references(edit) || copy == original || copy->parent != original->parent)
        return true;
    bool is_passed = false;
    FOR_EACH_CHILD (other, copy->parent) {
        is_passed ^= other == copy || other == original;
        if (is_passed && refers_to(edit, original, other))
            return refuse_order(edit, original, other);
    }
    return true;
}

static bool has_word(cfgmux_text text, cfgmux_text word)
{
    for (text = trim_start(text); text.length > 0;) {
        const char *end = text.data + text.length, *stop = CFGMUX_FIND_IN(text.data, end, "\t\t  ");
        if (text_equal(text_between(text.data, stop), word))
            return true;
        text = trim_start(text_between(stop, end));
    }
    return false;
}

bool references_allow_rename(editor *edit, const cfgmux_node *node)
{
    const entry *own = has_references(edit) ? entry_of(node) : NULL;
    for (const entry *item = own ? own->parent->first : NULL; item; item = item->next) {
        if (item->kind != ENTRY_DIRECTIVE ||
            !has_word(span_text(item->source, item->value), node_name(node)))
            continue;
        editor_refuse(edit, node, "a new name for this variable, since a command names it too");
        report_attach(edit->report, (place){.source = item->source, .offset = item->start},
                      "the command is here");
        return false;
    }
    return true;
}
