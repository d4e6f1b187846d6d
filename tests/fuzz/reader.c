/* One reader: its modes agree with each other, and a save gives back the bytes. */
#include "fuzz.h"

/* The length picks the format's options, so that a mutation can change them. */
static cfgmux_options *reader_options(const char *format, size_t length)
{
    static const char *const inline_comments[] = {NULL, "yes", "no"};
    cfgmux_options *options = options_for(format, 0);
    REQUIRE(!cfgmux_options_set(options, "ini.inline-comments", inline_comments[length % 3], NULL));
    REQUIRE(!cfgmux_options_set(options, "inn.types", length % 5 ? NULL : "peer,g", NULL));
    REQUIRE(!cfgmux_options_set(options, "sh.expand", length % 3 ? NULL : "yes", NULL));
    REQUIRE(!cfgmux_options_set(options, "env.expand", length % 3 ? NULL : "yes", NULL));
    REQUIRE(!cfgmux_options_set(options, "yaml.version", length % 7 ? NULL : "1.1", NULL));
    REQUIRE(!cfgmux_options_set_variable(options, "v", "\"${v}\n", NULL));
    return options;
}

static cfgmux_doc *load_in_mode(cfgmux_text text, cfgmux_options *options, unsigned flags)
{
    REQUIRE(!cfgmux_options_set_flags(options, flags | CFGMUX_KEEP_VARIABLES, NULL));
    return load_with(text, options);
}

static void check_saves_unchanged(const cfgmux_doc *doc, cfgmux_text input)
{
    const cfgmux_text saved = save_with(doc, NULL);
    REQUIRE(saved.data && same_text(saved, input));
    text_free(saved);
}

static void check_same_reading(const cfgmux_doc *plain, size_t error_line, cfgmux_doc *other)
{
    REQUIRE(!plain == !other);
    REQUIRE(plain || has_error_on(error_line) || message_coded("limit"));
    REQUIRE(!plain || same_tree(plain, other, POSITIONS));
}

static cfgmux_text with_line_ends(cfgmux_text input, const char *line_end)
{
    char *text = malloc(2 * input.length + 1), *at = text;
    REQUIRE(text);
    for (size_t i = 0; i < input.length; i++) {
        if (input.data[i] == '\n')
            at = stpcpy(at, line_end);
        else
            *at++ = input.data[i];
    }
    return (cfgmux_text){text, (size_t)(at - text)};
}

/* With bytes that need no decoding, so that LF is surely a line end. */
static bool has_only_line_feeds(cfgmux_text input)
{
    cfgmux_text rest = input;
    const cfgmux_text header = take_before(&rest, "\n");
    return is_plain_ascii(input) && !holds(input, "\r") &&
           !(holds(header, ";sINI") && (holds(header, " ") || holds(header, "\t")));
}

void fuzz_reader(const char *format, cfgmux_text input)
{
    cfgmux_options *options = reader_options(format, input.length);
    cfgmux_doc *plain = load_in_mode(input, options, 0);
    const size_t error_line = plain ? 0 : message_of(CFGMUX_ERROR)->line;

    static const unsigned modes[] = {CFGMUX_KEEP_GOING, CFGMUX_KEEP_LAYOUT};
    for (size_t i = 0; i < sizeof modes / sizeof *modes; i++) {
        cfgmux_doc *other = load_in_mode(input, options, modes[i]);
        check_same_reading(plain, error_line, other);
        if (other)
            check_saves_unchanged(other, input);
        cfgmux_doc_free(other);
    }

    /* In strict INN a '#' within a line is text, and a raw string of strict SC keeps its CRs. */
    const bool hashes = strcmp(format, "inn") == 0 && holds(input, "#");
    cfgmux_doc *strict = load_in_mode(input, options, CFGMUX_STRICT | CFGMUX_KEEP_GOING);
    REQUIRE(!strict || plain || hashes);
    if (strict && !hashes && !(strcmp(format, "sc") == 0 && holds(input, "\r")))
        REQUIRE(same_tree(plain, strict, POSITIONS));
    cfgmux_doc_free(strict);

    if (has_only_line_feeds(input)) {
        const cfgmux_text text = with_line_ends(input, input.length % 2 ? "\r\n" : "\r");
        cfgmux_doc *other = load_in_mode(text, options, 0);
        check_same_reading(plain, error_line, other);
        cfgmux_doc_free(other);
        text_free(text);
    }
    cfgmux_doc_free(plain);
    cfgmux_options_free(options);
}
