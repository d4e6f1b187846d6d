/* Adding one more value: as an element where the format has lists, and else as a repeated name. */
#include "edit/editor.h"

#include "base/slice.h"
#include "literal/number.h"
#include "tree/change.h"
#include "tree/index.h"

cfgmux_node *append_element(editor *edit, cfgmux_node *list, const request *value)
{
    return place_node(edit, value_new(edit, list, NO_TEXT, value, list->detail->last), NULL);
}

/* Makes a list with the new element. `single`, unless NULL, is the scalar that had the name so far,
 * and becomes its first element. */
static cfgmux_node *start_list(editor *edit, cfgmux_node *group, cfgmux_text name,
                               const request *value, cfgmux_node *single)
{
    const request empty = {.text = TEXT(""), .kind = CFGMUX_LIST};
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
    cfgmux_node *element = append_element(edit, list, value);
    if (element && (single ? assign_node(edit, single, list) : place_node(edit, list, NULL)))
        return element;
    return NULL;
}

static bool suits_list(const editor *edit, const request *value)
{
    if (edit->traits & CFGMUX_HAS_VECTORS)
        return kind_is_number(value->any_kind ? literal_classify(value->text) : value->kind);
    return edit->has_lists && !(value->kind == CFGMUX_GROUP && edit->has_attributes);
}

cfgmux_node *append_named(editor *edit, cfgmux_node *group, cfgmux_text name, const request *value)
{
    const matches found = index_find(group, name, NO_TEXT);
    const size_t count = matches_count(&found);
    cfgmux_node *last = count ? matches_at(&found, count - 1) : NULL;
    const bool suits = suits_list(edit, value);
    if (count == 1 && last->kind == CFGMUX_LIST && (suits || !edit->format))
        return append_element(edit, last, value);
    const bool are_values = last && last->kind != CFGMUX_GROUP && value->kind != CFGMUX_GROUP;
    if (suits && edit->has_lists && (count == 0 || (count == 1 && are_values)))
        return start_list(edit, group, name, value, last);
    return place_node(edit, value_new(edit, group, name, value, last),
                      are_values ? node_next(last) : NULL);
}
