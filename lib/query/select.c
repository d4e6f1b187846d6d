#include "query/select.h"

#include "base/fold.h"
#include "base/slice.h"
#include "query/joined.h"
#include "report/report.h"
#include "tree/doc.h"
#include "tree/index.h"
#include "tree/markers.h"

typedef struct selection {
    const path_step *end;
    unsigned flags;
    cfgmux_visit_fn *visit;
    void *user;
    cfgmux_report *report;
    size_t matched;
    const cfgmux_node *searched; /* where the latest "**" to finish began */
} selection;

static cfgmux_status follow(selection *search, const cfgmux_node *node, const path_step *step);

static bool is_pick(const selection *search, const path_step *step)
{
    return step < search->end && (step->kind == STEP_PLACE || step->kind == STEP_TAG);
}

/* The next node within `list`, at any depth of lists, that is no list itself. */
static const cfgmux_node *next_element(const cfgmux_node *list, const cfgmux_node *node)
{
    do {
        const cfgmux_node *next = node->kind == CFGMUX_LIST ? node_first(node) : NULL;
        for (; !next && node != list; node = node->parent)
            next = node_next(node);
        node = next;
    } while (node && node->kind == CFGMUX_LIST);
    return node;
}

static cfgmux_status follow_elements(selection *search, const cfgmux_node *list,
                                     const path_step *step)
{
    cfgmux_status status = CFGMUX_OK;
    for (const cfgmux_node *node = list; !status && (node = next_element(list, node));)
        status = follow(search, node, step);
    return status;
}

static cfgmux_node *at_place(const matches *found, int64_t number)
{
    if (number < 0)
        number += (int64_t)matches_count(found);
    return number < 0 || number > INT32_MAX ? NULL : matches_at(found, (size_t)number);
}

/* Goes on from the nodes in `found`, or from the one of them that the next step picks. */
static cfgmux_status follow_matches(selection *search, matches *found, const path_step *step)
{
    if (step < search->end && step->kind == STEP_PLACE) {
        const cfgmux_node *node = at_place(found, step->place);
        return node ? follow(search, node, step + 1) : CFGMUX_OK;
    }
    cfgmux_status status = CFGMUX_OK;
    for (const cfgmux_node *node; !status && (node = matches_next(found));)
        status = follow(search, node, step);
    return status;
}

static bool has_tag(const cfgmux_node *node, cfgmux_text tag)
{
    const cfgmux_text own = index_tag_text(node);
    return own.data && text_equal(own, tag);
}

static bool meets_condition(const cfgmux_node *node, const path_step *step)
{
    const cfgmux_node *member = step->member.data ? index_member(node, step->member) : NULL;
    return member && !node_is_container(member) && member->kind != CFGMUX_NULL &&
           text_equal(node_text(member), step->value);
}

static const cfgmux_node *next_meeting(matches *found, const path_step *step)
{
    const cfgmux_node *node = matches_next(found);
    while (node && !meets_condition(node, step))
        node = matches_next(found);
    return node;
}

/* Goes on from the children of that name which have the step's tag, or else meet its condition. */
static cfgmux_status follow_tag(selection *search, const cfgmux_node *container, cfgmux_text name,
                                const path_step *step)
{
    matches found = index_find(container, name, step->text);
    if (!step->member.data || matches_count(&found) > 0)
        return follow_matches(search, &found, step + 1);
    found = index_find(container, name, NO_TEXT);
    const path_step *next = step + 1;
    const bool picked = next < search->end && next->kind == STEP_PLACE;
    int64_t ahead = picked ? next->place : 0;
    for (matches all = found; picked && next->place < 0 && next_meeting(&all, step);)
        ahead++;
    cfgmux_status status = CFGMUX_OK;
    for (const cfgmux_node *node; !status && (node = next_meeting(&found, step));) {
        if (!picked || ahead-- == 0)
            status = follow(search, node, next + picked);
    }
    return status;
}

/* A pick looks into a list. Any other node is the only one there is to pick. */
static cfgmux_status follow_pick(selection *search, const cfgmux_node *node, const path_step *step)
{
    if (node->kind == CFGMUX_LIST) {
        if (step->kind == STEP_TAG)
            return follow_tag(search, node, NO_TEXT, step);
        matches found = index_find(node, NO_TEXT, NO_TEXT);
        return follow_matches(search, &found, step);
    }
    for (; is_pick(search, step); step++) {
        if (step->kind == STEP_TAG ? !has_tag(node, step->text) && !meets_condition(node, step)
                                   : step->place != 0 && step->place != -1)
            return CFGMUX_OK;
    }
    return follow(search, node, step);
}

/* The tag or the free-form text, which other dialects hold as members of those names. */
static const cfgmux_node *attachment(const cfgmux_node *node, cfgmux_text name)
{
    if (text_equal(name, TEXT("@tag")))
        return node_own_tag(node);
    return text_equal(name, TEXT("@text")) ? node_own_text(node) : NULL;
}

