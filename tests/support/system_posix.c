#include "support.h"

#include <ftw.h>
#include <sys/stat.h>
#include <unistd.h>

FILE *open_file(const char *path, const char *mode)
{
    return fopen(path, mode);
}

bool make_folder(const char *path)
{
    return mkdir(path, 0777) == 0;
}

static int remove_entry(const char *path, const struct stat *info, int type, struct FTW *walk)
{
    (void)info;
    (void)type;
    (void)walk;
    return remove(path);
}

void remove_folder(const char *path)
{
    nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

void add_hard_link(const char *existing, const char *name)
{
    ck_assert_int_eq(link(existing, name), 0);
}

void set_variable(const char *name, const char *value)
{
    if (setenv(name, value, 1) != 0)
        abort();
}

FILE *open_kept_stream(kept_stream *kept)
{
    kept->stream = open_memstream(&kept->text, &kept->length);
    ck_assert_ptr_nonnull(kept->stream);
    return kept->stream;
}

char *close_kept_stream(kept_stream *kept)
{
    ck_assert_int_eq(fclose(kept->stream), 0);
    return kept->text;
}
