/* Following a path to set or append a value, and making what is missing on the way. */
#include "edit/set.h"

#include "base/slice.h"
#include "edit/aliases.h"
#include "edit/joined_path.h"
#include "literal/literal.h"
#include "query/list.h"
#include "query/select.h"
#include "report/report.h"
#include "tree/change.h"
#include "tree/index.h"

/* A name and the picks after it, or picks alone. */
typedef struct segment {
    const path_step *first, *end;
} segment;

typedef struct setter {
    editor edit;
    request value;
    bool append;
    const char *path;
    const path_step *end;
    cfgmux_node *start;
    joined_path joined;

    /* What to take back if a later step fails. Only the first change matters, as all others lie
     * inside it. */
    cfgmux_node *added, *was_null, *removed_default;
} setter;

static const request new_group = {.text = {"", 0}, .kind = CFGMUX_GROUP};

static bool is_pick(const path_step *step)
{
    return step->kind == STEP_PLACE || step->kind == STEP_TAG;
}

static cfgmux_status keep_only(void *user, const cfgmux_node *node)
{
    cfgmux_node **only = user;
    if (*only)
        return CFGMUX_SEVERAL;
    *only = (cfgmux_node *)node;
    return CFGMUX_OK;
}

/* If memory runs out, the edit has failed too. */
static cfgmux_status find_one(setter *job, const cfgmux_node *from, segment part, unsigned flags,
                              cfgmux_node **node)
{
    *node = NULL;
    if (job->edit.status)
        return job->edit.status;
    const cfgmux_status status =
        select_each(from, part.first, (size_t)(part.end - part.first), flags, keep_only, node);
    if (status == CFGMUX_NO_MEMORY)
        editor_no_memory(&job->edit);
    return status;
}

/* Reports that the path, up to the step `last`, matches several values. */
static cfgmux_node *fail_several(setter *job, const path_step *last, unsigned flags)
{
    const cfgmux_text prefix = last ? (cfgmux_text){job->path, last->end} : TEXT("");
    const char *path = arena_copy(&job->edit.doc->pool, prefix);
    const cfgmux_node *node;
    if (!path)
        return editor_no_memory(&job->edit);
    const cfgmux_status status = select_one(job->start, path, flags, &node, job->edit.report);

    /* Empty lists are no matches for a getter, but each is a place that could be set. */
    if (status != CFGMUX_SEVERAL && status != CFGMUX_NO_MEMORY) {
        report_fail(job->edit.report, CFGMUX_SEVERAL, (place){.file = job->edit.doc->main.name},
                    "%s is a list of several elements; expected one", quote_name(prefix).text);
        report_attach(job->edit.report, NOWHERE, "pick one by place: name[0], name[-1]");
    }
    job->edit.status = status == CFGMUX_NO_MEMORY ? status : CFGMUX_SEVERAL;
    return NULL;
}

static cfgmux_node *fail_not_found(setter *job)
{
    if (!job->edit.status)
        job->edit.status = CFGMUX_NOT_FOUND;
    return NULL;
}

