/* Each formats/NAME/grammar.abnf against that format's strict reader and its writer.
 *
 * CFGMUX_SENTENCES sets how many sentences are drawn from each grammar, for a longer run. */
#include "random_tree.h"

#include "abnf/grammar.h"
#include "abnf/match.h"
#include "base/buffer.h"
#include "base/slice.h"

#include <cfgmux/scan.h>

enum {
    SENTENCES = 1500,
    MUTANTS = 3,
    TREES = 200,
    LONG_SENTENCE = 120,
    MOST_CHARACTERS = 2048
};

/* A rule that a grammar's comments list because the grammar does not state it. It excuses a
 * refusal whose message or whose text holds the fragment. */
typedef struct unstated {
    const char *format, *name, *in_message, *in_text;
} unstated;

static const unstated unstated_rules[] = {
    {"inn", "numbers", "in the range", NULL},
    {"inn", "escapes", "byte, up to", NULL},
    {"inn", "escapes", "a Unicode character", NULL},
    {"inn", "repeats", "duplicate", NULL},
    {"inn", "includes", "include", NULL},
    {"sini", "encoding", "encoding", NULL},
    {"gcfg", "escapes", "a Unicode character", NULL},
    {"gcfg", "urls", NULL, "://"},
    {"sc", "identifiers", NULL, "\xe2\x82\xac"},
};

static const char *const formats[] = {"inn", "sini", "gcfg", "sc", "json"};

typedef struct subject {
    const char *format;
    cfgmux_grammar *grammar;
    cfgmux_options *options;
    size_t *heights; /* of each symbol's lowest derivation */
    random_source random;
    uint32_t sentence[MOST_CHARACTERS];
    size_t length;
    size_t accepted, refused, excused;
} subject;

static size_t height_of(const subject *s, const symbol *of)
{
    if (of->kind == SYMBOL_REPETITION && of->least == 0)
        return 1;
    size_t lowest = SIZE_MAX / 2, highest = 0;
    for (uint32_t i = of->parts; i < of->parts + of->part_count; i++) {
        const size_t height = s->heights[s->grammar->parts.at[i].symbol];
        lowest = height < lowest ? height : lowest;
        highest = height > highest ? height : highest;
    }
    return 1 + (of->kind == SYMBOL_CHOICE ? lowest : highest);
}

static void find_heights(subject *s)
{
    const size_t count = s->grammar->symbols.count;
    s->heights = malloc(count * sizeof *s->heights);
    ck_assert_ptr_nonnull(s->heights);
    for (size_t i = 0; i < count; i++)
        s->heights[i] = SIZE_MAX / 2;
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < count; i++) {
            const size_t height = height_of(s, &s->grammar->symbols.at[i]);
            changed |= height < s->heights[i];
            s->heights[i] = height < s->heights[i] ? height : s->heights[i];
        }
    }
}

static void open_subject(subject *s, const char *format)
{
    char path[sizeof SOURCE_FOLDER + 64];
    snprintf(path, sizeof path, "%s/formats/%s/grammar.abnf", SOURCE_FOLDER, format);
    *s = (subject){.format = format, .options = cfgmux_options_new(), .random = {5234}};
    ck_assert_int_eq(cfgmux_grammar_load_file(path, CFGMUX_CODE_POINTS, NULL, &s->grammar, NULL),
                     CFGMUX_OK);
    cfgmux_options_set(s->options, "from", format, NULL);
    cfgmux_options_set_flags(s->options, CFGMUX_STRICT | CFGMUX_KEEP_VARIABLES, NULL);
    find_heights(s);
}

static void close_subject(subject *s)
{
    cfgmux_grammar_free(s->grammar);
    cfgmux_options_free(s->options);
    free(s->heights);
}

/* ---- Sentences ------------------------------------------------------------------------------- */

/* The edges of a range are where a reader and a grammar are likeliest to differ. */
static uint32_t random_character(subject *s, uint32_t least, uint32_t most)
{
    static const uint32_t wide[] = {0xe9, 0x3b1, 0x4e2d, 0x10400, 0xe9, 0x20ac};
    if (most >= 0x80 && (least >= 0x80 || random_below(&s->random, 4) == 0))
        return wide[random_below(&s->random, COUNT_OF(wide))];
    most = most < 0x80 ? most : 0x7f;
    const size_t pick = random_below(&s->random, 4);
    if (pick < 2)
        return pick ? least : most;
    return least + (uint32_t)random_below(&s->random, most - least + 1);
}

