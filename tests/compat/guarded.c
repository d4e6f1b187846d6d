/* A release's dotenv plug-in, with each of its two tables right before memory that cannot be read.
 * Whatever looks at a field that the release did not have then crashes. */
#include <cfgmux/spelling.h>

#include <stdlib.h>
#include <sys/mman.h>

/* A multiple of every page size in use. */
#define PAGE 65536

/* The plug-in's own table, renamed by the compiler's command line. */
extern const cfgmux_format unguarded;

/* The pages for the format, its guard, the spelling, and its guard. */
_Alignas(PAGE) char guarded_pages[4][PAGE];

static void *copy_before(char *guard, const void *table, size_t size)
{
    if (mprotect(guard, PAGE, PROT_NONE) != 0) {
        perror("mprotect");
        abort();
    }
    return memcpy(guard - size, table, size);
}

__attribute__((constructor)) static void place_tables(void)
{
    /* C has no way to give a name to an address inside an array. */
    __asm__(".globl cfgmux_plugin\n.set cfgmux_plugin, guarded_pages + %c0"
            :
            : "i"(PAGE - sizeof(cfgmux_format)));
    cfgmux_format *format = copy_before(guarded_pages[1], &unguarded, sizeof *format);
    format->spelling = copy_before(guarded_pages[3], unguarded.spelling, sizeof(cfgmux_spelling));
}
