#include "support.h"

static cfgmux_options *options_with(const char *name, const char *value, unsigned flags)
{
    cfgmux_options *options = cfgmux_options_new();
    ck_assert_ptr_nonnull(options);
    ck_assert_int_eq(cfgmux_options_set(options, name, value, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set_flags(options, flags, NULL), CFGMUX_OK);
    return options;
}

cfgmux_doc *load_or_fail(const char *format, const char *text, unsigned flags)
{
    cfgmux_options *options = options_with("from", format, flags);
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc;
    if (cfgmux_load(text, strlen(text), options, &doc, report) != CFGMUX_OK)
        ck_abort_msg("cannot load:\n%.1000s\n%.2000s", text, report_as_string(report));
    cfgmux_report_free(report);
    cfgmux_options_free(options);
    return doc;
}

char *save_or_fail(const cfgmux_doc *doc, const char *format, unsigned flags)
{
    cfgmux_options *options = options_with("to", format, flags);
    cfgmux_report *report = cfgmux_report_new();
    char *text;
    size_t length;
    if (cfgmux_save(doc, &text, &length, options, report) != CFGMUX_OK)
        ck_abort_msg("cannot save:\n%.2000s", report_as_string(report));
    cfgmux_report_free(report);
    cfgmux_options_free(options);
    return text;
}

char *report_as_string(const cfgmux_report *report)
{
    kept_stream printed;
    cfgmux_report_print(report, open_kept_stream(&printed));
    return close_kept_stream(&printed);
}
