/* Copying a node, which may come from another document and another format.
 *
 *     a: {n: 0x10}    copy a to b    ->    a: {n: 0x10}
 *                                          b: {n: 0x10}
 *
 * Within one format, the node's text is read once more. The node that this gives has entries of its
 * own, and joins the tree as one that has moved does. */
#include "edit/editor.h"

#include "edit/revision.h"
#include "layout/lines.h"
#include "tree/index.h"
#include "tree/markers.h"
#include "tree/secret.h"
#include "write/comments.h"
#include "write/trial.h"

request request_like(const cfgmux_node *node)
{
    const bool has_text = !node_is_container(node) && node->kind != CFGMUX_NULL;
    return (request){has_text ? node_text(node) : TEXT(""), (cfgmux_kind)node->kind,
                     .original = node};
}

/* A directive at the head of a document may give text from elsewhere another meaning. */
static bool reads_alike(const editor *edit, const cfgmux_node *container,
                        const cfgmux_node *original)
{
    if (!edit->format->spelling->document_marker || !container)
        return true;
    const cfgmux_node *document = document_around(container);
    const entry *own = entry_of(document);
    if (!own || document == document_around(original))
        return true;
    const entry *first = own->kind == ENTRY_FILE ? skip_comments(own->first) : own;
    const span head = {document->parent ? own->start : 0, first ? first->value.start : 0};
    return !memchr(own->source->text + head.start, '%', head.end - head.start);
}

/* ---- By value ---- */

/* The container is in no tree yet, so the place that the format wants is all that matters. */
static bool add_copy(editor *edit, cfgmux_node *container, cfgmux_text name,
                     const cfgmux_node *node)
{
    const request value = request_like(node);
    const bool is_marker =
        name.data && (text_equal(name, TAG_MARKER) || text_equal(name, TEXT_MARKER));
    const bool is_own_tag =
        node == node_own_tag(node->parent) && edit->traits & CFGMUX_SECTION_TAGS;
    if ((is_marker && edit->can->has_blocks) || is_own_tag)
        return attribute_set(edit, container, name, &value);
    return add_node(edit, value_make(edit, container, name, &value, NULL), NULL);
}

static bool is_written_as_repeats(const editor *edit, const cfgmux_node *node)
{
    if (!edit->format || edit->can->has_objects)
        return false;
    if (node->kind != CFGMUX_LIST || node->length == 0 || !node_name(node).data)
        return false;
    return !edit->has_lists || node_first(node)->kind == CFGMUX_GROUP;
}

static bool add_child(editor *edit, cfgmux_node *container, const cfgmux_node *child)
{
    if (!is_written_as_repeats(edit, child))
        return add_copy(edit, container, node_name(child), child);
    FOR_EACH_CHILD (element, child) {
        if (!add_copy(edit, container, node_name(child), element))
            return false;
    }
    return true;
}

/* Not that of another format, and a tag is spelled by other rules than a value. */
static bool takes_spelling(const editor *edit, const cfgmux_node *node, const cfgmux_node *original)
{
    if (!edit->format)
        return true;
    if (!node_spelling_in(original, edit->format->spelling).data)
        return false;
    if (!reads_alike(edit, node->parent, original))
        return false;
    const bool is_tag = !edit->can->has_objects && text_equal(node_name(node), TAG_MARKER);
    return !is_tag || is_attribute(original);
}

bool copy_contents(editor *edit, cfgmux_node *node, const cfgmux_node *original)
{
    const bool holds_tags = !edit->format || edit->traits & CFGMUX_HAS_FOREIGN_TAGS;
    if (holds_tags && !node_set_foreign_tag(node, cfgmux_foreign_tag(original)))
        return editor_no_memory(edit);
    if (!node_is_container(original))
        return !takes_spelling(edit, node, original) ||
               editor_check(edit, node_copy_spelling(node, original));

    const cfgmux_node *tag = node_own_tag(original), *text = node_own_text(original);
    if (tag && !add_copy(edit, node, TAG_MARKER, tag))
        return false;
    if (text && !add_copy(edit, node, TEXT_MARKER, text))
        return false;
    FOR_EACH_CHILD (child, original) {
        if (!add_child(edit, node, child))
            return false;
    }
    return true;
}

