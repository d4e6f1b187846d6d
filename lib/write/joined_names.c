#include "write/joined_names.h"

#include "base/fold.h"
#include "write/messages.h"

bool extend_path(writer *w, const cfgmux_node *node, cfgmux_text part, bool joined)
{
    if (joined && w->literal)
        return refuse(w, node, "nested groups, tags or lists");
    if (joined) {
        note_adaptation(w, ADAPTED_NESTING, node);
        writer_append(w, &w->path, w->joiner);
    }
    return writer_append(w, &w->path, part);
}

bool join_number(writer *w, const cfgmux_node *node, size_t number)
{
    char digits[20], *first = digits + sizeof digits;
    do
        *--first = (char)('0' + number % 10);
    while ((number /= 10) > 0);
    return extend_path(w, node, text_between(first, digits + sizeof digits), true);
}

bool join_tag(writer *w, const cfgmux_node *tag, bool stays_tag)
{
    if (node_is_container(tag))
        return refuse(w, tag, "a list as a tag");
    if (node_has_unset_variable(tag))
        return refuse_variable(w, tag);
    return (!stays_tag || writer_append(w, &w->path, w->joiner)) &&
           extend_path(w, tag, cfgmux_text_of(tag), !stays_tag);
}

/* The record of a name, which keeps the first spelling. NULL ends the walk. */
static map_item *record_of(writer *w, map *claims, const void *scope, unsigned folding,
                           cfgmux_text name)
{
    const char *copy = arena_copy(&w->pool, name);
    claims->folding = folding;
    map_item *record = copy ? map_add(claims, scope, NULL, (cfgmux_text){copy, name.length}) : NULL;
    claims->folding = 0;
    if (!record)
        writer_no_memory(w);
    return record;
}

bool claim(writer *w, map *claims, const cfgmux_node *node, cfgmux_text name, uint32_t claimant)
{
    map_item *record = record_of(w, claims, NULL, 0, name);
    if (!record)
        return false;
    if (record->number != NO_INDEX && (record->number != claimant || !w->repeats_names))
        return refuse_collision(w, node, name);
    record->number = claimant;
    return true;
}

bool claim_spelling(writer *w, const void *scope, unsigned folding, const cfgmux_node *node,
                    cfgmux_text name)
{
    if (!folding)
        return true;
    const map_item *record = record_of(w, &w->claims, scope, folding, name);
    if (!record)
        return false;
    const cfgmux_text first = {record->text, record->length};
    const bool may_repeat = w->repeats_names && node->parent;
    return names_equal(first, name, may_repeat ? node_folding(node->parent) : 0) ||
           refuse_collision(w, node, first);
}
