/* Small formats that are made from the public headers alone. Each has what one kind of real syntax
 * needs of version 3 of the interface, and no more. */
#ifndef CFGMUX_TESTS_TRIAL_FORMATS_H
#define CFGMUX_TESTS_TRIAL_FORMATS_H

#include <cfgmux/format.h>

/* name words; and name words { }. The first "user" or "User" wins. */
extern const cfgmux_format statements_format;

/* name words, and <Name words> </Name>. */
extern const cfgmux_format tags_format;

/* name = value; with { }, [ ] for scalars of one kind, and ( ). A member may end with ',' or with
 * nothing. */
extern const cfgmux_format settings_format;

/* name = value, name += value, name = {a, b}, and name title { }. */
extern const cfgmux_format appends_format;

/* Rows of a name, a port, and perhaps an alias and a note. */
extern const cfgmux_format services_format;

#endif
