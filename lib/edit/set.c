/* Following a path to set or append a value, and making what is missing on the way.
 *
 *     {}    set peer[a].port 119    ->    peer a { port: 119 }
 */
#include "edit/editor.h"

#include "literal/literal.h"
#include "query/list.h"
#include "query/select.h"
#include "tree/index.h"
#include "tree/markers.h"

/* A name and the picks after it, or picks alone. */
typedef struct segment {
    const path_step *first, *end;
} segment;

typedef struct setter {
    editor *edit;
    cfgmux_node *start;
    const char *path;
    request value;
    bool append;
    const path_step *end;
    joined_path joined;
} setter;

static const request new_group = {.text = {"", 0}, .kind = CFGMUX_GROUP};
static const request new_list = {.text = {"", 0}, .kind = CFGMUX_LIST};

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
    if (job->edit->status)
        return job->edit->status;
    const cfgmux_status status =
        select_each(from, part.first, (size_t)(part.end - part.first), flags, keep_only, node);
    editor_check(job->edit, status != CFGMUX_NO_MEMORY);
    return status;
}

/* Reports that the path, up to the step `last`, matches several values. */
static cfgmux_node *fail_several(setter *job, const path_step *last, unsigned flags)
{
    editor *edit = job->edit;
    const cfgmux_text prefix = last ? (cfgmux_text){job->path, last->end} : TEXT("");
    const char *path = arena_copy(&edit->doc->edits, prefix);
    if (!path)
        return editor_no_memory(edit);
    const cfgmux_node *node;
    edit->status = select_one(job->start, path, flags, &node, edit->report);
    if (edit->status == CFGMUX_SEVERAL || edit->status == CFGMUX_NO_MEMORY)
        return NULL;

    /* Empty lists are no matches for a getter, but each is a place that could be set. */
    edit->status =
        report_fail(edit->report, CFGMUX_SEVERAL, (place){.file = edit->doc->main.name},
                    "%s is a list of several elements; expected one", quote_name(prefix).text);
    report_attach(edit->report, NOWHERE, "pick one by place: name[0], name[-1]");
    return NULL;
}

static cfgmux_node *fail_not_found(setter *job)
{
    if (!job->edit->status)
        job->edit->status = CFGMUX_NOT_FOUND;
    return NULL;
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
    if (node->length > 0)
        return fail_several(job, step, CFGMUX_NO_INHERITANCE);
    return add_element(job->edit, node, value);
}

static cfgmux_node *enter_group(setter *job, const path_step *step, cfgmux_node *node)
{
    node = enter_lists(job, step, &new_group, node);
    return node ? assign_value(job->edit, node, &new_group) : NULL;
}

static bool replaces_vector(const request *value, const cfgmux_node *node)
{
    cfgmux_vector vector;
    if (!value->any_kind || node->kind != CFGMUX_LIST)
        return false;
    return !literal_vector(value->text, &vector) && !cfgmux_get_vector(node, NULL, &vector, NULL);
}

static cfgmux_node *set_found(setter *job, const path_step *step, cfgmux_node *node)
{
    request *value = &job->value;
    if (job->append && node->kind != CFGMUX_LIST)
        return assign_refuse(job->edit, node, "a list");
    if (job->append)
        return add_element(job->edit, node, value);
    if (replaces_vector(value, node))
        *value = request_for(CFGMUX_LIST, value->text);
    if (is_attribute(node))
        return attribute_set(job->edit, node->parent, node_name(node), value);
    if (value->kind != CFGMUX_LIST)
        node = enter_lists(job, step, value, node);
    return node ? assign_value(job->edit, node, value) : NULL;
}

/* ---- What is missing ---- */

static bool names_attribute(const editor *edit, cfgmux_text name)
{
    if (text_equal(name, TAG_MARKER))
        return edit->has_attributes || edit->traits & CFGMUX_SECTION_TAGS;
    return edit->has_attributes && text_equal(name, TEXT_MARKER);
}

static cfgmux_node *add_member(editor *edit, cfgmux_node *group, cfgmux_text name,
                               const request *value)
{
    if (names_attribute(edit, name))
        return attribute_set(edit, group, name, value);
    cfgmux_node *before = text_equal(name, TAG_MARKER) ? node_first(group) : NULL;
    return add_node(edit, value_new(edit, group, name, value, NULL), before);
}

/* The places that a pick chooses among: the elements of a list, or the members of one name. */
typedef struct places {
    cfgmux_node *group; /* NULL if the path does not name the list */
    cfgmux_text name;
    cfgmux_node *list; /* NULL for members */
    size_t count;
} places;

