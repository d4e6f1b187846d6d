/* copy FORMAT FILE PATH VALUE: registers the program's own copy of a built-in format, sets a value
 * with it, and prints the text. The copies have a later library's `version` but not its fields, so
 * each ends right before memory that cannot be read. */
#include <cfgmux/edit.h>
#include <cfgmux/spelling.h>

#include <stdlib.h>
#include <sys/mman.h>

/* A multiple of every page size in use. */
#define PAGE 65536

static _Alignas(PAGE) char pages[4][PAGE];

static void *copy_before(char *guard, const void *table, size_t size)
{
    if (mprotect(guard, PAGE, PROT_NONE) != 0)
        abort();
    return memcpy(guard - size, table, size);
}

static const cfgmux_format *copy_of(const char *name)
{
    const cfgmux_format *original;
    for (size_t i = 0; (original = cfgmux_format_at(NULL, i)); i++) {
        if (strcmp(original->name, name) != 0)
            continue;
        cfgmux_format *copy = copy_before(pages[1], original, sizeof *copy);
        copy->spelling = copy_before(pages[3], original->spelling, sizeof(cfgmux_spelling));
        copy->name = "copy";
        copy->variants = NULL;
        return copy;
    }
    return NULL;
}

int main(int argc, char **argv)
{
    if (argc != 5)
        return 2;
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_doc *doc = NULL;
    cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, report);

    cfgmux_status status = cfgmux_options_add_format(options, copy_of(argv[1]), report);
    if (status == CFGMUX_OK)
        status = cfgmux_options_set(options, "from", "copy", report);
    if (status == CFGMUX_OK)
        status = cfgmux_load_file(argv[2], options, &doc, report);
    if (status == CFGMUX_OK)
        status = cfgmux_set(doc, cfgmux_root(doc), argv[3], argv[4], report);
    if (status == CFGMUX_OK)
        status = cfgmux_save_stream(doc, stdout, options, report);

    cfgmux_report_print(report, stderr);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    cfgmux_report_free(report);
    return status != CFGMUX_OK;
}
