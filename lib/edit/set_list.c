/* Replacing a list of values, in the shape that the format has for one. */
#include "edit/set.h"

#include "base/slice.h"
#include "query/list.h"
#include "query/select.h"
#include "report/report.h"
#include "tree/markers.h"

#include <cfgmux/edit.h>

typedef enum list_shape {
    AS_ELEMENTS,
    AS_REPEATED_NAME,
    AS_NUMBERED_NAMES
} list_shape;

typedef struct list_setter {
    editor edit;
    const cfgmux_node *from;
    const char *path;
    parsed_path parsed;
    request *values;
    size_t count;

    list_shape shape;
    const cfgmux_node *list; /* AS_ELEMENTS: NULL until there is one that may be changed */
    node_array old;          /* the values that are there */
    size_t reused;           /* how many of the first of those get a new value */
} list_setter;

/* ---- What is there ---- */

static list_shape usual_shape(const editor *edit)
{
    if (edit->has_lists)
        return AS_ELEMENTS;
    return format_writes_repeats(edit->format, false) ? AS_REPEATED_NAME : AS_NUMBERED_NAMES;
}

/* Sections of one name may share a list. Any other groups have one each. */
static bool is_one_list(const list_setter *job)
{
    const cfgmux_node *first = job->old.nodes[0]->parent;
    for (size_t i = 1; i < job->old.count; i++) {
        const cfgmux_node *other = job->old.nodes[i]->parent;
        if (other != first &&
            !(job->edit.has_sections && !cfgmux_tag(other) && !cfgmux_tag(first) &&
              text_equal(node_name(other), node_name(first))))
            return false;
    }
    return true;
}

/* Elements that stay keep their place and comments. A list is set as a whole if none could, or if
 * it comes from a variable, an alias or the schema. */
static cfgmux_status take_list(list_setter *job, const cfgmux_node *list)
{
    editor quiet = job->edit;
    quiet.report = NULL;
    job->old.count = 0;
    bool is_whole = job->count == 0 || !editor_may_enter(&quiet, list);
    FOR_EACH_CHILD (element, list)
        is_whole |= node_is_container(element);
    if (is_whole && (job->edit.has_lists || node_is_within_default(list)))
        return CFGMUX_OK;
    job->shape = AS_ELEMENTS;
    job->list = list;
    FOR_EACH_CHILD (element, list) {
        if (!node_array_add(&job->old, element))
            return report_no_memory(job->edit.report);
    }
    return CFGMUX_OK;
}

static cfgmux_status find_old(list_setter *job)
{
    node_array *old = &job->old;
    bool numbered;
    const cfgmux_status status =
        list_find(job->from, job->path, OWN_MATCHES, old, &numbered, job->edit.report);
    job->shape = numbered ? AS_NUMBERED_NAMES : usual_shape(&job->edit);
    if (status)
        return status == CFGMUX_NOT_FOUND ? CFGMUX_OK : status;
    const cfgmux_node *first = old->nodes[0];
    if (!is_one_list(job))
        return report_fail(job->edit.report, CFGMUX_SEVERAL, place_of(first),
                           "%s matches values in several groups; expected one list",
                           quote_name(text_from(job->path)).text);
    if (old->count == 1 && first->kind == CFGMUX_LIST && !numbered)
        return take_list(job, first);
    if (old->count > 1 && !numbered)
        job->shape = AS_REPEATED_NAME;
    if (node_is_within_default(first) || (job->shape == AS_ELEMENTS && first->kind != CFGMUX_GROUP))
        old->count = 0;
    /* A single value has no number, so it serves only for a list of one. */
    if (job->shape == AS_NUMBERED_NAMES && !numbered && job->count != 1)
        job->reused = 0;
    return CFGMUX_OK;
}

/* ---- Checking, so that a refusal changes nothing ---- */

/* Whether the format can spell a value where it will stand. */
static bool try_value(editor *edit, const list_setter *job, const request *value)
{
    const request empty = {.text = TEXT(""), .kind = CFGMUX_LIST};
    const cfgmux_text name =
        path_ends_with_name(&job->parsed) ? job->parsed.steps[job->parsed.count - 1].text : NO_TEXT;
    if (job->shape != AS_ELEMENTS)
        return value_new(edit, edit->doc->root, name, value, NULL);
    cfgmux_node *list = job->list ? (cfgmux_node *)job->list
                                  : value_make(edit, edit->doc->root, name, &empty, NULL);
    return list && value_new(edit, list, NO_TEXT, value, NULL);
}

static bool admit_values(list_setter *job)
{
    editor *edit = &job->edit, quiet = *edit;
    quiet.report = NULL; /* the change itself will give any warning */
    for (size_t i = 0; i < job->count; i++) {
        if (!job->values[i].text.data)
            return editor_misuse(edit, NULL, "no text for the value");
        if (!try_value(&quiet, job, &job->values[i]))
            return quiet.status == CFGMUX_NO_MEMORY ? editor_no_memory(edit) != NULL
                                                    : try_value(edit, job, &job->values[i]);
    }
    return true;
}

