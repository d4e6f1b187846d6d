#include "support.h"

#include "base/buffer.h"
#include "report/report.h"
#include "tree/doc.h"

#include <errno.h>

static cfgmux_doc owner;
static const source outer = {.doc = &owner,
                             .secrecy = SECRETS_NONE,
                             .name = "a.conf",
                             .text = "one\ntwo three\n",
                             .length = 14};
static source_file inclusion = {.includer = &outer, .included_at = 4};
static const source inner = {.doc = &owner,
                             .secrecy = SECRETS_NONE,
                             .name = "b.conf",
                             .text = "four",
                             .length = 4,
                             .file = &inclusion};

static place at(const source *from, uint32_t offset)
{
    return (place){.source = from, .offset = offset};
}

/* It also empties the report. */
static void expect_printed(cfgmux_report *report, const char *expected)
{
    char *printed = report_as_string(report);
    ck_assert_str_eq(printed, expected);
    free(printed);
    cfgmux_report_clear(report);
}

static void collect(void *user, const cfgmux_message *message)
{
    buffer_add_string(user, message->text);
    buffer_add_byte(user, '|');
}

START_TEST(prints_as_a_compiler_does)
{
    cfgmux_report report = {0};
    ck_assert_int_eq(report_fail(&report, CFGMUX_SYNTAX, at(&outer, 8), "found %d", 3),
                     CFGMUX_SYNTAX);
    report_attach(&report, at(&outer, 0), "it opened here");
    report_attach(&report, NOWHERE, "close it");
    ck_assert_str_eq(cfgmux_report_at(&report, 0)->code, "syntax");
    ck_assert_str_eq(cfgmux_report_at(&report, 1)->code, "related");
    ck_assert_str_eq(cfgmux_report_at(&report, 2)->code, "hint");
    expect_printed(&report, "a.conf:2:5: error: found 3\n    two three\n        ^\n"
                            "a.conf:1:1: note: it opened here\n    one\n    ^\n"
                            "hint: close it\n");
}
END_TEST

START_TEST(gives_the_chain_of_includes)
{
    cfgmux_report report = {0};
    report_say(&report, CFGMUX_WARNING, "odd", at(&inner, 1), "odd");
    expect_printed(&report, "b.conf:1:2: warning: odd\n    four\n     ^\n"
                            "a.conf:2:1: note: included from here\n    two three\n    ^\n");
}
END_TEST

START_TEST(escapes_the_text_and_the_file_name)
{
    cfgmux_report report = {0};
    report_fail(&report, CFGMUX_IO, (place){.file = "é\n\033[2J"}, "%s", "a\r%s\xFF");
    report_no_memory(&report);
    ck_assert_str_eq(cfgmux_report_at(&report, 0)->file, "é\n\033[2J");
    expect_printed(&report, "é\\n\\x1B[2J: error: a\\r%s\\xFF\nerror: out of memory\n");
}
END_TEST

START_TEST(explains_system_errors)
{
    cfgmux_report report = {0};
    ck_assert_int_eq(report_errno(&report, (place){.file = "a"}, "open it", ENOENT), CFGMUX_IO);
    expect_printed(&report, "a: error: cannot open it: No such file or directory\n");
    ck_assert_int_eq(report_errno(NULL, NOWHERE, "read", ENOMEM), CFGMUX_NO_MEMORY);
}
END_TEST

START_TEST(a_message_about_a_node_outlives_its_document)
{
    cfgmux_doc *doc = load_or_fail("json", "{\"a\": {\"b\": 1}}", 0);
    const cfgmux_node *node = cfgmux_first(cfgmux_first(cfgmux_root(doc)));
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_report_add(report, CFGMUX_WARNING, node, "%5000s", "long");
    report_attach(report, place_of_value(node), "its value");
    cfgmux_report_add(report, CFGMUX_NOTE, NULL, "nowhere");
    cfgmux_doc_free(doc);

    const cfgmux_message *message = cfgmux_report_at(report, 0);
    ck_assert_str_eq(message->code, "user");
    ck_assert_str_eq(message->path, "a.b");
    ck_assert_uint_eq(strlen(message->text), 5000);
    ck_assert_uint_eq(message->column, 8);
    ck_assert_uint_eq(cfgmux_report_at(report, 1)->column, 13);
    ck_assert_uint_eq(cfgmux_report_at(report, 2)->line, 0);
    ck_assert_ptr_null(cfgmux_report_at(report, 3));
    cfgmux_report_free(report);
}
END_TEST

