/* The output of a pass over a source. */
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

    /* If it shifts, each line that starts after `first_line` trades the old indent for the new. */
    bool shifts;
    uint32_t first_line;
    cfgmux_text old_indent, new_indent;
} splicer;

/* For a copy of only a part of the source, which is to have another indent. */
void splice_start_at(splicer *text, uint32_t start, cfgmux_text old_indent, cfgmux_text new_indent);

/* That copy, less any line ends after its last token. */
cfgmux_text splice_finish(splicer *text);

/* What is left of a line, or of its indent, without the old indent. */
cfgmux_text splice_unshifted(const splicer *text, cfgmux_text line);

/* These do nothing for text that is already behind. The last shifts no line of the part. */
void splice_copy(splicer *text, uint32_t end);
void splice_cut(splicer *text, span part);
void splice_copy_verbatim(splicer *text, span part);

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

/* Takes away an empty line that ends the output, if another or the end of the file comes next. */
void splice_drop_empty_line(splicer *text);

/* Takes away empty lines that deletions have left at the top. Adds one if what has come to
 * stand there would be taken for a byte-order mark or a header. */
void splice_trim_top(splicer *text);

/* Moves what is left of the source's line, if anything, to a new one. */
void splice_break_line(splicer *text, cfgmux_text indent);

#endif
