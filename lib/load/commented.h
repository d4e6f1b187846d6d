/* Guessing the format of a text that has only comments, from the entries among them. */
#ifndef CFGMUX_LOAD_COMMENTED_H
#define CFGMUX_LOAD_COMMENTED_H

#include "load/guess.h"

/* *format is NULL if no comment looks like an entry that a format reads. Fails only for lack of
 * memory. */
cfgmux_status guess_from_comments(const load_job *work, const cfgmux_format **format);

#endif
