/* Builds a document from nothing, and saves it in the format that the argument's extension names.
 */
#include <cfgmux/edit.h>

int main(int argc, char **argv)
{
    const char *path = argc > 1 ? argv[1] : "new.toml";
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc;
    const cfgmux_node *db = NULL;

    cfgmux_status status = cfgmux_doc_new(NULL, &doc, report);
    if (status == CFGMUX_OK)
        status = cfgmux_set_as(doc, cfgmux_root(doc), "db", CFGMUX_GROUP, NULL, &db, report);
    if (status == CFGMUX_OK)
        status = cfgmux_set_comment(doc, db, CFGMUX_BEFORE, "The main database", report);
    if (status == CFGMUX_OK)
        status = cfgmux_set(doc, db, "port", "5432", report);
    if (status == CFGMUX_OK)
        status = cfgmux_set_as(doc, db, "password", CFGMUX_STRING, "1234", NULL, report);
    if (status == CFGMUX_OK)
        status = cfgmux_save_file(doc, path, NULL, report);

    cfgmux_doc_free(doc);
    cfgmux_report_print(report, stderr);
    cfgmux_report_free(report);
    return status == CFGMUX_OK ? 0 : 1;
}
