/* The text that nodes were read from. It is never changed, so names and values point into it. */
#ifndef CFGMUX_TREE_SOURCE_H
#define CFGMUX_TREE_SOURCE_H

#include <cfgmux/format.h>

#include <stdatomic.h>

/* What a source needs only if it came from a file or was not plain UTF-8. */
typedef struct source_file {
    const char *path;  /* absolute, with links followed; NULL if it is no regular file */
    const char *route; /* set with `path`: absolute too, but with its links */
    cfgmux_text bytes; /* as they were stored, with any byte-order mark */
    char *saved;       /* holds them once the file has been saved, and serves each later save */
    size_t saved_room;
    size_t mark_length;   /* of that mark */
    const char *encoding; /* iconv's name for the bytes after the mark; NULL for UTF-8 */
    const struct source *includer;
    uint32_t included_at;
    bool is_fallback; /* the encoding holds only because the bytes are not UTF-8 */
} source_file;

/* What a reader wants a conversion to note. */
typedef struct source_note {
    struct source_note *next;
    const char *text;
    uint32_t at;
} source_note;

/* Text with a second common reading; see cfgmux_read_doubt. */
typedef struct source_doubt {
    struct source_doubt *next; /* the one before it in the text */
    const char *what, *formats;
    uint32_t start, end;
} source_doubt;

/* Which of a source's values are secrets; see secret.h. */
typedef enum secrecy {
    SECRETS_BY_NAME,
    SECRETS_ALL, /* as for values from the environment; its messages have no excerpt either */
    SECRETS_NONE /* it is no configuration, so its names mean nothing */
} secrecy;

typedef struct source {
    cfgmux_doc *doc;
    struct source *next;         /* the document's other sources */
    const char *name;            /* for messages; NULL for the source of added nodes */
    const char *text;            /* UTF-8 with no mark, then CFGMUX_PADDING zero bytes */
    const cfgmux_format *format; /* NULL for the source of added nodes */
    source_file *file;           /* NULL for plain UTF-8 from memory */
    struct source_layout *layout;
    source_note *notes;
    source_doubt *doubts;
    struct checkpoint *_Atomic checkpoints;
    struct secret_bits *secret_bits; /* built on demand, under the document's lock */
    uint32_t length;
    uint8_t secrecy;
    bool has_comments;
    bool beyond_ascii;
} source;

/* Takes constant time once the first call has built a table. Safe from many threads. */
cfgmux_position source_position(const source *from, uint32_t offset);

/* Whether `text` lies in the source, which makes it padded and valid UTF-8. */
static inline bool source_holds(const source *from, cfgmux_text text)
{
    return (uintptr_t)text.data - (uintptr_t)from->text < from->length;
}

/* The bytes as they were stored. */
static inline cfgmux_text source_bytes(const source *from)
{
    return from->file ? from->file->bytes : (cfgmux_text){from->text, from->length};
}

/* iconv's name for those bytes; NULL for UTF-8. */
static inline const char *source_encoding(const source *from)
{
    return from->file ? from->file->encoding : NULL;
}

/* What its format can express; NULL if it has none, or one that is only read. */
static inline const cfgmux_spelling *source_spelling(const source *from)
{
    return from->format ? from->format->spelling : NULL;
}

#endif
