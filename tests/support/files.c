#include "support.h"

#include <dirent.h>
#include <limits.h>
#include <sys/stat.h>

/* A folder that cannot be made shows when the file is opened. */
static void make_folders(const char *path)
{
    char folder[PATH_MAX];
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        snprintf(folder, sizeof folder, "%.*s", (int)(slash - path), path);
        make_folder(folder);
    }
}

void write_bytes(const char *path, const void *bytes, size_t length)
{
    make_folders(path);
    FILE *file = open_file(path, "wb");
    ck_assert_msg(file, "cannot create %s", path);
    ck_assert_uint_eq(fwrite(bytes, 1, length, file), length);
    ck_assert_int_eq(fclose(file), 0);
}

void write_file(const char *path, const char *text)
{
    write_bytes(path, text, strlen(text));
}

char *read_file(const char *path, size_t *length)
{
    struct stat info;
    FILE *file = open_file(path, "rb");
    ck_assert_msg(file && fstat(fileno(file), &info) == 0, "cannot open %s", path);
    size_t size = (size_t)info.st_size;
    char *bytes = calloc(size + 1, 1);
    ck_assert_ptr_nonnull(bytes);
    ck_assert_uint_eq(fread(bytes, 1, size, file), size);
    fclose(file);
    if (length)
        *length = size;
    return bytes;
}

void assert_file(const char *path, const char *expected)
{
    char *text = read_file(path, NULL);
    ck_assert_str_eq(text, expected);
    free(text);
}

size_t count_names_with(const char *fragment)
{
    DIR *folder = opendir(".");
    ck_assert_ptr_nonnull(folder);
    size_t count = 0;
    for (const struct dirent *entry; (entry = readdir(folder));)
        count += strstr(entry->d_name, fragment) != NULL;
    closedir(folder);
    return count;
}
