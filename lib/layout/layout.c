#include "layout/layout.h"

#include "base/slice.h"
#include "layout/comments.h"
#include "layout/deferred.h"
#include "layout/place_comments.h"
#include "layout/separators.h"
#include "tree/doc.h"

bool entry_lacks_header(const entry *item)
{
    return entry_is_section(item) && span_is_empty(item->value);
}

bool section_lacks_header(const cfgmux_node *node)
{
    const entry *written = entry_of(node);
    return written && entry_lacks_header(written);
}

entry *entry_body_file(const entry *item)
{
    if (item->kind != ENTRY_CONTAINER || !span_is_empty(item->value) || !item->last ||
        item->form == CFGMUX_INDENTED)
        return NULL;
    return item->last->kind == ENTRY_INCLUDE ? item->last->link : NULL;
}

uint32_t entry_end(const entry *item)
{
    while (item->kind == ENTRY_CONTAINER && !entry_is_bracketed(item) && item->last &&
           !item->deferred_end)
        item = item->last;
    if (entry_is_bracketed(item))
        return item->close.end;
    return item->deferred_end ? item->deferred_end : item->value.end;
}

const entry *skip_comments(const entry *item)
{
    while (item && item->kind == ENTRY_COMMENT)
        item = item->next;
    return item;
}

const entry *skip_comments_back(const entry *item)
{
    while (item && item->kind == ENTRY_COMMENT)
        item = item->previous;
    return item;
}

entry *entry_walk(const entry *item)
{
    if (item->first)
        return item->first;
    while (item && !item->next)
        item = item->parent;
    return item ? item->next : NULL;
}

static span span_of(const source *from, const char *start, const char *end)
{
    return (span){(uint32_t)(start - from->text), (uint32_t)(end - from->text)};
}

static source_layout *need_layout(source *from)
{
    if (from->layout)
        return from->layout;
    from->layout = arena_zeroed(&from->doc->pool, sizeof *from->layout);
    if (from->layout) {
        from->layout->file.source = from;
        from->layout->open = &from->layout->file;
    }
    return from->layout;
}

void entry_append(entry *parent, entry *item)
{
    item->parent = parent;
    item->previous = parent->last;
    item->next = NULL;
    *(parent->last ? &parent->last->next : &parent->first) = item;
    parent->last = item;
}

/* An entry that knows its parent, and is not linked in. */
static entry *new_entry(source *from, entry_kind kind, cfgmux_node *node, const cfgmux_token *token)
{
    entry *item = arena_zeroed(&from->doc->pool, sizeof *item);
    if (!item || !need_layout(from) || !layout_complete(from->layout->open->node))
        return NULL;
    item->source = from;
    item->node = node;
    item->kind = (uint8_t)kind;
    item->value = span_of(from, token->start, token->end);
    item->start = item->value.start;
    item->style = (uint8_t)token->style;
    item->parent = from->layout->open;
    return item;
}

static entry *add_entry(source *from, entry_kind kind, cfgmux_node *node, const cfgmux_token *token)
{
    entry *item = new_entry(from, kind, node, token);
    if (item)
        entry_append(item->parent, item);
    return item;
}

/* A name's token may start with more than the name, such as an anchor. */
static uint32_t own_start_of(const source *from, const cfgmux_token *name)
{
    const uintptr_t offset = (uintptr_t)name->text.data - (uintptr_t)name->start;
    const size_t quote = name->style != CFGMUX_BARE;
    const bool ends_token =
        offset >= quote && offset + name->text.length + quote == (size_t)(name->end - name->start);
    return (uint32_t)((ends_token ? name->text.data - quote : name->start) - from->text);
}

/* Gives the entry its name. A node points to its first entry, or to the first that is more than
 * implied by another's header. */
static void name_entry(entry *item, const cfgmux_token *name)
{
    if (name) {
        item->named = true;
        item->name = span_of(item->source, name->start, name->end);
        item->own_name = own_start_of(item->source, name);
        item->tag = (span){item->name.end, item->name.end};
        item->name_style = (uint8_t)name->style;
    }
    const entry *own = entry_of(item->node);
    if (!own || (own->form == CFGMUX_IMPLIED && item->form != CFGMUX_IMPLIED))
        item->node->detail->extra->layout = item;
}

/* Takes in the mark or keyword that the reader has announced. One that lies before the previous
 * entry's end is shared with that. */
static void take_start(entry *item)
{
    source_layout *layout = item->source->layout;
    const uint32_t start = layout->next_start - 1;
    layout->next_start = 0;
    if (start > item->start)
        return;
    const entry *before = item->previous;
    if (before && before->kind != ENTRY_COMMENT && start < entry_end(before))
        item->shares_keyword = true;
    else
        item->start = start;
}

