/* Running the program's callbacks. A failure becomes the status of the outline, and after one
 * these do nothing. */
#ifndef CFGMUX_SCHEMA_CALLBACK_H
#define CFGMUX_SCHEMA_CALLBACK_H

#include "schema/outline.h"

/* For a value, the start of a block, or the lines of a listing's text. */
void callback_on_key(outline *work, const outline_item *item);

/* For any item whose last part is done; only blocks have callbacks there. */
void callback_on_end(outline *work, const outline_item *item);

#endif
