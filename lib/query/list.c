#include "query/list.h"

#include "base/map.h"
#include "base/slice.h"
#include "query/joined.h"
#include "query/select.h"
#include "report/report.h"
#include "tree/doc.h"

/* ---- Finding the values ---------------------------------------------------------------------- */

bool node_array_add(node_array *array, const cfgmux_node *node)
{
    void *grown = memory_grow(&array->memory, (void *)array->nodes, &array->capacity,
                              array->count + 1, sizeof(void *));
    if (!grown)
        return false;
    array->nodes = (const cfgmux_node **)grown;
    array->nodes[array->count++] = node;
    return true;
}

const char *numbered_path(buffer *out, const cfgmux_node *from, const char *text,
                          const parsed_path *path, size_t number)
{
    const path_step *last = &path->steps[path->count - 1];
    const cfgmux_text joiner = joiner_of(from);
    char piece[32];
    out->length = 0;
    buffer_add(out, text, path->count > 1 ? last[-1].end : 0);
    buffer_add_string(out, path->count > 1 ? ".\"" : "\"");
    for (size_t i = 0; i < last->text.length; i++) {
        const char byte = last->text.data[i];
        snprintf(piece, sizeof piece, strchr("\"\\", byte) ? "\\x%02x" : "%c", (uint8_t)byte);
        buffer_add_string(out, piece);
    }
    buffer_add_text(out, joiner.data ? joiner : TEXT("."));
    snprintf(piece, sizeof piece, "%zu\"", number);
    buffer_add_string(out, piece);
    return buffer_string(out);
}

typedef struct collector {
    node_array *found;
    cfgmux_report *report;
} collector;

static cfgmux_status collect(void *user, const cfgmux_node *node)
{
    const collector *into = user;
    return node_array_add(into->found, node) ? CFGMUX_OK : report_no_memory(into->report);
}

static cfgmux_status find_numbered(const cfgmux_node *from, const char *text, unsigned flags,
                                   collector *into)
{
    parsed_path path;
    cfgmux_status status = path_parse(&path, text, &into->found->memory, into->report);
    if (status)
        return status;
    buffer spelled = {.memory = into->found->memory};
    status = path_ends_with_name(&path) ? CFGMUX_OK : CFGMUX_NOT_FOUND;
    for (size_t number = 0; !status; number++) {
        const char *next = numbered_path(&spelled, from, text, &path, number);
        status = next ? cfgmux_each(from, next, flags, collect, into, into->report)
                      : report_no_memory(into->report);
    }
    buffer_free(&spelled);
    path_free(&path);
    return status == CFGMUX_NOT_FOUND && into->found->count > 0 ? CFGMUX_OK : status;
}

cfgmux_status list_find(const cfgmux_node *from, const char *path, unsigned flags,
                        node_array *found, bool *numbered, cfgmux_report *report)
{
    collector into = {found, report};
    cfgmux_status status = cfgmux_each(from, path, flags, collect, &into, report);
    *numbered = false;
    if (status == CFGMUX_NOT_FOUND) {
        status = find_numbered(from, path, flags, &into);
        *numbered = !status;
    }
    return status;
}

/* ---- As strings ------------------------------------------------------------------------------ */

/* The document's own copy of an array. Equal ones share it, so that asking again takes no more
 * memory. The caller holds the lock. */
static const void *keep_array(cfgmux_doc *doc, cfgmux_text bytes)
{
    if (!doc->string_arrays) {
        if (!(doc->string_arrays = arena_take(&doc->pool, sizeof(map))))
            return NULL;
        *doc->string_arrays = (map){.memory = doc->pool.memory};
    }
    const map_item *known = map_find(doc->string_arrays, NULL, NULL, bytes);
    if (known)
        return known->text;
    char *copy = arena_take(&doc->pool, bytes.length);
    if (!copy)
        return NULL;
    bytes.data = memcpy(copy, bytes.data, bytes.length);
    return map_add(doc->string_arrays, NULL, NULL, bytes) ? copy : NULL;
}

static cfgmux_status make_strings(cfgmux_doc *doc, const node_array *found,
                                  const char *const **values, cfgmux_report *report)
{
    const char **strings =
        (const char **)memory_zeroed(&found->memory, found->count + 1, sizeof *strings);
    if (!strings)
        return report_no_memory(report);
    cfgmux_status status = CFGMUX_OK;
    for (size_t i = 0; !status && i < found->count; i++)
        status = cfgmux_get_string(found->nodes[i], NULL, &strings[i], report);
    if (!status) {
        os_mutex_lock(&doc->lock);
        const void *kept = keep_array(
            doc, (cfgmux_text){(const char *)strings, (found->count + 1) * sizeof *strings});
        os_mutex_unlock(&doc->lock);
        if (kept)
            *values = (const char *const *)kept;
        else
            status = report_no_memory(report);
    }
    memory_free(&found->memory, (void *)strings);
    return status;
}

cfgmux_status cfgmux_get_strings(const cfgmux_node *from, const char *path,
                                 const char *const **values, size_t *count, cfgmux_report *report)
{
    if (!values)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no place for the result");
    if (!from)
        return CFGMUX_NOT_FOUND;
    node_array found = {.memory = node_doc(from)->pool.memory};
    bool numbered;
    cfgmux_status status = list_find(from, path, 0, &found, &numbered, report);
    if (!status)
        status = make_strings(node_doc(from), &found, values, report);
    if (!status && count)
        *count = found.count;
    memory_free(&found.memory, (void *)found.nodes);
    return status;
}
