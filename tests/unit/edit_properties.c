/* Random edits on randomly laid out documents, checked against a model of the tree. */
#include "support.h"

#include <cfgmux/edit.h>

#include <stdarg.h>

enum {
    DOCUMENTS = 60,
    EDITS = 12,
    MOST_ITEMS = 400,
    TEXT_SIZE = 1 << 15
};

typedef struct dialect {
    const char *name, *header, *marker;
    const char *assign, *name_quote, *quote;
    const char *separator;      /* within a line; NULL if groups cannot be on one */
    const char *list_separator; /* NULL if there are no lists */
    bool objects, sections, root_values, trailing_comments, line_commas;
} dialect;

static const dialect dialects[] = {
    {"inn", "", "#", ": ", "", "", "; ", " ", false, false, true, true, false},
    {"gcfg", "", "#", " ", "", "\"", NULL, NULL, false, false, true, true, false},
    {"sc", "", "//", ": ", "", "\"", ", ", ", ", true, false, true, true, false},
    {"json", "", "//", ": ", "\"", "\"", ", ", ",", true, false, true, true, true},
    {"sini", ";sINI1", ";", "=", "", "", NULL, NULL, false, true, false, false, false},
    {"ini", "", ";", " = ", "", "", NULL, NULL, false, true, true, false, false},
};

/* Item N is named kN_, and its value starts as vN_. Item 0 is the root. */
typedef struct item {
    cfgmux_kind kind;
    size_t parent, depth, first, next;
    char value[24];
    bool deleted;
} item;

typedef struct world {
    const dialect *format;
    random_source random;
    item items[MOST_ITEMS];
    size_t count, comments;
    const char *newline, *unit;
    char text[TEXT_SIZE];
} world;

static bool one_in(world *w, size_t chances)
{
    return random_below(&w->random, chances) == 0;
}

/* ---- The model ---- */

/* Puts a new item last, or before the groups where the format wants that. */
static size_t add_item(world *w, size_t parent, cfgmux_kind kind)
{
    const size_t id = w->count++;
    ck_assert_uint_lt(id, MOST_ITEMS);
    const bool early = kind != CFGMUX_GROUP && (w->format->sections || *w->format->name == 'i');
    size_t *link = &w->items[parent].first;
    while (*link && !(early && w->items[*link].kind == CFGMUX_GROUP))
        link = &w->items[*link].next;
    w->items[id] = (item){kind, parent, w->items[parent].depth + 1, .next = *link};
    snprintf(w->items[id].value, sizeof w->items[id].value, "v%zu_", id);
    return *link = id;
}

static void delete_item(world *w, size_t id)
{
    while (w->items[id].first)
        delete_item(w, w->items[id].first);
    size_t *link = &w->items[w->items[id].parent].first;
    while (*link != id)
        link = &w->items[*link].next;
    *link = w->items[id].next;
    w->items[id].deleted = true;
}

static cfgmux_kind random_kind(world *w, size_t parent)
{
    const item *outer = &w->items[parent];
    if (outer->kind == CFGMUX_LIST && !w->format->objects)
        return CFGMUX_STRING;
    if (outer->depth < (w->format->sections ? 1 : 3) &&
        (one_in(w, 3) || (parent == 0 && !w->format->root_values)))
        return CFGMUX_GROUP;
    return w->format->list_separator && outer->depth < 3 && one_in(w, 5) ? CFGMUX_LIST
                                                                         : CFGMUX_STRING;
}

static void grow(world *w, size_t parent)
{
    for (size_t left = random_below(&w->random, 5); left > 0; left--) {
        const size_t id = add_item(w, parent, random_kind(w, parent));
        if (w->items[id].kind != CFGMUX_STRING)
            grow(w, id);
    }
}

static void assert_text(cfgmux_text text, const char *expected, const char *document)
{
    ck_assert_msg(text.length == strlen(expected) && !memcmp(text.data, expected, text.length),
                  "expected %s in:\n%.1500s", expected, document);
}

