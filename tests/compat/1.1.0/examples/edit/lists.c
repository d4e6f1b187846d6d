/* Prints a list and replaces it, in a file of any format. */
#include <cfgmux/edit.h>

static cfgmux_status replace_origins(cfgmux_doc *doc, cfgmux_report *report)
{
    const cfgmux_node *root = cfgmux_root(doc);
    const char *const *origins;
    if (cfgmux_get_strings(root, "server.origins", &origins, NULL, report) == CFGMUX_OK) {
        while (*origins)
            puts(*origins++);
    }
    const char *const wanted[] = {"example.org", "example.com"};
    return cfgmux_set_list(doc, root, "server.origins", wanted, 2, report);
}

int main(int argc, char **argv)
{
    const char *path = argc > 1 ? argv[1] : "shop.toml";
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_doc *doc = NULL;
    cfgmux_status status = cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, report);
    if (status == CFGMUX_OK)
        status = cfgmux_load_file(path, options, &doc, report);
    if (status == CFGMUX_OK)
        status = replace_origins(doc, report);
    if (status == CFGMUX_OK)
        status = cfgmux_save_file(doc, path, NULL, report);
    cfgmux_report_print(report, stderr);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    cfgmux_report_free(report);
    return status != CFGMUX_OK;
}
