/* Following a path to set or append a value, and making what is missing on the way. */
#include "edit/editor.h"

#include "base/slice.h"
#include "edit/layout.h"
#include "literal/literal.h"
#include "query/select.h"
#include "report/report.h"
#include "tree/change.h"
#include "tree/index.h"

#include <cfgmux/edit.h>

enum {
    OWN_MATCHES = CFGMUX_WHOLE_LISTS | CFGMUX_NO_INHERITANCE
};

typedef struct setter {
    editor edit;
    request value;
    bool append;
    const char *path;
    const path_step *end;
    cfgmux_node *start;

    /* What to take back if a later step fails. Only the first change matters, as all others lie
     * inside it. */
    cfgmux_node *added, *was_null, *removed_default;
} setter;

/* A name and the picks after it, or picks alone. */
typedef struct segment {
    const path_step *first, *end;
} segment;

static const request new_group = {.text = {"", 0}, .kind = CFGMUX_GROUP};

static bool is_pick(const path_step *step)
{
    return step->kind == STEP_PLACE || step->kind == STEP_TAG;
}

static segment segment_at(const setter *job, const path_step *step)
{
    segment part = {step, step + 1 + (step->kind == STEP_ANY_DEPTH)};
    while (part.end < job->end && is_pick(part.end))
        part.end++;
    return part;
}

static cfgmux_status keep_only(void *user, const cfgmux_node *node)
{
    cfgmux_node **only = user;
    if (*only)
        return CFGMUX_SEVERAL;
    *only = (cfgmux_node *)node;
    return CFGMUX_OK;
}

static cfgmux_status find_one(const cfgmux_node *from, segment part, unsigned flags,
                              cfgmux_node **node)
{
    *node = NULL;
    return select_each(from, part.first, (size_t)(part.end - part.first), flags, keep_only, node);
}

/* Reports that the path, up to the step `last`, matches several values. */
static cfgmux_status fail_several(const setter *job, const path_step *last, unsigned flags)
{
    buffer prefix = {.memory = job->edit.doc->pool.memory};
    buffer_add(&prefix, job->path, last ? last->end : 0);
    const char *path = buffer_string(&prefix);
    const cfgmux_node *node;
    if (path)
        select_one(job->start, path, flags, &node, job->edit.report);
    buffer_free(&prefix);
    return path ? CFGMUX_SEVERAL : report_no_memory(job->edit.report);
}

static cfgmux_status fail_kind(const setter *job, const cfgmux_node *node, const char *expected)
{
    const char *kind = node->kind == CFGMUX_LIST ? "a list" : "a group";
    report_fail(job->edit.report, CFGMUX_BAD_VALUE, place_of_value(node), "found %s, expected %s",
                node_is_container(node) ? kind : quote(node_text(node)).text, expected);
    if (node->parent)
        report_attach(job->edit.report, NOWHERE, "to replace it, delete it first");
    return CFGMUX_BAD_VALUE;
}

static void note_added(setter *job, cfgmux_node *node)
{
    if (!job->added && !job->was_null)
        job->added = node;
}

static void take_back(const setter *job)
{
    if (job->added)
        node_remove(job->added);
    if (job->was_null)
        node_assign(job->was_null, CFGMUX_NULL, CFGMUX_BARE, TEXT(""));
    if (job->removed_default)
        node_insert(job->removed_default->parent, NULL, job->removed_default);
}

/* ---- Changing what is there ---- */

static bool is_attribute(const setter *job, cfgmux_text name)
{
    return editor_has_tags(&job->edit) &&
           (text_equal(name, TEXT("@tag")) || text_equal(name, TEXT("@text")));
}

/* Whether a group can take the place of this value, or give it its own. */
static bool may_swap(const editor *edit, const cfgmux_node *node)
{
    if (node->kind == CFGMUX_NULL)
        return !editor_is(edit, CFGMUX_SECTIONS);
    const bool empty_root = node->kind == CFGMUX_GROUP && !node->parent && node->length == 0;
    return empty_root && (!edit->format || editor_has(edit, CFGMUX_ANY_ROOT));
}

