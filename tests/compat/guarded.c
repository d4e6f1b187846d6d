/* A release's plug-in, with each of its tables right before memory that cannot be read. Whatever
 * looks at a field that the release did not have then crashes. */
#include <cfgmux/spelling.h>

#include <stdlib.h>
#include <sys/mman.h>

/* A multiple of every page size in use. */
#define PAGE 65536

#define MOST_VARIANTS 3

/* A format and each of its variants have two tables, and each table has a page and a guard. */
#define PAGES (4 * (1 + MOST_VARIANTS))

/* The plug-in's own table, renamed by the compiler's command line. */
extern const cfgmux_format unguarded;

_Alignas(PAGE) char guarded_pages[PAGES][PAGE];

/* Copies a table to the end of the next free page, and makes the page after it unreadable. */
static void *copy_before_guard(const void *table, size_t size)
{
    static size_t used;
    char *guard = guarded_pages[used + 1];
    used += 2;
    if (mprotect(guard, PAGE, PROT_NONE) != 0) {
        perror("mprotect");
        abort();
    }
    return memcpy(guard - size, table, size);
}

static cfgmux_format *guard_format(const cfgmux_format *original)
{
    cfgmux_format *format = copy_before_guard(original, sizeof *format);
    if (original->spelling)
        format->spelling = copy_before_guard(original->spelling, sizeof(cfgmux_spelling));
    return format;
}

static void guard_variants(cfgmux_format *format)
{
#if CFGMUX_FORMAT_VERSION >= 2
    static const cfgmux_format *variants[MOST_VARIANTS + 1];
    if (!format->variants)
        return;
    for (size_t i = 0; format->variants[i]; i++) {
        if (i == MOST_VARIANTS) {
            fputs("the plug-in has more than MOST_VARIANTS variants\n", stderr);
            abort();
        }
        cfgmux_format *variant = guard_format(format->variants[i]);
        variant->base = format;
        variants[i] = variant;
    }
    format->variants = variants;
#else
    (void)format;
#endif
}

__attribute__((constructor)) static void place_tables(void)
{
    /* C has no way to give a name to an address inside an array. */
    __asm__(".globl cfgmux_plugin\n.set cfgmux_plugin, guarded_pages + %c0"
            :
            : "i"(PAGE - sizeof(cfgmux_format)));
    guard_variants(guard_format(&unguarded));
}
