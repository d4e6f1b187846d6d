/* What the calls that set a value by path have in common. */
#ifndef CFGMUX_EDIT_SET_H
#define CFGMUX_EDIT_SET_H

#include "edit/editor.h"

/* What cfgmux_set makes of its text. */
request request_from_text(const char *text);

/* As cfgmux_set_as and cfgmux_append_as, for any request. One whose text is NO_TEXT is a misuse. */
cfgmux_status set_request(cfgmux_doc *doc, const cfgmux_node *from, const char *path, request value,
                          const cfgmux_node **result, cfgmux_report *report);
cfgmux_status append_request(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                             request value, const cfgmux_node **result, cfgmux_report *report);

#endif
