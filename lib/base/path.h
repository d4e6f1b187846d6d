/* The rules of os/path.h, for texts and arenas. */
#ifndef CFGMUX_BASE_PATH_H
#define CFGMUX_BASE_PATH_H

#include "base/arena.h"

/* All before the last name, with the separator: empty for a name alone. */
cfgmux_text path_folder(const char *path);

/* The path of `name` as seen from `folder`. NULL if memory ran out. */
char *path_join(arena *pool, cfgmux_text folder, cfgmux_text name);

#endif
