#include "edit/form.h"

#include "base/slice.h"
#include "edit/block_text.h"
#include "edit/comments.h"
#include "layout/lines.h"
#include "report/report.h"
#include "tree/doc.h"

static void render_body(renderer *pass, const entry *container, cfgmux_text outer);

void erase_part(renderer *pass, const body *children, span part)
{
    const entry *container = children->container;
    splice_erase(&pass->text, part,
                 entry_is_bracketed(container) ? container->close.start : UINT32_MAX);
}

/* The indent of the line that the last child passed starts on. */
static cfgmux_text line_indent(const body *children)
{
    return children->indent.data ? children->indent : children->outer;
}

/* ---- Separators ---- */

static void pass_separator(renderer *pass, body *children)
{
    const span mark = children->separator;
    children->separator = (span){0, 0};
    if (span_is_empty(mark))
        return;
    if (!children->drops_separator) {
        splice_copy(&pass->text, mark.end);
    } else if (entry_is_kept(children->model)) {
        splice_cut(&pass->text, mark);
        const entry *next = children->model->next;
        if (next && next->kind == ENTRY_COMMENT && next->value.start == mark.end)
            splice_set_off(&pass->text);
    } else {
        erase_part(pass, children, mark);
    }
}

/* Whether the entries after `item` on its line are all deleted, and the last had no separator. */
static bool now_ends_bare_line(const entry *item)
{
    const entry *last = item, *next;
    while ((next = skip_comments(last->next)) &&
           share_line(item->source, entry_end(last), entry_start(next))) {
        if (entry_is_kept(next))
            return false;
        last = next;
    }
    return span_is_empty(separator_after(last));
}

/* Call this at the end of an entry that stays. */
static NOINLINE void settle_separator(renderer *pass, body *children, const entry *item)
{
    const bool last = item == children->last_kept;
    children->separator = separator_after(item);
    const bool present = !span_is_empty(children->separator);
    if (last && !children->tail)
        children->drops_separator = !children->ends_with_separator;
    else
        children->drops_separator = present && !children->separates_lines && !children->one_line &&
                                    now_ends_bare_line(item);
    children->separated = present;
    if (!present && last && children->tail && !children->one_line && children->separates_lines &&
        entry_is_value(item) && !is_block(item))
        splice_put(&pass->text, separator_mark(children->container));
}

/* ---- Comments ---- */

/* What a program set for the node of `item`, if this is the entry to write it at. */
static cfgmux_text new_comment_of(const entry *item, cfgmux_comment_place where)
{
    const bool own = entry_is_value(item) && entry_is_kept(item) && entry_of(item->node) == item;
    return own ? new_comment(item->node, where) : NO_TEXT;
}

bool comment_is_outdated(const entry *comment)
{
    return comment_is_changed(comment->node, comment->place) ||
           (comment->place == CFGMUX_TRAILING && comment->node->flags & NODE_REMOVED);
}

/* Passes the comments from `item` up to `end`, and returns `end`. */
static const entry *pass_comments(renderer *pass, body *children, const entry *item,
                                  const entry *end)
{
    for (; item != end; item = item->next) {
        if (children->separator.start < item->value.start)
            pass_separator(pass, children);
        if (comment_is_outdated(item))
            erase_part(pass, children, item->value);
        else
            splice_copy_token(&pass->text, item->value.end);
    }
    return end;
}

static bool is_respelled(const entry *item)
{
    return item->changed || pair_needs_brackets(item);
}

/* Whether the pass goes through its children, and does not spell it afresh as a whole. */
static bool is_entered(const entry *item)
{
    if (is_respelled(item))
        return entry_has_text(item) && node_own_text(item->node);
    return item->kind == ENTRY_CONTAINER && !item->deferred_end &&
           (entry_of(item->node) == item || entry_is_section(item));
}

/* Whether its trailing comment belongs after its header or opening bracket. */
static bool opens_lines(const entry *item)
{
    const entry *first = skip_comments(item->first);
    const bool is_indented = item->form == CFGMUX_INDENTED && !entry_is_bare_pair(item);
    return is_entered(item) && (entry_is_section(item) || is_indented ||
                                !share_line(item->source, item->value.end,
                                            first ? entry_start(first) : item->close.start));
}

/* Passes what still belongs to the child before `item`: its comments and its separator. */
static const entry *finish_child(renderer *pass, body *children, const entry *child,
                                 const entry *item)
{
    const entry *end = item;
    while (end && end->kind == ENTRY_COMMENT &&
           (end->place == CFGMUX_TRAILING || end->value.start < children->separator.start))
        end = end->next;
    const cfgmux_text gap = end != item ? blanks_before(item->source, item->value.start) : TEXT("");
    pass_comments(pass, children, item, end);
    pass_separator(pass, children);

    const entry *owner = child ? child : children->container;
    const cfgmux_text comment = new_comment_of(owner, CFGMUX_TRAILING);
    if (comment.data && owner != pass->commented && opens_lines(owner) == !child)
        add_trailing_comment(pass, comment, gap, line_indent(children));
    return end;
}

