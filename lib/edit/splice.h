/* Copying a source from front to back, with parts left out and put in on the way. */
#ifndef CFGMUX_EDIT_SPLICE_H
#define CFGMUX_EDIT_SPLICE_H

#include "base/buffer.h"
#include "layout/layout.h"

typedef struct splicer {
    const source *from;
    uint32_t at; /* all before it has been copied or left out */
    buffer out;
    size_t token_end; /* in `out`; a line end before it is part of a token, and starts no line */
    cfgmux_text newline;
} splicer;

/* Both do nothing for text that is already behind. */
void splice_copy(splicer *text, uint32_t end);
void splice_cut(splicer *text, span part);

/* As splice_copy, up to the end of a token. */
void splice_copy_token(splicer *text, uint32_t end);

void splice_put(splicer *text, cfgmux_text part);

/* Adds a blank, unless the source goes on with one or with a line end. */
void splice_set_off(splicer *text);

/* As splice_cut, and takes along the blanks that set the part off, or its line if that is left
 * empty. Blanks before the closing bracket at `close` stay. */
void splice_erase(splicer *text, span part, uint32_t close);

/* Whether the output's last line has nothing but blanks so far. */
bool splice_is_at_line_start(const splicer *text);

/* Adds a line after the one that the output is in, or before it if that has only blanks so far.
 * If `spaced`, it makes sure of an empty line above. */
void splice_add_line(splicer *text, cfgmux_text indent, cfgmux_text line, bool spaced);

/* Takes away empty lines that deletions have left at the top. */
void splice_trim_top(splicer *text);

/* Moves what is left of the source's line, if anything, to a new one. */
void splice_break_line(splicer *text, cfgmux_text indent);

#endif
