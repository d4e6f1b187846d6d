/* Filters spare most groups the search for repeated names. They must never hide one. */
#include "support.h"

enum {
    MOST_MEMBERS = 200,
    MOST_DEPTH = 24
};

typedef struct text {
    char bytes[MOST_MEMBERS * 64];
    size_t length;
} text;

static void add(text *to, const char *piece)
{
    to->length +=
        (size_t)snprintf(to->bytes + to->length, sizeof to->bytes - to->length, "%s", piece);
}

/* Names of the second kind differ only where the filters do not look. */
static void add_member(text *to, random_source *random, size_t number, bool alike, bool toml)
{
    static const char *const values[] = {"1", "\"x\"", "\"\\n\"", "[]", "[[1], 2]", "{}"};
    char name[32];
    snprintf(name, sizeof name, alike ? "\"%s-%03zu-z\"" : "\"%s%zu\"",
             random_below(random, 8) ? "a" : "\\u0061", number);
    add(to, number == 0 ? "\"\"" : number == 1 ? "\"a\"" : name);
    add(to, toml ? " = " : ": ");
    add(to, values[random_below(random, 2) ? 0 : random_below(random, 6)]);
}

/* A group of `count` members, of which the one at `repeat` has the name of an earlier one. */
static void compose(text *to, random_source *random, size_t count, size_t repeat, bool toml)
{
    const size_t depth = random_below(random, MOST_DEPTH);
    const bool alike = random_below(random, 2);
    add(to, toml ? "a = " : "");
    for (size_t i = 0; i < depth; i++)
        add(to, toml ? "{a = " : "{\"a\": ");
    for (size_t i = 0; i < count; i++) {
        add(to, i == 0 ? "{\n  " : ",\n  ");
        add_member(to, random, i == repeat ? random_below(random, i) : i, alike, toml);
    }
    for (size_t i = 0; i <= depth; i++)
        add(to, "\n}");
}

START_TEST(there_is_a_message_just_if_a_name_repeats)
{
    random_source random = {17};
    cfgmux_options *options = cfgmux_options_new();
    for (int round = 0; round < 6000; round++) {
        const size_t count = 2 + random_below(&random, round % 5 ? 12 : MOST_MEMBERS - 2);
        const size_t repeat =
            random_below(&random, 2) ? 1 + random_below(&random, count - 1) : count;
        const bool toml = random_below(&random, 2);
        text input = {.length = 0};
        compose(&input, &random, count, repeat, toml);
        cfgmux_options_set(options, "from", toml ? "toml" : "json", NULL);
        cfgmux_options_set_flags(options, round % 3 ? 0 : CFGMUX_KEEP_LAYOUT, NULL);
        cfgmux_doc *doc;
        cfgmux_report *report = cfgmux_report_new();
        const cfgmux_status status = cfgmux_load(input.bytes, input.length, options, &doc, report);
        if (status != (toml && repeat < count ? CFGMUX_SYNTAX : CFGMUX_OK) ||
            (cfgmux_report_at(report, 0) != NULL) != (repeat < count))
            ck_abort_msg("the status is %d for:\n%.1000s", (int)status, input.bytes);
        cfgmux_report_free(report);
        cfgmux_doc_free(doc);
    }
    cfgmux_options_free(options);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("repeated names", there_is_a_message_just_if_a_name_repeats);
}