static entry *add_value(source *from, entry_kind kind, cfgmux_node *node, const cfgmux_token *name,
                        const cfgmux_token *token)
{
    entry *item = add_entry(from, kind, node, token);
    if (!item)
        return NULL;
    name_entry(item, name);
    item->prefix = from->layout->next_prefix;
    from->layout->next_prefix = NULL;

    /* The prefixes of a header lie inside it, and those of a key start its name. */
    for (const name_prefix *prefix = item->prefix; name && prefix; prefix = prefix->outer) {
        if (prefix->name.start < item->value.start)
            item->name.start = prefix->name.start;
    }
    if (name && item->name.start < item->start)
        item->start = item->name.start;
    take_start(item);
    return item;
}

bool layout_start(source *from, const char *at)
{
    if (need_layout(from))
        from->layout->next_start = (uint32_t)(at - from->text) + 1;
    return from->layout != NULL;
}

bool layout_separator(source *from, const char *start, const char *end)
{
    if (!need_layout(from) || !layout_complete(from->layout->open->node))
        return false;
    entry *item = (entry *)skip_comments_back(from->layout->open->last);
    if (item)
        item->separator = span_of(from, start, end);
    return true;
}

void layout_property(const cfgmux_node *node, const cfgmux_token *property)
{
    entry *item = entry_of(node);
    if (!item || !entry_is_value(item))
        return;
    const span added = span_of(item->source, property->start, property->end);
    if (!item->has_properties || added.start < item->tag.start)
        item->tag.start = added.start;
    if (!item->has_properties || added.end > item->tag.end)
        item->tag.end = added.end;
    if (added.start < item->start)
        item->start = added.start;
    item->has_properties = true;
}

void layout_merge_key(const cfgmux_node *key)
{
    entry *item = entry_of(key);
    if (!item)
        return;
    item->value = (span){item->start, entry_end(item)};
    item->close = (span){0, 0};
    item->first = item->last = NULL;
    item->kind = ENTRY_DIRECTIVE;
    item->form = CFGMUX_BRACKETED;
    item->named = item->list = false;
    while (item->previous && item->previous->kind == ENTRY_COMMENT &&
           item->previous->start > item->start) {
        item->previous = item->previous->previous;
        *(item->previous ? &item->previous->next : &item->parent->first) = item;
    }
}

bool layout_scalar(source *from, cfgmux_node *node, const cfgmux_token *name,
                   const cfgmux_token *value)
{
    return add_value(from, ENTRY_SCALAR, node, name, value);
}

static bool note_prefix(source *from, const cfgmux_node *node, const cfgmux_token *name)
{
    name_prefix *prefix = arena_take(&from->doc->pool, sizeof *prefix);
    if (!prefix)
        return false;
    *prefix = (name_prefix){from->layout->next_prefix, node, span_of(from, name->start, name->end)};
    from->layout->next_prefix = prefix;
    return true;
}

static bool add_prefix(source *from, cfgmux_node *node, cfgmux_form form, const cfgmux_token *name,
                       const cfgmux_token *bracket)
{
    if (name && !note_prefix(from, node, name))
        return false;
    if (entry_of(node) && (entry_of(node)->form != CFGMUX_IMPLIED || form == CFGMUX_IMPLIED))
        return true;
    entry *item = new_entry(from, ENTRY_CONTAINER, node, bracket);
    if (!item)
        return false;
    item->form = (uint8_t)form;
    item->list = node->kind == CFGMUX_LIST;
    name_entry(item, name);
    return true;
}

/* A root with no brackets has the whole file for its entry. */
static void add_bare_root(source_layout *layout, cfgmux_node *root, cfgmux_form form)
{
    layout->file.node = root;
    layout->file.form = (uint8_t)form;
    layout->file.list = root->kind == CFGMUX_LIST;
    root->detail->extra->layout = &layout->file;
}

bool layout_open(source *from, cfgmux_node *node, cfgmux_form form, const cfgmux_token *name,
                 const cfgmux_token *tag, const cfgmux_token *bracket)
{
    source_layout *layout = need_layout(from);
    if (!layout)
        return false;
    if (!node->parent &&
        (!(from->format->traits & CFGMUX_EXPLICIT_ROOT) || form != CFGMUX_BRACKETED)) {
        add_bare_root(layout, node, form);
        return true;
    }
    if (form == CFGMUX_DOTTED || form == CFGMUX_IMPLIED)
        return add_prefix(from, node, form, name, bracket);
    if (!name && bracket->start == bracket->end && form == CFGMUX_BRACKETED)
        return true; /* the root of a text that has none */
    entry *previous = layout->open->last;
    if (previous && entry_is_section(previous))
        section_release_comments(previous, (uint32_t)(bracket->start - from->text));

    entry *item = add_value(from, ENTRY_CONTAINER, node, name, bracket);
    if (!item)
        return false;
    if (entry_is_prefix(entry_of(node)))
        node->detail->extra->layout = item;
    item->form = (uint8_t)form;
    item->list = node->kind == CFGMUX_LIST;
    if (tag)
        item->tag = span_of(from, tag->start, tag->end);
    if (form == CFGMUX_INDENTED)
        indented_adopt_comments(item);
    layout->open = item;
    return true;
}

