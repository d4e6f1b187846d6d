/* Random edits on randomly laid out documents, checked against a model of the tree. */
#include "edit_model.h"

#include "tree/doc.h"

#include <cfgmux/edit.h>

enum {
    DOCUMENTS = 40,
    EDITS = 12
};

/* ---- Edits ---- */

typedef enum action {
    SET,
    ADD,
    DELETE,
    COMMENT,
    RENAME,
    MOVE,
    COPY,
    ACTION_COUNT
} action;

typedef struct edit {
    action what;
    size_t id;
    size_t target, before; /* where it is moved or copied to */
    cfgmux_kind kind;      /* of what is added */
    cfgmux_comment_place place;
    char name[WORD_SIZE], value[WORD_SIZE]; /* the new ones */
} edit;

static bool is_possible(const world *w, const edit *change)
{
    const item *it = &w->items[change->id];
    switch (change->what) {
    case SET:
        return it->kind == CFGMUX_STRING;
    case ADD:
        return it->kind != CFGMUX_STRING;
    case DELETE:
        return change->id != 0;
    case COMMENT:
        if (change->place == CFGMUX_TRAILING)
            return change->id != 0 && w->format->traits & TRAILING;
        return change->place == CFGMUX_BEFORE || it->kind != CFGMUX_STRING;
    case RENAME:
        return change->id != 0 && w->items[it->parent].kind == CFGMUX_GROUP;
    default:
        if (change->what == COPY && w->count > MOST_ITEMS / 4)
            return false;
        return may_hold(w, change->target, it->kind) && !is_within(w, change->target, change->id);
    }
}

/* A child of the target that the item may go before, or 0. */
static size_t random_successor(world *w, const edit *change)
{
    const bool is_group = w->items[change->id].kind == CFGMUX_GROUP;
    size_t before = w->items[change->target].first;
    while (before && (before == change->id || one_in(w, 2)))
        before = w->items[before].next;
    const bool is_mixed = (w->items[before].kind == CFGMUX_GROUP) != is_group;
    return is_mixed && w->format->traits & VALUES_FIRST ? 0 : before;
}

static edit random_edit(world *w)
{
    edit change;
    do {
        change.what = (action)random_below(&w->random, ACTION_COUNT);
        change.id = random_item(w);
        change.target = random_item(w);
        change.place = (cfgmux_comment_place)random_below(&w->random, CFGMUX_AT_END + 1);
    } while (!is_possible(w, &change));
    change.kind = random_kind(w, change.id);
    change.before = random_successor(w, &change);
    const bool is_new = change.what == ADD || change.what == COPY;
    const size_t number = is_new ? w->count : ++w->comments;
    snprintf(change.name, WORD_SIZE, "%c%zux", is_new ? 'k' : 'n', number);
    snprintf(change.value, WORD_SIZE, "%c%zu_", is_new ? 'v' : 'w', number);
    return change;
}

static cfgmux_text text_of(const char *string)
{
    return (cfgmux_text){string, strlen(string)};
}

static cfgmux_status perform(const world *w, const edit *change, cfgmux_doc *doc,
                             cfgmux_report *report)
{
    const cfgmux_node *node = node_of(w, change->id, doc),
                      *target = node_of(w, change->target, doc);
    const cfgmux_node *before = change->before ? node_of(w, change->before, doc) : NULL;
    const cfgmux_text name = text_of(change->name);
    char end[WORD_SIZE];
    snprintf(end, sizeof end, "[%zu]", cfgmux_count(target));
    switch (change->what) {
    case SET:
        return cfgmux_set(doc, node, NULL, change->value, report);
    case ADD:
        return cfgmux_insert(doc, node, NULL, name, change->kind,
                             text_of(change->kind == CFGMUX_STRING ? change->value : ""), NULL,
                             report);
    case DELETE:
        return cfgmux_delete(doc, node, NULL, report);
    case COMMENT:
        return cfgmux_set_comment(doc, node, change->place, "new } \" remark", report);
    case RENAME:
        return cfgmux_move(doc, node, cfgmux_parent(node), node, name, NULL, report);
    case MOVE:
        return cfgmux_move(doc, node, target, before, name, NULL, report);
    default:
        return cfgmux_set_node(
            doc, target, cfgmux_kind_of(target) == CFGMUX_LIST ? end : change->name, node, report);
    }
}

