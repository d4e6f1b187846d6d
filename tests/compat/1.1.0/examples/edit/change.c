/* Changes shop.toml in place, and starts over if another program got there first. */
#include <cfgmux/edit.h>

static cfgmux_status change(cfgmux_doc *doc, cfgmux_report *report)
{
    const cfgmux_node *port = NULL;
    cfgmux_status status =
        cfgmux_append(doc, cfgmux_root(doc), "server.origins", "example.com", report);
    if (status == CFGMUX_OK)
        status = cfgmux_delete(doc, cfgmux_root(doc), "server.timeout", report);
    if (status == CFGMUX_OK)
        status =
            cfgmux_set_as(doc, cfgmux_root(doc), "server.port", CFGMUX_INT, "80", &port, report);
    if (status == CFGMUX_OK) {
        printf("the comment was: %s\n", cfgmux_comment_of(port, CFGMUX_TRAILING).data);
        status = cfgmux_set_comment(doc, port, CFGMUX_TRAILING, "no proxy any more", report);
    }
    return status;
}

int main(void)
{
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, report);

    cfgmux_status status;
    do {
        cfgmux_doc *doc;
        cfgmux_report_clear(report);
        status = cfgmux_load_file("shop.toml", options, &doc, report);
        if (status == CFGMUX_OK)
            status = change(doc, report);
        if (status == CFGMUX_OK)
            status = cfgmux_save_file(doc, "shop.toml", NULL, report);
        cfgmux_doc_free(doc);
    } while (status == CFGMUX_CONFLICT);

    cfgmux_report_print(report, stderr);
    cfgmux_options_free(options);
    cfgmux_report_free(report);
    return status == CFGMUX_OK ? 0 : 1;
}
