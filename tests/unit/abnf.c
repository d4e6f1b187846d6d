/* The calls of cfgmux/abnf.h: their arguments, their limits and their cost. */
#include "support.h"

#include "abnf/chart.h"
#include "base/buffer.h"

static cfgmux_grammar *grammar_of(const char *text)
{
    cfgmux_grammar *grammar;
    ck_assert_int_eq(
        cfgmux_grammar_load(text, strlen(text), CFGMUX_CODE_POINTS, NULL, &grammar, NULL),
        CFGMUX_OK);
    return grammar;
}

static void add_repeated(buffer *text, const char *piece, size_t count)
{
    while (count-- > 0)
        buffer_add_string(text, piece);
}

/* Loads a document with nothing but the grammar. */
static cfgmux_status read_with(const cfgmux_grammar *grammar, cfgmux_text text,
                               cfgmux_options *options, cfgmux_doc **doc, cfgmux_report *report)
{
    const cfgmux_format *format;
    cfgmux_status status = cfgmux_grammar_format(grammar, &format, report);
    if (!status)
        status = cfgmux_options_add_format(options, format, report);
    if (!status)
        status = cfgmux_options_set(options, "from", format->name, report);
    return status ? status : cfgmux_load(text.data, text.length, options, doc, report);
}

START_TEST(refuses_senseless_arguments)
{
    cfgmux_grammar *grammar = grammar_of("r = *\"a\""), *other = grammar;
    const cfgmux_format *format;
    ck_assert_int_eq(cfgmux_grammar_load(NULL, 1, CFGMUX_BYTES, NULL, &other, NULL), CFGMUX_USAGE);
    ck_assert_ptr_null(other);
    ck_assert_int_eq(cfgmux_grammar_load("r=r", 3, CFGMUX_BYTES, NULL, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_grammar_load("r=r", 3, (cfgmux_terminals)2, NULL, &other, NULL),
                     CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_grammar_load(NULL, 0, CFGMUX_BYTES, NULL, &other, NULL), CFGMUX_SYNTAX);
    ck_assert_int_eq(cfgmux_grammar_load_file(NULL, CFGMUX_BYTES, NULL, &other, NULL),
                     CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_grammar_match(NULL, NULL, "", 0, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_grammar_match(grammar, NULL, NULL, 1, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_grammar_match(grammar, "s", "", 0, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_grammar_match(grammar, NULL, NULL, 0, NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_grammar_match_from(grammar, NULL, NULL, NULL, NULL, NULL),
                     CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_grammar_format(NULL, &format, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_grammar_format(grammar, NULL, NULL), CFGMUX_USAGE);
    cfgmux_grammar_free(grammar);
    cfgmux_grammar_free(NULL);
}
END_TEST

START_TEST(keeps_the_input_limit)
{
    cfgmux_grammar *grammar = grammar_of("r = *\"a\""), *other;
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_limit(options, CFGMUX_MAX_INPUT, 2, NULL);
    ck_assert_int_eq(cfgmux_grammar_match(grammar, "R", "aaa", 2, options, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_grammar_match(grammar, "R", "aaa", 3, options, NULL), CFGMUX_LIMIT);
    ck_assert_int_eq(cfgmux_grammar_load("r=r", 3, CFGMUX_BYTES, options, &other, NULL),
                     CFGMUX_LIMIT);
    cfgmux_options_free(options);
    cfgmux_grammar_free(grammar);
}
END_TEST

START_TEST(gives_a_mismatch_as_data)
{
    cfgmux_grammar *grammar = grammar_of("v = 1*DIGIT [\".\" 1*DIGIT]");
    mismatch failure;
    ck_assert_int_eq(abnf_match(grammar, (cfgmux_text){"12x", 3}, NULL, &failure), CFGMUX_SYNTAX);
    ck_assert_uint_eq(failure.offset, 2);
    ck_assert_str_eq(failure.expected, "DIGIT, \".\" or the end of the text");
    ck_assert_ptr_null(failure.prose.data);
    cfgmux_grammar_free(grammar);
}
END_TEST

/* ---- Cost, in steps and not in time ---------------------------------------------------------- */

/* The text is `piece` many times, then `closer` as often, then `last`. */
static const struct {
    const char *grammar, *piece, *closer, *last;
} linear[] = {
    {"r = *(cfg-string LF)\ncfg-string = 1*ALPHA", "word\n", "", ""},
    {"r = r cfg-string / \"\"\ncfg-string = ALPHA", "a", "", ""},
    {"r = cfg-string r / \"\"\ncfg-string = ALPHA", "a", "", ""},
    {"r = \"(\" r \")\" / cfg-string\ncfg-string = \"\"", "(", ")", ""},
    /* Lookahead cannot tell where these end. */
    {"r = s \"ab\"\ns = cfg-string [s]\ncfg-string = \"a\"", "a", "", "b"},
    {"r = s \"ab\"\ns = cfg-string t\nt = s / \"\"\ncfg-string = \"a\"", "a", "", "b"},
    {"r = cfg-string \"ab\"\ncfg-string = \"a\" [cfg-string]", "a", "", "b"},
    {"r = *\"a\" cfg-string\ncfg-string = \"a\"", "a", "", ""},
    {"r = 1*4000000000cfg-string\ncfg-string = \"a\"", "a", "", ""},
    /* Ambiguous, but regular. */
    {"cfg-string = *(*\"a\") \"b\"", "a", "", "b"},
    {"cfg-string = *(1*(1*ALPHA / DIGIT) / SP) *ALPHA *ALPHA", "ab", "", ""},
};

static uint64_t steps_for(const cfgmux_grammar *grammar, int index, size_t count, bool tracing)
{
    buffer text = {0};
    add_repeated(&text, linear[index].piece, count);
    add_repeated(&text, linear[index].closer, count);
    buffer_add_string(&text, linear[index].last);
    chart state;
    mismatch failure;
    ck_assert_int_eq(chart_match(&state, grammar, FIRST_RULE, buffer_text(&text),
                                 options_or_defaults(NULL), tracing, &failure),
                     CFGMUX_OK);
    chart_release(&state);
    buffer_free(&text);
    return state.steps;
}

START_TEST(ordinary_grammars_take_linear_work)
{
    cfgmux_grammar *grammar = grammar_of(linear[_i].grammar);
    for (int tracing = 0; tracing < 2; tracing++)
        ck_assert_uint_lt(steps_for(grammar, _i, 4000, tracing),
                          5 * steps_for(grammar, _i, 1000, tracing));
    cfgmux_grammar_free(grammar);
}
END_TEST

START_TEST(matching_needs_memory_only_for_nesting)
{
    cfgmux_grammar *grammar = grammar_of("r = *(g / s)\ng = \"(\" r \")\"\ns = \"<\" *ALPHA \">\"");
    buffer text = {0};
    add_repeated(&text, "(<a>((<b>)))", 20000);
    chart state;
    mismatch failure;
    ck_assert_int_eq(chart_match(&state, grammar, FIRST_RULE, buffer_text(&text),
                                 options_or_defaults(NULL), false, &failure),
                     CFGMUX_OK);
    ck_assert_uint_lt(state.calls.count, 1000);
    chart_release(&state);
    buffer_free(&text);
    cfgmux_grammar_free(grammar);
}
END_TEST

START_TEST(a_costly_grammar_is_refused_early)
{
    cfgmux_grammar *grammar = grammar_of("r = r r / \"a\"");
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_limit(options, CFGMUX_MAX_WORK, 10, NULL);
    buffer text = {0};
    add_repeated(&text, "a", 1000000);
    mismatch failure;
    ck_assert_int_eq(abnf_match(grammar, buffer_text(&text), options, &failure), CFGMUX_LIMIT);
    ck_assert_uint_lt(failure.offset, 1000);
    ck_assert_int_eq(abnf_match(grammar, (cfgmux_text){text.data, 50}, options, &failure),
                     CFGMUX_OK);
    buffer_free(&text);
    cfgmux_options_free(options);
    cfgmux_grammar_free(grammar);
}
END_TEST

/* It is long enough for calls to be collected while shortcuts still name them. */
START_TEST(right_recursion_builds_its_tree)
{
    cfgmux_grammar *grammar = grammar_of("cfg-list = items \"1,.\"\n"
                                         "items = cfg-number \",\" [items]\n"
                                         "cfg-number = 1*DIGIT");
    buffer text = {0};
    add_repeated(&text, "1,23,", 50000);
    buffer_add_string(&text, "1,.");
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_doc *doc = NULL;
    ck_assert_int_eq(read_with(grammar, buffer_text(&text), options, &doc, NULL), CFGMUX_OK);
    int64_t last = 0;
    ck_assert_uint_eq(cfgmux_count(cfgmux_root(doc)), 100000);
    ck_assert_int_eq(cfgmux_get_int(cfgmux_root(doc), "[-1]", &last, NULL), CFGMUX_OK);
    ck_assert_int_eq(last, 23);
    cfgmux_doc_free(doc);
    buffer_free(&text);
    cfgmux_options_free(options);
    cfgmux_grammar_free(grammar);
}
END_TEST

START_TEST(a_long_chain_of_rules_needs_no_stack)
{
    buffer text = {0};
    for (int i = 0; i < 20000; i++) {
        char rule[64];
        snprintf(rule, sizeof rule, "r%d = r%d / \"b\" DIGIT\n", i, i + 1);
        buffer_add_string(&text, rule);
    }
    buffer_add_string(&text, "r20000 = *\"a\"");
    cfgmux_grammar *grammar = grammar_of(buffer_string(&text));
    ck_assert_int_eq(cfgmux_grammar_match(grammar, NULL, "aa", 2, NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_grammar_match(grammar, NULL, "ab", 2, NULL, NULL), CFGMUX_SYNTAX);
    buffer_free(&text);
    cfgmux_grammar_free(grammar);
}
END_TEST

/* ---- Memory ---------------------------------------------------------------------------------- */

/* Goes through loading, a match, a mismatch, and a tree with shortcuts and other line ends. */
static cfgmux_status use_everything(cfgmux_options *options, cfgmux_report *report)
{
    static const char notation[] = "file = lines *(cfg-name \"!\" LF)\n"
                                   "lines = cfg-member LF [lines]\n"
                                   "cfg-member = cfg-name (\"=\" / \"==\") cfg-list\n"
                                   "cfg-name = 1*ALPHA\n"
                                   "cfg-list = 2*cfg-string\n"
                                   "cfg-string = *(DIGIT / %x3D / \"\\\" LF)\n";
    static const char text[] = "a=1\r\nb==2\r\nc=3\\\r\n4\r\nd=\r\ne=\r\nf=\r\ng=\r\nh=\r\ni=5";
    cfgmux_grammar *grammar;
    cfgmux_doc *doc = NULL;
    cfgmux_status status =
        cfgmux_grammar_load(notation, strlen(notation), CFGMUX_BYTES, options, &grammar, report);
    if (!status)
        status = cfgmux_grammar_match(grammar, "cfg-name", "ab", 2, options, report);
    if (!status)
        status = cfgmux_grammar_match(grammar, NULL, "a=1?", 4, options, report);
    if (status == CFGMUX_SYNTAX)
        status = read_with(grammar, (cfgmux_text){text, strlen(text)}, options, &doc, report);
    if (!status)
        ck_assert_uint_eq(cfgmux_count(cfgmux_root(doc)), 9);
    cfgmux_doc_free(doc);
    cfgmux_grammar_free(grammar);
    return status;
}

START_TEST(every_allocation_may_fail)
{
    for (size_t fail_at = 1;; fail_at++) {
        counting_allocator memory = {.fail_at = fail_at};
        cfgmux_options *options = cfgmux_options_new_with(counting_allocate, &memory);
        cfgmux_report *report = cfgmux_report_new();
        const cfgmux_status status = options ? use_everything(options, report) : CFGMUX_NO_MEMORY;
        cfgmux_report_free(report);
        cfgmux_options_free(options);
        ck_assert_uint_eq(memory.live, 0);
        ck_assert(!status || (memory.failed && status == CFGMUX_NO_MEMORY));
        if (!memory.failed)
            break;
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = SUITE_OF("abnf", refuses_senseless_arguments, keeps_the_input_limit,
                            gives_a_mismatch_as_data, matching_needs_memory_only_for_nesting,
                            a_costly_grammar_is_refused_early, right_recursion_builds_its_tree,
                            a_long_chain_of_rules_needs_no_stack, every_allocation_may_fail);
    TCase *cost = tcase_create("cost");
    tcase_add_loop_test(cost, ordinary_grammars_take_linear_work, 0, COUNT_OF(linear));
    suite_add_tcase(suite, cost);
    return suite;
}
