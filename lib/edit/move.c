/* Moving and renaming. The node keeps its entry, from which the save takes its text.
 *
 *     mode: 0644 # t                  g:
 *     g:                      ->        k: 1
 *       k: 1                            mode: 0644 # t
 */
#include "edit/editor.h"

#include "edit/render.h"
#include "write/comments.h"
#include "write/trial.h"

/* Gives all of `node` to a new one, which points to `container` but is not in it yet. */
static cfgmux_node *take_out(editor *edit, cfgmux_node *node, cfgmux_node *container,
                             cfgmux_text name)
{
    entry *own = entry_of(node);
    cfgmux_node *heir = node_take_out(node, name);
    if (!heir || (own && !journal_keep(edit->doc, (void *)&own->node, sizeof(void *))))
        return editor_no_memory(edit);
    if (own)
        own->node = heir;
    if (!editor_aim(edit, heir, container))
        return NULL;
    if (!name.data || (node_name(node).data && text_equal(name, node_name(node))))
        return heir;
    if (!references_allow_rename(edit, node))
        return NULL;
    if (own && !journal_set(edit->doc, &own->renamed))
        return editor_no_memory(edit);
    return value_check_name(edit, heir) ? heir : NULL;
}

static cfgmux_node *rename_in_place(editor *edit, cfgmux_node *node, cfgmux_text name)
{
    cfgmux_node *parent = node->parent, *next = node_next(node);
    if (!editor_may_enter(edit, parent) || !aliases_is_own(edit, node))
        return NULL;
    if (!caution_for_node(edit, node))
        return NULL;
    cfgmux_node *heir = take_out(edit, node, parent, name);
    if (!heir || (name.data && !add_name_is_free(edit, heir)))
        return NULL;
    if (!node_insert(parent, next, heir))
        return editor_no_memory(edit);
    return editor_touch(edit, heir) ? heir : NULL;
}

/* ---- Whether the text keeps its meaning ---- */

const cfgmux_node *document_around(const cfgmux_node *node)
{
    while (node->parent && node_form(node->parent) != CFGMUX_DOCUMENTS)
        node = node->parent;
    return node;
}

/* What the text of `node` means may depend on more than its parent. */
static void doubt_context(editor *edit, const cfgmux_node *node, const cfgmux_node *old_parent)
{
    const cfgmux_node *parent = node->parent;
    for (const cfgmux_node *inner = node; inner; inner = node_walk(node, inner)) {
        const node_properties *properties = node_properties_of(inner);
        if (properties && (properties->anchor.data || properties->merge_key))
            editor_doubt(edit, node, "this move, which would part an alias from its anchor");
    }
    if (document_around(parent) != document_around(old_parent))
        editor_doubt(edit, node, "this text in another document");
    caution_for_carried_text(edit, node);
}

static bool holds_include(const entry *item)
{
    const entry *inner = item->first;
    while (inner && !holds_include(inner))
        inner = inner->next;
    return inner || item->kind == ENTRY_INCLUDE;
}

/* A file's name is taken from where its includer lies, and no file may come to include itself. */
static bool keeps_includes(editor *edit, const cfgmux_node *node, const cfgmux_node *container,
                           const cfgmux_node *before)
{
    const entry *own = edit->format ? entry_of(node) : NULL;
    if (!edit->doc->main.next || !own || !holds_include(own))
        return true;
    while (container->parent && !body_of(container)) {
        before = node_next(container);
        container = container->parent;
    }
    const entry *near = before && node_has_place(before) ? entry_of(before) : body_of(container);
    if (!near || near->source == own->source)
        return true;
    return editor_refuse(edit, node, "an include in another file than its own");
}

/* ---- Moving ---- */

static bool admit_place(editor *edit, const cfgmux_node *node, const cfgmux_node *container)
{
    if (!editor_may_enter(edit, container))
        return false;
    if (node->kind == CFGMUX_GROUP && edit->can->has_sections && container->parent)
        return editor_refuse(edit, container, "a section inside a section");
    const char *obstacle = comment_obstacle(edit, container);
    if (obstacle && holds_comments(node))
        return editor_refuse(edit, container, obstacle);
    return true;
}

/* Tells its entry, and gives one to all that it holds, since the save must know where each token
 * lies whose lines cannot be indented. */