/* Only tables have places that cannot take all that the model can. */
static void assert_fair_refusal(const world *w, const cfgmux_report *report)
{
    char *message = report_as_string(report);
    const bool is_listed = strstr(message, "a comment inside a group on one line") ||
                           strstr(message, "no place for such a comment") ||
                           strstr(message, "a value that is no group in a list of headers");
    ck_assert_msg(is_listed && w->format->nests == TABLES, "%s in:\n%.1500s", message, w->text);
    free(message);
}

static void assert_saves(const cfgmux_doc *doc, const char *expected)
{
    char *text = save_or_fail(doc, NULL, 0);
    ck_assert_msg(strcmp(text, expected) == 0, "expected:\n%.1500s\nfound:\n%.1500s", expected,
                  text);
    free(text);
}

/* Returns whether the edit was made. If not, the text must be as it was. */
static bool apply(const world *w, const edit *change, cfgmux_doc *doc)
{
    char *before = save_or_fail(doc, NULL, 0);
    cfgmux_report *report = cfgmux_report_new();
    const cfgmux_status status = perform(w, change, doc, report);
    if (status) {
        assert_fair_refusal(w, report);
        assert_saves(doc, before);
    }
    cfgmux_report_free(report);
    free(before);
    return !status;
}

static void apply_to_model(world *w, const edit *change)
{
    item *it = &w->items[change->id];
    if (change->what == SET) {
        memcpy(it->value, change->value, WORD_SIZE);
        it->is_odd = false;
    }
    if (change->what == RENAME || change->what == MOVE)
        memcpy(it->name, change->name, WORD_SIZE);
    if (change->what == ADD)
        add_item(w, change->id, change->kind);
    else if (change->what == DELETE)
        delete_item(w, change->id);
    else if (change->what == MOVE)
        move_item(w, change->id, change->target, change->before);
    else if (change->what == COPY)
        copy_item(w, change->id, change->target);
}

/* ---- What an edit leaves alone ---- */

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

