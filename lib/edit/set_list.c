/* Replacing a list of values, in the shape that the format has for one.
 *
 *     a, b    ->    k = [a, b]      or    k = a      or    k.0 = a
 *                                         k = b            k.1 = b
 */
#include "edit/editor.h"

#include "query/list.h"
#include "query/select.h"
#include "tree/markers.h"

typedef enum list_shape {
    AS_ELEMENTS,
    AS_REPEATED_NAME,
    AS_NUMBERED_NAMES
} list_shape;

typedef struct list_setter {
    editor *edit;
    const cfgmux_node *from;
    const char *path;
    parsed_path parsed;
    request *values;
    size_t count;

    list_shape shape;
    cfgmux_node *list; /* AS_ELEMENTS: NULL until there is one that may be changed */
    node_array old;    /* the values that are there */
    size_t reused;     /* how many of the first of those get a new value */
} list_setter;

/* ---- What is there ---- */

static list_shape usual_shape(const list_setter *job)
{
    if (job->edit->has_lists)
        return AS_ELEMENTS;
    const parsed_path *path = &job->parsed;
    const cfgmux_text name =
        path_ends_with_name(path) ? path->steps[path->count - 1].text : NO_TEXT;
    const bool repeats = format_writes_repeats(job->edit->format, name, false);
    return repeats || !job->edit->can->joins_names ? AS_REPEATED_NAME : AS_NUMBERED_NAMES;
}

/* Sections of one name may share a list. Any other groups have one each. */
static bool may_share_list(const editor *edit, const cfgmux_node *group, const cfgmux_node *other)
{
    if (group == other)
        return true;
    if (!edit->can->has_sections || cfgmux_tag(group) || cfgmux_tag(other))
        return false;
    return text_equal(node_name(group), node_name(other));
}

/* Elements that stay keep their place and comments. A list is set as a whole if none could, or if
 * it comes from a variable, an alias or the schema. */
static bool take_list(list_setter *job, const cfgmux_node *list)
{
    job->old.count = 0;
    bool is_whole = job->count == 0 || editor_find_borrowed(job->edit, list);
    FOR_EACH_CHILD (element, list)
        is_whole |= node_is_container(element);
    if (is_whole && (job->edit->has_lists || node_is_within_default(list)))
        return true;
    job->shape = AS_ELEMENTS;
    job->list = (cfgmux_node *)list;
    FOR_EACH_CHILD (element, list) {
        if (!node_array_add(&job->old, element))
            return editor_no_memory(job->edit);
    }
    return true;
}

static bool find_old(list_setter *job)
{
    editor *edit = job->edit;
    node_array *old = &job->old;
    bool numbered;
    const cfgmux_status status =
        list_find(job->from, job->path, OWN_MATCHES, old, &numbered, edit->report);
    job->shape = numbered ? AS_NUMBERED_NAMES : usual_shape(job);
    edit->status = status == CFGMUX_NOT_FOUND ? CFGMUX_OK : status;
    if (status)
        return !edit->status;
    const cfgmux_node *first = old->nodes[0];
    for (size_t i = 1; i < old->count; i++) {
        if (may_share_list(edit, first->parent, old->nodes[i]->parent))
            continue;
        edit->status = report_fail(edit->report, CFGMUX_SEVERAL, place_of(first),
                                   "%s matches values in several groups; expected one list",
                                   quote_name(text_from(job->path)).text);
        return false;
    }
    if (old->count == 1 && first->kind == CFGMUX_LIST && !numbered)
        return take_list(job, first);
    if (old->count > 1 && !numbered)
        job->shape = AS_REPEATED_NAME;
    if (node_is_within_default(first) || (job->shape == AS_ELEMENTS && first->kind != CFGMUX_GROUP))
        old->count = 0;
    /* A single value has no number, so it serves only for a list of one. */
    if (job->shape == AS_NUMBERED_NAMES && !numbered && job->count != 1)
        job->reused = 0;
    return true;
}

