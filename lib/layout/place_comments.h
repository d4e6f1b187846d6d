/* Which container a comment lies in, where no bracket tells. The reader reports it to whichever is
 * open at the time, and these move it to the right one. */
#ifndef CFGMUX_LAYOUT_PLACE_COMMENTS_H
#define CFGMUX_LAYOUT_PLACE_COMMENTS_H

#include "layout/layout.h"

/* For a section that has closed. `next_header` is the source's length if there is none. */
void section_release_comments(entry *section, uint32_t next_header);

/* For an indented container: the first when it has opened, and the second when it closes. */
void indented_adopt_comments(entry *container);
void indented_release_comments(entry *container);

#endif
