/* Prints every node of a file, with its kind and line. */
#include <cfgmux.h>

static void print_children(const cfgmux_node *parent)
{
    static const char *const kinds[] = {"null", "bool", "int", "real", "string", "list", "group"};
    for (const cfgmux_node *node = cfgmux_first(parent); node; node = cfgmux_next(node)) {
        char path[256];
        cfgmux_path_of(node, path, sizeof path);
        printf("%2zu  %-6s  %s\n", cfgmux_position_of(node).line, kinds[cfgmux_kind_of(node)],
               path);
        print_children(node);
    }
}

int main(int argc, char **argv)
{
    cfgmux_doc *doc;
    const cfgmux_status status =
        cfgmux_load_file(argc > 1 ? argv[1] : "compose.yaml", NULL, &doc, NULL);
    if (status != CFGMUX_OK) {
        fprintf(stderr, "cannot load the file: %s\n", cfgmux_status_name(status));
        return 1;
    }
    print_children(cfgmux_root(doc));
    cfgmux_doc_free(doc);
    return 0;
}
