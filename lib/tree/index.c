#include "tree/index.h"

#include "base/fold.h"
#include "base/slice.h"
#include "tree/doc.h"
#include "tree/table.h"

matches index_find(const cfgmux_node *container, cfgmux_text name, cfgmux_text tag)
{
    if (!node_is_container(container))
        return (matches){0};
    const member_index *index = table_of(container);
    if (index)
        return table_find(index, name, tag);
    return (matches){.scanning = true,
                     .candidate = node_first(container),
                     .name = name,
                     .tag = tag,
                     .folding = node_folding(container)};
}

matches index_parameters(const cfgmux_node *group)
{
    matches found = {0};
    if (group->kind != CFGMUX_GROUP)
        return found;
    const member_index *index = table_of(group);
    if (index && table_parameters(index, &found))
        return found;
    return (matches){.scanning = true, .parameters_only = true, .candidate = node_first(group)};
}

static bool is_match(const matches *found, const cfgmux_node *node)
{
    if (found->parameters_only)
        return node->kind != CFGMUX_GROUP;
    if (!names_equal(node_name(node), found->name, found->folding))
        return false;
    if (!found->tag.data)
        return true;
    const cfgmux_text tag = index_tag_text(node);
    return tag.data && text_equal(tag, found->tag);
}

cfgmux_node *matches_next(matches *found)
{
    while (found->candidate) {
        cfgmux_node *node = found->candidate;
        found->candidate = node_next(node);
        if (is_match(found, node))
            return node;
    }
    while (found->slot != found->end) {
        cfgmux_node *node = *found->slot++;
        if (node)
            return node;
    }
    return NULL;
}

size_t matches_count(const matches *found)
{
    if (!found->scanning)
        return found->count;
    size_t count = 0;
    for (matches rest = *found; matches_next(&rest);)
        count++;
    return count;
}

static bool is_plain_array(const matches *found)
{
    return found->count > 0 && found->slot + found->count == found->end;
}

cfgmux_node *matches_at(const matches *found, size_t place)
{
    if (is_plain_array(found))
        return place < found->count ? found->slot[place] : NULL;
    if (found->count > 0 && place == found->count - 1)
        return found->end[-1];
    matches rest = *found;
    cfgmux_node *node = matches_next(&rest);
    for (; node && place > 0; place--)
        node = matches_next(&rest);
    return node;
}

size_t matches_place_of(const matches *found, const cfgmux_node *node)
{
    /* Unless they were edited or included, children are sorted by position. */
    size_t low = 0, high = is_plain_array(found) ? found->count : 0;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (found->slot[middle] == node)
            return middle;
        if (node_offset(found->slot[middle]) < node_offset(node))
            low = middle + 1;
        else
            high = middle;
    }
    size_t place = 0;
    matches rest = *found;
    for (const cfgmux_node *other; (other = matches_next(&rest)) && other != node;)
        place++;
    return place;
}

cfgmux_text index_tag_text(const cfgmux_node *node)
{
    const cfgmux_node *tag = cfgmux_tag(node);
    return tag && !node_is_container(tag) ? node_text(tag) : NO_TEXT;
}

cfgmux_node *index_member(const cfgmux_node *group, cfgmux_text name)
{
    if (group->kind != CFGMUX_GROUP)
        return NULL;
    matches found = index_find(group, name, NO_TEXT);
    return matches_next(&found);
}

cfgmux_node *index_inherited(const cfgmux_node *group, cfgmux_text name)
{
    if (!node_doc(group)->inherits)
        return NULL;
    for (const cfgmux_node *outer = group->parent; outer; outer = outer->parent) {
        if (outer->kind != CFGMUX_GROUP)
            continue;
        matches found = index_find(outer, name, NO_TEXT);
        for (cfgmux_node *node; (node = matches_next(&found));) {
            if (node->kind != CFGMUX_GROUP)
                return node;
        }
    }
    return NULL;
}