static cfgmux_status replace(const setter *job, cfgmux_node *node, const request *value)
{
    if (node->kind == CFGMUX_GROUP && value->kind == CFGMUX_GROUP && value->text.length == 0)
        return CFGMUX_OK;
    if ((node->kind == CFGMUX_GROUP) != (value->kind == CFGMUX_GROUP) &&
        !may_swap(&job->edit, node))
        return fail_kind(job, node, node->kind == CFGMUX_GROUP ? "a single value" : "a group");
    cfgmux_node *fresh;
    const cfgmux_status status = value_new(&job->edit, node->parent, node_name(node), value,
                                           node_is_container(node) ? NULL : node, &fresh);
    return status ? status : value_assign(&job->edit, node, fresh);
}

/* A list stands for its elements: leads to its only one, or adds the first. */
static cfgmux_status enter_lists(setter *job, const path_step *step, const request *value,
                                 cfgmux_node **node)
{
    while ((*node)->kind == CFGMUX_LIST && (*node)->length == 1)
        *node = node_first(*node);
    if ((*node)->kind != CFGMUX_LIST)
        return CFGMUX_OK;
    if ((*node)->length > 0)
        return fail_several(job, step, CFGMUX_NO_INHERITANCE);
    const cfgmux_status status = place_element(&job->edit, *node, value, node);
    if (!status)
        note_added(job, *node);
    return status;
}

static bool is_vector_for(const cfgmux_node *list, cfgmux_text text)
{
    cfgmux_vector vector;
    return list->kind == CFGMUX_LIST && !literal_vector(text, &vector) &&
           !cfgmux_get_vector(list, NULL, &vector, NULL);
}

static cfgmux_status set_found(setter *job, const path_step *step, cfgmux_node **node)
{
    cfgmux_node *parent = (*node)->parent;
    request value = job->value;
    if (job->append)
        return (*node)->kind == CFGMUX_LIST ? place_element(&job->edit, *node, &value, node)
                                            : fail_kind(job, *node, "a list");
    if (value.any_kind && is_vector_for(*node, value.text))
        value = (request){.text = value.text, .kind = CFGMUX_LIST};
    if (parent && (*node == node_own_tag(parent) || *node == node_own_text(parent)))
        return place_attribute(&job->edit, parent, node_name(*node), &value, node);
    const cfgmux_status status =
        value.kind == CFGMUX_LIST ? CFGMUX_OK : enter_lists(job, step, &value, node);
    return status ? status : replace(job, *node, &value);
}

static cfgmux_status enter_group(setter *job, const path_step *step, cfgmux_node **node)
{
    cfgmux_status status = enter_lists(job, step, &new_group, node);
    if (status || (*node)->kind == CFGMUX_GROUP)
        return status;
    status = replace(job, *node, &new_group);
    if (!status)
        job->was_null = *node;
    return status;
}

/* ---- Adding what is missing ---- */

static cfgmux_status add_member(const setter *job, cfgmux_node *group, cfgmux_text name,
                                const request *value, cfgmux_node **node)
{
    if (is_attribute(job, name))
        return place_attribute(&job->edit, group, name, value, node);
    const cfgmux_status status = value_new(&job->edit, group, name, value, NULL, node);
    if (status)
        return status;
    return place_node(&job->edit, *node, text_equal(name, TEXT("@tag")) ? node_first(group) : NULL);
}

static cfgmux_status add_another(setter *job, cfgmux_node *group, cfgmux_text name,
                                 const request *value, cfgmux_node **node)
{
    const bool known = index_member(group, name);
    const cfgmux_status status = place_another(&job->edit, group, name, value, node);
    if (!status)
        note_added(job, known || (*node)->parent == group ? *node : (*node)->parent);
    return status;
}

