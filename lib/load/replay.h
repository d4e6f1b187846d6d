/* What load_again gives a reader in place of files and a schema. */
#ifndef CFGMUX_LOAD_REPLAY_H
#define CFGMUX_LOAD_REPLAY_H

#include "load/reader.h"

/* Keeps in `doc` what load_again needs of its options. False if memory ran out. */
bool replay_prepare(cfgmux_doc *doc, const cfgmux_options *options);

bool replay_include(cfgmux_reader *reader, const cfgmux_token *directive);
bool replay_wants_text(const cfgmux_reader *reader);

#endif