static void assert_matches(const world *w, size_t id, const cfgmux_node *node, const char *document)
{
    const item *expected = &w->items[id];
    ck_assert_msg(node && cfgmux_kind_of(node) == expected->kind, "%zu in:\n%.1500s", id, document);
    char name[24];
    snprintf(name, sizeof name, "k%zu_", id);
    if (id > 0 && w->items[expected->parent].kind == CFGMUX_GROUP)
        assert_text(cfgmux_name_of(node), name, document);
    if (expected->kind == CFGMUX_STRING)
        assert_text(cfgmux_text_of(node), expected->value, document);
    const cfgmux_node *child = cfgmux_first(node);
    for (size_t inner = expected->first; inner; inner = w->items[inner].next) {
        assert_matches(w, inner, child, document);
        child = cfgmux_next(child);
    }
    ck_assert_ptr_null(child);
}

static void assert_reads_as_model(const world *w, const char *text)
{
    cfgmux_doc *doc = load_or_fail(w->format->name, text, 0);
    assert_matches(w, 0, cfgmux_root(doc), text);
    cfgmux_doc_free(doc);
}

static const cfgmux_node *node_of(const world *w, size_t id, const cfgmux_doc *doc)
{
    if (id == 0)
        return cfgmux_root(doc);
    const cfgmux_node *node = cfgmux_first(node_of(w, w->items[id].parent, doc));
    for (size_t at = w->items[w->items[id].parent].first; at != id; at = w->items[at].next)
        node = cfgmux_next(node);
    return node;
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
    if (w->format->trailing_comments && one_in(w, 5))
        put(w, "  %s t%zu_", w->format->marker, w->comments++);
    put(w, "%s", w->newline);
    while (one_in(w, 3)) {
        if (one_in(w, 2))
            put(w, "%s c%zu_", w->format->marker, w->comments++);
        put(w, "%s", w->newline);
    }
    for (size_t level = 0; level < depth && !w->format->sections; level++)
        put(w, "%s", w->unit);
}

static void put_item(world *w, size_t id);

static void put_children(world *w, size_t id, bool one_line)
{
    const dialect *format = w->format;
    const item *outer = &w->items[id];
    const bool commas = format->line_commas || (format->objects && one_in(w, 2));
    const char *separator = outer->kind == CFGMUX_LIST ? format->list_separator : format->separator;
    for (size_t at = outer->first; at; at = w->items[at].next) {
        const size_t next = w->items[at].next;
        if (at == outer->first && !one_line)
            put_break(w, outer->depth + format->objects);
        put_item(w, at);
        const bool may_share =
            separator && (format->objects || w->items[next].kind != CFGMUX_GROUP);
        if (next && may_share && (one_line || one_in(w, 6))) {
            put(w, "%s", separator);
            continue;
        }
        put(w, "%s", commas && (next || one_in(w, 4)) ? "," : "");
        if (next)
            put_break(w, outer->depth + format->objects);
    }
}

static void put_item(world *w, size_t id)
{
    const dialect *format = w->format;
    const item *it = &w->items[id];
    if (it->kind == CFGMUX_GROUP && format->sections) {
        put(w, "[k%zu_]", id);
        put_children(w, id, false);
        return;
    }
    if (id > 0 && w->items[it->parent].kind == CFGMUX_GROUP)
        put(w, "%sk%zu_%s%s", format->name_quote, id, format->name_quote,
            it->kind == CFGMUX_GROUP && !format->objects ? " " : format->assign);
    if (it->kind == CFGMUX_STRING) {
        put(w, "%s%s%s", format->quote, it->value, format->quote);
        return;
    }
    const bool one_line = format->separator && one_in(w, 3);
    const char *padding = one_line && one_in(w, 2) ? " " : "";
    put(w, "%c%s", it->kind == CFGMUX_LIST ? '[' : '{', padding);
    put_children(w, id, one_line);
    if (!one_line)
        put_break(w, id ? it->depth + format->objects - 1 : 0);
    put(w, "%s%c", padding, it->kind == CFGMUX_LIST ? ']' : '}');
}

