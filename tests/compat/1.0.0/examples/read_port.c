/* Reads one value from a file in any format, and saves the file as SC. */
#include <cfgmux.h>

#include <inttypes.h>

int main(int argc, char **argv)
{
    const char *path = argc > 1 ? argv[1] : "peers.conf";
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc;
    cfgmux_status status = cfgmux_load_file(path, NULL, &doc, report);
    if (status == CFGMUX_OK) {
        int64_t port = 119; /* left alone unless the call succeeds */
        cfgmux_get_int(cfgmux_root(doc), "peer[beta].port", &port, report);
        printf("port %" PRId64 "\n", port);
        status = cfgmux_save_file(doc, "peers.sc", NULL, report);
        cfgmux_doc_free(doc);
    }
    fflush(stdout);
    cfgmux_report_print(report, stderr);
    cfgmux_report_free(report);
    return status != CFGMUX_OK;
}
