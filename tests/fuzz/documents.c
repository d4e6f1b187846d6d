/* Loading and saving, with the checks that hold for any text. */
#include "fuzz.h"

cfgmux_options *options_for(const char *from, unsigned flags)
{
    cfgmux_options *options = cfgmux_options_new();
    REQUIRE(!cfgmux_options_set(options, "from", from, NULL));
    REQUIRE(!cfgmux_options_set(options, "gcfg.listing", "script", NULL));
    REQUIRE(!cfgmux_options_set_flags(options, flags, NULL));
    return options;
}

cfgmux_doc *load_with(cfgmux_text text, const cfgmux_options *options)
{
    /* A block of just this size, gone after the call, shows a read past its end or a kept pointer.
     */
    char *copy = malloc(text.length);
    REQUIRE(copy);
    memcpy(copy, text.data, text.length);
    cfgmux_doc *doc;
    const cfgmux_status status =
        reported(cfgmux_load(copy, text.length, options, &doc, fresh_report()));
    free(copy);
    REQUIRE((status == CFGMUX_OK) == (doc != NULL));
    REQUIRE(!status || status == CFGMUX_LIMIT ||
            (status >= CFGMUX_SYNTAX && status <= CFGMUX_SCHEMA));
    return doc;
}

cfgmux_doc *load_as(const char *format, cfgmux_text text, unsigned flags)
{
    cfgmux_options *options = options_for(format, flags);
    cfgmux_doc *doc = load_with(text, options);
    cfgmux_options_free(options);
    return doc;
}

cfgmux_doc *take_document(cfgmux_text *rest, unsigned flags)
{
    const char *format = take_format(rest);
    return load_as(format, take_part(rest), flags);
}

cfgmux_text save_with(const cfgmux_doc *doc, const cfgmux_options *options)
{
    char *text;
    size_t length;
    const cfgmux_status status =
        reported(cfgmux_save(doc, &text, &length, options, fresh_report()));
    REQUIRE(status ? !text && length == 0 : text && text[length] == '\0');
    trace("saved", (cfgmux_text){text, length});
    return (cfgmux_text){text, length};
}

cfgmux_text save_as(const char *format, const cfgmux_doc *doc, unsigned flags)
{
    cfgmux_options *options = cfgmux_options_new();
    REQUIRE(!cfgmux_options_set_flags(options, flags, NULL));
    REQUIRE(!cfgmux_options_set(options, "to", format, NULL));
    const cfgmux_text text = save_with(doc, options);
    cfgmux_options_free(options);
    return text;
}