static bool admit(list_setter *job)
{
    editor *edit = &job->edit;
    if (job->shape != AS_ELEMENTS && !path_ends_with_name(&job->parsed))
        return editor_misuse(edit, NULL, "the path of a list must end with its name");
    for (size_t i = 0; i < job->old.count; i++) {
        if (node_is_container(job->old.nodes[i]))
            return assign_refuse(edit, job->old.nodes[i], "a single value");
    }
    if (job->list && edit->traits & CFGMUX_HAS_VECTORS && (job->count < 2 || job->count > 4))
        return editor_refuse(edit, job->list, "a list other than 2 to 4 numbers");
    return admit_values(job);
}

/* ---- Changing ---- */

static cfgmux_status add_value(const list_setter *job, size_t index)
{
    cfgmux_doc *doc = job->edit.doc;
    cfgmux_report *report = job->edit.report;
    const request value = job->values[index];
    if (job->shape == AS_ELEMENTS)
        return append_request(doc, job->list, NULL, value, NULL, report);
    if (job->shape == AS_REPEATED_NAME && job->reused == 0)
        return append_request(doc, job->from, job->path, value, NULL, report);
    if (job->shape == AS_REPEATED_NAME) {
        const cfgmux_node *last = job->old.nodes[job->reused - 1];
        editor edit = job->edit;
        append_named(&edit, last->parent, node_name(last), &value);
        return edit.status;
    }
    buffer spelled = {.memory = doc->pool.memory};
    const char *path = numbered_path(&spelled, job->from, job->path, &job->parsed, index);
    const cfgmux_status status =
        path ? set_request(doc, job->from, path, value, NULL, report) : report_no_memory(report);
    buffer_free(&spelled);
    return status;
}

/* Additions come first, since only they can find that the path leads nowhere. */
static cfgmux_status change(list_setter *job)
{
    cfgmux_doc *doc = job->edit.doc;
    cfgmux_report *report = job->edit.report;
    cfgmux_status status = CFGMUX_OK;
    if (job->shape == AS_ELEMENTS && !job->list)
        status = cfgmux_set_as(doc, job->from, job->path, CFGMUX_LIST, NULL, &job->list, report);
    if (job->reused > job->old.count)
        job->reused = job->old.count;
    for (size_t i = job->reused; !status && i < job->count; i++)
        status = add_value(job, i);
    for (size_t i = 0; !status && i < job->reused; i++)
        status = set_request(doc, job->old.nodes[i], NULL, job->values[i], NULL, report);
    for (size_t i = job->old.count; !status && i > job->reused; i--)
        status = cfgmux_delete(doc, job->old.nodes[i - 1], NULL, report);
    return status;
}

/* The values are the elements of `model`, or else `texts`. */
static cfgmux_status replace_list(const editor *edit, const cfgmux_node *from, const char *path,
                                  const cfgmux_node *model, const char *const *texts, size_t count)
{
    const allocator memory = edit->doc->pool.memory;
    list_setter job = {*edit,          from, path ? path : "", .count = count, .old.memory = memory,
                       .reused = count};
    cfgmux_status status = path_parse(&job.parsed, path, &memory, edit->report);
    if (status)
        return status;
    job.values = memory_zeroed(&memory, count + 1, sizeof *job.values);
    const cfgmux_node *element = cfgmux_first(model);
    for (size_t i = 0; job.values && i < count; i++, element = cfgmux_next(element))
        job.values[i] = texts ? request_from_text(texts[i]) : request_like(element);
    if (!job.values)
        status = report_no_memory(edit->report);
    else if (!(status = find_old(&job)))
        status = admit(&job) ? change(&job) : job.edit.status;
    memory_free(&memory, job.values);
    memory_free(&memory, (void *)job.old.nodes);
    path_free(&job.parsed);
    return status;
}

cfgmux_status cfgmux_set_list(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                              const char *const *values, size_t count, cfgmux_report *report)
{
    editor edit;
    if (editor_begin(&edit, doc, from, report) && !values && count > 0)
        editor_misuse(&edit, NULL, "no values for the list");
    return edit.status ? edit.status : replace_list(&edit, from, path, NULL, values, count);
}

/* Whether it is a list of values that the format holds only as repeated or numbered names. */
static bool needs_names(const editor *edit, const cfgmux_node *value)
{
    if (value->kind != CFGMUX_LIST || edit->has_lists ||
        (edit->traits & CFGMUX_HAS_VECTORS && is_vector(value)))
        return false;
    FOR_EACH_CHILD (element, value) {
        if (element->kind == CFGMUX_NULL || node_is_container(element))
            return false;
    }
    return true;
}

cfgmux_status cfgmux_set_node(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                              const cfgmux_node *value, cfgmux_report *report)
{
    editor edit;
    if (editor_begin(&edit, doc, from, report) && !value)
        editor_misuse(&edit, NULL, "no node to copy");
    if (edit.status || !value)
        return edit.status;
    return needs_names(&edit, value)
               ? replace_list(&edit, from, path, value, NULL, value->length)
               : set_request(doc, from, path, request_like(value), NULL, report);
}