bool layout_close(source *from, cfgmux_node *node, const char *start, const char *end)
{
    entry *item = from->layout->open;
    if (item->kind == ENTRY_FILE) {
        if (!node->parent && item->last && entry_is_section(item->last))
            section_release_comments(item->last, from->length);
        return true;
    }
    if (item->node != node)
        return true; /* a prefix */
    if (!layout_complete_if_early(node))
        return false;
    item->close = span_of(from, start, end);
    if (item->form == CFGMUX_BRACKETED && start == end && !entry_body_file(item))
        item->form = CFGMUX_HEADER;
    if (item->form == CFGMUX_INDENTED)
        indented_release_comments(item);
    from->layout->open = item->parent;
    return true;
}

bool layout_directive(source *from, cfgmux_node *open, const cfgmux_token *directive)
{
    entry *item = add_entry(from, ENTRY_DIRECTIVE, open, directive);
    if (item)
        take_start(item);
    return item;
}

bool layout_text(source *from, cfgmux_node *group, const cfgmux_token *text)
{
    return add_entry(from, ENTRY_TEXT, group, text);
}

bool layout_comment(source *from, cfgmux_node *open, const cfgmux_token *comment)
{
    entry *item = add_entry(from, ENTRY_COMMENT, open, comment);
    if (!item)
        return false;
    item->comment = comment->text;
    if ((uintptr_t)comment->text.data - (uintptr_t)from->text > from->length)
        item->comment.data = arena_copy(&from->doc->pool, comment->text);
    return item->comment.data;
}

bool layout_include(source *from, cfgmux_node *open, const cfgmux_token *directive,
                    source *included)
{
    entry *item = add_entry(from, ENTRY_INCLUDE, open, directive);
    if (!item || !need_layout(included))
        return false;
    item->link = &included->layout->file;
    item->link->link = item;
    item->link->node = open;
    return true;
}

void layout_supersede(cfgmux_node *kept, const cfgmux_node *dropped, bool overridden)
{
    entry *item = entry_of(dropped);
    if (!item)
        return;
    if (entry_of(kept))
        entry_of(kept)->earliest = NULL; /* a deferred entry takes itself for the only one */
    item->node = kept;
    item->overridden = overridden;
}

/* The node that won may itself have been overridden later. */
static void resolve_node(entry *item)
{
    cfgmux_node *winner = item->node;
    while (entry_of(winner)->node != winner)
        winner = entry_of(winner)->node;
    while (item->node != winner) {
        entry *next = entry_of(item->node);
        item->node = winner;
        item = next;
    }
}

/* Counts the entry among the pieces of each group that its name or header passes through. */
static bool add_to_pieces(const entry *item)
{
    const bool is_header = entry_is_section(item);
    const cfgmux_node *end = is_header ? NULL : item->parent->node;
    for (const cfgmux_node *node = is_header ? item->node : item->node->parent; node != end;
         node = node->parent) {
        entry *own = entry_of(node);
        if (!own->pieces)
            own->pieces = arena_zeroed(&item->source->doc->pool, sizeof *own->pieces);
        if (!own->pieces)
            return false;
        const entry **first = is_header ? &own->pieces->first_header : &own->pieces->first_key;
        *first = *first ? *first : item;
        *(is_header ? &own->pieces->last_header : &own->pieces->last_key) = item;
    }
    return true;
}

static bool link_entries(entry *file)
{
    const bool has_prefixes = capabilities_of(file->source->format)->has_prefixes;
    for (entry *item = entry_walk(file); item; item = entry_walk(item)) {
        find_separator(item);
        if (item->kind == ENTRY_INCLUDE && !link_entries(item->link))
            return false;
        if (!entry_is_value(item))
            continue;
        resolve_node(item);
        entry *own = entry_of(item->node);
        if (!own->earliest)
            own->earliest = item;
        if (!item->overridden)
            own->latest = item;
        if (has_prefixes && !add_to_pieces(item))
            return false;
    }
    return true;
}

bool layout_finish(cfgmux_doc *doc)
{
    if (!need_layout(&doc->main))
        return false;
    entry *file = &doc->main.layout->file;
    /* A root that is not indented follows the same rules as one document of several. */
    if (!file->node && capabilities_of(doc->main.format)->indent_matters)
        file->form = CFGMUX_DOCUMENTS;
    return link_entries(file) && comments_assign(doc);
}
