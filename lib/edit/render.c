/* The pass over the entries: each is copied, respelled or left out, and new ones go in between.
 *
 *     a = 1 # one                       a = 10 # one
 *     b = 2 # two    ->                 c = 3
 *
 * How that is done for one child is up to the form of its container; see form.h. */
#include "edit/form.h"

#include "report/report.h"
#include "tree/doc.h"
#include "write/trial.h"

static void render_body(renderer *pass, const entry *container, cfgmux_text outer);
static void render_source(render_job *job, const source *from);

void erase_part(renderer *pass, const body *children, span part)
{
    const entry *container = children->container;
    splice_erase(&pass->text, part,
                 entry_is_bracketed(container) ? container->close.start : UINT32_MAX);
}

void drop_child(renderer *pass, body *children, const entry *child)
{
    /* A separator after a comment is left to settle_separator. */
    const span mark = child->separator;
    const bool follows = !span_is_empty(mark) && !(child->next && child->next->start < mark.start);
    erase_part(pass, children, (span){child->start, follows ? mark.end : entry_end(child)});
}

/* The indent of the line that the last child passed starts on. */
static cfgmux_text line_indent(const body *children)
{
    return children->indent.data ? children->indent : children->outer;
}

static bool is_respelled(const entry *item)
{
    const form *own = form_of(item);
    return item->changed || (own->must_be_respelled && own->must_be_respelled(item));
}

/* Whether the pass goes through its children, and does not take it as a whole. */
static bool is_entered(const entry *item)
{
    if (is_respelled(item))
        return entry_has_text(item) && node_own_text(node_of(item));
    return item->kind == ENTRY_CONTAINER && !item->deferred_end && !item->overridden;
}

/* ---- Comments ---- */

/* What a program set for the node of `item`, if this is the entry to write it at. */
static cfgmux_text new_comment_of(const entry *item, cfgmux_comment_place where)
{
    const bool is_own = entry_is_value(item) && entry_of(item->node) == item;
    return is_own ? new_comment(item->node, where) : NO_TEXT;
}

bool comment_is_outdated(const entry *comment)
{
    const cfgmux_node *owner = node_of(comment);
    const entry *own = entry_of(owner);
    if (comment_is_changed(owner, comment->place))
        return true;
    if (!own || comment->place == CFGMUX_AT_END)
        return false;
    const entry_fate fate = fate_of(own);
    if (fate == FATE_DELETED)
        return comment->place == CFGMUX_TRAILING;

    /* Those inside an entry that has moved are part of its text. */
    return fate == FATE_MOVED && (comment->start < own->start || comment->start >= entry_end(own));
}

/* Passes the comments from `item` up to `end`, and returns `end`. */
static const entry *pass_comments(renderer *pass, const body *children, const entry *item,
                                  const entry *end)
{
    for (; item != end; item = item->next) {
        if (comment_is_outdated(item))
            erase_part(pass, children, item->value);
        else
            splice_copy_token(&pass->text, item->value.end);
    }
    return end;
}

/* The first entry from `item` on that is no comment, or that starts at or after `offset`. */
static const entry *skip_comments_before(const entry *item, uint32_t offset)
{
    while (item && item->kind == ENTRY_COMMENT && item->start < offset)
        item = item->next;
    return item;
}

static const entry *skip_trailing_comments(const entry *item)
{
    while (item && item->kind == ENTRY_COMMENT && item->place == CFGMUX_TRAILING)
        item = item->next;
    return item;
}

/* Whether its trailing comment belongs after its header or opening bracket. */
static bool opens_lines(const entry *item)
{
    if (!is_entered(item))
        return false;
    if (entry_is_section(item) || (item->form == CFGMUX_INDENTED && !entry_is_bare_pair(item)))
        return true;
    const entry *first = skip_comments(item->first);
    return !share_line(item->source, item->value.end, first ? first->start : item->close.start);
}

cfgmux_text comment_due_after(const renderer *pass, const entry *item)
{
    const cfgmux_text comment = new_comment_of(item, CFGMUX_TRAILING);
    return comment.data && item != pass->commented && !opens_lines(item) ? comment : NO_TEXT;
}

/* Adds a trailing comment, if any, where the old ones from `old` up to `end` have been. */
static void replace_trailing(renderer *pass, const body *children, cfgmux_text comment,
                             const entry *old, const entry *end)
{
    const cfgmux_text gap = old == end ? NO_TEXT : blanks_before(old->source, old->start);
    if (comment.data)
        add_trailing_comment(pass, comment, gap, line_indent(children));
}