START_TEST(every_status_has_a_name_of_its_own)
{
    for (cfgmux_status a = CFGMUX_OK; a <= CFGMUX_USAGE; a++) {
        ck_assert_str_ne(cfgmux_status_name(a), "");
        for (cfgmux_status b = CFGMUX_OK; b < a; b++)
            ck_assert_str_ne(cfgmux_status_name(a), cfgmux_status_name(b));
    }
    ck_assert_str_eq(cfgmux_status_name(CFGMUX_USAGE + 1), "unknown");
}
END_TEST

START_TEST(limits_name_their_value_and_flag)
{
    static const char *const flags[] = {"--max-input",    "--max-depth",     "--max-include-depth",
                                        "--max-includes", "--max-expansion", "--max-errors",
                                        "--max-work"};
    static const char *const in_c[] = {"CFGMUX_MAX_INPUT)",         "CFGMUX_MAX_DEPTH)",
                                       "CFGMUX_MAX_INCLUDE_DEPTH)", "CFGMUX_MAX_INCLUDES)",
                                       "CFGMUX_MAX_EXPANSION)",     "CFGMUX_MAX_ERRORS)",
                                       "CFGMUX_MAX_WORK)"};
    for (cfgmux_limit limit = CFGMUX_MAX_INPUT; limit <= CFGMUX_MAX_WORK; limit++) {
        cfgmux_report report = {0};
        ck_assert_int_eq(report_limit(&report, NOWHERE, limit, 512), CFGMUX_LIMIT);
        assert_contains(cfgmux_report_at(&report, 0)->text, "limit of 512");
        assert_contains(cfgmux_report_at(&report, 0)->text, flags[limit]);
        assert_contains(cfgmux_report_at(&report, 0)->text, in_c[limit]);
        report_release(&report);
    }
}
END_TEST

START_TEST(a_tally_says_once_what_it_leaves_out)
{
    cfgmux_report report = {0};
    message_count counts = {.limit = 2};
    for (int i = 0; i < 5; i++) {
        ck_assert(message_count_admits(&counts, CFGMUX_NOTE, &report));
        ck_assert_int_eq(message_count_admits(&counts, CFGMUX_WARNING, &report), i < 2);
        ck_assert_int_eq(message_count_admits(&counts, CFGMUX_ERROR, &report), i < 2);
    }
    expect_printed(&report, "warning: more warnings follow, past the limit of 2; "
                            "--max-errors sets it (in C: CFGMUX_MAX_ERRORS)\n"
                            "error: more errors follow, past the limit of 2; "
                            "--max-errors sets it (in C: CFGMUX_MAX_ERRORS)\n");
}
END_TEST

START_TEST(a_handler_gets_messages_in_place_of_the_report)
{
    cfgmux_report report = {0};
    buffer seen = {0};
    cfgmux_report_add(&report, CFGMUX_NOTE, NULL, "before");
    cfgmux_report_set_handler(&report, collect, &seen);
    cfgmux_report_add(&report, CFGMUX_NOTE, NULL, "during");
    cfgmux_report_set_handler(&report, NULL, NULL);
    cfgmux_report_add(&report, CFGMUX_NOTE, NULL, "after");
    ck_assert_str_eq(buffer_string(&seen), "during|");
    expect_printed(&report, "note: before\nnote: after\n");
    buffer_free(&seen);
}
END_TEST

