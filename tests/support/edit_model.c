#include "edit_model.h"

#include <stdarg.h>

const dialect dialects[DIALECT_COUNT] = {
    {"inn", BLOCKS, TRAILING | VALUES_FIRST, "#", ": ", "\"v", "\"", "; ", " ", ""},
    {"gcfg", BLOCKS, TRAILING | QUOTED_VALUES, "#", " ", "\"\\u+000076", "\"", NULL, NULL, ""},
    {"sc", OBJECTS, TRAILING | QUOTED_VALUES, "//", ": ", "\"\\u0076", "\"", ", ", ", ", ""},
    {"json", OBJECTS, TRAILING | LINE_COMMAS | QUOTED_NAMES | QUOTED_VALUES, "//", ": ",
     "\"\\u0076", "\"", ", ", ",", ""},
    {"toml", TABLES, TRAILING | LINE_COMMAS | QUOTED_VALUES, "#", " = ", "\"\\u0076", "\"", ", ",
     ", ", ""},
    {"yaml", OUTLINE, TRAILING | LINE_COMMAS, "#", ": ", "\"\\x76", "\"", ", ", ", ", ""},
    {"sini", SECTIONS, NEEDS_GROUP, ";", "=", "v", "", NULL, NULL, ";sINI1"},
    {"ini", SECTIONS, VALUES_FIRST, ";", " = ", "\"v", "\"", NULL, NULL, ""},
    {"git", SECTIONS, NEEDS_GROUP | TRAILING, "#", " = ", "\"v\"", "", NULL, NULL, ""},
    {"systemd", SECTIONS, NEEDS_GROUP, "#", "=", "v", "", NULL, NULL, ""},
    {"configparser", SECTIONS, NEEDS_GROUP, "#", " = ", "v", "", NULL, NULL, ""},
    {"mysql", SECTIONS, NEEDS_GROUP | TRAILING, "#", "=", "'v", "'", NULL, NULL, ""},
    {"php", SECTIONS, VALUES_FIRST | TRAILING, ";", " = ", "'v", "'", NULL, NULL, ""},
    {"samba", SECTIONS, NEEDS_GROUP, ";", " = ", "v", "", NULL, NULL, ""},
    {"postgresql", FLAT, TRAILING, "#", " = ", "'\\166", "'", NULL, NULL, ""},
    {"sh", FLAT, TRAILING, "#", "=", "\\v", "", "; ", NULL, ""},
    {"env", FLAT, TRAILING, "#", "=", "'v", "'", NULL, NULL, ""},
    {"properties", FLAT, 0, "#", " = ", "\\u0076", "", NULL, NULL, ""},
};

static bool has(const world *w, unsigned trait)
{
    return w->format->traits & trait;
}

static bool has_objects(const world *w)
{
    return w->format->nests >= OBJECTS;
}

bool one_in(world *w, size_t chances)
{
    return random_below(&w->random, chances) == 0;
}

/* ---- The model ---- */

size_t random_item(world *w)
{
    size_t id;
    do
        id = random_below(&w->random, w->count);
    while (w->items[id].deleted);
    return id;
}

static size_t depth_of(const world *w, size_t id)
{
    return id == 0 ? 0 : 1 + depth_of(w, w->items[id].parent);
}

bool is_within(const world *w, size_t id, size_t outer)
{
    return id == outer || (id != 0 && is_within(w, w->items[id].parent, outer));
}

static void link_item(world *w, size_t id, size_t parent, size_t before)
{
    const bool has_headers = w->format->nests == TABLES && parent == 0;
    const bool early = w->items[id].kind != CFGMUX_GROUP && (has(w, VALUES_FIRST) || has_headers);
    size_t *link = &w->items[parent].first;
    while (*link && *link != before && !(early && w->items[*link].kind == CFGMUX_GROUP))
        link = &w->items[*link].next;
    w->items[id].parent = parent;
    w->items[id].next = *link;
    *link = id;
}

static void unlink_item(world *w, size_t id)
{
    size_t *link = &w->items[w->items[id].parent].first;
    while (*link != id)
        link = &w->items[*link].next;
    *link = w->items[id].next;
}

size_t add_item(world *w, size_t parent, cfgmux_kind kind)
{
    const size_t id = w->count++;
    ck_assert_uint_lt(id, MOST_ITEMS);
    w->items[id] = (item){.kind = kind};
    snprintf(w->items[id].name, WORD_SIZE, "k%zux", id);
    snprintf(w->items[id].value, WORD_SIZE, "v%zu_", id);
    link_item(w, id, parent, 0);
    return id;
}

size_t copy_item(world *w, size_t id, size_t parent)
{
    const item original = w->items[id];
    const size_t copy = add_item(w, parent, original.kind);
    memcpy(w->items[copy].value, original.value, WORD_SIZE);
    w->items[copy].is_odd = original.is_odd;
    for (size_t child = original.first; child; child = w->items[child].next)
        memcpy(w->items[copy_item(w, child, copy)].name, w->items[child].name, WORD_SIZE);
    return copy;
}