/* The first of the comments inside `child`, which are listed before it; else the child. */
static const entry *first_inner(const entry *item, const entry *child)
{
    while (item != child && (!child || item->value.start < entry_start(child)))
        item = item->next;
    return item;
}

/* The first of the comments that stand right above `child`; else the child. */
static const entry *first_attached(const entry *item, const entry *child)
{
    const entry *first = first_inner(item, child);
    while (first != item &&
           count_line_ends(child->source, first->previous->value.end, entry_start(first)) < 2)
        first = first->previous;
    return first;
}

/* ---- New nodes ---- */

/* Adds them where the output stands, or at the top of a file above the child's own comments.
 * Returns the next entry to pass. */
static NOINLINE const entry *add_before(renderer *pass, body *children, const entry *item,
                                        const entry *child)
{
    const addition *first = additions_before(pass, child);
    if (!first)
        return item;
    const entry *container = children->container;
    const bool at_top = container->kind == ENTRY_FILE && !skip_comments_back(child->previous);
    if (children->one_line) {
        splice_copy(&pass->text, entry_start(child));
    } else if (at_top || (first->comment.data && entry_of(first->node))) {
        item = pass_comments(pass, children, item, first_attached(item, child));
        const uint32_t start = entry_start(item);
        splice_copy(&pass->text, start < entry_start(child) ? start : entry_start(child));
    }
    add_nodes(pass, children, first, true);
    if (at_top && pass->has_placed && entry_is_section(child) && entry_is_kept(child) &&
        (first->next || !first->comment.data))
        splice_add_line(&pass->text, TEXT(""), TEXT(""), false);
    if (!children->one_line)
        splice_break_line(&pass->text, child_indent(pass, children));
    return item;
}

/* Passes the comments from `item` on, and adds the last nodes and the comment at the end. */
static NOINLINE void finish_body(renderer *pass, body *children, const entry *item)
{
    const entry *container = children->container;
    const addition *tail = children->tail;
    const bool is_file = container->kind == ENTRY_FILE;
    if (tail && (!children->last ||
                 (is_file && (tail->node->kind == CFGMUX_GROUP || tail->form == CFGMUX_HEADER) &&
                  container->form != CFGMUX_INDENTED))) {
        item = pass_comments(pass, children, item, NULL);
        splice_copy(&pass->text, is_file ? container->source->length : 0);
    }
    if (children->one_line)
        splice_copy(&pass->text, skip_blanks_back(container->source, container->close.start));
    if (tail)
        add_nodes(pass, children, tail, false);
    if (tail && !children->one_line)
        splice_break_line(&pass->text, item ? child_indent(pass, children) : children->outer);
    pass_comments(pass, children, item, NULL);

    const cfgmux_text comment =
        entry_takes_additions(container) ? new_comment(container->node, CFGMUX_AT_END) : NO_TEXT;
    if (!comment.data)
        return;
    splice_copy(&pass->text, is_file ? container->source->length : 0);

    /* With no brackets to tell, empty lines show which section a comment belongs to. */
    add_comment_lines(pass, comment, child_indent(pass, children),
                      children->last && entry_is_section(children->last));
    if (entry_is_section(container) && container->next &&
        count_line_ends(container->source, entry_end(container), entry_start(container->next)) < 2)
        splice_add_line(&pass->text, TEXT(""), TEXT(""), false);
    splice_break_line(&pass->text, children->outer);
}

/* ---- Entries ---- */

NOINLINE void drop_with_separator(renderer *pass, body *children, const entry *child)
{
    span part = {entry_start(child), entry_end(child)};
    const span mark = separator_after(child);
    children->drops_separator = true;
    if (child->next && child->next->value.start < mark.start)
        children->separator = mark;
    else if (!span_is_empty(mark))
        part.end = mark.end;
    erase_part(pass, children, part);
}

/* A tag that gave the old value its kind goes, unless the new one fits it. */
static void drop_unfit_tag(renderer *pass, const entry *child)
{
    const node_properties *properties =
        child->has_properties ? node_properties_of(child->node) : NULL;
    if (!properties || !properties->kind_tag.data || properties->tagged_kind == child->node->kind ||
        (properties->tagged_kind == CFGMUX_REAL && child->node->kind == CFGMUX_INT))
        return;
    const uint32_t start = (uint32_t)(properties->kind_tag.data - child->source->text);
    const uint32_t end = start + (uint32_t)properties->kind_tag.length;
    splice_cut(&pass->text,
               (span){start, end < child->value.start ? skip_blanks(child->source, end) : end});
}