static size_t count_places(const cfgmux_node *group, cfgmux_text name)
{
    matches found = index_find(group, name, NO_TEXT);
    const size_t count = matches_count(&found);
    const cfgmux_node *only = count == 1 ? matches_next(&found) : NULL;
    return only && only->kind == CFGMUX_LIST ? only->length : count;
}

/* Adds what the last pick of `part` asks for: a group with its tag, or the next place. */
static cfgmux_status add_picked(setter *job, segment part, const request *value, cfgmux_node **node)
{
    const path_step *pick = part.end - 1;
    const bool by_tag = pick->kind == STEP_TAG;
    const bool named = part.first->kind == STEP_NAME && part.first + 1 == pick;
    cfgmux_node *at = *node;
    if (!named &&
        (find_one(*node, (segment){part.first, pick}, OWN_MATCHES, &at) || at->kind != CFGMUX_LIST))
        return CFGMUX_NOT_FOUND;
    const size_t count = named ? count_places(at, part.first->text) : at->length;
    if (by_tag ? value->kind != CFGMUX_GROUP : pick->place != (int64_t)count)
        return CFGMUX_NOT_FOUND;
    if (by_tag && editor_is(&job->edit, CFGMUX_SECTIONS)) {
        editor_refuse(&job->edit, at, "a tag");
        report_attach(job->edit.report, NOWHERE,
                      "to name the section [a.b], quote it: \"a.b\".key");
        return CFGMUX_REFUSED;
    }
    const cfgmux_status status = named ? add_another(job, at, part.first->text, value, node)
                                       : place_element(&job->edit, at, value, node);
    if (status || !by_tag)
        return status;
    note_added(job, *node);
    const request tag = {.text = pick->text, .kind = CFGMUX_STRING};
    return add_member(job, *node, TEXT("@tag"), &tag, &at);
}

static cfgmux_status add_missing(setter *job, segment part, cfgmux_node **node)
{
    const bool last = part.end == job->end;
    if (part.first->kind == STEP_ANY_DEPTH || (last && job->append))
        return CFGMUX_NOT_FOUND;
    const request *value = last ? &job->value : &new_group;
    const cfgmux_status status = is_pick(part.end - 1)
                                     ? add_picked(job, part, value, node)
                                     : add_member(job, *node, part.first->text, value, node);
    if (!status && !last)
        note_added(job, *node);
    return status;
}

/* Gives the group its own copy of a parameter that it inherits, so that a part can change. */
static cfgmux_status copy_inherited(setter *job, cfgmux_node *group, cfgmux_text name)
{
    const cfgmux_node *inherited = index_member(group, name) ? NULL : index_inherited(group, name);
    if (!inherited)
        return CFGMUX_OK;
    cfgmux_node *copy = node_copy(job->edit.doc, name, inherited, NULL);
    if (!copy)
        return report_no_memory(job->edit.report);
    copy->parent = group;
    const cfgmux_status status = place_node(&job->edit, copy, NULL);
    if (!status)
        note_added(job, copy);
    return status;
}

/* A schema's default is not in the file, so it counts as missing. */
static cfgmux_status remove_default(setter *job, const cfgmux_node *group, cfgmux_text name)
{
    cfgmux_node *member = index_member(group, name);
    if (!member || !node_is_default(member))
        return CFGMUX_OK;
    if (!node_remove(member))
        return report_no_memory(job->edit.report);
    job->removed_default = member;
    return CFGMUX_OK;
}

/* ---- Following the path ---- */

