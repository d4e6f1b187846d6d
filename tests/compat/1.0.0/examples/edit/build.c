/* Builds a document from nothing, and saves it in the format that the argument's extension names.
 */
#include <cfgmux/edit.h>

int main(int argc, char **argv)
{
    const char *path = argc > 1 ? argv[1] : "new.inn";
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc;
    const cfgmux_node *peer = NULL;

    cfgmux_status status = cfgmux_doc_new(NULL, &doc, report);
    if (status == CFGMUX_OK)
        status =
            cfgmux_set_as(doc, cfgmux_root(doc), "peer[alpha]", CFGMUX_GROUP, NULL, &peer, report);
    if (status == CFGMUX_OK)
        status = cfgmux_set_comment(doc, peer, CFGMUX_BEFORE, "Our only feed", report);
    if (status == CFGMUX_OK)
        status = cfgmux_set(doc, peer, "port", "119", report);
    if (status == CFGMUX_OK)
        status = cfgmux_set_as(doc, peer, "password", CFGMUX_STRING, "1234", NULL, report);
    if (status == CFGMUX_OK)
        status = cfgmux_save_file(doc, path, NULL, report);

    cfgmux_doc_free(doc);
    cfgmux_report_print(report, stderr);
    cfgmux_report_free(report);
    return status == CFGMUX_OK ? 0 : 1;
}