/* Passes the comments after the container's opening. Returns the next entry to pass. */
static const entry *finish_opening(renderer *pass, const body *children)
{
    const entry *container = children->container, *first = container->first;
    const entry *end = pass_comments(pass, children, first, skip_trailing_comments(first));
    const cfgmux_text comment = new_comment_of(container, CFGMUX_TRAILING);
    if (comment.data && opens_lines(container))
        replace_trailing(pass, children, comment, first, end);
    return end;
}

/* The same for what still belongs to a child: its comments and its separator. */
static NOINLINE const entry *finish_child(renderer *pass, const body *children, const entry *child)
{
    const entry *mark = skip_comments_before(child->next, child->separator.start);
    const entry *end = skip_trailing_comments(mark);

    /* On one line, a new separator must not part the child from its comment. */
    if (children->one_line && span_is_empty(child->separator))
        mark = end;
    pass_comments(pass, children, child->next, mark);
    settle_separator(pass, children, child);
    pass_comments(pass, children, mark, end);
    const entry_fate fate = fate_of(child);
    if (fate == FATE_KEPT)
        replace_trailing(pass, children, comment_due_after(pass, child), child->next, end);
    else if (fate == FATE_MOVED)
        splice_drop_empty_line(&pass->text);
    return end;
}

/* ---- New nodes ---- */

/* The first of the comments from `item` on that stand right above `child`; else the child. */
static const entry *first_attached(const entry *item, const entry *child)
{
    const entry *first = skip_comments_before(item, child->start);
    for (uint32_t start = child->start; first != item; start = first->start) {
        const bool heads_file = first->previous->start == 0 && CFGMUX_AT(child->source->text, "#!");
        if (heads_file || count_line_ends(child->source, first->previous->value.end, start) > 1)
            break;
        first = first->previous;
    }
    return first;
}

/* Whether what was added at the top of a file is to be set off from its old first child. */
static bool wants_empty_line(const body *children, const addition *added, const entry *child)
{
    while (added->next)
        added = added->next;
    if (added->comment.data || child->kind != ENTRY_CONTAINER || !entry_is_kept(child))
        return false;
    if (format_can(child)->has_prefixes)
        return entry_is_section(child);
    return added->opens_group && children->spaces_groups && entry_of(added->node);
}

/* Adds them where the output stands, or at the top of a file above the child's own comments.
 * Returns the next entry to pass. */
static NOINLINE const entry *add_before(renderer *pass, body *children, const entry *item,
                                        const entry *child)
{
    const addition *first = additions_before(pass, child);
    if (!first)
        return item;
    const bool at_top = child->parent->kind == ENTRY_FILE && !skip_comments_back(child->previous);
    const bool heads_child = first->comment.data && node_has_place(first->node);
    const bool takes_its_place = first->is_header && !entry_is_kept(child);
    if (children->one_line) {
        splice_copy(&pass->text, child->start);
    } else if (takes_its_place) {
        item = pass_comments(pass, children, item, skip_comments_before(item, child->start));
        splice_copy(&pass->text, child->start);
    } else if (at_top || heads_child) {
        item = pass_comments(pass, children, item, first_attached(item, child));
        splice_copy(&pass->text, item->start < child->start ? item->start : child->start);
    }
    add_nodes(pass, children, first);
    if (at_top && wants_empty_line(children, first, child))
        splice_add_line(&pass->text, TEXT(""), TEXT(""), false);
    if (!children->one_line)
        splice_break_line(&pass->text, child_indent(pass, children));
    return item;
}

/* New last nodes come before the comments that end their container, but for a group in a file. */
static bool follows_last_comments(const body *children)
{
    const entry *container = children->container;
    const bool is_group = children->tail->node->kind == CFGMUX_GROUP || children->tail->opens_group;
    if (!children->last)
        return true;
    return is_group && container->kind == ENTRY_FILE && container->form != CFGMUX_INDENTED;
}

/* Returns the next entry to pass. */
static const entry *add_tail(renderer *pass, body *children, const entry *item)
{
    const entry *container = children->container;
    if (follows_last_comments(children)) {
        item = pass_comments(pass, children, item, NULL);
        splice_copy(&pass->text, container->kind == ENTRY_FILE ? container->source->length : 0);
    }
    if (children->one_line)
        splice_copy(&pass->text, skip_blanks_back(container->source, container->close.start));
    add_nodes(pass, children, children->tail);
    if (!children->one_line)
        splice_break_line(&pass->text, item ? child_indent(pass, children) : children->outer);
    return item;
}

