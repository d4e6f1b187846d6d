#include "base/path.h"

#include "os/path.h"

cfgmux_text path_folder(const char *path)
{
    return (cfgmux_text){path, os_path_folder_length(path)};
}

char *path_join(arena *pool, cfgmux_text folder, cfgmux_text name)
{
    const size_t size = os_path_join(NULL, 0, folder.data, folder.length, name.data, name.length);
    char *path = arena_take(pool, size);
    if (path)
        os_path_join(path, size, folder.data, folder.length, name.data, name.length);
    return path;
}
