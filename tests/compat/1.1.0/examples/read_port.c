/* Reads one value from a file in any format. */
#include <cfgmux.h>

#include <inttypes.h>

int main(int argc, char **argv)
{
    const char *path = argc > 1 ? argv[1] : "shop.toml";
    int64_t port = 80; /* the default, if the file sets none */
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc;
    cfgmux_status status = cfgmux_load_file(path, NULL, &doc, report);
    if (status == CFGMUX_OK)
        status = cfgmux_get_int(cfgmux_root(doc), "server.port", &port, report);
    cfgmux_report_print(report, stderr);
    cfgmux_report_free(report);
    cfgmux_doc_free(doc);
    if (status != CFGMUX_OK && status != CFGMUX_NOT_FOUND)
        return 1;
    printf("port %" PRId64 "\n", port);
    return 0;
}
