/* Prints one setting of a file, in a program that has the dotenv front end linked in. */
#include <cfgmux/format.h>

extern const cfgmux_format cfgmux_plugin;

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: getenv FILE NAME\n", stderr);
        return 2;
    }
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_doc *doc = NULL;
    const char *value = NULL;

    cfgmux_status status = cfgmux_options_add_format(options, &cfgmux_plugin, report);
    if (status == CFGMUX_OK)
        status = cfgmux_load_file(argv[1], options, &doc, report);
    if (status == CFGMUX_OK)
        status = cfgmux_get_string(cfgmux_root(doc), argv[2], &value, report);
    if (status == CFGMUX_OK)
        puts(value);

    cfgmux_report_print(report, stderr);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    cfgmux_report_free(report);
    return status == CFGMUX_OK ? 0 : 1;
}
