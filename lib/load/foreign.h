/* Asking the recognizers whether a file is in a syntax that no format is for. */
#ifndef CFGMUX_LOAD_FOREIGN_H
#define CFGMUX_LOAD_FOREIGN_H

#include "options/options.h"
#include "report/report.h"
#include "tree/node.h"

typedef struct foreign {
    const char *what;   /* what the file looks like; NULL if nothing speaks for a foreign syntax */
    uint32_t at;        /* where the text shows it */
    bool is_unreadable; /* a format could only read a part of it, and wrongly */
} foreign;

foreign foreign_by_name(const cfgmux_options *options, const char *path);

/* `is_read` says that a format has read the main text, so that its tree can be looked at too. */
foreign foreign_by_content(const cfgmux_options *options, const cfgmux_doc *doc, bool is_read);

/* The error for a text that no format reads. Returns CFGMUX_UNKNOWN_FORMAT. */
cfgmux_status foreign_refuse(cfgmux_report *report, place where, const char *what);

#endif
