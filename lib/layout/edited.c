#include "layout/edited.h"

#include "base/slice.h"
#include "layout/lines.h"
#include "tree/change.h"

#include <cfgmux/scan.h>

const entry *first_kept_sharer(const entry *item)
{
    while (item && item->shares_keyword && !entry_is_kept(item))
        item = item->next;
    return item && item->shares_keyword ? item : NULL;
}

static bool keyword_is_needed(const entry *keyword)
{
    const bool is_shared = keyword->next && keyword->next->shares_keyword;
    return !is_shared || first_kept_sharer(keyword->next);
}

entry_fate fate_of(const entry *item)
{
    if (item->kind == ENTRY_DIRECTIVE && !item->shares_keyword)
        return keyword_is_needed(item) ? FATE_KEPT : FATE_DELETED;
    if (!entry_is_value(item))
        return FATE_KEPT;
    const cfgmux_node *around = node_of(item->parent);
    for (const cfgmux_node *node = node_of(item); node && node != around; node = node->parent) {
        if (node->flags & NODE_REMOVED)
            return FATE_DELETED;
        if (entry_of(node) && entry_of(node)->moved)
            return FATE_MOVED;
    }
    return FATE_KEPT;
}

const entry *keyword_of(const entry *item)
{
    if (!item->shares_keyword)
        return NULL;
    while (item->shares_keyword)
        item = item->previous;
    return item;
}

bool section_has_directives(const entry *item)
{
    const entry *inner = entry_is_section(item) ? item->first : NULL;
    while (inner && inner->kind != ENTRY_DIRECTIVE)
        inner = inner->next;
    return inner != NULL;
}

bool entry_can_be_carried(const entry *item)
{
    if (!entry_is_value(item) || entry_is_prefix(item) || entry_is_bare_pair(item))
        return false;
    return item->latest == item && !entry_lacks_header(item) && !section_has_directives(item);
}

bool starts_with_header(const cfgmux_spelling *spelling, cfgmux_text text)
{
    const char *header = spelling->header;
    return header && text_starts_with(text, (cfgmux_text){header, strcspn(header, "0123456789")});
}

bool starts_like_document_mark(const cfgmux_spelling *spelling, cfgmux_text text)
{
    const char *marker = spelling->document_marker;
    return marker &&
           (text_starts_with(text, text_from(marker)) || text_starts_with(text, TEXT("...")));
}

bool is_on_one_line(const entry *item)
{
    return share_line(item->source, item->start, entry_end(item));
}

bool is_spelled_on_lines(const cfgmux_node *node)
{
    cfgmux_text rest = node_spelling(node);
    if (rest.data)
        take_line(&rest);
    return rest.data != NULL;
}

bool name_has_mark(const entry *item)
{
    if (!item->named || span_is_empty(item->name) || !format_can(item)->indent_matters)
        return false;
    const char *start = item->source->text + item->name.start;
    const bool stands_alone = item->name.end == item->name.start + 1;
    return *start == '?' && (stands_alone || cfgmux_skip_white(start + 1) > start + 1);
}

bool is_block(const entry *item)
{
    return item->kind == ENTRY_CONTAINER && !item->list && !format_can(item)->has_objects;
}

bool is_inline_group(const entry *item)
{
    if (!format_can(item)->one_line_groups || !entry_is_bracketed(item) || item->list)
        return false;
    return !starts_line(item->source, item->close.start);
}

const entry *brackets_around(const cfgmux_node *container)
{
    while (container && !(entry_of(container) && entry_is_bracketed(entry_of(container))))
        container = container->parent;
    return container ? entry_of(container) : NULL;
}

bool entry_is_in_brackets(const entry *item)
{
    const entry *around = item->parent;
    return around && (entry_is_bracketed(around) || entry_is_bare_pair(around));
}

const entry *first_inner_comment(const entry *item)
{
    const entry *first = item;
    while (first->previous && first->previous->kind == ENTRY_COMMENT &&
           first->previous->start > item->start)
        first = first->previous;
    return first;
}

static bool is_comment_of(const entry *comment, const entry *item, cfgmux_comment_place where)
{
    if (!comment || comment->kind != ENTRY_COMMENT)
        return false;
    return comment->place == where && node_of(comment) == node_of(item);
}

span comments_above(const entry *item)
{
    const entry *last = first_inner_comment(item)->previous;
    if (!is_comment_of(last, item, CFGMUX_BEFORE))
        return (span){0, 0};
    const entry *first = last;
    while (is_comment_of(first->previous, item, CFGMUX_BEFORE))
        first = first->previous;
    return (span){first->value.start, last->value.end};
}

span comments_after(const entry *item)
{
    const entry *last = item->next;
    if (!is_comment_of(last, item, CFGMUX_TRAILING))
        return (span){0, 0};
    const uint32_t start = skip_blanks_back(item->source, last->value.start);
    while (is_comment_of(last->next, item, CFGMUX_TRAILING))
        last = last->next;
    return (span){start, last->value.end};
}
