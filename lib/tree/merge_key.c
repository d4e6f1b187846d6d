#include "tree/merge_key.h"

#include "tree/change.h"
#include "tree/index.h"

static const cfgmux_node *first_group(const cfgmux_node *key)
{
    return key->kind == CFGMUX_LIST ? node_first(key) : key;
}

static const cfgmux_node *next_group(const cfgmux_node *key, const cfgmux_node *group)
{
    return group == key ? NULL : node_next(group);
}

const cfgmux_node *merge_key_misfit(const cfgmux_node *key)
{
    const cfgmux_node *group = first_group(key);
    while (group && group->kind == CFGMUX_GROUP)
        group = next_group(key, group);
    return group;
}

const cfgmux_node *merge_key_find(const cfgmux_node *key, cfgmux_text name)
{
    const cfgmux_node *member = NULL;
    for (const cfgmux_node *group = first_group(key); group && !member;
         group = next_group(key, group))
        member = group->kind == CFGMUX_GROUP ? index_member(group, name) : NULL;
    return member;
}

size_t merge_key_overhead(const cfgmux_node *key)
{
    size_t members = 0;
    for (const cfgmux_node *group = first_group(key); group; group = next_group(key, group))
        members += group->length;
    return members * (sizeof(node_extra) + sizeof(node_properties));
}

static bool merge_member(cfgmux_node *group, cfgmux_node *before, const cfgmux_node *member)
{
    cfgmux_node *copy = node_copy(node_doc(group), node_name(member), member, NULL);
    node_properties *properties = copy ? node_need_properties(copy) : NULL;
    if (!properties)
        return false;
    const node_properties *given = node_properties_of(member->parent);
    properties->merged = true;
    properties->original = member;
    for (const cfgmux_node *node = member; !properties->aliased && node != group;
         node = node->parent)
        properties->aliased = node_aliased(node);
    properties->anchor = given ? given->anchor : (cfgmux_text){NULL, 0};
    return node_insert(group, before, copy);
}

bool merge_key_expand(cfgmux_node *group, cfgmux_node *before)
{
    const cfgmux_node *key = node_properties_of(group)->merge_key;
    for (const cfgmux_node *given = first_group(key); given; given = next_group(key, given)) {
        FOR_EACH_CHILD (member, given) {
            if (given->kind == CFGMUX_GROUP && !node_is_default(member) &&
                !index_member(group, node_name(member)) && !merge_member(group, before, member))
                return false;
        }
    }
    return true;
}