/* Whether the texts differ, and only in that `fresh` stands where `old` did. */
static bool is_replacement(const char *before, const char *after, const char *old,
                           const char *fresh)
{
    bool differs = false;
    while (*before || *after) {
        const bool is_here =
            !strncmp(before, old, strlen(old)) && !strncmp(after, fresh, strlen(fresh));
        if (!is_here && *before != *after)
            return false;
        differs |= is_here;
        before += is_here ? strlen(old) : 1;
        after += is_here ? strlen(fresh) : 1;
    }
    return differs;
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

static size_t count_of(const char *text, const char *fragment)
{
    size_t count = 0;
    for (; (text = strstr(text, fragment)); text++)
        count++;
    return count;
}

static bool keeps_bytes(const world *w, const edit *change, const item *old, const char *after)
{
    const char *before = w->text;
    switch (change->what) {
    case SET:
        return old->is_odd || is_replacement(before, after, old->value, change->value);
    case RENAME:
        return is_replacement(before, after, old->name, change->name);
    case ADD:
    case COPY:
        return is_subsequence(before, after, " ") && changed_lines(w, before, after) == 0;
    case DELETE: /* what it leaves empty may need brackets */
        return is_subsequence(after, before, w->format->nests > OBJECTS ? " {}[]" : "");
    case COMMENT:
        return strstr(after, "new } \" remark");
    default: /* each value and each of the first comments ends with this */
        return count_of(after, "_") == count_of(before, "_");
    }
}

static void assert_renames_back(const world *w, edit change, const item *old, cfgmux_doc *doc)
{
    memcpy(change.name, old->name, WORD_SIZE);
    ck_assert(apply(w, &change, doc));
    assert_saves(doc, w->text);
}

/* Makes one edit on the latest text, and on a document that has had all the earlier ones. */
static void check_edit(world *w, cfgmux_doc *all_at_once)
{
    const edit change = random_edit(w);
    const item old = w->items[change.id];
    cfgmux_doc *doc = load_or_fail(w->format->name, w->text, CFGMUX_KEEP_LAYOUT);
    if (apply(w, &change, doc) && apply(w, &change, all_at_once)) {
        apply_to_model(w, &change);
        char *after = save_or_fail(doc, NULL, 0), *total = save_or_fail(all_at_once, NULL, 0);
        assert_reads_as_model(w, after);
        assert_reads_as_model(w, total);
        ck_assert_msg(keeps_bytes(w, &change, &old, after),
                      "edit %d of %zu:\n%.1500s\nbecame:\n%.1500s", change.what, change.id, w->text,
                      after);
        if (change.what == RENAME)
            assert_renames_back(w, change, &old, doc);
        ck_assert_uint_lt(strlen(after), sizeof w->text);
        snprintf(w->text, sizeof w->text, "%s", after);
        free(after);
        free(total);
    }
    cfgmux_doc_free(doc);
}

START_TEST(edits_equal_those_on_the_tree)
{
    for (uint64_t seed = 0; seed < DOCUMENTS; seed++) {
        world *w = new_world(&dialects[_i], seed);
        cfgmux_doc *doc = load_or_fail(w->format->name, w->text, CFGMUX_KEEP_LAYOUT);
        for (int step = 0; step < EDITS; step++)
            check_edit(w, doc);

        /* Each further edit would read the whole text back. */
        ck_assert_msg(!doc->is_fragile, "an ordinary layout is in doubt:\n%.1500s", w->text);
        cfgmux_doc_free(doc);
        free(w);
    }
}
END_TEST

/* ---- Rolling back ---- */

/* The last edit fails when it has made the first steps of its path. */
static cfgmux_status edit_and_fail(void *user, cfgmux_doc *doc, cfgmux_report *report)
{
    world *w = user;
    for (int step = 0; step < EDITS / 2; step++) {
        const edit change = random_edit(w);
        if (apply(w, &change, doc))
            apply_to_model(w, &change);
    }
    char *before = save_or_fail(doc, NULL, 0);
    assert_reads_as_model(w, before);
    const cfgmux_status status = cfgmux_set(doc, cfgmux_root(doc), "a.b.**.c", "x", report);
    assert_saves(doc, before);
    free(before);
    return status;
}

START_TEST(a_rollback_leaves_the_very_bytes)
{
    for (uint64_t seed = 0; seed < DOCUMENTS; seed++) {
        world *w = new_world(&dialects[_i], DOCUMENTS + seed), *doomed = malloc(sizeof *w);
        cfgmux_doc *doc = load_or_fail(w->format->name, w->text, CFGMUX_KEEP_LAYOUT);
        for (int round = 0; round < 3; round++) {
            char *before = save_or_fail(doc, NULL, 0);
            *doomed = *w;
            ck_assert_int_ne(cfgmux_transact(doc, edit_and_fail, doomed, NULL), CFGMUX_OK);
            assert_saves(doc, before);
            free(before);
            w->random = doomed->random;
            check_edit(w, doc);
            check_edit(w, doc);
        }
        cfgmux_doc_free(doc);
        free(doomed);
        free(w);
    }
}
END_TEST

/* ---- Tidying ---- */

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
    tcase_set_timeout(formats, 120);
    tcase_add_loop_test(formats, edits_equal_those_on_the_tree, 0, DIALECT_COUNT);
    tcase_add_loop_test(formats, a_rollback_leaves_the_very_bytes, 0, DIALECT_COUNT);
    tcase_add_loop_test(formats, tidying_settles_and_keeps_values_and_comments, 0, DIALECT_COUNT);
    suite_add_tcase(suite, formats);
    return suite;
}
