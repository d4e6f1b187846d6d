/* Prints what the library gives a program for the rc front end, which is linked in. */
#include <cfgmux/format.h>

extern const cfgmux_format cfgmux_plugin;

static const char *describe(const cfgmux_format *format)
{
    if (!format)
        return "none";
    return format == &cfgmux_plugin ? "the program's table" : "another table";
}

int main(int argc, char **argv)
{
    cfgmux_options *options = cfgmux_options_new();
    if (argc != 3 || cfgmux_options_add_format(options, &cfgmux_plugin, NULL) != CFGMUX_OK)
        return 2;
    printf("first: %s\n", describe(cfgmux_format_at(options, 0)));
    printf("for the file: %s\n", describe(cfgmux_format_for(options, argv[1])));

    cfgmux_doc *doc = NULL;
    const char *value = NULL;
    cfgmux_status status = cfgmux_load_file(argv[1], options, &doc, NULL);
    /* A document outlives its options. */
    cfgmux_options_free(options);
    if (status == CFGMUX_OK)
        status = cfgmux_get_string(cfgmux_root(doc), argv[2], &value, NULL);
    if (status == CFGMUX_OK)
        puts(value);
    cfgmux_doc_free(doc);
    return status != CFGMUX_OK;
}
