/* Schema files: a load and a check agree, and a document still fits after any conversion. */
#include "fuzz.h"

#include <cfgmux/schema.h>

static void check_conversions(const cfgmux_doc *doc, cfgmux_options *options)
{
    REQUIRE(!cfgmux_options_set_flags(options, CFGMUX_REWRITE, NULL));
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        /* These join names with '_', and a schema splits only at dots. */
        if (strcmp(formats[i], "sh") == 0 || strcmp(formats[i], "env") == 0)
            continue;
        REQUIRE(!cfgmux_options_set(options, "to", formats[i], NULL));
        REQUIRE(!cfgmux_options_set(options, "from", formats[i], NULL));
        const cfgmux_text text = save_with(doc, options);
        /* Inherited values are checked too, and unknown keys may have free-form text. */
        if (text.data && !message_coded("inheritance-starts") &&
            !message_coded("inheritance-stops") && !message_coded("free-text")) {
            cfgmux_doc *copy = load_with(text, options);
            REQUIRE(copy);
            cfgmux_doc_free(copy);
        }
        text_free(text);
    }
}

static void check_document(cfgmux_text text, const cfgmux_schema *schema, cfgmux_options *options)
{
    REQUIRE(!cfgmux_options_set(options, "from", take_format(&text), NULL));
    cfgmux_doc *plain = load_with(text, options);
    cfgmux_options_set_schema(options, schema);
    cfgmux_doc *typed = load_with(text, options);

    /* The schema steers the gcfg reader, and so detection. */
    if (plain && !holds(text, "{\n") && !holds(text, "{\r")) {
        const cfgmux_status status =
            reported(cfgmux_validate(cfgmux_root(plain), schema, options, fresh_report()));
        REQUIRE(strcmp(cfgmux_doc_format(plain), "gcfg") == 0 || !status == (typed != NULL));
    }
    if (typed) {
        REQUIRE(!cfgmux_validate(cfgmux_root(typed), schema, options, fresh_report()));
        const cfgmux_text saved = save_with(typed, options);
        REQUIRE(saved.data && same_text(saved, text));
        text_free(saved);
        check_conversions(typed, options);
    }
    cfgmux_doc_free(typed);
    cfgmux_doc_free(plain);
}

void fuzz_schema(cfgmux_text input)
{
    cfgmux_doc *description = take_document(&input, 0);
    if (!description)
        return;
    cfgmux_options *options = cfgmux_options_new();
    REQUIRE(!cfgmux_options_set_limit(options, CFGMUX_MAX_WORK, 2, NULL));
    cfgmux_schema *schema;
    const cfgmux_status status =
        reported(cfgmux_schema_from(cfgmux_root(description), options, &schema, fresh_report()));
    REQUIRE((status == CFGMUX_OK) == (schema != NULL));
    cfgmux_doc_free(description);
    if (schema)
        check_document(input, schema, options);
    cfgmux_options_free(options);
    cfgmux_schema_free(schema);
}
