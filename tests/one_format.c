/* A small program that loads a file and queries it, which tests/interface links and measures. */
#include <cfgmux.h>

int main(int count, char **arguments)
{
    if (count != 2)
        return 2;
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc;
    const char *host = NULL;
    int64_t port = 0;
    cfgmux_status status = cfgmux_load_file(arguments[1], NULL, &doc, report);
    if (!status)
        status = cfgmux_get_string(cfgmux_root(doc), "host", &host, report);
    if (!status)
        status = cfgmux_get_int(cfgmux_root(doc), "port", &port, report);
    if (!status)
        printf("%s:%d\n", host, (int)port);
    cfgmux_report_print(report, stderr);
    cfgmux_doc_free(doc);
    cfgmux_report_free(report);
    return status ? 1 : 0;
}
