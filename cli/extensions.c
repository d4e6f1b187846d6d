/* What the command line adds to the library: plug-ins, a grammar and a schema. */
#include "frame.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

/* The shared object stays loaded until the tool exits. */
static cfgmux_status load_plugin(const invocation *call, const char *file)
{
    /* Given no slash, dlopen would search the system's folders and not this one. */
    const size_t size = strlen(file) + sizeof "./";
    char *path = malloc(size);
    if (!path)
        return out_of_memory(call);
    snprintf(path, size, "%s%s", strchr(file, '/') ? "" : "./", file);
    void *object = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    free(path);
    if (!object)
        return FAIL(call, CFGMUX_IO, "cannot load the plug-in '%s': %s", file, dlerror());

    const cfgmux_format *format = dlsym(object, "cfgmux_plugin");
    if (!format)
        return FAIL(call, CFGMUX_REFUSED, "'%s' is no plug-in: it does not export cfgmux_plugin",
                    file);
    if (cfgmux_options_add_format(call->options, format, call->report))
        return FAIL(call, CFGMUX_REFUSED, "cannot use the plug-in '%s'", file);
    return CFGMUX_OK;
}

cfgmux_status load_extensions(invocation *call)
{
    cfgmux_status status = CFGMUX_OK;
    for (size_t i = 0; !status && i < call->given_count; i++) {
        if (call->given[i].which == FLAG_PLUGIN)
            status = load_plugin(call, call->given[i].value);
    }
    return status;
}

void free_extensions(invocation *call)
{
    free(call->extensions);
}