static void add_last_comment(renderer *pass, const body *children, cfgmux_text comment)
{
    const entry *container = children->container, *next = container->next;
    const source *from = container->source;
    splice_copy(&pass->text, container->kind == ENTRY_FILE ? from->length : 0);

    /* With no brackets to tell, empty lines show which section a comment belongs to. */
    add_comment_lines(pass, comment, child_indent(pass, children),
                      children->last && entry_is_section(children->last));
    if (entry_is_section(container) && next &&
        count_line_ends(from, entry_end(container), next->start) < 2)
        splice_add_line(&pass->text, TEXT(""), TEXT(""), false);
    splice_break_line(&pass->text, children->outer);
}

/* Passes the comments from `item` on, and adds the last nodes and the comment at the end. */
static NOINLINE void finish_body(renderer *pass, body *children, const entry *item)
{
    if (children->tail)
        item = add_tail(pass, children, item);
    pass_comments(pass, children, item, NULL);
    const cfgmux_node *node = node_of(children->container);
    const cfgmux_text comment = node ? new_comment(node, CFGMUX_AT_END) : NO_TEXT;
    if (comment.data && body_of(node) == children->container)
        add_last_comment(pass, children, comment);
}

/* ---- Entries ---- */

static NOINLINE void add_comment_above(renderer *pass, const body *children, const entry *child)
{
    const cfgmux_text comment = new_comment_of(child, CFGMUX_BEFORE);
    if (!comment.data)
        return;
    const cfgmux_text indent = child_indent(pass, children);
    splice_copy(&pass->text, skip_blanks_back(child->source, child->start));
    add_comment_lines(pass, comment, indent, false);
    splice_break_line(&pass->text, indent);
}

/* Passes all of an entry before its value, with the comments that stand there. */
static NOINLINE void pass_head(renderer *pass, const body *around, const entry *item)
{
    const entry *inner = first_inner_comment(item);
    if (item->renamed && name_has_mark(item))
        splice_copy(&pass->text, skip_blanks(item->source, item->name.start + 1));
    if (entry_is_value(item))
        respell_names(pass, item, line_indent(around));
    if (item->named && !format_can(item)->indent_matters)
        splice_copy_verbatim(&pass->text, item->name);
    inner = pass_comments(pass, around, inner, skip_comments_before(inner, item->tag.start));
    respell_tag(pass, item);
    if (!item->has_properties && !span_is_empty(item->tag))
        splice_copy_verbatim(&pass->text, item->tag);
    pass_comments(pass, around, inner, skip_comments_before(inner, item->value.start));
}

/* The later lines of a token move with their entry only if they must, since that may change it. */
static bool keeps_its_lines(renderer *pass, const entry *item, cfgmux_text indent)
{
    if (!pass->text.shifts || item->kind == ENTRY_CONTAINER || format_can(item)->indent_matters)
        return false;
    if (item->kind != ENTRY_SCALAR || is_on_one_line(item))
        return true;
    return !trial_breaks(item, (trial_change){.indent = indent}, &pass->text.out.failed);
}

/* With the comments among its lines. */
static void copy_value(renderer *pass, const body *around, const entry *item, cfgmux_text indent)
{
    const bool shifts = pass->text.shifts;
    if (keeps_its_lines(pass, item, indent) && !span_is_empty(item->value)) {
        splice_copy_verbatim(&pass->text, (span){item->value.start, item->value.start + 1});
        pass->text.shifts = false;
    }
    pass_comments(pass, around, skip_comments_before(first_inner_comment(item), item->value.start),
                  item);
    splice_copy(&pass->text, item->value.end);
    pass->text.shifts = shifts;
}

/* Passes the value of an entry that has no children to go through. */
static NOINLINE void pass_value(renderer *pass, const body *around, const entry *item)
{
    const form *outer = form_of(around->container);
    const cfgmux_text indent = line_indent(around);
    if (is_respelled(item) || entry_runs_on(pass, item)) {
        outer->respell_child(pass, around, item, indent);
    } else if (item->kind == ENTRY_TEXT && item->parent->changed) {
        respell_text(pass, item, around->outer);
    } else if (!outer->copy_child || !outer->copy_child(pass, item, indent)) {
        copy_value(pass, around, item, indent);
    }
}

void render_entry(renderer *pass, body *around, const entry *item, bool with_name)
{
    const bool entered = is_entered(item);
    if (with_name)
        pass_head(pass, around, item);
    if (item->kind == ENTRY_INCLUDE)
        render_source(pass->job, item->link->source);
    else if (entered)
        render_body(pass, item, line_indent(around));
    else
        pass_value(pass, around, item);

    respell_closing(pass, item);

    /* Without a closing bracket it ends with its last child, whose line may be gone. */
    if (!entered || entry_is_bracketed(item) || entry_body_file(item))
        splice_copy_token(&pass->text, entry_end(item));
    const form *outer = form_of(around->container);
    if (item == pass->carried && outer->finish_text)
        outer->finish_text(pass);
}

