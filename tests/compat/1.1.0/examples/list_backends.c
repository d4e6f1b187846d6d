/* Lists every backend of a file, and reports one that has no host. */
#include <cfgmux.h>

static cfgmux_status print_backend(void *report, const cfgmux_node *backend)
{
    const char *host;
    cfgmux_status status = cfgmux_get_string(backend, "host", &host, report);
    if (status == CFGMUX_NOT_FOUND)
        cfgmux_report_add(report, CFGMUX_ERROR, backend, "this backend has no host");
    if (status != CFGMUX_OK)
        return CFGMUX_BAD_VALUE;

    double timeout = 60;
    status = cfgmux_get_duration(backend, "timeout", &timeout, report);
    if (status != CFGMUX_OK && status != CFGMUX_NOT_FOUND)
        return status;
    printf("%s, %g s\n", host, timeout);
    return CFGMUX_OK;
}

static cfgmux_status list_backends(const char *path, cfgmux_report *report)
{
    cfgmux_options *options = cfgmux_options_new();
    if (!options)
        return CFGMUX_NO_MEMORY;
    cfgmux_options_set_flags(options, CFGMUX_KEEP_GOING, report);
    cfgmux_options_set_limit(options, CFGMUX_MAX_INPUT, 1 << 20, report);

    cfgmux_doc *doc;
    cfgmux_status status = cfgmux_load_file(path, options, &doc, report);
    cfgmux_options_free(options);
    if (status == CFGMUX_OK)
        status = cfgmux_each(cfgmux_root(doc), "backend", 0, print_backend, report, report);
    cfgmux_doc_free(doc);
    return status;
}

int main(int argc, char **argv)
{
    cfgmux_report *report = cfgmux_report_new();
    const cfgmux_status status = list_backends(argc > 1 ? argv[1] : "shop.toml", report);
    cfgmux_report_print(report, stderr);
    cfgmux_report_free(report);
    return status != CFGMUX_OK;
}