/* False if the picks before the last lead to no list. */
static bool find_places(setter *job, segment part, cfgmux_node *from, places *found)
{
    const path_step *pick = part.end - 1;
    if (part.first->kind != STEP_NAME || part.first + 1 != pick) {
        cfgmux_node *list;
        if (find_one(job, from, (segment){part.first, pick}, OWN_MATCHES, &list))
            return false;
        *found = (places){.list = list, .count = list->length};
        return list->kind == CFGMUX_LIST;
    }
    matches members = index_find(from, part.first->text, NO_TEXT);
    *found = (places){from, part.first->text, NULL, matches_count(&members)};
    cfgmux_node *only = found->count == 1 ? matches_next(&members) : NULL;
    if (only && only->kind == CFGMUX_LIST) {
        found->list = only;
        found->count = only->length;
    }
    return true;
}

/* Whether a new group for [name=value] gets that member, and not that tag. It goes by the first
 * group of its name, and else by whether the format has tags of its own. */
static bool picks_by_member(const editor *edit, const path_step *pick, const places *at)
{
    const cfgmux_node *first = at->list ? node_first(at->list) : index_member(at->group, at->name);
    if (!pick->member.data || cfgmux_tag(first))
        return false;
    if (first)
        return index_member(first, pick->member) != NULL;
    return !edit->can->has_blocks;
}

/* Adds a group that the tag or the member in `pick` will select. */
static cfgmux_node *add_selected(editor *edit, const path_step *pick, const places *at,
                                 const request *value)
{
    const bool by_member = picks_by_member(edit, pick, at);
    if (!by_member && edit->can->has_sections && !(edit->traits & CFGMUX_SECTION_TAGS))
        return editor_refuse_nesting(edit, at->group, "a tag");
    const bool needs_list = by_member && edit->has_lists && !at->list && at->count == 0;
    if (needs_list && !add_member(edit, at->group, at->name, &new_list))
        return NULL;
    cfgmux_node *node = at->group ? add_named(edit, at->group, at->name, value)
                                  : add_element(edit, at->list, value);
    if (!node)
        return NULL;
    const request key = {by_member ? pick->value : pick->text, CFGMUX_STRING,
                         .any_kind = by_member};
    return add_member(edit, node, by_member ? pick->member : TAG_MARKER, &key) ? node : NULL;
}

/* Adds what the last pick of `part` asks for: a group with its tag, or the next place. */
static cfgmux_node *add_picked(setter *job, segment part, const request *value, cfgmux_node *from)
{
    const path_step *pick = part.end - 1;
    places at;
    if (!find_places(job, part, from, &at))
        return fail_not_found(job);
    if (pick->kind == STEP_TAG && value->kind == CFGMUX_GROUP)
        return add_selected(job->edit, pick, &at, value);
    if (pick->kind == STEP_TAG || pick->place != (int64_t)at.count)
        return fail_not_found(job);
    if (at.list)
        return add_element(job->edit, at.list, value);
    return add_named(job->edit, at.group, at.name, value);
}

/* Gives the group its own copy of a parameter that it inherits, so that a part can change. */
static bool copy_inherited(editor *edit, cfgmux_node *group, cfgmux_text name)
{
    const cfgmux_node *inherited = index_member(group, name) ? NULL : index_inherited(group, name);
    if (!inherited)
        return true;
    cfgmux_node *copy = node_copy(edit->doc, name, inherited, NULL);
    return editor_check(edit, copy) && editor_aim(edit, copy, group) && add_node(edit, copy, NULL);
}

/* A schema's default is not in the file, so it counts as missing. */
static bool remove_default(editor *edit, const cfgmux_node *group, cfgmux_text name)
{
    cfgmux_node *member = index_member(group, name);
    return !member || !node_is_default(member) || editor_check(edit, node_remove(member));
}

/* ---- Following the path ---- */

