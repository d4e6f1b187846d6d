#include "reader.h"
#include "writer.h"

#include <cfgmux/scan.h>

/* Below a strong bid, so that valid JSON is JSON. */
static int sc_bid(const cfgmux_input *input)
{
    const char *at = cfgmux_skip_c_space(input->text);
    if (*at == '{')
        return CFGMUX_BID_STRONG - 5;
    /* The reader can then say what is wrong with the comments. */
    if (*at == '#' && *cfgmux_skip_c_space(cfgmux_skip_hash_space(at)) == '{')
        return CFGMUX_BID_STRONG - 5;
    return *at == '\0' || CFGMUX_AT(at, "/*") ? CFGMUX_BID_UNLIKELY : CFGMUX_BID_NONE;
}

const cfgmux_format sc_format = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_EXPLICIT_ROOT | CFGMUX_UNIQUE_NAMES,
    .name = "sc",
    .description = "Simple Config",
    .extensions = "sc",
    .bid = sc_bid,
    .read = sc_read,
    .spelling = &sc_spelling,
};
