/* Telling files whose syntax no format is for, though one might read them. */
#ifndef CFGMUX_LOAD_FOREIGN_H
#define CFGMUX_LOAD_FOREIGN_H

#include "report/report.h"
#include "tree/node.h"

typedef struct foreign {
    const char *what;   /* such as "XML"; NULL if nothing speaks for a foreign syntax */
    uint32_t at;        /* where the text shows it */
    bool is_unreadable; /* a format could only read a part of it, and wrongly */
} foreign;

foreign foreign_by_name(const char *path);

/* If `format` has read the text, what is part of its own syntax does not count. It may be NULL. */
foreign foreign_by_content(const source *from, const cfgmux_format *format);

/* Nearly any line reads as a key in a format of sections, so this looks at the keys that came out.
 */
foreign foreign_by_tree(const cfgmux_node *root);

/* The error for a text that no format reads. Returns CFGMUX_UNKNOWN_FORMAT. */
cfgmux_status foreign_refuse(cfgmux_report *report, place where, const char *what);

#endif