/* Passes the start of a child that stays, up to its value. `inner` is its first inner comment. */
static NOINLINE void begin_child(renderer *pass, body *children, const entry *inner,
                                 const entry *child)
{
    const cfgmux_text comment = new_comment_of(child, CFGMUX_BEFORE);
    if (comment.data) {
        splice_copy(&pass->text, skip_blanks_back(child->source, entry_start(child)));
        const cfgmux_text indent = child_indent(pass, children);
        add_comment_lines(pass, comment, indent, false);
        splice_break_line(&pass->text, indent);
    }
    const entry *end = inner;
    while (end != child && end->value.start < child->tag.start)
        end = end->next;
    pass_comments(pass, children, inner, end);
    if (child->retagged)
        respell_tag(pass, child);
    if (child->changed)
        drop_unfit_tag(pass, child);
    inner = end;
    const bool is_copied = !child->changed && !entry_is_block_text(child);
    while (end != child && (is_copied || end->value.start < child->value.start))
        end = end->next;
    pass_comments(pass, children, inner, end);
}

static void render_child(renderer *pass, body *children, const entry *child)
{
    if (child->kind == ENTRY_INCLUDE)
        pass->status = render_source(pass->result, child->link->source, pass->report);
    else if (is_entered(child))
        render_body(pass, child, line_indent(children));
    else if (is_respelled(child))
        form_of(children->container)->respell_child(pass, children, child, line_indent(children));
    else if (entry_is_block_text(child))
        block_text_copy(pass, child, line_indent(children));
    else if (child->kind == ENTRY_TEXT && child->parent->changed)
        respell_text(pass, child, children->outer);

    /* A section ends with its last key, whose line may be gone. */
    if (!(is_entered(child) && (entry_is_section(child) || child->form == CFGMUX_INDENTED)))
        splice_copy_token(&pass->text, entry_end(child));
    settle_separator(pass, children, child);
    children->begun = true;
}

static void render_body(renderer *pass, const entry *container, cfgmux_text outer)
{
    body children;
    body_start(&children, pass, container, outer);
    splice_copy(&pass->text, container->value.end);
    if (form_of(container)->start_body)
        form_of(container)->start_body(pass, &children);
    const entry *item = finish_child(pass, &children, NULL, container->first);
    for (const entry *child; !pass->status && (child = skip_comments(item));) {
        item = add_before(pass, &children, item, child);
        item = pass_comments(pass, &children, item, first_inner(item, child));
        body_pass(&children, child);
        if (entry_is_kept(child)) {
            begin_child(pass, &children, item, child);
            if (!pass->status)
                render_child(pass, &children, child);
        } else if (form_of(child)->drop) {
            form_of(child)->drop(pass, &children, child);
        } else {
            form_of(container)->drop_child(pass, &children, child);
        }
        item = finish_child(pass, &children, child, child->next);
    }
    if (!pass->status)
        finish_body(pass, &children, item);
}

/* The comment on a root that has no brackets heads the file, with an empty line after it. */
static void add_heading(renderer *pass, const entry *file)
{
    const cfgmux_node *root = file->source->doc->root;
    const cfgmux_text comment = new_comment(root, CFGMUX_BEFORE);
    if (!comment.data || file->link || (entry_of(root) && entry_of(root) != file))
        return;
    const entry *first = file->first, *child = skip_comments(first);
    uint32_t start = first ? entry_start(first) : file->source->length;
    start = child && entry_start(child) < start ? entry_start(child) : start;
    splice_copy(&pass->text, start);
    add_comment_lines(pass, comment, TEXT(""), false);
    if (!first || first->kind != ENTRY_COMMENT || first->node != root ||
        first->place != CFGMUX_BEFORE)
        splice_add_line(&pass->text, TEXT(""), TEXT(""), false);
}

NOINLINE cfgmux_status render_source(revision *result, const source *from, cfgmux_report *report)
{
    const size_t index = result->count;
    if (!revision_add(result, from))
        return report_no_memory(report);
    renderer pass = {.text.from = from, .result = result, .report = report};
    pass.pool.memory = pass.placed.memory = pass.text.out.memory = pass.fragment.memory =
        pass.indent.memory = pass.assign.memory = result->memory;
    pass.shows_indent = infer_style(from, &pass.style);
    pass.text.newline = pass.style.newline;

    const cfgmux_doc *doc = from->doc;
    const char *header = from->format->spelling->header;
    if (header && from->length == 0 && doc->root->length > 0)
        splice_add_line(&pass.text, TEXT(""), text_from(header), false);
    if (format_has_tables(from->format) && !place_beside_prefixes(&pass, &from->layout->file) &&
        !pass.status)
        pass.status = report_no_memory(report);
    add_heading(&pass, &from->layout->file);
    render_body(&pass, &from->layout->file, TEXT(""));
    splice_copy(&pass.text, from->length);
    if (!entry_of(doc->root) && doc->edited)
        add_root(&pass, doc->root);
    block_text_finish(&pass);
    splice_trim_top(&pass.text);

    result->files[index].bytes = pass.text.out;
    if (!pass.status &&
        (pass.text.out.failed || pass.fragment.failed || pass.indent.failed || pass.assign.failed))
        pass.status = report_no_memory(report);
    buffer_free(&pass.fragment);
    buffer_free(&pass.indent);
    buffer_free(&pass.assign);
    map_free(&pass.placed);
    arena_free(&pass.pool);
    return pass.status;
}