/* Returns `node`, which may be NULL. */
static cfgmux_node *note_added(setter *job, cfgmux_node *node)
{
    if (!job->added && !job->was_null)
        job->added = node;
    return node;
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

/* ---- What is there ---- */

/* A list stands for its elements: this gives its only one, or adds the first. */
static cfgmux_node *enter_lists(setter *job, const path_step *step, const request *value,
                                cfgmux_node *node)
{
    while (node->kind == CFGMUX_LIST && node->length == 1)
        node = node_first(node);
    if (node->kind != CFGMUX_LIST)
        return node;
    return node->length > 0 ? fail_several(job, step, CFGMUX_NO_INHERITANCE)
                            : note_added(job, append_element(&job->edit, node, value));
}

static cfgmux_node *enter_group(setter *job, const path_step *step, cfgmux_node *node)
{
    node = enter_lists(job, step, &new_group, node);
    if (node && node->kind != CFGMUX_GROUP)
        node = job->was_null = assign_value(&job->edit, node, &new_group);
    return node;
}

static cfgmux_node *set_found(setter *job, const path_step *step, cfgmux_node *node)
{
    request *value = &job->value;
    if (job->append)
        return node->kind == CFGMUX_LIST ? append_element(&job->edit, node, value)
                                         : assign_refuse(&job->edit, node, "a list");
    cfgmux_vector vector;
    if (value->any_kind && node->kind == CFGMUX_LIST && !literal_vector(value->text, &vector) &&
        !cfgmux_get_vector(node, NULL, &vector, NULL))
        *value = (request){.text = value->text, .kind = CFGMUX_LIST};
    if (is_attribute(node))
        return attribute_set(&job->edit, node->parent, node_name(node), value);
    if (value->kind != CFGMUX_LIST)
        node = enter_lists(job, step, value, node);
    return node ? assign_value(&job->edit, node, value) : NULL;
}

/* ---- What is missing ---- */

static bool names_attribute(const setter *job, cfgmux_text name)
{
    if (is_tag_name(name))
        return job->edit.has_attributes || job->edit.traits & CFGMUX_SECTION_TAGS;
    return job->edit.has_attributes && text_equal(name, TEXT("@text"));
}

static cfgmux_node *add_member(setter *job, cfgmux_node *group, cfgmux_text name,
                               const request *value)
{
    if (names_attribute(job, name))
        return attribute_set(&job->edit, group, name, value);
    return note_added(job, place_node(&job->edit, value_new(&job->edit, group, name, value, NULL),
                                      is_tag_name(name) ? node_first(group) : NULL));
}

static cfgmux_node *add_another(setter *job, cfgmux_node *group, cfgmux_text name,
                                const request *value)
{
    const bool known = index_member(group, name);
    cfgmux_node *node = append_named(&job->edit, group, name, value);
    if (node)
        note_added(job, known || node->parent == group ? node : node->parent);
    return node;
}

/* *list is the list that holds the places, or NULL if they are members of `group`. */
static size_t count_places(const cfgmux_node *group, cfgmux_text name, cfgmux_node **list)
{
    matches found = index_find(group, name, NO_TEXT);
    const size_t count = matches_count(&found);
    cfgmux_node *only = count == 1 ? matches_next(&found) : NULL;
    *list = only && only->kind == CFGMUX_LIST ? only : NULL;
    return *list ? only->length : count;
}

/* Whether a new group for [name=value] gets that member, and not that tag. It goes by the first
 * group of its name, and else by whether the format has tags of its own. */
static bool picks_by_member(const setter *job, const path_step *pick, const cfgmux_node *container,
                            cfgmux_text name)
{
    matches found = index_find(container, name, NO_TEXT);
    const cfgmux_node *first = matches_next(&found);
    if (!pick->member.data || cfgmux_tag(first))
        return false;
    return first ? index_member(first, pick->member) != NULL
                 : !job->edit.has_attributes || !job->edit.format;
}

/* Adds what the last pick of `part` asks for: a group with its tag, or the next place. */
static cfgmux_node *add_picked(setter *job, segment part, const request *value, cfgmux_node *at)
{
    const path_step *pick = part.end - 1;
    const bool by_tag = pick->kind == STEP_TAG;
    const bool named = part.first->kind == STEP_NAME && part.first + 1 == pick;
    if (!named && (find_one(job, at, (segment){part.first, pick}, OWN_MATCHES, &at) ||
                   at->kind != CFGMUX_LIST))
        return fail_not_found(job);
    cfgmux_node *list = at;
    const size_t count = named ? count_places(at, part.first->text, &list) : at->length;
    if (by_tag ? value->kind != CFGMUX_GROUP : pick->place != (int64_t)count)
        return fail_not_found(job);
    const bool by_member =
        by_tag && picks_by_member(job, pick, list ? list : at, list ? NO_TEXT : part.first->text);
    if (by_tag && !by_member && job->edit.has_sections && !(job->edit.traits & CFGMUX_SECTION_TAGS))
        return editor_refuse_nesting(&job->edit, at, "a tag");

    const request no_elements = {.text = TEXT(""), .kind = CFGMUX_LIST};
    if (by_member && !list && count == 0 && job->edit.has_lists &&
        !add_member(job, at, part.first->text, &no_elements))
        return NULL;
    cfgmux_node *node = !list || (named && by_tag)
                            ? add_another(job, at, part.first->text, value)
                            : note_added(job, append_element(&job->edit, list, value));
    const request tag = {
        .text = by_member ? pick->value : pick->text, .kind = CFGMUX_STRING, .any_kind = by_member};
    return node && (!by_tag || add_member(job, node, by_member ? pick->member : TEXT("@tag"), &tag))
               ? node
               : NULL;
}

/* Gives the group its own copy of a parameter that it inherits, so that a part can change. */
static void copy_inherited(setter *job, cfgmux_node *group, cfgmux_text name)
{
    const cfgmux_node *inherited = index_member(group, name) ? NULL : index_inherited(group, name);
    cfgmux_node *copy = inherited ? node_copy(job->edit.doc, name, inherited, NULL) : NULL;
    if (copy) {
        copy->parent = group;
        note_added(job, place_node(&job->edit, copy, NULL));
    } else if (inherited) {
        editor_no_memory(&job->edit);
    }
}

/* A schema's default is not in the file, so it counts as missing. */
static bool remove_default(setter *job, const cfgmux_node *group, cfgmux_text name)
{
    cfgmux_node *member = index_member(group, name);
    if (!member || !node_is_default(member))
        return true;
    if (!node_remove(member))
        return editor_no_memory(&job->edit);
    job->removed_default = member;
    return true;
}

/* ---- Following the path ---- */

/* Gives the group that one segment leads to. For the last, it is the value that was set. */
static cfgmux_node *take_segment(setter *job, segment part, cfgmux_node *node)
{
    const bool last = part.end == job->end, picked = is_pick(part.end - 1);
    const bool appends = last && job->append;
    const request *value = last ? &job->value : &new_group;
    const cfgmux_text name = part.first->text;
    if (part.first->kind == STEP_NAME) {
        if (remove_default(job, node, name) && (picked || appends) && value->kind != CFGMUX_GROUP)
            copy_inherited(job, node, name);
        if (job->edit.status)
            return NULL;
        if (appends && !picked && !names_attribute(job, name))
            return add_another(job, node, name, value);
    }

    cfgmux_node *found;
    const cfgmux_status status = find_one(job, node, part, OWN_MATCHES, &found);
    if (status == CFGMUX_SEVERAL)
        return fail_several(job, part.end - 1, OWN_MATCHES);
    if (!status)
        return last ? set_found(job, part.end - 1, found) : enter_group(job, part.end - 1, found);
    if (status != CFGMUX_NOT_FOUND || part.first->kind == STEP_ANY_DEPTH || appends)
        return fail_not_found(job);
    return picked ? add_picked(job, part, value, node) : add_member(job, node, name, value);
}

static cfgmux_node *follow(setter *job, const path_step *step)
{
    const path_step *last = step < job->end ? job->end - 1 : NULL;
    const segment whole = {step, job->end};
    cfgmux_node *node;
    if (!job->append && find_one(job, job->start, whole, CFGMUX_WHOLE_LISTS | CFGMUX_FOR_EDITING,
                                 &node) == CFGMUX_SEVERAL)
        return fail_several(job, last, CFGMUX_WHOLE_LISTS | CFGMUX_FOR_EDITING);
    if ((!job->append || !last) && !find_one(job, job->start, whole, OWN_MATCHES, &node) &&
        !(job->edit.format && node_is_within_default(node)))
        return set_found(job, last, node);

    node = job->start;
    if (job->edit.status || (node_is_within_default(node) && !editor_may_enter(&job->edit, node)))
        return NULL;
    if (path_join_names(&job->edit, node, step, job->end, &job->joined)) {
        node = job->joined.start;
        step = job->joined.steps;
        job->end = step + job->joined.count;
    }
    if (job->edit.status)
        return NULL;
    if (last && !is_pick(step))
        node = enter_group(job, NULL, node);
    while (node && step < job->end) {
        segment part = {step, step + 1 + (step->kind == STEP_ANY_DEPTH)};
        while (part.end < job->end && is_pick(part.end))
            part.end++;
        node = take_segment(job, part, node);
        step = part.end;
    }
    return node;
}

static cfgmux_status run(setter *job, cfgmux_doc *doc, const cfgmux_node *from,
                         const cfgmux_node **result, cfgmux_report *report)
{
    job->start = editor_begin(&job->edit, doc, from, report);
    if (job->start && !job->value.text.data)
        editor_misuse(&job->edit, NULL, "no text for the value");
    if (job->edit.status)
        return job->edit.status;
    parsed_path parsed;
    const cfgmux_status status = path_parse(&parsed, job->path, &doc->pool.memory, report);
    if (status)
        return status;
    job->end = parsed.steps + parsed.count;
    const cfgmux_node *node = follow(job, parsed.steps);
    path_free(&parsed);
    if (!node)
        take_back(job);
    else if (result)
        *result = node;
    return aliases_refresh(&job->edit, node);
}

cfgmux_status set_request(cfgmux_doc *doc, const cfgmux_node *from, const char *path, request value,
                          const cfgmux_node **result, cfgmux_report *report)
{
    return run(&(setter){.value = value, .path = path}, doc, from, result, report);
}

/* If the list at `path` is numbered names, makes `next` the path of one more. */
static cfgmux_status find_next_number(buffer *next, const cfgmux_node *from, const char *path)
{
    node_array found = {.memory = next->memory};
    parsed_path parsed;
    bool numbered;
    cfgmux_status status = list_find(from, path, OWN_MATCHES, &found, &numbered, NULL);
    if (numbered && !node_is_container(found.nodes[0]) &&
        !(status = path_parse(&parsed, path, &next->memory, NULL))) {
        status =
            numbered_path(next, from, path, &parsed, found.count) ? CFGMUX_OK : CFGMUX_NO_MEMORY;
        path_free(&parsed);
    }
    memory_free(&found.memory, (void *)found.nodes);
    return status;
}

cfgmux_status append_request(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                             request value, const cfgmux_node **result, cfgmux_report *report)
{
    editor edit;
    if (!editor_begin(&edit, doc, from, report))
        return edit.status;
    buffer next = {.memory = doc->pool.memory};
    cfgmux_status status =
        edit.has_lists || !path ? CFGMUX_OK : find_next_number(&next, from, path);
    if (status == CFGMUX_NO_MEMORY)
        editor_no_memory(&edit);
    else if (next.length > 0)
        status = set_request(doc, from, next.data, value, result, report);
    else
        status =
            run(&(setter){.value = value, .append = true, .path = path}, doc, from, result, report);
    buffer_free(&next);
    return status;
}