/* Once the sentence is long, it takes the shortest way to its end. */
static void derive(subject *s, uint32_t index)
{
    const symbol *from = &s->grammar->symbols.at[index];
    const part *parts = &s->grammar->parts.at[from->parts];
    if (from->kind == SYMBOL_RANGE && s->length < MOST_CHARACTERS) {
        const uint32_t flip = from->any_case && random_below(&s->random, 2) ? 0x20 : 0;
        s->sentence[s->length++] = random_character(s, from->least, from->most) ^ flip;
    } else if (from->kind == SYMBOL_SEQUENCE) {
        for (uint32_t i = 0; i < from->part_count; i++)
            derive(s, parts[i].symbol);
    } else if (from->kind == SYMBOL_CHOICE) {
        size_t pick = random_below(&s->random, from->part_count);
        while (s->length >= LONG_SENTENCE && s->heights[parts[pick].symbol] >= s->heights[index])
            pick = (pick + 1) % from->part_count;
        derive(s, parts[pick].symbol);
    } else if (from->kind == SYMBOL_REPETITION) {
        /* Tokens and space stay short, which leaves room for structure. */
        const size_t odds = part_symbol(s->grammar, from->parts)->bounded ? 3 : 5;
        for (uint32_t turn = 0; turn < from->most; turn++) {
            if (turn >= from->least &&
                (s->length >= LONG_SENTENCE || random_below(&s->random, 10) >= odds))
                break;
            derive(s, parts[0].symbol);
        }
    }
}

/* Deletes, inserts or replaces a character. */
static void mutate(subject *s)
{
    static const char telling[] = "\"\\\n\r \t#;:,.{}[]<>()=/*$`-+0eu";
    const size_t at = random_below(&s->random, s->length + 1), kind = random_below(&s->random, 3);
    uint32_t *spot = &s->sentence[at];
    if (kind != 0 && at < s->length)
        memmove(spot, spot + 1, (--s->length - at) * sizeof *spot);
    if (kind == 1 || s->length == MOST_CHARACTERS)
        return;
    memmove(spot + 1, spot, (s->length++ - at) * sizeof *spot);
    *spot = random_below(&s->random, 3)
                ? (uint32_t)telling[random_below(&s->random, sizeof telling - 1)]
                : random_character(s, 1, 0x10ffff);
}

/* ---- Verdicts -------------------------------------------------------------------------------- */

static bool is_excused(const subject *s, const char *text, const char *message)
{
    for (size_t i = 0; i < COUNT_OF(unstated_rules); i++) {
        const unstated *rule = &unstated_rules[i];
        if (strcmp(rule->format, s->format) == 0 &&
            (rule->in_text ? strstr(text, rule->in_text) : strstr(message, rule->in_message)))
            return true;
    }
    return false;
}

static bool grammar_takes(const subject *s, const char *text)
{
    mismatch failure;
    const cfgmux_status status = abnf_match(s->grammar, text_from(text), NULL, &failure);
    if (status && status != CFGMUX_SYNTAX)
        ck_abort_msg("%s: the match ended with %s", s->format, cfgmux_status_name(status));
    return !status;
}

/* Returns the grammar's verdict. */
static bool compare(subject *s, const char *text)
{
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc;
    const bool read = !cfgmux_load(text, strlen(text), s->options, &doc, report);
    const bool matched = grammar_takes(s, text);
    const cfgmux_message *first = NULL;
    for (size_t i = 0; (first = cfgmux_report_at(report, i)) && first->severity != CFGMUX_ERROR;)
        i++;
    if (read == matched)
        ++*(read ? &s->accepted : &s->refused);
    else if (first && is_excused(s, text, first->text))
        s->excused++;
    else
        ck_abort_msg("%s: only the %s takes\n%s\n%s", s->format, read ? "reader" : "grammar", text,
                     report_as_string(report));
    cfgmux_doc_free(doc);
    cfgmux_report_free(report);
    return matched;
}

static bool compare_sentence(subject *s)
{
    char text[4 * MOST_CHARACTERS + 1], *end = text;
    for (size_t i = 0; i < s->length; i++)
        end = cfgmux_put_utf8(end, s->sentence[i]);
    *end = '\0';
    return compare(s, text);
}