static bool mark_moved(editor *edit, cfgmux_node *node)
{
    for (const cfgmux_node *inner = node; inner; inner = node_walk(node, inner)) {
        if (!editor_complete(edit, inner))
            return false;
    }
    const node_comments *comments = node_extra_of(node)->comments;
    if (comments && comments->has_passed_on && !comment_outdate(edit, node, CFGMUX_BEFORE))
        return false;
    return !entry_of(node) || editor_check(edit, journal_set(edit->doc, &entry_of(node)->moved));
}

/* Where lists hold only text, a bare 1 is a number as a member and a string as an element. */
static bool settle_kind(editor *edit, cfgmux_node *node, const cfgmux_node *old_parent)
{
    if (node_is_container(node) || node->parent->kind == old_parent->kind)
        return true;
    node->kind = CFGMUX_STRING;
    if (node->parent->kind == CFGMUX_LIST || !node_spelling(node).data)
        return true;
    cfgmux_doc *doc;
    const cfgmux_node *read;
    const cfgmux_status status =
        trial_read_value(&edit->doc->main, node_spelling(node), 0, &doc, &read);
    if (!status && !node_is_container(read))
        node->kind = read->kind;
    cfgmux_doc_free(doc);
    return editor_check(edit, status != CFGMUX_NO_MEMORY);
}

static cfgmux_node *move(editor *edit, cfgmux_node *node, cfgmux_node *container,
                         cfgmux_node *before, cfgmux_text name)
{
    cfgmux_node *old_parent = node->parent;
    const bool stays_inside = container == old_parent;
    if (!admit_place(edit, node, container) || !references_allow_move(edit, node, before))
        return NULL;
    if (!keeps_includes(edit, node, container, before))
        return NULL;

    /* A vector has only so many numbers to give away, but they may change places. */
    const bool may_leave = stays_inside && container->kind == CFGMUX_LIST
                               ? caution_for_node(edit, node)
                               : delete_may_leave(edit, node);
    cfgmux_node *heir = may_leave ? take_out(edit, node, container, name) : NULL;
    if (!heir || !mark_moved(edit, heir))
        return NULL;
    const bool has_types = edit->traits & CFGMUX_HAS_TYPES;
    if (has_types && edit->traits & CFGMUX_TEXT_LISTS && !settle_kind(edit, heir, old_parent))
        return NULL;
    doubt_context(edit, heir, old_parent);
    if (!value_check(edit, heir, true) || !add_node(edit, heir, before))
        return NULL;
    return delete_if_ended(edit, old_parent) ? heir : NULL;
}

/* Under a name with another rule for repeats, the values that it overrides could come to count. */
static bool overrides_by_name(const editor *edit, const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    if (!own || !edit->format || !edit->format->repeats_of)
        return false;
    const entry *other = own->parent->first;
    while (other && !(entry_is_value(other) && other->overridden && node_of(other) == node))
        other = other->next;
    return other != NULL;
}

static cfgmux_node *move_or_rename(editor *edit, cfgmux_node *node, cfgmux_node *container,
                                   cfgmux_node *before, cfgmux_text name)
{
    if (node_is_within(container, node) || is_attribute(node) || node_is_within_default(node))
        return editor_misuse(edit, node,
                             "a tag, text or default cannot move, nor a node into itself");
    if (!name.data)
        name = node_name(node);
    if (!add_is_valid(edit, container, before, &name))
        return NULL;
    if (before == node)
        before = node_next(node);
    if (container != node->parent || before != node_next(node))
        return move(edit, node, container, before, name);

    /* A section with no header has no name to replace. */
    const bool is_new_name = !text_equal(name, node_name(node));
    if (is_new_name && (section_lacks_header(node) || overrides_by_name(edit, node)))
        return move(edit, node, container, before, name);
    return rename_in_place(edit, node, name);
}

cfgmux_status cfgmux_move(cfgmux_doc *doc, const cfgmux_node *node, const cfgmux_node *container,
                          const cfgmux_node *before, cfgmux_text name, const cfgmux_node **result,
                          cfgmux_report *report)
{
    editor edit;
    cfgmux_node *moved = editor_begin(&edit, doc, node, report);
    cfgmux_node *parent = moved ? editor_admit(&edit, container) : NULL;
    if (parent)
        moved = move_or_rename(&edit, moved, parent, (cfgmux_node *)before, name);
    if (!editor_end(&edit) && result)
        *result = moved;
    return edit.status;
}
