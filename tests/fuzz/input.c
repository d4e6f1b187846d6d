/* Taking an input apart. */
#include "fuzz.h"

const char *const formats[FORMAT_COUNT] = {
    "inn",   "sini", "gcfg",  "sc",         "json", "ini",  "git", "systemd", "configparser",
    "mysql", "php",  "samba", "postgresql", "toml", "yaml", "sh",  "env",     "properties"};

/* The length of the text if the fragment is not in it. */
static size_t find(cfgmux_text text, const char *fragment)
{
    const size_t length = strlen(fragment);
    for (size_t i = 0; i + length <= text.length; i++) {
        if (text.data[i] == *fragment && memcmp(text.data + i, fragment, length) == 0)
            return i;
    }
    return text.length;
}

cfgmux_text take_before(cfgmux_text *rest, const char *separator)
{
    const cfgmux_text taken = {rest->data, find(*rest, separator)};
    const size_t used = taken.length + (taken.length < rest->length ? strlen(separator) : 0);
    *rest = (cfgmux_text){rest->data + used, rest->length - used};
    return taken;
}

cfgmux_text take_part(cfgmux_text *rest)
{
    return take_before(rest, "\n%%\n");
}

const char *take_format(cfgmux_text *rest)
{
    cfgmux_text after = *rest;
    const cfgmux_text line = take_before(&after, "\n");
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        if (same_text(line, text_of_string(formats[i]))) {
            *rest = after;
            return formats[i];
        }
    }
    return NULL;
}

cfgmux_text text_of_string(const char *string)
{
    return (cfgmux_text){string, strlen(string)};
}

bool same_text(cfgmux_text a, cfgmux_text b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.data, b.data, a.length) == 0);
}

bool holds(cfgmux_text text, const char *fragment)
{
    return find(text, fragment) < text.length;
}

bool is_plain_ascii(cfgmux_text text)
{
    for (size_t i = 0; i < text.length; i++) {
        if (text.data[i] == '\0' || (uint8_t)text.data[i] > 0x7f)
            return false;
    }
    return true;
}

char *string_of(cfgmux_text text)
{
    char *string = strndup(text.data, text.length);
    REQUIRE(string);
    return string;
}

void text_free(cfgmux_text text)
{
    free((char *)text.data);
}

ptrdiff_t trickle(void *rest, void *buffer, size_t size)
{
    cfgmux_text *text = rest;
    size_t count = text->length < size ? text->length : size;
    count = count < 7 ? count : 7;
    memcpy(buffer, text->data, count);
    *text = (cfgmux_text){text->data + count, text->length - count};
    return (ptrdiff_t)count;
}
