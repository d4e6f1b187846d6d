#include "reader.h"
#include "writer.h"

/* Every text is a valid file of properties, so the format does not bid. */
const cfgmux_format properties_format = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_UNIQUE_NAMES,
    .name = "properties",
    .description = "Java properties",
    .extensions = "properties",
    .read = properties_read,
    .spelling = &properties_spelling,
    .file_names = "*.properties,java.security",
    .fallback_encoding = "ISO-8859-1",
};
