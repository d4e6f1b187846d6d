/* The writer of every dialect, and the spellings of a value that the rules choose from. */
#ifndef CFGMUX_INI_WRITER_H
#define CFGMUX_INI_WRITER_H

#include "rules.h"

/* writer.c */
ini_spell_fn ini_spell_name, ini_spell_scalar;
ini_spell_fn ini_spell_verbatim, ini_spell_indented, ini_spell_escaped, ini_spell_token,
    ini_spell_expression;
cfgmux_spell_fn ini_spell_short_comment;

/* plain_writer.c */
cfgmux_spell_fn ini_spell_plain_name, ini_spell_plain_value;

/* deeper_writer.c: writes text whose further lines are indented, and keeps what it can of
 * `replaced`. */
void ini_put_deeper_lines(cfgmux_output *output, cfgmux_text text, cfgmux_text replaced,
                          const ini_rules *rules, bool quoted);

/* backslash_writer.c: spells a value, and breaks it with backslashes around the lines of
 * item->replaced that it still has. */
ini_spell_fn ini_spell_continued;

#endif
