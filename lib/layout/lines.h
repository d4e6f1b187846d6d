/* Lines and blanks around an offset in a source. */
#ifndef CFGMUX_LAYOUT_LINES_H
#define CFGMUX_LAYOUT_LINES_H

#include "tree/source.h"

/* The offset after the blanks at `at`, and the start of those before it. */
uint32_t skip_blanks(const source *from, uint32_t at);
uint32_t skip_blanks_back(const source *from, uint32_t at);

/* The offset after the line end at `at`, and the start of the one before it. Each gives `at` if
 * there is none. */
uint32_t skip_line_end(const source *from, uint32_t at);
uint32_t skip_line_end_back(const source *from, uint32_t at);

/* Whether its line has only blanks before `at`, and only blanks from there on. */
bool starts_line(const source *from, uint32_t at);
bool ends_line(const source *from, uint32_t at);

/* The blanks just before `at`. */
cfgmux_text blanks_before(const source *from, uint32_t at);

/* Counts up to 2, which is enough to tell that there is an empty line. */
unsigned count_line_ends(const source *from, uint32_t start, uint32_t end);

bool share_line(const source *from, uint32_t start, uint32_t end);

/* The last line end in the source, which fmt always writes itself, or else that of its format. */
cfgmux_text newline_of(const source *from);

/* Takes the first line off `text`, whose data becomes NULL with the last one. */
cfgmux_text take_line(cfgmux_text *text);

cfgmux_text trim_start(cfgmux_text text);
cfgmux_text trim_end(cfgmux_text text);
cfgmux_text trim_blanks(cfgmux_text text);

/* How many bytes its line has before `at`. */
uint32_t column_of(const source *from, uint32_t at);

#endif