static world *new_world(const dialect *format, uint64_t seed)
{
    static const char *const newlines[] = {"\n", "\n", "\r\n", "\r"};
    static const char *const units[] = {"  ", "\t", "    ", ""};
    world *w = calloc(1, sizeof *w);
    ck_assert_ptr_nonnull(w);
    w->format = format;
    w->random.state = seed;
    w->newline = newlines[random_below(&w->random, 4)];
    w->unit = units[random_below(&w->random, 4)];
    w->items[w->count++].kind = CFGMUX_GROUP;
    grow(w, 0);
    put(w, "%s", format->header);
    if (format->objects)
        put_item(w, 0);
    else
        put_children(w, 0, false);
    if (!one_in(w, 4))
        put_break(w, 0);
    return w;
}

/* ---- Edits ---- */

typedef enum action {
    SET,
    ADD,
    DELETE,
    COMMENT
} action;

typedef struct edit {
    action what;
    size_t id;
    cfgmux_kind kind; /* of what is added */
    cfgmux_comment_place place;
} edit;

static edit random_edit(world *w)
{
    edit change = {.what = (action)random_below(&w->random, 4)};
    do
        change.id = random_below(&w->random, w->count);
    while (w->items[change.id].deleted);
    const bool scalar = w->items[change.id].kind == CFGMUX_STRING;
    if (change.what <= ADD || (change.what == DELETE && change.id == 0))
        change.what = scalar ? SET : ADD;
    change.kind = random_kind(w, change.id);
    change.place = (cfgmux_comment_place)random_below(&w->random, scalar ? 2 : 3);
    if (change.place == CFGMUX_TRAILING && (change.id == 0 || !w->format->trailing_comments))
        change.place = CFGMUX_BEFORE;
    return change;
}

static void apply(const world *w, edit change, cfgmux_doc *doc)
{
    const cfgmux_node *node = node_of(w, change.id, doc);
    char name[24], value[24];
    snprintf(name, sizeof name, "k%zu_", w->count);
    snprintf(value, sizeof value, "%c%zu_", change.what == SET ? 'w' : 'v', w->count);
    const cfgmux_text text = {value, change.kind == CFGMUX_STRING ? strlen(value) : 0};
    cfgmux_status status;
    if (change.what == SET)
        status = cfgmux_set(doc, node, NULL, value, NULL);
    else if (change.what == ADD)
        status = cfgmux_insert(doc, node, NULL, (cfgmux_text){name, strlen(name)}, change.kind,
                               text, NULL, NULL);
    else if (change.what == DELETE)
        status = cfgmux_delete(doc, node, NULL, NULL);
    else
        status = cfgmux_set_comment(doc, node, change.place, "new } \" remark", NULL);
    ck_assert_int_eq(status, CFGMUX_OK);
}

static void apply_to_model(world *w, edit change)
{
    item *it = &w->items[change.id];
    if (change.what == SET)
        snprintf(it->value, sizeof it->value, "w%zu_", w->count);
    else if (change.what == ADD)
        add_item(w, change.id, change.kind);
    else if (change.what == DELETE)
        delete_item(w, change.id);
}

static bool is_subsequence(const char *part, const char *whole, const char *ignored)
{
    for (; *part; part++) {
        if (strchr(ignored, *part))
            continue;
        if (!(whole = strchr(whole, *part)))
            return false;
        whole++;
    }
    return true;
}