/* What a name stands for in a group that has no such member. */
static const cfgmux_node *stand_in(const selection *search, const cfgmux_node *group,
                                   const path_step *step)
{
    const cfgmux_node *attached = attachment(group, step->text);
    if (attached)
        return attached;
    const path_step *rest = step + 1;
    while (is_pick(search, rest))
        rest++;
    if (rest < search->end || search->flags & CFGMUX_NO_INHERITANCE)
        return NULL;
    return index_inherited(group, step->text);
}

/* `step` is the last of those that `name` stands for. */
static cfgmux_status follow_members(selection *search, const cfgmux_node *group, cfgmux_text name,
                                    const path_step *step)
{
    const path_step *next = step + 1;
    matches found = index_find(group, name, NO_TEXT);
    const size_t count = matches_count(&found);
    if (count <= 1) {
        const cfgmux_node *node = count                          ? matches_next(&found)
                                  : name.data == step->text.data ? stand_in(search, group, step)
                                                                 : NULL;
        return node ? follow(search, node, next) : CFGMUX_OK;
    }
    if (next < search->end && next->kind == STEP_TAG)
        return follow_tag(search, group, name, next);
    return follow_matches(search, &found, next);
}

/* Where sections have tags, a name alone stands for those without one. Failing that, it stands for
 * all, but not in an edit. */
static cfgmux_status follow_untagged(selection *search, const cfgmux_node *root,
                                     const path_step *step)
{
    const size_t before = search->matched;
    cfgmux_status status = CFGMUX_OK;
    matches found = index_find(root, step->text, NO_TEXT);
    for (const cfgmux_node *node; !status && (node = matches_next(&found));) {
        if (!node_own_tag(node))
            status = follow(search, node, step + 1);
    }
    if (status || search->matched > before || search->flags & CFGMUX_FOR_EDITING)
        return status;
    return follow_members(search, root, step->text, step);
}

/* Tries ever more steps as one name, or after a section's name as its tag, until some match. */
static NOINLINE cfgmux_status follow_joined(selection *search, const cfgmux_node *group,
                                            const path_step *step, cfgmux_text joiner)
{
    const bool as_tag = has_section_tags(group);
    const size_t before = search->matched;
    cfgmux_status status = CFGMUX_OK;
    cfgmux_text name, tag;
    if (as_tag && split_header(step->text, &name, &tag)) {
        matches found = index_find(group, name, tag);
        return follow_matches(search, &found, step + 1);
    }
    buffer joined = {.memory = node_doc(group)->pool.memory};
    if (!as_tag && step + 1 < search->end)
        join_step(&joined, step, joiner, true);
    for (const path_step *last = step + 1;
         !status && search->matched == before && last < search->end &&
         join_step(&joined, last, joiner, as_tag && last == step + 1);
         last++) {
        matches found = as_tag ? index_find(group, step->text, buffer_text(&joined)) : (matches){0};
        status = joined.failed ? report_no_memory(search->report)
                 : as_tag      ? follow_matches(search, &found, last + 1)
                               : follow_members(search, group, buffer_text(&joined), last);
    }
    buffer_free(&joined);
    return status;
}

static cfgmux_status follow_every_member(selection *search, const cfgmux_node *group,
                                         const path_step *step)
{
    cfgmux_status status = CFGMUX_OK;
    for (const cfgmux_node *member = node_first(group); member && !status;
         member = node_next(member)) {
        if (!is_marker(node_name(member)))
            status = follow(search, member, step + 1);
    }
    return status;
}

static cfgmux_status follow_name(selection *search, const cfgmux_node *group, const path_step *step)
{
    const size_t before = search->matched;
    const bool untagged =
        step + 1 < search->end && step[1].kind == STEP_NAME && has_section_tags(group);
    cfgmux_status status = untagged ? follow_untagged(search, group, step)
                                    : follow_members(search, group, step->text, step);
    const cfgmux_text joiner = status || search->matched > before ? NO_TEXT : joiner_of(group);
    if (joiner.data)
        status = follow_joined(search, group, step, joiner);
    /* A star is a wildcard only where no name, whole or joined, is spelled with it. */
    if (step->is_wildcard && !status && search->matched == before &&
        !(search->flags & CFGMUX_FOR_EDITING) && !index_member(group, step->text) &&
        !stand_in(search, group, step))
        return follow_every_member(search, group, step);
    return status;
}

static bool is_only_list(const cfgmux_node *node)
{
    if (node->kind != CFGMUX_LIST || !node_name(node).data)
        return false;
    const matches namesakes = index_find(node->parent, node_name(node), NO_TEXT);
    return matches_count(&namesakes) == 1;
}

/* Goes on from `node` if the picks after `step` choose it, among the members with that name or the
 * elements of the only one. */
