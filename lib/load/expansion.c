/* Copying the value of a variable or an alias into the tree, within the limit on such text. */
#include "base/slice.h"
#include "layout/layout.h"
#include "load/reader.h"
#include "tree/change.h"

bool expansion_charge(cfgmux_reader *reader, size_t bytes, const char *at)
{
    if (bytes > reader->options->limits[CFGMUX_MAX_EXPANSION] - reader->expanded)
        return reader_limit(reader, CFGMUX_MAX_EXPANSION, at);
    reader->expanded += bytes;
    return true;
}

/* A node counts for the memory that its copy takes, so that empty ones cannot multiply freely. */
size_t expansion_cost(const cfgmux_node *top)
{
    size_t cost = 0;
    for (const cfgmux_node *node = top; node; node = node_walk(top, node)) {
        cost += sizeof *node + sizeof(node_detail) + node_name(node).length + node->length;
        cost += cfgmux_foreign_tag(node).length > 0
                    ? sizeof(node_extra) + sizeof(node_properties) + cfgmux_foreign_tag(node).length
                    : 0;
        cost += node_own_tag(node) ? expansion_cost(node_own_tag(node)) : 0;
        cost += node_own_text(node) ? node_own_text(node)->length : 0;
    }
    return cost;
}

cfgmux_node *expansion_add(cfgmux_reader *reader, const cfgmux_token *name,
                           const cfgmux_token *reference, const cfgmux_node *value)
{
    const uint32_t at = reader_offset(reader, reference->start);
    node_detail position = {.source = reader->source, .at = at, .value_at = at};
    const cfgmux_node origin = {.detail = &position, .flags = NODE_DETAILED};
    cfgmux_node *copy = node_copy(reader->doc, name ? name->text : NO_TEXT, value, &origin);
    if (!copy || (reader->secret_variable == reference->start && !node_mark_secret(copy))) {
        reader_no_memory(reader);
        return NULL;
    }
    copy->detail->at = name ? reader_offset(reader, name->start) : at;
    if (!builder_attach(reader, copy))
        return NULL;

    for (cfgmux_node *node = copy; node; node = node_walk(copy, node)) {
        node->depth = (uint16_t)(node->parent ? node->parent->depth + 1 : 0);
        if (node_is_container(node) && !builder_allows_depth(reader, node->depth, reference->start))
            return NULL;
    }
    cfgmux_token written = *reference;
    written.style = CFGMUX_VARIABLE;
    const bool recorded = !reader->keep_layout ||
                          layout_scalar(reader->source, copy, name, &written) ||
                          reader_no_memory(reader);
    return recorded ? copy : NULL;
}