static void assert_only_value_changed(const char *before, const char *after, const char *old,
                                      const char *fresh)
{
    size_t same = 0;
    while (before[same] && before[same] == after[same])
        same++;
    while (same > 0 && strchr("vw0123456789", before[same - 1]))
        same--;
    if (strcmp(old, fresh) != 0) {
        ck_assert(!strncmp(before + same, old, strlen(old)));
        ck_assert_str_eq(before + same + strlen(old), after + same + strlen(fresh));
    }
}

/* The lines that differ, once those that both texts start and end with are set aside. */
static size_t changed_lines(const world *w, const char *before, const char *after)
{
    size_t start = 0, end = strlen(before), other_end = strlen(after), lines = 0;
    while (before[start] && before[start] == after[start])
        start++;
    for (; end > start && other_end > start && before[end - 1] == after[other_end - 1]; end--)
        other_end--;
    for (size_t at = start; at < end; at++)
        lines += before[at] == *w->newline;
    return lines;
}

static void assert_bytes_kept(const world *w, edit change, const char *old, const char *after)
{
    const char *before = w->text;
    bool kept = true;
    if (change.what == SET)
        assert_only_value_changed(before, after, old, w->items[change.id].value);
    else if (change.what == ADD)
        kept = is_subsequence(before, after, " ") && changed_lines(w, before, after) == 0;
    else if (change.what == DELETE)
        kept = is_subsequence(after, before, "");
    else
        kept = strstr(after, "new } \" remark");
    ck_assert_msg(kept, "edit %d of %zu:\n%.1500s\nbecame:\n%.1500s", change.what, change.id,
                  before, after);
}

START_TEST(edits_equal_those_on_the_tree)
{
    for (uint64_t seed = 0; seed < DOCUMENTS; seed++) {
        world *w = new_world(&dialects[_i], seed);
        cfgmux_doc *all_at_once = load_or_fail(w->format->name, w->text, CFGMUX_KEEP_LAYOUT);
        for (int step = 0; step < EDITS; step++) {
            const edit change = random_edit(w);
            const item old = w->items[change.id];
            cfgmux_doc *doc = load_or_fail(w->format->name, w->text, CFGMUX_KEEP_LAYOUT);
            apply(w, change, doc);
            apply(w, change, all_at_once);
            apply_to_model(w, change);

            char *after = save_or_fail(doc, NULL, 0), *total = save_or_fail(all_at_once, NULL, 0);
            assert_reads_as_model(w, after);
            assert_reads_as_model(w, total);
            assert_bytes_kept(w, change, old.value, after);
            snprintf(w->text, sizeof w->text, "%s", after);
            free(after);
            free(total);
            cfgmux_doc_free(doc);
        }
        cfgmux_doc_free(all_at_once);
        free(w);
    }
}
END_TEST

static char *tidied(const world *w, const char *text)
{
    cfgmux_doc *doc = load_or_fail(w->format->name, text, CFGMUX_KEEP_LAYOUT);
    char *result = save_or_fail(doc, NULL, CFGMUX_TIDY);
    cfgmux_doc_free(doc);
    return result;
}

START_TEST(tidying_settles_and_keeps_values_and_comments)
{
    for (uint64_t seed = 0; seed < DOCUMENTS; seed++) {
        world *w = new_world(&dialects[_i], seed);
        char *once = tidied(w, w->text), *twice = tidied(w, once);
        assert_reads_as_model(w, once);
        ck_assert_str_eq(once, twice);
        ck_assert(is_subsequence(w->text, once, " \t\r\n,;"));
        ck_assert(is_subsequence(once, w->text, " \t\r\n,"));
        free(once);
        free(twice);
        free(w);
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("edit properties");
    TCase *formats = tcase_create("formats");
    const int count = (int)(sizeof dialects / sizeof *dialects);
    tcase_set_timeout(formats, 120);
    tcase_add_loop_test(formats, edits_equal_those_on_the_tree, 0, count);
    tcase_add_loop_test(formats, tidying_settles_and_keeps_values_and_comments, 0, count);
    suite_add_tcase(suite, formats);
    return suite;
}
