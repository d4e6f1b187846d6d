#include "load/nest.h"

#include "base/slice.h"
#include "query/joined.h"
#include "tree/change.h"
#include "tree/index.h"

typedef struct nester {
    cfgmux_doc *doc;
    cfgmux_text joiner;
    map moved; /* by group and name: what this pass has put there */
} nester;

/* Splits a name at its first joiner. False if that would leave an empty part. */
static bool split_name(const nester *work, cfgmux_text name, cfgmux_text *first, cfgmux_text *rest)
{
    const char *end = name.data + name.length,
               *at = memchr(name.data, work->joiner.data[0], name.length);
    if (!at || at == name.data || (size_t)(end - at) <= work->joiner.length ||
        !text_starts_with(text_between(at, end), work->joiner))
        return false;
    *first = text_between(name.data, at);
    *rest = text_between(at + work->joiner.length, end);
    return true;
}

/* Moves the member one level down, unless its new place is taken. */
static bool nest_member(nester *work, cfgmux_node *member)
{
    cfgmux_node *group = member->parent;
    cfgmux_text first, rest;
    if (!split_name(work, node_name(member), &first, &rest))
        return true;
    matches same_name = index_find(group, first, NO_TEXT);
    cfgmux_node *inner = matches_next(&same_name);
    if (inner && (inner->kind != CFGMUX_GROUP || matches_next(&same_name) ||
                  (index_member(inner, rest) && !map_find(&work->moved, inner, NULL, rest))))
        return true;
    if (!inner && (!(inner = node_new(work->doc, first, CFGMUX_GROUP, NO_TEXT, member)) ||
                   !node_insert(group, member, inner)))
        return false;
    if (!map_add(&work->moved, inner, NULL, rest) || !node_remove(member))
        return false;
    member->detail->name = rest.data;
    member->detail->name_length = (uint32_t)rest.length;
    work->doc->reshaped = work->doc->merged = true;
    return node_insert(inner, NULL, member);
}

/* How many levels of containers the node has. A member that would pass the limit stays joined. */
static size_t height_of(const cfgmux_node *top)
{
    size_t height = 0;
    for (const cfgmux_node *node = top; node; node = node_walk(top, node)) {
        if (node_is_container(node) && node->depth + 1U - top->depth > height)
            height = node->depth + 1U - top->depth;
    }
    return height;
}

bool nest_joined_names(cfgmux_doc *doc)
{
    const cfgmux_text own = joiner_of(doc->root);
    nester work = {doc, own.data ? own : TEXT("."), .moved.memory = doc->pool.memory};
    bool fine = true;
    for (cfgmux_node *group = doc->root; fine && group; group = node_walk(doc->root, group)) {
        for (cfgmux_node *member = group->kind == CFGMUX_GROUP ? node_first(group) : NULL, *next;
             fine && member; member = next) {
            next = node_next(member);
            const cfgmux_text name = node_name(member);
            if (name.data && memchr(name.data, work.joiner.data[0], name.length) &&
                group->depth + height_of(member) + 1 < doc->max_depth)
                fine = nest_member(&work, member);
        }
    }
    map_free(&work.moved);
    return fine;
}
