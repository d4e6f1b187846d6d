/* Edits far into a file, where entries are made only on demand, and the memory that edits keep. */
#include "support.h"

#include <cfgmux/edit.h>

#include <stdio.h>

enum {
    PADDING = 5000
};

static const struct {
    const char *format, *comment, *text;
} samples[] = {
    {"json", "//",
     "{\n  \"a\": {\n    \"x\": 0\n  },\n%s\n  \"g\": {\n    \"k\": \"v\",\n    \"n\": 1\n  },\n  "
     "\"h\": {\"k\": 1, \"k\": 2},\n  \"l\": [1, \"b\", 3]\n}\n"},
    {"inn", "#",
     "a {\n    x: 0\n}\n%s\ng {\n    k: \"v\"\n    n: 1\n}\nh { k: 1; k: 2 }\nl: [ 1 \"b\" 3 ]\n"},
    {"ini", ";", "[a]\nx = 0\n%s\n[g]\nk = \"v\"\nn = 1\n\n[h]\nk = 1\n; why\nm = 2\n"},
    {"sini", ";", ";sINI1\n[a]\nx=0\n%s\n[g]\nk=v\n[h]\nk=1\n[g]\nn=1\n"},
    {"toml", "#",
     "l = [1]\n[a]\nx = 0\n%s\n[g]\nk = \"v\"\nn = 1\n\n[h]\nk = 1\n[g.s]\nl = [1, 'b']\n"},
    {"yaml", "#",
     "a:\n  x: 0\n%s\ng:\n  k: v\n  n: 1\nb: &b\n  k: 1\nh:\n  <<: *b\n  m: {k: 1}\nl:\n- 1\n- "
     "b\n"},
    {"git", "#", "[a]\n\tx = 0\n%s\n[g]\n\tk = v\n\tn\n[h]\n\tk = 1\n"},
};

static cfgmux_status change(cfgmux_doc *doc, int which)
{
    const cfgmux_node *root = cfgmux_root(doc), *group = cfgmux_member(root, "g");
    switch (which) {
    case 0:
        return cfgmux_set(doc, root, "g.k", "w", NULL);
    case 1:
        return cfgmux_set(doc, root, "g.new", "2", NULL);
    case 2:
        return cfgmux_delete(doc, root, "g.n", NULL);
    case 3:
        return cfgmux_delete(doc, root, "g", NULL);
    case 4:
        return cfgmux_set(doc, root, "h.k", "3", NULL);
    case 5:
        return cfgmux_append(doc, root, "l", "4", NULL);
    case 6:
        return cfgmux_set(doc, root, "z.k", "5", NULL);
    case 7:
        return cfgmux_set_comment(doc, cfgmux_first(group), CFGMUX_BEFORE, "why", NULL);
    case 8:
        return cfgmux_set_comment(doc, group, CFGMUX_TRAILING, "why", NULL);
    default:
        return cfgmux_move(doc, cfgmux_first(group), cfgmux_member(root, "a"), NULL,
                           (cfgmux_text){NULL, 0}, NULL, NULL);
    }
}

/* The sample with a comment of `length` letters in it, changed and saved, and without those. */
static char *changed_text(size_t sample, size_t length, int which, unsigned flags)
{
    char comment[PADDING + 8], text[2 * PADDING];
    const size_t marker = strlen(samples[sample].comment);
    memcpy(comment, samples[sample].comment, marker);
    memset(comment + marker, 'Q', length);
    comment[marker + length] = '\0';
    const char *hole = strstr(samples[sample].text, "%s");
    snprintf(text, sizeof text, "%.*s%s%s", (int)(hole - samples[sample].text),
             samples[sample].text, comment, hole + 2);

    cfgmux_doc *doc = load_or_fail(samples[sample].format, text, CFGMUX_KEEP_LAYOUT);
    change(doc, which);
    char *saved = save_or_fail(doc, NULL, flags), *to = saved;
    for (const char *at = saved; *at; at++) {
        if (*at != 'Q')
            *to++ = *at;
    }
    *to = '\0';
    cfgmux_doc_free(doc);
    return saved;
}

START_TEST(an_edit_gives_the_same_text_however_far_into_the_file)
{
    for (size_t sample = 0; sample < sizeof samples / sizeof *samples; sample++) {
        for (int run = 0; run < 20; run++) {
            const unsigned flags = run % 2 ? CFGMUX_TIDY : 0;
            char *early = changed_text(sample, 1, run / 2, flags),
                 *late = changed_text(sample, PADDING, run / 2, flags);
            ck_assert_str_eq(late, early);
            free(early);
            free(late);
        }
    }
}
END_TEST

START_TEST(replaced_text_can_be_dropped)
{
    counting_allocator memory = {0};
    cfgmux_options *options = cfgmux_options_new_with(counting_allocate, &memory);
    cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL);
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_load("g a { n: 1 }\n", 13, options, &doc, NULL), CFGMUX_OK);
    const cfgmux_node *root = cfgmux_root(doc);
    ck_assert_int_eq(cfgmux_set(doc, root, "g.@tag", "b", NULL), CFGMUX_OK);
    size_t blocks = 0;
    for (int round = 0; round < 5; round++) {
        for (int i = 1; i <= 2000; i++)
            ck_assert_int_eq(cfgmux_set_int(doc, root, "g.n", i, NULL), CFGMUX_OK);
        ck_assert_int_eq(cfgmux_drop_replaced(doc, NULL), CFGMUX_OK);
        ck_assert(round == 0 || memory.live == blocks);
        blocks = memory.live;
    }
    char *text = save_or_fail(doc, NULL, 0);
    ck_assert_str_eq(text, "g b { n: 2000 }\n");
    free(text);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
}
END_TEST

START_TEST(saving_again_keeps_no_further_copy)
{
    const char *path = "a.ini";
    char text[PADDING + 1];
    enter_scratch_folder();
    write_file(path, "");
    memset(text, 'Q', PADDING);
    text[PADDING] = '\0';
    counting_allocator memory = {0};
    cfgmux_options *options = cfgmux_options_new_with(counting_allocate, &memory);
    cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL);
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_load_file(path, options, &doc, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "text", text, NULL), CFGMUX_OK);
    size_t blocks = 0;
    for (int round = 0; round < 60; round++) {
        ck_assert_int_eq(cfgmux_set_int(doc, cfgmux_root(doc), "n", round, NULL), CFGMUX_OK);
        ck_assert_int_eq(cfgmux_save_file(doc, path, options, NULL), CFGMUX_OK);
        ck_assert_int_eq(cfgmux_drop_replaced(doc, NULL), CFGMUX_OK);
        ck_assert(round < 2 || memory.live == blocks);
        blocks = memory.live;
    }
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("large edits", an_edit_gives_the_same_text_however_far_into_the_file,
                    replaced_text_can_be_dropped, saving_again_keeps_no_further_copy);
}
