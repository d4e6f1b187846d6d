/* Loads that other parts of the library need. */
#ifndef CFGMUX_LOAD_LOAD_H
#define CFGMUX_LOAD_LOAD_H

#include <cfgmux.h>

/* Flags beside the public ones. */
enum {
    LOAD_UNCHECKED = 1 << 30,  /* the schema guides the reader, and is not applied */
    LOAD_EVERY_ENTRY = 1 << 28 /* each value gets its entry at once; see layout/deferred.h */
};

/* Reads new UTF-8 text as `doc`, which kept its layout, was read. texts[0] is the main file's, and
 * each include takes the next. Variables stay unset, and a group is free-form if its counterpart in
 * `doc` is. `flags` add to those of the first load that bear on the syntax. */
cfgmux_status load_again(const cfgmux_doc *doc, const cfgmux_text *texts, size_t count,
                         unsigned flags, cfgmux_doc **copy, cfgmux_report *report);

#endif
