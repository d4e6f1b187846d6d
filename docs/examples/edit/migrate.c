/* Prints a file with its keys in their new places, or as it was if one of them cannot go there. */
#include <cfgmux/edit.h>

static cfgmux_status rename_perm(cfgmux_doc *doc, cfgmux_report *report)
{
    const cfgmux_node *perm = cfgmux_member(cfgmux_root(doc), "perm");
    if (!perm)
        return CFGMUX_OK;
    const cfgmux_text name = {"mode", 4};
    return cfgmux_move(doc, perm, cfgmux_parent(perm), perm, name, NULL, report);
}

static cfgmux_status move_tls(cfgmux_doc *doc, cfgmux_report *report)
{
    const cfgmux_node *tls = cfgmux_member(cfgmux_root(doc), "tls");
    const cfgmux_node *server = cfgmux_member(cfgmux_root(doc), "server");
    if (!tls || !server)
        return CFGMUX_OK;
    const cfgmux_text same_name = {NULL, 0};
    return cfgmux_move(doc, tls, server, NULL, same_name, NULL, report);
}

static cfgmux_status migrate(void *user, cfgmux_doc *doc, cfgmux_report *report)
{
    (void)user;
    const cfgmux_status status = rename_perm(doc, report);
    if (status != CFGMUX_OK)
        return status;
    return move_tls(doc, report);
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: migrate FILE\n", stderr);
        return 2;
    }
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, report);

    cfgmux_doc *doc;
    cfgmux_status status = cfgmux_load_file(argv[1], options, &doc, report);
    if (status == CFGMUX_OK) {
        status = cfgmux_transact(doc, migrate, NULL, report);
        if (cfgmux_save_stream(doc, stdout, NULL, report) != CFGMUX_OK)
            status = CFGMUX_IO;
    }

    cfgmux_report_print(report, stderr);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    cfgmux_report_free(report);
    return status == CFGMUX_OK ? 0 : 1;
}