static bool admit(list_setter *job)
{
    if (job->shape != AS_ELEMENTS && !path_ends_with_name(&job->parsed))
        return editor_misuse(job->edit, NULL, "the path of a list must end with its name");
    for (size_t i = 0; i < job->old.count; i++) {
        if (node_is_container(job->old.nodes[i]))
            return assign_refuse(job->edit, job->old.nodes[i], "a single value");
    }
    for (size_t i = 0; i < job->count; i++) {
        if (!job->values[i].text.data)
            return editor_misuse(job->edit, NULL, "no text for the value");
    }
    return true;
}

/* ---- Changing ---- */

static bool add_value(const list_setter *job, size_t index)
{
    editor *edit = job->edit;
    const request *value = &job->values[index];
    if (job->shape == AS_ELEMENTS)
        return add_element(edit, job->list, value);
    if (job->shape == AS_REPEATED_NAME && job->reused == 0)
        return append_path(edit, job->from, job->path, *value);
    if (job->shape == AS_REPEATED_NAME) {
        const cfgmux_node *last = job->old.nodes[job->reused - 1];
        return add_named(edit, last->parent, node_name(last), value);
    }
    buffer spelled = {.memory = edit->doc->pool.memory};
    const char *path = numbered_path(&spelled, job->from, job->path, &job->parsed, index);
    const bool done = editor_check(edit, path) && set_path(edit, job->from, path, *value);
    buffer_free(&spelled);
    return done;
}

/* Additions come first, so that a section with no header does not end on the way. */
static void change(list_setter *job)
{
    editor *edit = job->edit;
    if (job->shape == AS_ELEMENTS && !job->list)
        job->list = set_path(edit, job->from, job->path, request_for(CFGMUX_LIST, NO_TEXT));
    if (job->reused > job->old.count)
        job->reused = job->old.count;
    for (size_t i = job->reused; !edit->status && i < job->count; i++)
        add_value(job, i);
    for (size_t i = 0; !edit->status && i < job->reused; i++)
        assign_value(edit, (cfgmux_node *)job->old.nodes[i], &job->values[i]);
    for (size_t i = job->old.count; !edit->status && i > job->reused; i--)
        delete_node(edit, (cfgmux_node *)job->old.nodes[i - 1]);
}

/* The values are the elements of `model`, or else `texts`. */
static void replace_list(editor *edit, const cfgmux_node *from, const char *path,
                         const cfgmux_node *model, const char *const *texts, size_t count)
{
    const allocator memory = edit->doc->pool.memory;
    list_setter job = {edit,           from, path ? path : "", .count = count, .old.memory = memory,
                       .reused = count};
    edit->status = path_parse(&job.parsed, path, &memory, edit->report);
    if (edit->status)
        return;
    job.values = memory_zeroed(&memory, count + 1, sizeof *job.values);
    const cfgmux_node *element = cfgmux_first(model);
    for (size_t i = 0; job.values && i < count; i++, element = cfgmux_next(element))
        job.values[i] = texts ? request_from_text(texts[i]) : request_like(element);
    if (editor_check(edit, job.values) && find_old(&job) && admit(&job))
        change(&job);
    memory_free(&memory, job.values);
    memory_free(&memory, (void *)job.old.nodes);
    path_free(&job.parsed);
}

cfgmux_status cfgmux_set_list(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                              const char *const *values, size_t count, cfgmux_report *report)
{
    editor edit;
    if (!editor_begin(&edit, doc, from, report))
        return editor_end(&edit);
    if (!values && count > 0)
        editor_misuse(&edit, NULL, "no values for the list");
    else
        replace_list(&edit, from, path, NULL, values, count);
    return editor_end(&edit);
}

/* Whether it is a list of values that the format holds only as repeated or numbered names. */
static bool needs_names(const editor *edit, const cfgmux_node *value)
{
    if (value->kind != CFGMUX_LIST || edit->has_lists)
        return false;
    if (edit->traits & CFGMUX_HAS_VECTORS && is_vector(value))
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
    if (!editor_begin(&edit, doc, from, report))
        return editor_end(&edit);
    const cfgmux_node *copy = NULL;
    if (!value)
        editor_misuse(&edit, NULL, "no node to copy");
    else if (needs_names(&edit, value))
        replace_list(&edit, from, path, value, NULL, value->length);
    else
        copy = set_path(&edit, from, path, request_like(value));
    if (copy)
        references_allow_copy(&edit, copy, value);
    return editor_end(&edit);
}