/* Moves *node along one segment. After the last, it is the value that was set. */
static cfgmux_status take_segment(setter *job, segment part, cfgmux_node **node)
{
    const bool last = part.end == job->end, picked = is_pick(part.end - 1);
    cfgmux_status status = CFGMUX_OK;
    if (part.first->kind == STEP_NAME) {
        const cfgmux_text name = part.first->text;
        status = remove_default(job, *node, name);
        if (!status && last && (picked || job->append) && job->value.kind != CFGMUX_GROUP)
            status = copy_inherited(job, *node, name);
        if (!status && last && job->append && !picked && !is_attribute(job, name))
            return add_another(job, *node, name, &job->value, node);
    }
    if (status)
        return status;

    cfgmux_node *found;
    status = find_one(*node, part, OWN_MATCHES, &found);
    if (status == CFGMUX_SEVERAL)
        return fail_several(job, part.end - 1, OWN_MATCHES);
    if (status)
        return add_missing(job, part, node);
    *node = found;
    return last ? set_found(job, part.end - 1, node) : enter_group(job, part.end - 1, node);
}

static bool is_in_file(const cfgmux_node *node)
{
    while (node && !node_is_default(node))
        node = node->parent;
    return !node;
}

static cfgmux_status follow(setter *job, const path_step *step, cfgmux_node **node)
{
    const path_step *last = step < job->end ? job->end - 1 : NULL;
    const segment whole = {step, job->end};
    if (!job->append && find_one(job->start, whole, CFGMUX_WHOLE_LISTS, node) == CFGMUX_SEVERAL)
        return fail_several(job, last, CFGMUX_WHOLE_LISTS);
    if ((!job->append || !last) && !find_one(job->start, whole, OWN_MATCHES, node) &&
        is_in_file(*node))
        return set_found(job, last, node);

    *node = job->start;
    cfgmux_status status = editor_may_enter(&job->edit, is_in_file(*node) ? NULL : *node);
    if (!status && last && !is_pick(step))
        status = enter_group(job, NULL, node);
    while (!status && step < job->end) {
        const segment part = segment_at(job, step);
        status = take_segment(job, part, node);
        step = part.end;
    }
    return status;
}

static cfgmux_status run(setter *job, cfgmux_doc *doc, const cfgmux_node *from,
                         const cfgmux_node **result, cfgmux_report *report)
{
    cfgmux_status status = editor_begin(&job->edit, doc, from, &job->start, report);
    if (status)
        return status;
    if (!job->value.text.data)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no text for the value");
    parsed_path parsed;
    status = path_parse(&parsed, job->path, &doc->pool.memory, report);
    if (status)
        return status;
    job->end = parsed.steps + parsed.count;
    cfgmux_node *node;
    status = follow(job, parsed.steps, &node);
    path_free(&parsed);
    if (status)
        take_back(job);
    else if (result)
        *result = node;
    return status;
}

static request any_value(const char *text)
{
    return (request){text ? text_from(text) : NO_TEXT, CFGMUX_STRING, true};
}

static request value_of_kind(cfgmux_kind kind, const char *text)
{
    const bool needs_text = kind != CFGMUX_NULL && kind < CFGMUX_LIST;
    return (request){text || needs_text ? any_value(text).text : TEXT(""), kind, false};
}

cfgmux_status cfgmux_set(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                         const char *text, cfgmux_report *report)
{
    setter job = {.path = path, .value = any_value(text)};
    return run(&job, doc, from, NULL, report);
}

cfgmux_status cfgmux_append(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                            const char *text, cfgmux_report *report)
{
    setter job = {.path = path, .value = any_value(text), .append = true};
    return run(&job, doc, from, NULL, report);
}

cfgmux_status cfgmux_set_as(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                            cfgmux_kind kind, const char *text, const cfgmux_node **node,
                            cfgmux_report *report)
{
    setter job = {.path = path, .value = value_of_kind(kind, text)};
    return run(&job, doc, from, node, report);
}

cfgmux_status cfgmux_append_as(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                               cfgmux_kind kind, const char *text, const cfgmux_node **node,
                               cfgmux_report *report)
{
    setter job = {.path = path, .value = value_of_kind(kind, text), .append = true};
    return run(&job, doc, from, node, report);
}
