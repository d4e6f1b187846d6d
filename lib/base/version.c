#include <cfgmux.h>

const char *cfgmux_version(void)
{
    return CFGMUX_VERSION;
}
