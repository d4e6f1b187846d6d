#include "merge/override.h"

#include "base/slice.h"
#include "literal/literal.h"
#include "query/select.h"
#include "report/report.h"
#include "tree/change.h"

#include <cfgmux/edit.h>

/* NULL if memory ran out. */
static source *add_source(cfgmux_doc *doc, const override *given)
{
    const size_t length = strlen(given->text);
    source *from = arena_take(&doc->pool, sizeof *from);
    char *text = length < UINT32_MAX ? arena_zeroed(&doc->pool, length + CFGMUX_PADDING) : NULL;
    const char *name = arena_copy(&doc->pool, text_from(given->name));
    if (!from || !text || !name)
        return NULL;
    *from = (source){.doc = doc,
                     .next = doc->main.next,
                     .name = name,
                     .text = memcpy(text, given->text, length),
                     .length = (uint32_t)length,
                     .secrecy = given->is_secret ? SECRETS_ALL : SECRETS_BY_NAME};
    return doc->main.next = from;
}

/* The matches of a path, as long as they are one list or repeated name without groups in it. */
typedef struct old_values {
    const cfgmux_node *first;
    size_t count;
} old_values;

static cfgmux_status note_value(void *user, const cfgmux_node *node)
{
    old_values *found = user;
    const cfgmux_node *first = found->first = found->first ? found->first : node;
    found->count++;
    const bool is_value =
        node->kind != CFGMUX_GROUP && cfgmux_kind_of(node_first(node)) != CFGMUX_GROUP;
    return is_value && node->parent && node->parent == first->parent ? CFGMUX_OK : CFGMUX_SEVERAL;
}

/* As in any layer, one value replaces a whole list or repeated name, so this removes all old values
 * but one. False if memory ran out. */
static bool keep_one_value(cfgmux_doc *doc, const override *given)
{
    old_values found = {0};
    const cfgmux_status status =
        cfgmux_each(doc->root, given->path, OWN_MATCHES, note_value, &found, NULL);
    if (status || !found.first)
        return status != CFGMUX_NO_MEMORY;
    cfgmux_node *kept = (cfgmux_node *)found.first;
    for (cfgmux_node *node = node_next(kept), *next; found.count > 1 && node; node = next) {
        next = node_next(node);
        if (text_equal(node_name(node), node_name(kept)) && !node_remove(node))
            return false;
    }
    /* cfgmux_set replaces a vector with a vector as a whole. */
    cfgmux_vector vector;
    if (!literal_vector(text_from(given->text + given->value_at), &vector) &&
        !cfgmux_get_vector(kept, NULL, &vector, NULL))
        return true;
    while (kept->kind == CFGMUX_LIST && kept->length > 1) {
        if (!node_remove(kept->detail->last))
            return false;
    }
    return true;
}

static void move_to_source(cfgmux_node *node, const source *from, size_t value_at)
{
    node->detail->source = from;
    node->detail->at = 0;
    if (!node_is_container(node)) {
        node->detail->value_at = (uint32_t)value_at;
        node->detail->value_end = 0;
    }
}

/* Gives the value, and the groups that were made for it, their position. */
static bool give_position(cfgmux_node *value, const source *from, size_t value_at)
{
    for (cfgmux_node *node = value; node; node = node_walk(value, node)) {
        if (!node_make_detailed(node))
            return false;
    }
    for (cfgmux_node *node = value; node; node = node_walk(value, node))
        move_to_source(node, from, value_at);
    for (cfgmux_node *group = value->parent; group && group->parent && !node_source(group)->name;
         group = group->parent)
        move_to_source(group, from, value_at);
    return true;
}

cfgmux_status override_apply(cfgmux_doc *doc, const override *given, cfgmux_report *report)
{
    const source *from = add_source(doc, given);
    if (!from || !keep_one_value(doc, given))
        return report_no_memory(report);
    const cfgmux_node *value = NULL;
    cfgmux_status status =
        cfgmux_set(doc, doc->root, given->path, given->text + given->value_at, report);
    if (status == CFGMUX_NOT_FOUND)
        return report_fail(report, CFGMUX_BAD_VALUE, (place){.source = from},
                           "the path %s matches nothing, and names no place to add to",
                           quote(text_from(given->path)).text);
    if (status)
        report_attach(report, (place){.source = from}, "the value was to be set from here");
    else
        status = select_one(doc->root, given->path, OWN_MATCHES, &value, report);
    return status || !value || give_position((cfgmux_node *)value, from, given->value_at)
               ? status
               : report_no_memory(report);
}

/* The first '=' that is outside the path's brackets and quotes, or its end. */
static size_t find_sign(const char *text)
{
    bool quoted = false, picking = false;
    const char *at = text;
    for (; *at && (*at != '=' || quoted || picking); at++) {
        quoted ^= *at == '"';
        picking = quoted ? picking : *at == '[' || (picking && *at != ']');
        at += quoted && *at == '\\' && at[1];
    }
    return (size_t)(at - text);
}

cfgmux_status override_by_assignment(cfgmux_doc *doc, const char *text, const char *name,
                                     cfgmux_report *report)
{
    const size_t sign = find_sign(text);
    if (sign == 0 || !text[sign])
        return report_fail(report, CFGMUX_USAGE, (place){.file = name},
                           "found %s, expected PATH=VALUE",
                           sign ? quote(text_from(text)).text : "no path");
    const char *path = arena_copy(&doc->pool, (cfgmux_text){text, sign});
    return path ? override_apply(doc, &(override){name, text, sign + 1, path, false}, report)
                : report_no_memory(report);
}