void move_item(world *w, size_t id, size_t parent, size_t before)
{
    unlink_item(w, id);
    link_item(w, id, parent, before);
}

void delete_item(world *w, size_t id)
{
    while (w->items[id].first)
        delete_item(w, w->items[id].first);
    unlink_item(w, id);
    w->items[id].deleted = true;
}

bool may_hold(const world *w, size_t parent, cfgmux_kind kind)
{
    if (w->items[parent].kind != CFGMUX_GROUP)
        return w->items[parent].kind == CFGMUX_LIST && (has_objects(w) || kind == CFGMUX_STRING);
    if (kind == CFGMUX_GROUP)
        return w->format->nests > SECTIONS || (w->format->nests == SECTIONS && parent == 0);
    if (kind == CFGMUX_LIST)
        return w->format->list_separator;
    return parent != 0 || !has(w, NEEDS_GROUP);
}

cfgmux_kind random_kind(world *w, size_t parent)
{
    if (parent == 0 && has(w, NEEDS_GROUP))
        return CFGMUX_GROUP;
    if (depth_of(w, parent) >= 3)
        return CFGMUX_STRING;
    if (may_hold(w, parent, CFGMUX_GROUP) && one_in(w, 3))
        return CFGMUX_GROUP;
    return may_hold(w, parent, CFGMUX_LIST) && one_in(w, 5) ? CFGMUX_LIST : CFGMUX_STRING;
}

static void grow(world *w, size_t parent)
{
    for (size_t left = random_below(&w->random, 5); left > 0; left--) {
        const size_t id = add_item(w, parent, random_kind(w, parent));
        if (w->items[id].kind == CFGMUX_STRING)
            w->items[id].is_odd = one_in(w, 2);
        else
            grow(w, id);
    }
}

/* ---- Comparing it with a document ---- */

/* Tables follow the values beside them, so there a member is known by its name alone. */
static const cfgmux_node *child_for(const world *w, size_t id, const cfgmux_node *parent)
{
    const item *outer = &w->items[w->items[id].parent];
    if (w->format->nests == TABLES && outer->kind == CFGMUX_GROUP)
        return cfgmux_member(parent, w->items[id].name);
    const cfgmux_node *node = cfgmux_first(parent);
    for (size_t at = outer->first; at != id; at = w->items[at].next)
        node = cfgmux_next(node);
    return node;
}

const cfgmux_node *node_of(const world *w, size_t id, const cfgmux_doc *doc)
{
    return id == 0 ? cfgmux_root(doc) : child_for(w, id, node_of(w, w->items[id].parent, doc));
}

static void assert_text(cfgmux_text text, const char *expected, const char *document)
{
    ck_assert_msg(text.length == strlen(expected) && !memcmp(text.data, expected, text.length),
                  "expected %s in:\n%.1500s", expected, document);
}

static void assert_spelling_kept(const world *w, const item *odd, const char *document)
{
    char spelling[2 * WORD_SIZE];
    snprintf(spelling, sizeof spelling, "%s%s%s", w->format->odd_open, odd->value + 1,
             w->format->odd_close);
    size_t expected = 0, found = 0;
    for (const item *other = w->items; other < w->items + w->count; other++)
        expected += !other->deleted && strcmp(other->value, odd->value) == 0;
    for (const char *at = document; (at = strstr(at, spelling)); at++)
        found++;
    ck_assert_msg(found == expected, "expected %zu of %s in:\n%.1500s", expected, spelling,
                  document);
}

static void assert_matches(const world *w, size_t id, const cfgmux_node *node, const char *document)
{
    const item *expected = &w->items[id];
    ck_assert_msg(node && cfgmux_kind_of(node) == expected->kind, "%zu in:\n%.1500s", id, document);
    if (id > 0 && w->items[expected->parent].kind == CFGMUX_GROUP)
        assert_text(cfgmux_name_of(node), expected->name, document);
    if (expected->kind == CFGMUX_STRING)
        assert_text(cfgmux_text_of(node), expected->value, document);
    if (expected->is_odd)
        assert_spelling_kept(w, expected, document);
    size_t count = 0;
    for (size_t inner = expected->first; inner; inner = w->items[inner].next, count++)
        assert_matches(w, inner, child_for(w, inner, node), document);
    ck_assert_uint_eq(cfgmux_count(node), count);
}

void assert_reads_as_model(const world *w, const char *text)
{
    cfgmux_doc *doc = load_or_fail(w->format->name, text, 0);
    assert_matches(w, 0, cfgmux_root(doc), text);
    cfgmux_doc_free(doc);
}

/* ---- Writing it out ---- */

