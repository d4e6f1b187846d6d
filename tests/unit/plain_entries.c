/* The shortcut for plain entries reads what the productions do. Keeping the layout turns it off. */
#include "support.h"

#include "tree/node.h"

#include <cfgmux/format.h>

#define PICK(random, array) (array)[random_below(random, sizeof(array) / sizeof *(array))]

typedef struct dialect {
    const char *name, *head, *quote, *sign, *comma, *tail;
} dialect;

static const dialect dialects[] = {
    {"inn", "g {", "", ": ", "", "}"},     {"gcfg", "g {", "", " ", "", "}"},
    {"sc", "{", "", ": ", "", "}"},        {"sc", "{", "", ":", ",", "}"},
    {"json", "{", "\"", "\": ", ",", "}"}, {"ini", "[s]", "", "=", "", "\n[t]"},
    {"ini", "[s]", "", " = ", "", ""},     {"sini", ";sINI1\n[s]", "", "=", "", "[t]"},
};

static const char *const names[] = {"a", "Port", "hostname", "max_size", "x1", "averyveryLongname"};
static const char *const values[] = {"1", "0", "12.50", "true", "false", "\"\"", "\"a b # é\""};
static const char *const gaps[] = {"\n", "\n\t", "\r\n    ", "\n            "};
static const char *const oddities[] = {" ", "\t", "-",  ".", "0", "e1", "$",     "\\", "\"", "#",
                                       ";", ",",  "\n", ":", "=", ">>", "\n  x", "\r", "é"};

static void add(char *text, random_source *random, const char *piece)
{
    const char *oddity = random_below(random, 24) ? "" : PICK(random, oddities);
    const size_t used = strlen(text);
    snprintf(text + used, 1024 - used, "%s%s", piece, oddity);
}

static void compose(char *text, random_source *random, const dialect *in)
{
    const char *gap = PICK(random, gaps);
    add(text, random, in->head);
    for (size_t count = 1 + random_below(random, 4); count > 0; count--) {
        const char *const pieces[] = {gap,
                                      in->quote,
                                      PICK(random, names),
                                      in->sign,
                                      PICK(random, values),
                                      count > 1 ? in->comma : "\n"};
        for (size_t i = 0; i < sizeof pieces / sizeof *pieces; i++)
            add(text, random, pieces[i]);
    }
    add(text, random, in->tail);
}

static bool same_places(const cfgmux_node *a, const cfgmux_node *b)
{
    for (const cfgmux_node *x = a, *y = b; x; x = node_walk(a, x), y = node_walk(b, y)) {
        if (node_offset(x) != node_offset(y) || node_value_offset(x) != node_value_offset(y) ||
            node_style(x) != node_style(y))
            return false;
    }
    return true;
}

START_TEST(the_shortcut_changes_nothing)
{
    random_source random = {11};
    cfgmux_options *options = cfgmux_options_new();
    size_t valid = 0;
    for (int round = 0; round < 40000; round++) {
        const dialect *in = &PICK(&random, dialects);
        char text[1024] = "";
        compose(text, &random, in);
        const unsigned strict = round % 4 ? 0 : CFGMUX_STRICT;
        cfgmux_doc *quick, *slow;
        cfgmux_options_set(options, "from", in->name, NULL);
        cfgmux_options_set_flags(options, strict, NULL);
        const cfgmux_status status = cfgmux_load(text, strlen(text), options, &quick, NULL);
        cfgmux_options_set_flags(options, strict | CFGMUX_KEEP_LAYOUT, NULL);
        if (status != cfgmux_load(text, strlen(text), options, &slow, NULL) ||
            (!status && !(node_equal(cfgmux_root(quick), cfgmux_root(slow)) &&
                          same_places(cfgmux_root(quick), cfgmux_root(slow)))))
            ck_abort_msg("%s reads differently:\n%s", in->name, text);
        valid += !status;
        cfgmux_doc_free(quick);
        cfgmux_doc_free(slow);
    }
    cfgmux_options_free(options);
    ck_assert_uint_gt(valid, 20000);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("plain entries", the_shortcut_changes_nothing);
}
