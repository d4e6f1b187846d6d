/* Names that repeat in a group. They are looked for when the group closes, since its size is known
 * then: a small one needs no table, and a large one needs just one of the right size. */
#include "load/reader.h"

#include "base/slice.h"
#include "layout/deferred.h"
#include "layout/layout.h"
#include "tree/change.h"

enum {
    FILTER_ORDER = 12, /* the logarithm of its bits */
    MOST_COLLISIONS = 8
};

static cfgmux_repeats rule_for(const cfgmux_reader *reader, const cfgmux_node *member)
{
    const cfgmux_format *format = reader->source->format;
    const bool is_group = member->kind == CFGMUX_GROUP;
    if (format->repeats_of)
        return format->repeats_of(format->user, node_name(member), is_group);
    return is_group ? reader->repeated_groups : reader->repeated_values;
}

static bool must_be_unique(const cfgmux_reader *reader, const cfgmux_node *member)
{
    return rule_for(reader, member) != CFGMUX_REPEATS_STAY;
}

static NOINLINE bool repeats_earlier_name(const cfgmux_node *member)
{
    const cfgmux_node *other = node_first(member->parent);
    while (!text_equal(node_name(other), node_name(member)))
        other = node_next(other);
    return other != member;
}

/* The names of a large group often share their ends, so the middle counts too. */
static uint32_t slot_of(cfgmux_text name)
{
    const cfgmux_text middle = {name.data + name.length / 3, name.length / 2};
    return (name_filter_hash(name) + 31 * name_filter_hash(middle)) >> (32 - FILTER_ORDER);
}

/* A larger filter than the reader's, which spares most groups the hash table. It gives up after a
 * few collisions, so that no choice of names makes it slow. */
static bool may_have_repeats(const cfgmux_reader *reader, const cfgmux_node *group)
{
    uint64_t seen[(1U << FILTER_ORDER) / 64] = {0};
    unsigned collisions = 0;
    FOR_EACH_CHILD (member, group) {
        if (!must_be_unique(reader, member))
            continue;
        const uint32_t slot = slot_of(node_name(member));
        const uint64_t bit = UINT64_C(1) << slot % 64;
        if (seen[slot / 64] & bit &&
            (++collisions > MOST_COLLISIONS || repeats_earlier_name(member)))
            return true;
        seen[slot / 64] |= bit;
    }
    return false;
}

static place place_while_reading(const cfgmux_node *node)
{
    return (place){.source = node_source(node), .offset = node_offset(node)};
}

static void report_repeat(cfgmux_reader *reader, cfgmux_repeats rule, const cfgmux_node *earlier,
                          const cfgmux_node *later)
{
    const bool error = rule == CFGMUX_REPEATS_FAIL ||
                       (rule == CFGMUX_REPEATS_STRICT && reader->options->flags & CFGMUX_STRICT);
    const place where = place_while_reading(later);
    if (!reader_admits(reader, error ? CFGMUX_SYNTAX : CFGMUX_OK, where))
        return;
    const char *outcome =
        rule == CFGMUX_REPEATS_FIRST ? "; the first value wins" : "; the last value wins";
    report_say(reader->report, error ? CFGMUX_ERROR : CFGMUX_WARNING, "repeated-name", where,
               "found a duplicate of %s%s", quote_name(node_name(later)).text,
               error ? ", expected each name once" : outcome);
    report_attach(reader->report, place_while_reading(earlier), "it was set before here");
}

/* Each of these gives the one that is left, or NULL if memory ran out. */
static cfgmux_node *replace(cfgmux_reader *reader, cfgmux_node *earlier, cfgmux_node *later)
{
    const cfgmux_repeats rule = rule_for(reader, earlier->kind == CFGMUX_GROUP ? later : earlier);
    if (rule != CFGMUX_REPEATS_REPLACE && rule != CFGMUX_REPEATS_MERGE)
        report_repeat(reader, rule, earlier, later);
    if (!node_remove(later))
        return NULL;
    if (rule == CFGMUX_REPEATS_FIRST) {
        layout_supersede(earlier, later, true);
        return earlier;
    }
    layout_supersede(later, earlier, true);
    return node_insert(earlier->parent, earlier, later) && node_remove(earlier) ? later : NULL;
}

static cfgmux_node *merge(cfgmux_node *earlier, cfgmux_node *later)
{
    for (cfgmux_node *member; (member = node_first(later));) {
        if (!node_remove(member) || !node_insert(earlier, NULL, member))
            return NULL;
    }
    layout_supersede(earlier, later, false);
    return node_remove(later) ? earlier : NULL;
}

static bool resolve_with(cfgmux_reader *reader, cfgmux_node *group, bool *merged)
{
    for (cfgmux_node *member = node_first(group), *next; member; member = next) {
        next = node_next(member);
        if (!must_be_unique(reader, member))
            continue;
        map_item *seen = map_add(&reader->seen, NULL, NULL, node_name(member));
        if (!seen)
            return false;
        cfgmux_node *earlier = seen->pointer;
        seen->pointer = member;
        if (!earlier)
            continue;
        if (!layout_complete(group) || !layout_complete(earlier) || !layout_complete(member))
            return false;
        const bool merges = earlier->kind == CFGMUX_GROUP && member->kind == CFGMUX_GROUP &&
                            rule_for(reader, member) == CFGMUX_REPEATS_MERGE;
        seen->pointer = merges ? merge(earlier, member) : replace(reader, earlier, member);
        if (!seen->pointer)
            return false;
        *merged |= merges;
    }
    return true;
}

static NOINLINE bool resolve(cfgmux_reader *reader, cfgmux_node *group)
{
    map_clear(&reader->seen, group->length);
    reader->seen.folding = node_folding(group);
    bool merged = false;
    if (!resolve_with(reader, group, &merged))
        return reader_no_memory(reader);

    for (cfgmux_node *member = merged ? node_first(group) : NULL; member;
         member = node_next(member)) {
        if (member->kind == CFGMUX_GROUP && !repeats_resolve(reader, member))
            return false;
    }
    return true;
}

bool repeats_resolve(cfgmux_reader *reader, cfgmux_node *group)
{
    return (!reader->folds_names && !may_have_repeats(reader, group)) || resolve(reader, group);
}
