/* The hash tables of large groups give what a scan gives, however the group changes. */
#include "support.h"

#include "base/slice.h"
#include "tree/change.h"
#include "tree/doc.h"
#include "tree/index.h"

typedef struct word {
    char text[8];
} word;

static word random_word(random_source *random, size_t choices)
{
    word made;
    snprintf(made.text, sizeof made.text, "w%u", (unsigned)random_below(random, choices) % 100);
    return made;
}

static cfgmux_node *random_child(random_source *random, const cfgmux_node *group)
{
    cfgmux_node *child = node_first(group);
    for (size_t skip = child ? random_below(random, group->length) : 0; skip > 0; skip--)
        child = node_next(child);
    return child;
}

static void give_tag(random_source *random, cfgmux_doc *doc, cfgmux_node *group)
{
    const word text = random_word(random, 12);
    cfgmux_node *old = index_member(group, TEXT("@tag"));
    cfgmux_node *tag = node_new(doc, TEXT("@tag"), CFGMUX_STRING, text_from(text.text), NULL);
    if (random_below(random, 2))
        node_set_tag(group, random_below(random, 4) ? tag : NULL);
    else if (!old)
        ck_assert(node_insert(group, NULL, tag));
    else if (random_below(random, 2))
        ck_assert(node_assign(old, CFGMUX_STRING, CFGMUX_BARE, text_from(text.text)));
    else
        ck_assert(node_remove(old));
}

static void change(random_source *random, cfgmux_doc *doc)
{
    cfgmux_node *child = random_child(random, doc->root);
    const cfgmux_kind kind = random_below(random, 3) ? CFGMUX_GROUP : CFGMUX_INT;
    const size_t action = child ? random_below(random, 10) : 0;
    if (action < 4) {
        const word name = random_word(random, random_below(random, 2) ? 3 : 40);
        cfgmux_node *node = node_new(doc, text_from(name.text), kind, TEXT("1"), NULL);
        ck_assert(node_insert(doc->root, action == 3 ? child : NULL, node));
    } else if (action < 7) {
        ck_assert(node_remove(child));
    } else if (action == 7) {
        ck_assert(node_assign(child, kind, CFGMUX_BARE, TEXT("2")));
    } else if (child->kind == CFGMUX_GROUP) {
        give_tag(random, doc, child);
    }
}

static void expect_same(matches found, matches scanned)
{
    const matches whole = found;
    size_t count = 0;
    for (const cfgmux_node *node; (node = matches_next(&scanned)); count++) {
        ck_assert(matches_next(&found) == node && matches_at(&whole, count) == node &&
                  matches_place_of(&whole, node) == count);
    }
    ck_assert(!matches_next(&found) && !matches_at(&whole, count));
    ck_assert_uint_eq(matches_count(&whole), count);
}

START_TEST(a_table_agrees_with_a_scan)
{
    random_source random = {7};
    for (int round = 0; round < 20; round++) {
        char text[1000] = "";
        for (int i = 0; i < 40; i++)
            snprintf(text + strlen(text), 32, i % 4 ? "w%d w%d {\n}\n" : "w%d %d\n", i % 5, i % 7);
        cfgmux_doc *doc = load_or_fail("gcfg", text, 0);
        for (int step = 0; step < 150; step++) {
            const word name = random_word(&random, 5), tag = random_word(&random, 12);
            matches scan = {.scanning = true,
                            .candidate = node_first(doc->root),
                            .name = text_from(name.text),
                            .tag = step % 2 ? text_from(tag.text) : NO_TEXT};
            expect_same(index_find(doc->root, scan.name, scan.tag), scan);
            scan.parameters_only = true;
            if (step % 10 == 0)
                expect_same(index_parameters(doc->root), scan);
            change(&random, doc);
        }
        cfgmux_doc_free(doc);
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("index", a_table_agrees_with_a_scan);
}