static void render_body(renderer *pass, const entry *container, cfgmux_text outer)
{
    body children;
    body_start(&children, pass, container, outer);
    splice_copy(&pass->text, container->value.end);
    if (form_of(container)->start_body)
        form_of(container)->start_body(pass, &children);
    const entry *item = finish_opening(pass, &children);
    for (const entry *child; !pass->job->status && (child = skip_comments(item));) {
        item = add_before(pass, &children, item, child);
        pass_comments(pass, &children, item, skip_comments_before(item, child->start));
        body_pass(&children, pass, child);
        if (entry_is_kept(child)) {
            add_comment_above(pass, &children, child);
            render_entry(pass, &children, child, true);
            children.begun = true;
        } else if (form_of(child)->drop) {
            form_of(child)->drop(pass, &children, child);
        } else {
            form_of(container)->drop_child(pass, &children, child);
        }
        item = finish_child(pass, &children, child);
    }
    if (!pass->job->status)
        finish_body(pass, &children, item);
}

/* ---- Files ---- */

/* The comment on a root that has no brackets heads the file, with an empty line after it. */
static void add_heading(renderer *pass, const entry *file)
{
    const cfgmux_node *root = file->source->doc->root;
    const cfgmux_text comment = new_comment(root, CFGMUX_BEFORE);
    if (!comment.data || file->link || entry_of(root) != file)
        return;
    const entry *first = file->first, *child = skip_comments(first);
    const uint32_t start = first ? first->start : file->source->length;
    splice_copy(&pass->text, child && child->start < start ? child->start : start);
    add_comment_lines(pass, comment, TEXT(""), false);
    const bool had_heading = first && first->kind == ENTRY_COMMENT && first->node == root &&
                             first->place == CFGMUX_BEFORE;
    if (!had_heading)
        splice_add_line(&pass->text, TEXT(""), TEXT(""), false);
}

/* Spells the root of a text that had only comments. */
static void add_root(renderer *pass, const cfgmux_node *root)
{
    const cfgmux_text comment = new_comment(root, CFGMUX_BEFORE);
    if (splice_is_at_line_start(&pass->text))
        pass->text.out.length = trim_end(buffer_text(&pass->text.out)).length;
    else
        splice_put(&pass->text, pass->text.newline);
    if (comment.data) {
        add_comment_lines(pass, comment, TEXT(""), false);
        splice_put(&pass->text, pass->text.newline);
    }
    splice_add_line(&pass->text, TEXT(""), spell_value(pass, root, &pass->style), false);
}

void renderer_start(renderer *pass, render_job *job, const source *from)
{
    const buffer empty = {.memory = job->pool.memory};
    *pass = (renderer){.job = job,
                       .text = {.from = from, .out = empty, .newline = pass->style.newline},
                       .style = pass->style,
                       .shows_indent = pass->shows_indent,
                       .fragment = empty,
                       .scratch = empty};
    pass->style.carry = carry_text;
    pass->style.carrier = pass;
}

void renderer_finish(renderer *pass)
{
    const bool failed = pass->text.out.failed || pass->fragment.failed || pass->scratch.failed;
    if (failed && !pass->job->status)
        pass->job->status = report_no_memory(pass->job->report);
    buffer_free(&pass->fragment);
    buffer_free(&pass->scratch);
}

static NOINLINE void render_source(render_job *job, const source *from)
{
    const size_t index = job->result->count;
    if (!revision_add(job->result, from)) {
        job->status = job->status ? job->status : report_no_memory(job->report);
        return;
    }
    renderer pass;
    pass.shows_indent = infer_style(from, &pass.style);
    renderer_start(&pass, job, from);

    const cfgmux_doc *doc = from->doc;
    const entry *file = &from->layout->file;
    const char *header = from->format->spelling->header;
    if (header && from->length == 0 && doc->root->length > 0)
        splice_add_line(&pass.text, TEXT(""), text_from(header), false);
    add_heading(&pass, file);
    render_body(&pass, file, TEXT(""));
    splice_copy(&pass.text, from->length);
    if (!entry_of(doc->root) && doc->edited)
        add_root(&pass, doc->root);
    if (form_of(file)->finish_text)
        form_of(file)->finish_text(&pass);
    splice_trim_top(&pass.text);
    job->result->files[index].bytes = pass.text.out;
    renderer_finish(&pass);
}

cfgmux_status render_document(revision *draft, const cfgmux_doc *doc, cfgmux_report *report)
{
    render_job job = {draft, report, .pool.memory = draft->memory, .placed.memory = draft->memory};
    if (doc->edited)
        place_additions(&job, doc->root);
    if (!job.status)
        render_source(&job, &doc->main);
    map_free(&job.placed);
    arena_free(&job.pool);
    return job.status;
}
