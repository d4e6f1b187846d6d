/* Writing bytes out. A closed pipe or a limit on file size gives an error, and no signal. Each call
 * returns 0 or an errno value. */
#ifndef CFGMUX_SAVE_SEND_H
#define CFGMUX_SAVE_SEND_H

#include <cfgmux.h>

int send_to_descriptor(int descriptor, cfgmux_text bytes);

/* It also flushes the stream. */
int send_to_stream(FILE *stream, cfgmux_text bytes);

#endif
