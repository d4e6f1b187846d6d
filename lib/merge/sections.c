#include "merge/sections.h"

#include "layout/combine_comments.h"
#include "merge/member_map.h"
#include "tree/change.h"

static bool move_keys(cfgmux_node *section, cfgmux_node *first)
{
    for (cfgmux_node *key; (key = node_first(section));) {
        if (!node_remove(key) || !node_insert(first, NULL, key))
            return false;
    }
    return comments_take_over(first, section) && node_remove(section);
}

bool sections_unite(cfgmux_doc *layer)
{
    if (!format_has_sections(layer->main.format) || layer->merged || layer->reshaped)
        return true;
    member_map records;
    member_map_start(&records, &layer->pool.memory);
    records.folding = node_folding(layer->root);
    bool fine = true;
    for (cfgmux_node *section = node_first(layer->root), *next; fine && section; section = next) {
        next = node_next(section);
        if (section->kind != CFGMUX_GROUP)
            continue;
        const void *name = member_map_for_name(&records, node_name(section), 1);
        cfgmux_node **first = name ? (cfgmux_node **)member_map_for_tag(
                                         &records, name, cfgmux_tag(section), sizeof(void *))
                                   : NULL;
        fine = first && (!*first || move_keys(section, *first));
        if (fine && !*first)
            *first = section;
    }
    member_map_free(&records);
    return fine;
}
