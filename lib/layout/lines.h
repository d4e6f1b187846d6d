/* Lines and blanks around an offset in a source. */
#ifndef CFGMUX_LAYOUT_LINES_H
#define CFGMUX_LAYOUT_LINES_H

#include "base/buffer.h"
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

/* Adds the indent of what starts at `at`: the blanks before it, or if it does not start its line, a
 * space for each byte before it. */
void add_indent_at(buffer *out, const source *from, uint32_t at);

/* How many spaces a line starts with. */
size_t count_spaces(cfgmux_text line);

/* The fewest spaces that a line after the first starts with; SIZE_MAX if all are empty. */
size_t least_indent(cfgmux_text lines);

/* How many bytes its line has before `at`. */
uint32_t column_of(const source *from, uint32_t at);

#endif
