/* Conversion: what is written loads, and is equal to its source unless the report says not. */
#include "fuzz.h"

#include <cfgmux/format.h>

/* Whether the latest conversion said that it changed more than comments and inheritance. */
static bool was_adapted(const cfgmux_report *report)
{
    const cfgmux_message *message;
    for (size_t i = 0; (message = cfgmux_report_at(report, i)); i++) {
        if (!strstr(message->code, "inheritance") && !strstr(message->code, "comment") &&
            strcmp(message->code, "free-text") != 0)
            return true;
    }
    return false;
}

/* `names` is the end of a note, which closes with the option's name in C. */
static void set_listings(cfgmux_options *options, const char *names)
{
    char *listings = strndup(names, strlen(names) - strlen(CFGMUX_OPTION_IN_C));
    REQUIRE(listings && !cfgmux_options_set(options, "gcfg.listing", listings, NULL));
    free(listings);
}

/* The options that the latest conversion said its text needs. */
static cfgmux_options *options_to_read_back(const char *format)
{
    cfgmux_options *options = options_for(format, CFGMUX_KEEP_VARIABLES);
    const cfgmux_message *note = message_coded("free-text");
    if (note)
        set_listings(options, strchr(note->text, '=') + 1);
    REQUIRE(!cfgmux_options_set_limit(options, CFGMUX_MAX_DEPTH, 2000, NULL));
    return options;
}

/* In JSON's form, documents of all formats can be compared node for node. NULL if it has none. */
static cfgmux_doc *as_json(const cfgmux_doc *doc)
{
    const cfgmux_text text = save_as("json", doc, CFGMUX_REWRITE);
    cfgmux_doc *json = text.data ? load_as("json", text, CFGMUX_STRICT) : NULL;
    text_free(text);
    return json;
}

static cfgmux_status stop(void *user, const cfgmux_node *node)
{
    (void)user, (void)node;
    return CFGMUX_SEVERAL;
}

/* TOML has values first even where @order says otherwise, and gives a time its seconds. JSON's form
 * shows both. */
static bool may_differ_as_json(const cfgmux_doc *copy)
{
    if (strcmp(cfgmux_doc_format(copy), "toml") != 0)
        return false;
    text_free(save_as("json", copy, CFGMUX_REWRITE));
    return message_coded("dates-to-text") ||
           cfgmux_each(cfgmux_root(copy), "**.\"@order\"", 0, stop, NULL, NULL) != CFGMUX_NOT_FOUND;
}

static void check_equal(const cfgmux_doc *doc, const cfgmux_doc *json, const cfgmux_doc *copy)
{
    REQUIRE(count_differences(doc, copy) == 0);
    if (may_differ_as_json(copy))
        return;
    cfgmux_doc *json_of_copy = json ? as_json(copy) : NULL;
    REQUIRE(!json || (json_of_copy && same_tree(json, json_of_copy, VALUES)));
    cfgmux_doc_free(json_of_copy);
}

static void check_conversion(const cfgmux_doc *doc, const cfgmux_doc *json, const char *format,
                             unsigned flags)
{
    const cfgmux_report *report = fresh_report();
    cfgmux_text text = save_as(format, doc, flags);
    REQUIRE(!message_of(CFGMUX_WARNING));
    if (!text.data && message_coded("refused")) {
        REQUIRE(message_coded("refused")->line > 0);
        text = save_as(format, doc, flags | CFGMUX_LOSSY);
        REQUIRE(text.data ? message_of(CFGMUX_WARNING) != NULL
                          : message_coded("unset-variable") || !*message_of(CFGMUX_ERROR)->path);
    }
    if (!text.data)
        return;
    const bool exact = !was_adapted(report) && !(flags & CFGMUX_INHERIT);
    cfgmux_options *options = options_to_read_back(format);
    cfgmux_doc *copy = load_with(text, options);
    REQUIRE(copy);
    REQUIRE(!message_coded("repeated-name"));
    if (exact)
        check_equal(doc, json, copy);
    cfgmux_doc_free(copy);
    cfgmux_options_free(options);
    text_free(text);
}

void fuzz_convert(cfgmux_text input)
{
    static const unsigned manners[] = {CFGMUX_REWRITE, CFGMUX_REWRITE, CFGMUX_REWRITE,
                                       CFGMUX_ONE_LINE, CFGMUX_INHERIT};
    const unsigned flags = manners[input.length % 5];
    cfgmux_doc *doc = take_document(&input, CFGMUX_KEEP_LAYOUT | CFGMUX_KEEP_VARIABLES);
    if (!doc)
        return;
    cfgmux_doc *json = as_json(doc);
    for (size_t i = 0; i < FORMAT_COUNT; i++)
        check_conversion(doc, json, formats[i], flags);
    cfgmux_doc_free(json);
    cfgmux_doc_free(doc);
}
