/* Extended attributes and access lists, where the system is Linux. */
#ifndef CFGMUX_OS_POSIX_ATTRIBUTES_H
#define CFGMUX_OS_POSIX_ATTRIBUTES_H

#include "os/permissions.h"

/* If it cannot be told, the answer is yes. */
bool path_has_access_list(const char *path);
bool descriptor_has_access_list(int descriptor);

/* Gives an open file the attributes of `path`, and its access list or lack of one. `room` has
 * OS_ATTRIBUTES_ROOM bytes. */
int attributes_copy(int descriptor, const char *path, char *room);

#endif
