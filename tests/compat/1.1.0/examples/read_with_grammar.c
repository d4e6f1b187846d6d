/* Prints the mount points in an fstab, which it reads with nothing but a grammar. */
#include <cfgmux/abnf.h>

static void print_mount_points(const cfgmux_doc *doc)
{
    for (const cfgmux_node *line = cfgmux_first(cfgmux_root(doc)); line; line = cfgmux_next(line)) {
        const cfgmux_text folder = cfgmux_text_of(cfgmux_first(line));
        printf("%.*s\n", (int)folder.length, folder.data);
    }
}

int main(void)
{
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_grammar *grammar = NULL;
    const cfgmux_format *format;
    cfgmux_doc *doc = NULL;

    const bool failed =
        !options ||
        cfgmux_grammar_load_file("fstab.abnf", CFGMUX_CODE_POINTS, NULL, &grammar, report) ||
        cfgmux_grammar_format(grammar, &format, report) ||
        cfgmux_options_add_format(options, format, report) ||
        cfgmux_options_set(options, "from", format->name, report) ||
        cfgmux_load_file("fstab", options, &doc, report);
    if (!failed)
        print_mount_points(doc);

    cfgmux_report_print(report, stderr);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    cfgmux_grammar_free(grammar);
    cfgmux_report_free(report);
    return failed;
}