static size_t sentence_count(void)
{
    const char *count = getenv("CFGMUX_SENTENCES");
    return count ? strtoul(count, NULL, 10) : SENTENCES;
}

START_TEST(reader_and_grammar_agree)
{
    subject s;
    open_subject(&s, formats[_i]);
    const size_t count = sentence_count();
    for (size_t i = 0; i < count; i++) {
        s.length = 0;
        derive(&s, FIRST_RULE);
        if (!compare_sentence(&s))
            ck_abort_msg("%s: the grammar refuses its own sentence %zu", s.format, i);
        for (size_t n = 0; n < MUTANTS; n++) {
            mutate(&s);
            compare_sentence(&s);
        }
    }
    ck_assert_uint_gt(s.accepted, count / 2);
    ck_assert_uint_gt(s.refused, count / 2);
    ck_assert_uint_lt(s.excused, s.accepted / 2);
    close_subject(&s);
}
END_TEST

START_TEST(grammars_list_what_they_do_not_state)
{
    char heading[32];
    subject s;
    open_subject(&s, unstated_rules[_i].format);
    snprintf(heading, sizeof heading, "\n;   %s ", unstated_rules[_i].name);
    assert_contains(s.grammar->doc->main.text, heading);
    close_subject(&s);
}
END_TEST

/* ---- Writers --------------------------------------------------------------------------------- */

/* Rules for the documented forms that a writer uses and a grammar leaves out. */
static const char *rules_beyond(const char *format)
{
    if (strcmp(format, "inn") == 0)
        return "file =/ *empty-line first-word parameter *(break first-word parameter)\n"
               "        [break first-word group *next-group] break\n";
    if (strcmp(format, "gcfg") == 0)
        return "declaration =/ %s\"" RANDOM_LISTING "\" [SP argument] SP \"{\" LF\n"
               "               *(*(%x01-09 / %x0B-10FFFF) LF) *WSP \"}\"\n";
    return "";
}

static cfgmux_grammar *extend_grammar(const subject *s)
{
    buffer text = {0};
    buffer_add_string(&text, s->grammar->doc->main.text);
    buffer_add_string(&text, rules_beyond(s->format));
    cfgmux_grammar *extended;
    ck_assert_int_eq(
        cfgmux_grammar_load(text.data, text.length, CFGMUX_CODE_POINTS, NULL, &extended, NULL),
        CFGMUX_OK);
    buffer_free(&text);
    return extended;
}

/* The trees come from every format in turn, with their comments. */
START_TEST(writer_and_grammar_agree)
{
    subject s;
    open_subject(&s, formats[_i]);
    cfgmux_grammar *extended = extend_grammar(&s);
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_options_set(s.options, "gcfg.listing", RANDOM_LISTING, NULL);
    cfgmux_options_set_flags(s.options, CFGMUX_KEEP_LAYOUT, NULL);
    for (size_t i = 0; i < TREES; i++) {
        const char *from = random_formats[i % RANDOM_FORMAT_COUNT];
        char *text = random_text(&s.random, from);
        cfgmux_doc *doc;
        cfgmux_options_set(s.options, "from", from, NULL);
        ck_assert_int_eq(cfgmux_load(text, strlen(text), s.options, &doc, NULL), CFGMUX_OK);
        char *written = save_or_fail(doc, s.format, CFGMUX_REWRITE | CFGMUX_LOSSY);
        if (grammar_takes(&s, written))
            s.accepted++;
        else if (cfgmux_grammar_match(extended, NULL, written, strlen(written), NULL, report))
            ck_abort_msg("%s wrote\n%.3000s\n%s", s.format, written, report_as_string(report));
        free(written);
        cfgmux_doc_free(doc);
        free(text);
    }
    ck_assert_uint_gt(s.accepted, TREES / 10);
    cfgmux_report_free(report);
    cfgmux_grammar_free(extended);
    close_subject(&s);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("format grammars");
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 600);
    tcase_add_loop_test(tests, reader_and_grammar_agree, 0, COUNT_OF(formats));
    tcase_add_loop_test(tests, writer_and_grammar_agree, 0, COUNT_OF(formats));
    tcase_add_loop_test(tests, grammars_list_what_they_do_not_state, 0, COUNT_OF(unstated_rules));
    suite_add_tcase(suite, tests);
    return suite;
}
