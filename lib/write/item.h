/* What few names and values need before a format can spell them. */
#ifndef CFGMUX_WRITE_ITEM_H
#define CFGMUX_WRITE_ITEM_H

#include "schema/lookup.h"
#include "write/writer.h"

/* Moves the item's text to the scratch buffer, where it is padded. False if it is not UTF-8, or
 * memory ran out. The calls below need padded text. */
bool item_settle(writer *w, cfgmux_item *item);

/* Gives a null, bool or number a spelling that the format's traits allow. False ends the walk. */
bool item_respell(writer *w, cfgmux_item *item);

/* Asks for quotes around a bare string that would be read as a value of another kind. */
void item_keep_a_string(const writer *w, cfgmux_item *item);

/* Picks the quoting of a string where bare words are literals. False if memory ran out. */
bool item_choose_literal(writer *w, cfgmux_item *item, const schema_key *key);

#endif