/* ---- With its text ---- */

static bool has_text_to_bring(const editor *edit, const cfgmux_node *container,
                              const cfgmux_node *original)
{
    const entry *own = entry_of(original);
    if (!edit->format || !own || !entry_can_be_carried(own) || node_doc(original)->merged)
        return false;
    if (!spelling_of(own) || spelling_of(own)->scalar != edit->format->spelling->scalar)
        return false;
    if (!reads_alike(edit, container, original))
        return false;
    const bool is_foreign = node_doc(original) != edit->doc;
    if (is_foreign && own->source->beyond_ascii && source_encoding(&edit->doc->main))
        return false;
    if (container->kind == CFGMUX_LIST && !edit->can->has_objects)
        return false;
    if (own->named && (span_is_empty(own->name) || name_has_mark(own)))
        return false;
    const bool takes_comments =
        edit->doc->main.has_comments || !(edit->traits & CFGMUX_TOLERATES_COMMENTS);
    return (takes_comments && !comment_obstacle(edit, container)) || !holds_comments(original);
}

/* The anchors that the aliases in `original` need, where the copy stays in its document. */
static bool list_anchors(const editor *edit, const cfgmux_node *original, map *anchors)
{
    const cfgmux_node *copy =
        node_doc(original) == edit->doc ? aliases_next(edit->doc, NULL) : NULL;
    for (; copy; copy = aliases_next(edit->doc, copy)) {
        const node_properties *alias = node_properties_of(copy);
        if (!alias->original || !node_is_within(copy, original))
            continue;
        if (!map_put(anchors, NULL, NULL, alias->anchor, node_now(alias->original)))
            return false;
    }
    return true;
}

static trial_frame frame_for(const editor *edit, const cfgmux_node *original)
{
    if (entry_is_section(entry_of(original)))
        return TRIAL_SECTION;
    return node_name(original).data || edit->can->indent_matters ? TRIAL_ENTRY : TRIAL_ELEMENT;
}

/* Reads the text of `original` as a document of its own, with the line ends of the edited one. */
static cfgmux_status read_text(const editor *edit, const cfgmux_node *original, cfgmux_doc **doc,
                               const cfgmux_node **node)
{
    cfgmux_options options = trial_options(edit->doc);
    buffer indent = {.memory = options.pool.memory}, text = indent, lines = indent;
    map anchors = {.memory = options.pool.memory};
    options.anchors = &anchors;
    if (!is_on_one_line(entry_of(original)))
        add_indent_at(&indent, entry_of(original)->source, entry_of(original)->start);
    const text_style style = {.format = edit->format,
                              .edited = {edit->doc->main.text, edit->doc->main.length},
                              .indent = buffer_text(&indent),
                              .newline = newline_of(&edit->doc->main)};
    cfgmux_status status = render_member(&text, original, style.indent);
    for (cfgmux_text rest = buffer_text(&text); rest.data;) {
        buffer_add_text(&lines, take_line(&rest));
        buffer_add_text(&lines, style.newline);
    }
    if (indent.failed || lines.failed || !list_anchors(edit, original, &anchors))
        status = CFGMUX_NO_MEMORY;
    const trial test = {&style, &options, frame_for(edit, original), .keeps_layout = true};
    if (!status)
        status = trial_read(&test, buffer_text(&lines), doc, node);
    map_free(&anchors);
    buffer_free(&indent);
    buffer_free(&text);
    buffer_free(&lines);
    return status;
}

static cfgmux_text own_anchor_of(const cfgmux_node *node)
{
    const node_properties *properties = node_properties_of(node);
    return properties && !properties->original ? properties->anchor : NO_TEXT;
}

/* A second anchor of one name would take the later aliases, and many programs refuse it. */
static bool repeats_anchor(const cfgmux_node *copy, const cfgmux_node *root)
{
    for (const cfgmux_node *node = copy; node; node = node_walk(copy, node)) {
        const cfgmux_text anchor = own_anchor_of(node);
        for (const cfgmux_node *other = root; anchor.data && other;
             other = node_walk(root, other)) {
            if (text_equal(own_anchor_of(other), anchor))
                return true;
        }
    }
    return false;
}

