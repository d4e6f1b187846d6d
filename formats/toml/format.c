#include "quoting.h"
#include "reader.h"
#include "writer.h"

#include <cfgmux/scan.h>

/* Where the value starts if the line at `at` has a key and '='; otherwise NULL. */
static const char *find_value(const char *at)
{
    while (CFGMUX_IN(*(at = CFGMUX_SKIP(at, "azAZ09__-.  \t\t")), "\"\"''"))
        at = toml_skip_string(at);
    return *at == '=' ? cfgmux_skip_blanks(at + 1) : NULL;
}

static bool may_be_scalar(const char *at)
{
    return CFGMUX_IN(*at, "\"\"09++--") || CFGMUX_AT(at, "true") || CFGMUX_AT(at, "false") ||
           CFGMUX_AT(at, "inf") || CFGMUX_AT(at, "nan");
}

/* Much TOML is also INI. So it bids, a little above INI, only on a line that INI would misread. */
static int toml_bid(const cfgmux_input *input)
{
    const int bid = CFGMUX_BID_LIKELY + 12;
    for (const char *at = input->text; *(at = cfgmux_skip_hash_space(at)) != '\0';
         at = cfgmux_find_line_end(at)) {
        if (CFGMUX_AT(at, "[["))
            return bid;
        if (*at == '[')
            continue;
        if (!(at = find_value(at)))
            break;
        if (CFGMUX_IN(*at, "''[[{{") || CFGMUX_AT(at, "\"\"\""))
            return bid;
        if (!may_be_scalar(at))
            break;
    }
    return CFGMUX_BID_NONE;
}

const cfgmux_format toml_format = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_SINGLE_QUOTES | CFGMUX_STRICT_UTF8,
    .name = "toml",
    .description = "TOML 1.1",
    .extensions = "toml",
    .bid = toml_bid,
    .read = toml_read,
    .spelling = &toml_spelling,
    .file_names = "Cargo.lock,Pipfile,poetry.lock,uv.lock,pdm.lock,Gopkg.lock,.cargo/config",
    .repeated_values = CFGMUX_REPEATS_FAIL,
    .repeated_groups = CFGMUX_REPEATS_FAIL,
};
