/* Loads the layers that the arguments name, and says which of them set the port. */
#include <cfgmux/merge.h>

#include <inttypes.h>

int main(int argc, char **argv)
{
    const char *const *paths = (const char *const *)argv + 1;
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc;
    const cfgmux_node *node = NULL;
    int64_t port = 0;

    cfgmux_status status = cfgmux_load_layers(paths, (size_t)argc - 1, NULL, &doc, report);
    if (status == CFGMUX_OK)
        status = cfgmux_get_node(cfgmux_root(doc), "port", &node, report);
    if (status == CFGMUX_OK)
        status = cfgmux_get_int(node, NULL, &port, report);
    if (status == CFGMUX_OK) {
        const cfgmux_position from = cfgmux_position_of(node);
        printf("port %" PRId64 ", from line %zu of %s\n", port, from.line, from.file);
    }

    cfgmux_doc_free(doc);
    cfgmux_report_print(report, stderr);
    cfgmux_report_free(report);
    return status == CFGMUX_OK ? 0 : 1;
}