/* Gives the group that one segment leads to. For the last, it is the value that was set. */
static cfgmux_node *take_segment(setter *job, segment part, cfgmux_node *node)
{
    editor *edit = job->edit;
    const bool last = part.end == job->end, picked = is_pick(part.end - 1);
    const bool appends = last && job->append;
    const request *value = last ? &job->value : &new_group;
    const cfgmux_text name = part.first->text;
    if (part.first->kind == STEP_NAME) {
        const bool changes_part = (picked || appends) && value->kind != CFGMUX_GROUP;
        if (!remove_default(edit, node, name) ||
            (changes_part && !copy_inherited(edit, node, name)))
            return NULL;
        if (appends && !picked && !names_attribute(edit, name))
            return add_named(edit, node, name, value);
    }

    cfgmux_node *found;
    const cfgmux_status status = find_one(job, node, part, OWN_MATCHES, &found);
    if (status == CFGMUX_SEVERAL)
        return fail_several(job, part.end - 1, OWN_MATCHES);
    if (!status)
        return last ? set_found(job, part.end - 1, found) : enter_group(job, part.end - 1, found);
    if (status != CFGMUX_NOT_FOUND || part.first->kind == STEP_ANY_DEPTH || appends)
        return fail_not_found(job);

    /* A copy of a group into itself must not hold the groups that are made for it. */
    if (!last && job->value.original && node_is_within(node, job->value.original)) {
        job->value.original = node_copy(edit->doc, NO_TEXT, job->value.original, NULL);
        if (!job->value.original)
            return editor_no_memory(edit);
    }
    return picked ? add_picked(job, part, value, node) : add_member(edit, node, name, value);
}

/* Goes segment by segment, and makes what is missing. */
static cfgmux_node *make_way(setter *job, const path_step *step)
{
    cfgmux_node *node = job->start;
    if (node_is_within_default(node) && !editor_may_enter(job->edit, node))
        return NULL;
    if (path_join_names(job->edit, node, step, job->end, &job->joined)) {
        node = job->joined.start;
        step = job->joined.steps;
        job->end = step + job->joined.count;
    }
    if (job->edit->status)
        return NULL;
    if (step < job->end && !is_pick(step))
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

static cfgmux_node *follow(setter *job, const path_step *step)
{
    const unsigned with_inherited = CFGMUX_WHOLE_LISTS | CFGMUX_FOR_EDITING;
    const path_step *last = step < job->end ? job->end - 1 : NULL;
    const segment whole = {step, job->end};
    if (job->append && step < job->end)
        return make_way(job, step);
    cfgmux_node *node;
    if (!job->append && find_one(job, job->start, whole, with_inherited, &node) == CFGMUX_SEVERAL)
        return fail_several(job, last, with_inherited);
    if (find_one(job, job->start, whole, OWN_MATCHES, &node))
        return job->edit->status ? NULL : make_way(job, step);
    if (job->edit->format && node_is_within_default(node))
        return make_way(job, step);
    return set_found(job, last, node);
}

static cfgmux_node *run(setter *job)
{
    editor *edit = job->edit;
    if (!job->value.text.data)
        return editor_misuse(edit, NULL, "no text for the value");
    parsed_path parsed;
    edit->status = path_parse(&parsed, job->path, &edit->doc->pool.memory, edit->report);
    if (edit->status)
        return NULL;
    job->end = parsed.steps + parsed.count;
    cfgmux_node *node = follow(job, parsed.steps);
    path_free(&parsed);
    return node;
}

cfgmux_node *set_path(editor *edit, const cfgmux_node *from, const char *path, request value)
{
    return run(&(setter){edit, (cfgmux_node *)from, path, value, .append = false});
}

/* If the list at `path` is numbered names, makes `next` the path of one more. */
static cfgmux_status find_next_number(buffer *next, const cfgmux_node *from, const char *path)
{
    node_array found = {.memory = next->memory};
    bool numbered;
    cfgmux_status status = list_find(from, path, OWN_MATCHES, &found, &numbered, NULL);
    numbered = numbered && !node_is_container(found.nodes[0]);
    memory_free(&found.memory, (void *)found.nodes);
    if (!numbered)
        return status;
    parsed_path parsed;
    status = path_parse(&parsed, path, &next->memory, NULL);
    if (status)
        return status;
    const char *made = numbered_path(next, from, path, &parsed, found.count);
    path_free(&parsed);
    return made ? CFGMUX_OK : CFGMUX_NO_MEMORY;
}

cfgmux_node *append_path(editor *edit, const cfgmux_node *from, const char *path, request value)
{
    buffer next = {.memory = edit->doc->pool.memory};
    cfgmux_node *node;
    if (!edit->has_lists && path && find_next_number(&next, from, path) == CFGMUX_NO_MEMORY)
        node = editor_no_memory(edit);
    else if (next.length > 0)
        node = set_path(edit, from, next.data, value);
    else
        node = run(&(setter){edit, (cfgmux_node *)from, path, value, .append = true});
    buffer_free(&next);
    return node;
}