static void CFGMUX_PRINTF(2, 3) put(world *w, const char *format, ...)
{
    const size_t used = strlen(w->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(w->text + used, sizeof w->text - used, format, arguments);
    va_end(arguments);
}

/* Ends the line, and adds empty lines and comments at random. Comments on their own lines are cN_,
 * and those after something else tN_. */
static void put_break(world *w, size_t depth)
{
    if (has(w, TRAILING) && one_in(w, 5))
        put(w, "  %s t%zu_", w->format->marker, w->comments++);
    put(w, "%s", w->newline);
    while (one_in(w, 3)) {
        if (one_in(w, 2))
            put(w, "%s c%zu_", w->format->marker, w->comments++);
        put(w, "%s", w->newline);
    }
    for (size_t level = 0; level < depth && w->format->nests > SECTIONS; level++)
        put(w, "%s", w->unit);
}

static void put_item(world *w, size_t id, bool in_brackets);

/* In an outline, the children of `id` each start a line, or the first follows a dash. */
static void put_indented(world *w, size_t id)
{
    const item *outer = &w->items[id];
    const bool is_element = id > 0 && w->items[outer->parent].kind == CFGMUX_LIST;
    for (size_t at = outer->first; at; at = w->items[at].next) {
        if (at == outer->first && is_element && one_in(w, 2))
            put(w, "%s", w->unit + strlen("- "));
        else
            put_break(w, depth_of(w, id));
        put(w, "%s", outer->kind == CFGMUX_LIST ? "- " : "");
        put_item(w, at, false);
    }
}

static bool may_share_line(const world *w, size_t next, bool in_brackets)
{
    if (!next || !w->format->separator)
        return false;
    if (has_objects(w))
        return in_brackets;
    return w->items[next].kind != CFGMUX_GROUP;
}

static void put_children(world *w, size_t id, bool in_brackets, bool one_line)
{
    const dialect *format = w->format;
    const item *outer = &w->items[id];
    const size_t depth = depth_of(w, id) + (has_objects(w) && in_brackets);
    const bool commas = has_objects(w) && in_brackets && (has(w, LINE_COMMAS) || one_in(w, 2));
    const bool may_end_with_comma = format->nests != TABLES || outer->kind == CFGMUX_LIST;
    const char *separator = outer->kind == CFGMUX_LIST ? format->list_separator : format->separator;
    for (size_t at = outer->first; at; at = w->items[at].next) {
        const size_t next = w->items[at].next;
        if (at == outer->first && !one_line)
            put_break(w, depth);
        put_item(w, at, in_brackets);
        if (may_share_line(w, next, in_brackets) && (one_line || one_in(w, 6))) {
            put(w, "%s", separator);
            continue;
        }
        if (commas && (next || (may_end_with_comma && one_in(w, 4))))
            put(w, ",");
        if (next)
            put_break(w, depth);
    }
}

static void put_bracketed(world *w, size_t id)
{
    const bool is_list = w->items[id].kind == CFGMUX_LIST;
    const bool needs_one_line = w->format->nests == TABLES && !is_list;
    const bool one_line = needs_one_line || (w->format->separator && one_in(w, 3));
    const char *padding = one_line && one_in(w, 2) ? " " : "";
    put(w, "%c%s", is_list ? '[' : '{', padding);
    put_children(w, id, true, one_line);
    if (!one_line)
        put_break(w, id ? depth_of(w, id) + has_objects(w) - 1 : 0);
    put(w, "%s%c", padding, is_list ? ']' : '}');
}

static void put_item(world *w, size_t id, bool in_brackets)
{
    const dialect *format = w->format;
    const item *it = &w->items[id];
    const bool has_headers = format->nests == SECTIONS || format->nests == TABLES;
    if (it->kind == CFGMUX_GROUP && has_headers && it->parent == 0) {
        put(w, "[%s]", it->name);
        put_children(w, id, false, false);
        return;
    }
    const char *name_quote = has(w, QUOTED_NAMES) ? "\"" : "";
    const char *quote = has(w, QUOTED_VALUES) ? "\"" : "";
    const bool is_block = it->kind == CFGMUX_GROUP && format->nests == BLOCKS;
    const bool may_indent = format->nests == OUTLINE && !in_brackets && it->first;
    if (w->items[it->parent].kind == CFGMUX_GROUP)
        put(w, "%s%s%s%s", name_quote, it->name, name_quote, is_block ? " " : format->assign);
    if (it->is_odd)
        put(w, "%s%s%s", format->odd_open, it->value + 1, format->odd_close);
    else if (it->kind == CFGMUX_STRING)
        put(w, "%s%s%s", quote, it->value, quote);
    else if (may_indent && !one_in(w, 4))
        put_indented(w, id);
    else
        put_bracketed(w, id);
}

world *new_world(const dialect *format, uint64_t seed)
{
    static const char *const newlines[] = {"\n", "\n", "\r\n", "\r"};
    static const char *const units[] = {"  ", "    ", "\t", ""};
    world *w = calloc(1, sizeof *w);
    ck_assert_ptr_nonnull(w);
    w->format = format;
    w->random.state = seed;
    w->newline = newlines[random_below(&w->random, 4)];
    w->unit = units[random_below(&w->random, format->nests == OUTLINE ? 2 : 4)];
    w->items[w->count++].kind = CFGMUX_GROUP;
    grow(w, 0);
    put(w, "%s", format->header);
    if (format->nests == OBJECTS)
        put_bracketed(w, 0);
    else if (format->nests == OUTLINE)
        put_indented(w, 0);
    else
        put_children(w, 0, false, false);
    if (!one_in(w, 4))
        put_break(w, 0);
    return w;
}
