/* Growing strings, and lists of lines. */
#include "runner.h"

static void *resize(void *block, size_t size)
{
    void *resized = realloc(block, size);
    if (!resized)
        abort();
    return resized;
}

void bytes_add(bytes *to, const char *data, size_t length)
{
    if (!to->data || to->length + length >= to->capacity) {
        to->capacity = 2 * (to->length + length) + 1;
        to->data = resize(to->data, to->capacity);
    }
    memcpy(to->data + to->length, data, length);
    to->length += length;
    to->data[to->length] = '\0';
}

void bytes_add_string(bytes *to, const char *text)
{
    bytes_add(to, text, strlen(text));
}

void bytes_free(bytes *text)
{
    free(text->data);
    *text = (bytes){0};
}

bytes bytes_of_file(const char *path)
{
    bytes text = {0};
    text.data = read_file(path, &text.length);
    return text;
}

bool bytes_equal(bytes a, bytes b)
{
    return a.length == b.length && bytes_contain(a, b);
}

bool bytes_contain(bytes text, bytes fragment)
{
    for (size_t at = 0; at + fragment.length <= text.length; at++)
        if (fragment.length == 0 || memcmp(text.data + at, fragment.data, fragment.length) == 0)
            return true;
    return false;
}

bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

lines lines_of(bytes text)
{
    lines list = {resize(NULL, (text.length + 1) * sizeof(char *)), 0};
    for (size_t at = 0; at < text.length;) {
        size_t length = strcspn(text.data + at, "\n");
        list.at[list.count++] = strndup(text.data + at, length);
        at += length + 1;
    }
    list.at[list.count] = NULL;
    return list;
}

/* This also serves main, where Check's assertions cannot be used. */
lines lines_of_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    bytes text = {0};
    char block[4096];
    for (size_t length; (length = fread(block, 1, sizeof block, file)) > 0;)
        bytes_add(&text, block, length);
    fclose(file);
    lines list = lines_of(text);
    bytes_free(&text);
    return list;
}

void lines_free(lines *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->at[i]);
    free(list->at);
    *list = (lines){0};
}