static NOINLINE cfgmux_status follow_if_picked(selection *search, const cfgmux_node *node,
                                               const path_step *step)
{
    const path_step *next = step + 1;
    const cfgmux_text name = node_name(node);
    if (name.data ? is_only_list(node) : !is_only_list(node->parent))
        return CFGMUX_OK;
    matches found = index_find(node->parent, name, NO_TEXT);
    if (name.data && matches_count(&found) == 1)
        return follow(search, node, next);
    if (next->kind == STEP_TAG) {
        found = index_find(node->parent, name, next->text);
        if (next->member.data && matches_count(&found) == 0)
            return meets_condition(node, next) ? follow(search, node, next + 1) : CFGMUX_OK;
        if (!has_tag(node, next++->text))
            return CFGMUX_OK;
    }
    if (next < search->end && next->kind == STEP_PLACE && at_place(&found, next++->place) != node)
        return CFGMUX_OK;
    return follow(search, node, next);
}

static bool is_named(const cfgmux_node *node, cfgmux_text wanted)
{
    const cfgmux_text name = node_name(node);
    return name.data && names_equal(name, wanted, node_folding(node->parent));
}

/* The same for a member below `top`, or for the list that an element stands in. */
static bool stands_under(const cfgmux_node *top, const cfgmux_node *node, cfgmux_text wanted)
{
    while (node != top && node->parent->kind == CFGMUX_LIST)
        node = node->parent;
    return node != top && is_named(node, wanted);
}

/* What a later "**" has been through can give no new matches, so it is passed over. */
static const cfgmux_node *walk_on(const selection *search, const cfgmux_node *top,
                                  const cfgmux_node *node)
{
    if (node != search->searched || node == top)
        return node_walk(top, node);
    while (node != top && !node_next(node))
        node = node->parent;
    return node == top ? NULL : node_next(node);
}

/* Elements are taken as the walk meets them, so that the order is the same in every dialect. */
static cfgmux_status follow_any_depth(selection *search, const cfgmux_node *top,
                                      const path_step *step)
{
    const bool picked = is_pick(search, step + 1);
    const bool whole = step + 1 == search->end && search->flags & CFGMUX_WHOLE_LISTS;
    cfgmux_status status = CFGMUX_OK;
    for (const cfgmux_node *node = top; !status && node; node = walk_on(search, top, node)) {
        const cfgmux_node *attached = attachment(node, step->text);
        if (attached && (status = follow(search, attached, step + 1)))
            break;
        if (node == top ||
            !(whole ? is_named(node, step->text) : stands_under(top, node, step->text)))
            continue;
        if (picked)
            status = follow_if_picked(search, node, step);
        else if (whole || node->kind != CFGMUX_LIST)
            status = follow(search, node, step + 1);
        else
            search->matched += step + 1 == search->end;
    }
    search->searched = top;
    return status;
}

static cfgmux_status follow(selection *search, const cfgmux_node *node, const path_step *step)
{
    if (step == search->end) {
        search->matched++;
        if (node->kind != CFGMUX_LIST || search->flags & CFGMUX_WHOLE_LISTS)
            return search->visit(search->user, node);
        return follow_elements(search, node, step);
    }
    if (step->kind == STEP_ANY_DEPTH)
        return follow_any_depth(search, node, step + 1);
    if (step->kind != STEP_NAME)
        return follow_pick(search, node, step);
    if (node->kind == CFGMUX_LIST)
        return follow_elements(search, node, step);
    return node->kind == CFGMUX_GROUP ? follow_name(search, node, step) : CFGMUX_OK;
}

static cfgmux_status follow_all(selection *search, const cfgmux_node *from, const path_step *steps,
                                size_t count)
{
    search->end = steps + count;
    const cfgmux_status status = follow(search, from, steps);
    return status || search->matched ? status : CFGMUX_NOT_FOUND;
}

cfgmux_status select_each(const cfgmux_node *from, const path_step *steps, size_t count,
                          unsigned flags, cfgmux_visit_fn *visit, void *user)
{
    selection search = {.flags = flags, .visit = visit, .user = user};
    return follow_all(&search, from, steps, count);
}

cfgmux_status cfgmux_each(const cfgmux_node *from, const char *path, unsigned flags,
                          cfgmux_visit_fn *visit, void *user, cfgmux_report *report)
{
    if (!visit ||
        flags & ~(unsigned)(CFGMUX_WHOLE_LISTS | CFGMUX_NO_INHERITANCE | CFGMUX_FOR_EDITING))
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no visitor, or an unknown flag");
    if (!from)
        return CFGMUX_NOT_FOUND;
    parsed_path parsed;
    cfgmux_status status = path_parse(&parsed, path, &node_doc(from)->pool.memory, report);
    if (status)
        return status;
    selection search = {.flags = flags, .visit = visit, .user = user, .report = report};
    status = follow_all(&search, from, parsed.steps, parsed.count);
    path_free(&parsed);
    return status;
}

const cfgmux_node *cfgmux_search(const cfgmux_node *top, const cfgmux_node *after, const char *name)
{
    if (!top || !name)
        return NULL;
    const cfgmux_node *node = after ? after : top;
    while ((node = node_walk(top, node))) {
        if (node->kind == CFGMUX_GROUP && stands_under(top, node, text_from(name)))
            break;
    }
    return node;
}
