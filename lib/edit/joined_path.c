/* Where a path that matches nothing leads, in a format that joins names.
 *
 *     [db]                                 [db]
 *     pool.size = 1    set db.pool.max 2   pool.size = 1
 *                                     ->   pool.max = 2
 */
#include "edit/editor.h"

#include "base/fold.h"
#include "query/joined.h"
#include "query/select.h"
#include "tree/index.h"

typedef struct joining {
    editor *edit;
    cfgmux_text mark;
    joined_path *result;
} joining;

/* How many of a group's names are looked at to tell whether it joins them. */
enum {
    NAMES_ASKED = 1000
};

static bool joins_names(const joining *work, const cfgmux_node *group, bool of_groups)
{
    const cfgmux_node *member = node_first(group);
    for (int asked = 0; member && asked < NAMES_ASKED; asked++, member = node_next(member)) {
        const cfgmux_text name = node_name(member);
        if ((member->kind == CFGMUX_GROUP) != of_groups || !name.data)
            continue;
        if (memchr(name.data, *work->mark.data, name.length))
            return true;
    }
    return false;
}

static bool some_section_joins_keys(const joining *work, const cfgmux_node *root)
{
    const cfgmux_node *member = node_first(root);
    for (int asked = 0; member && asked < NAMES_ASKED; asked++, member = node_next(member)) {
        if (member->kind == CFGMUX_GROUP && joins_names(work, member, false))
            return true;
    }
    return false;
}

static bool has_sections(const cfgmux_node *root)
{
    return root->length > 0 && root->detail->last->kind == CFGMUX_GROUP;
}

/* Adds one step for all from `first` up to `end`. */
static bool add_joined(const joining *work, step_kind kind, const path_step *first,
                       const path_step *end)
{
    arena *pool = &work->edit->doc->pool;
    buffer name = {.memory = pool->memory};
    const path_step *step = first;
    while (step < end && join_step(&name, step, work->mark, step == first))
        step++;
    const cfgmux_text text = {name.failed ? NULL : arena_copy(pool, buffer_text(&name)),
                              name.length};
    buffer_free(&name);
    if (!text.data)
        return editor_no_memory(work->edit);
    work->result->steps[work->result->count++] = (path_step){kind, text, .end = end[-1].end};
    return step == end;
}

/* Where names repeat, a last place picks among them and is no part of the name. */
static bool add_key(const joining *work, const path_step *first, const path_step *end)
{
    const bool repeats = format_writes_repeats(work->edit->format, NO_TEXT, false);
    const bool picks = end[-1].kind == STEP_PLACE && (repeats || end[-1].place < 0);
    if (!add_joined(work, STEP_NAME, first, end - picks))
        return false;
    if (picks)
        work->result->steps[work->result->count++] = end[-1];
    return true;
}

static cfgmux_status keep_last_group(void *user, const cfgmux_node *node)
{
    if (node->kind == CFGMUX_GROUP && !node_is_default(node))
        *(const cfgmux_node **)user = node;
    return CFGMUX_OK;
}

/* A key that is added to a repeated section goes to the last. */
static cfgmux_node *find_section(const joining *work, const cfgmux_node *root,
                                 const path_step *first, const path_step *end)
{
    cfgmux_node *section = NULL;
    if (end == first + 1 && has_section_tags(root)) {
        FOR_EACH_CHILD (member, root) {
            if (member->kind == CFGMUX_GROUP && !node_own_tag(member) &&
                names_equal(node_name(member), first->text, node_folding(root)))
                section = member;
        }
        cfgmux_text name, tag;
        if (!split_header(first->text, &name, &tag))
            return section;
    }
    const cfgmux_status status = select_each(root, first, (size_t)(end - first), CFGMUX_FOR_EDITING,
                                             keep_last_group, (void *)&section);
    editor_check(work->edit, status != CFGMUX_NO_MEMORY);
    return section;
}

static bool add_tagged_section(const joining *work, const path_step *first, const path_step *key)
{
    joined_path *result = work->result;
    path_step name = *first, tag = {STEP_TAG, .end = first->end};
    const bool is_header = key == first + 1 && split_header(first->text, &name.text, &tag.text);
    result->steps[result->count++] = name;
    if (key > first + 1)
        return add_joined(work, STEP_TAG, first + 1, key);
    /* The place past the last of the name keeps it from standing for those with tags. */
    const matches namesakes = index_find(result->start, name.text, NO_TEXT);
    result->steps[result->count++] =
        is_header ? tag
                  : (path_step){STEP_PLACE, .place = (int64_t)matches_count(&namesakes),
                                .end = first->end};
    return true;
}

/* A name is joined only where the file shows that its program expects such names. */
static bool join_in_root(const joining *work, const path_step *first, const path_step *key,
                         const path_step *end)
{
    joined_path *result = work->result;
    cfgmux_node *root = result->start, *section = find_section(work, root, first, key);
    if (section) {
        result->start = section;
        return add_key(work, key, end);
    }
    if (has_section_tags(root))
        return key[-1].kind != STEP_PLACE && add_tagged_section(work, first, key) &&
               add_key(work, key, end);
    if (!has_sections(root))
        return joins_names(work, root, false) && add_key(work, first, end);

    const path_step *split = key;
    while (!section && --split > first)
        section = split->kind == STEP_NAME ? find_section(work, root, first, split) : NULL;
    const bool joins_sections = joins_names(work, root, true);
    const bool joins_keys = section && (joins_names(work, section, false) ||
                                        (!joins_sections && some_section_joins_keys(work, root)));
    if (joins_keys) {
        result->start = section;
        return add_key(work, split, end);
    }
    return joins_sections && add_joined(work, STEP_NAME, first, key) && add_key(work, key, end);
}

bool path_join_names(editor *edit, cfgmux_node *from, const path_step *first, const path_step *end,
                     joined_path *result)
{
    const joining work = {edit, edit->format ? joiner_of(from) : NO_TEXT, result};
    if (!work.mark.data || from->kind != CFGMUX_GROUP)
        return false;
    if (first == end || first->kind != STEP_NAME)
        return false;
    *result = (joined_path){.start = from};
    if (!edit->can->has_sections)
        return add_key(&work, first, end);
    if (from->parent)
        return joins_names(&work, from, false) && add_key(&work, first, end);
    const path_step *key = end - 1;
    while (key->kind != STEP_NAME)
        key--;
    return key > first && join_in_root(&work, first, key, end) && !edit->status;
}