/* Whether the anchors, aliases and merge keys of a copy would mean there what they do now. */
static bool keeps_its_links(const cfgmux_node *copy, const cfgmux_node *container)
{
    const cfgmux_doc *own = node_doc(copy);
    if (own->has_linked_names || repeats_anchor(copy, node_doc(container)->root))
        return false;
    if (!own->copies || entry_of(copy)->form != CFGMUX_INDENTED)
        return true;

    /* Between brackets, indented text is spelled anew. A value that replaces another may go there.
     */
    for (const cfgmux_node *around = container; around; around = around->parent) {
        if (around->flags & NODE_REMOVED)
            return false;
    }
    return !node_is_in_brackets(container);
}

/* Gives the copy what its text does not tell: the tables whose headers stand elsewhere, which
 * values are secret, and those of variables. */
static bool complete_copy(editor *edit, cfgmux_node *copy, const cfgmux_node *original)
{
    const bool lacks_tables = edit->can->has_prefixes && copy->kind == CFGMUX_GROUP;
    for (const cfgmux_node *child = lacks_tables ? node_first(original) : NULL; child;
         child = node_next(child)) {
        if (!index_member(copy, node_name(child)) && !add_child(edit, copy, child))
            return false;
    }
    const cfgmux_node *model = original;
    for (cfgmux_node *node = copy; node && model;
         node = node_walk(copy, node), model = node_walk(original, model)) {
        if (node_is_marked_secret(model) && !node_mark_secret(node))
            return editor_no_memory(edit);
        const bool is_set = node_has_unset_variable(node) && node_doc(original) == edit->doc;
        if (is_set && !node_is_container(model) &&
            !node_assign(node, (cfgmux_kind)model->kind, node_style(model), node_text(model)))
            return editor_no_memory(edit);
    }
    return true;
}

static bool adopt_aliases(editor *edit, const cfgmux_node *copy, cfgmux_node *first)
{
    if (!first)
        return true;
    const cfgmux_node *last = first;
    while (node_properties_of(last)->next_copy)
        last = node_properties_of(last)->next_copy;
    node_properties_of(last)->next_copy = edit->doc->copies;
    if (!journal_keep(edit->doc, (void *)&edit->doc->copies, sizeof(void *)))
        return editor_no_memory(edit);
    edit->doc->copies = first;
    edit->affects_aliases = true;
    editor_doubt(edit, copy, "this copy, which would part an alias from its anchor");
    return true;
}

cfgmux_node *copy_with_text(editor *edit, cfgmux_node *container, cfgmux_text name,
                            const cfgmux_node *original)
{
    if (text_equal(name, TAG_MARKER) || !has_text_to_bring(edit, container, original))
        return NULL;
    cfgmux_doc *doc = NULL;
    const cfgmux_node *read = NULL;
    const cfgmux_status status = read_text(edit, original, &doc, &read);
    if (status || !keeps_its_links(read, container)) {
        cfgmux_doc_free(doc);
        return status == CFGMUX_NO_MEMORY ? editor_no_memory(edit) : NULL;
    }
    doc->main.name = NULL; /* its positions would mean nothing to the user */
    doc_adopt(edit->doc, doc);

    /* The header of an element makes a list around it. */
    const bool is_element = entry_is_section(entry_of(original)) && !node_name(original).data;
    cfgmux_node *copy = is_element ? node_first(read) : (cfgmux_node *)read;
    entry_of(copy)->moved = true;
    if (!editor_check(edit, node_remove(copy)) || !editor_aim(edit, copy, container))
        return NULL;
    if (!complete_copy(edit, copy, original) || !node_equal(copy, original))
        return NULL;
    entry_of(copy)->renamed = name.data && !text_equal(name, node_name(copy));
    if (!editor_check(edit, node_rename(copy, name)) || !adopt_aliases(edit, copy, doc->copies))
        return NULL;
    caution_for_carried_text(edit, copy);
    return !name.data || value_check_name(edit, copy) ? copy : NULL;
}