START_TEST(moving_orders_runs_and_keeps_notes_attached)
{
    buffer seen = {0};
    cfgmux_report report = {.handler = collect, .user = &seen};
    cfgmux_report from = {0};
    report_fail(&from, CFGMUX_SYNTAX, at(&outer, 8), "d");
    report_attach(&from, at(&outer, 0), "d's note");
    report_fail(&from, CFGMUX_SYNTAX, at(&outer, 4), "b");
    report_fail(&from, CFGMUX_SYNTAX, at(&outer, 9), "e");
    report_fail(&from, CFGMUX_SYNTAX, at(&outer, 4), "c");
    report_fail(&from, CFGMUX_SYNTAX, at(&outer, 1), "a");
    report_say(&from, CFGMUX_NOTE, "other-file", at(&inner, 0), "f");
    report_fail(&from, CFGMUX_LIMIT, NOWHERE, "g");
    report_fail(&from, CFGMUX_SYNTAX, at(&outer, 0), "h");
    report_move(&report, &from);
    ck_assert_str_eq(buffer_string(&seen), "a|b|c|d|d's note|e|f|g|h|");
    ck_assert_ptr_null(cfgmux_report_at(&from, 0));
    buffer_free(&seen);
}
END_TEST

/* Says `pairs` errors, each with a hint that has the same text. */
static void say_pairs(cfgmux_report *report, size_t pairs)
{
    for (size_t i = 0; i < pairs; i++) {
        report_fail(report, CFGMUX_SYNTAX, at(&outer, 0), "%300zu", i);
        report_attach(report, NOWHERE, "%300zu", i);
    }
}

static void expect_all_or_a_confession(const cfgmux_report *report, size_t total)
{
    for (size_t i = 1; i < report->count; i++) {
        if (report->messages[i]->attached)
            ck_assert_str_eq(report->messages[i]->text, report->messages[i - 1]->text);
    }
    const cfgmux_message *last = cfgmux_report_at(report, report->count);
    ck_assert_pstr_eq(last ? last->code : NULL, report->count < total ? "no-memory" : NULL);
}

START_TEST(no_message_is_lost_in_silence)
{
    const size_t pairs = 12;
    for (size_t fail_at = 1;; fail_at++) {
        counting_allocator counts = {.fail_at = fail_at};
        cfgmux_report *report = cfgmux_report_new_with(counting_allocate, &counts);
        cfgmux_report from = {.pool.memory = {counting_allocate, &counts}};
        say_pairs(&from, pairs);
        report_move(report, &from);
        if (report)
            expect_all_or_a_confession(report, 2 * pairs);
        cfgmux_report_free(report);
        ck_assert_uint_eq(counts.live, 0);
        if (!counts.failed)
            break;
    }
}
END_TEST

START_TEST(a_handler_hears_of_a_loss)
{
    counting_allocator counts = {.fail_at = 1};
    buffer seen = {0};
    cfgmux_report report = {
        .pool.memory = {counting_allocate, &counts}, .handler = collect, .user = &seen};
    say_pairs(&report, 1);
    ck_assert_str_eq(buffer_string(&seen), "out of memory; an error is missing|");
    buffer_free(&seen);
}
END_TEST

START_TEST(null_is_a_report_that_keeps_nothing)
{
    cfgmux_report_add(NULL, CFGMUX_ERROR, NULL, "lost");
    report_attach(NULL, NOWHERE, "lost");
    cfgmux_report_set_handler(NULL, collect, NULL);
    ck_assert_int_eq(report_no_memory(NULL), CFGMUX_NO_MEMORY);
    ck_assert_ptr_null(cfgmux_report_at(NULL, 0));
    expect_printed(NULL, "");
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("reports", prints_as_a_compiler_does, gives_the_chain_of_includes,
                    escapes_the_text_and_the_file_name, explains_system_errors,
                    a_message_about_a_node_outlives_its_document,
                    every_status_has_a_name_of_its_own, limits_name_their_value_and_flag,
                    a_tally_says_once_what_it_leaves_out,
                    a_handler_gets_messages_in_place_of_the_report,
                    moving_orders_runs_and_keeps_notes_attached, no_message_is_lost_in_silence,
                    a_handler_hears_of_a_loss, null_is_a_report_that_keeps_nothing);
}
