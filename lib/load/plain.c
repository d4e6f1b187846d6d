/* Runs of plain entries, which most lines of most files are. One loop takes them for every format,
 * with the builder's state in registers, and leaves all else to the format's own productions. */
#include "load/reader.h"

#include <cfgmux/scan.h>

/* The line end and the indent that come before each name of a run. */
typedef struct gap {
    const char *start;
    size_t length;
    uint64_t word, mask; /* its first eight bytes */
} gap;

static ALWAYS_INLINE uint64_t word_at(const char *at)
{
    uint64_t word;
    memcpy(&word, at, sizeof word);
    return word;
}

static ALWAYS_INLINE gap gap_before(const char *text, const char *name)
{
    static const char ones[2 * sizeof(uint64_t)] = "\377\377\377\377\377\377\377\377";
    const char *start = cfgmux_trim_blanks(text, name);
    if (start > text && start[-1] == '\n')
        start -= start - 1 > text && start[-2] == '\r' ? 2 : 1;
    const size_t length = (size_t)(name - start);
    const uint64_t mask = word_at(ones + (length < sizeof mask ? sizeof mask - length : 0));
    return (gap){start, length, word_at(start), mask};
}

static ALWAYS_INLINE bool gap_is_at(const gap *before, const char *at)
{
    if ((word_at(at) ^ before->word) & before->mask)
        return false;
    for (size_t i = sizeof(uint64_t); !LIKELY(i >= before->length); i++) {
        if (at[i] != before->start[i])
            return false;
    }
    return true;
}

/* The end of a name that has more than letters. */
static ALWAYS_INLINE const char *name_end(const char *at, unsigned flags)
{
    while (CFGMUX_IN(*at, "09__") || (flags & CFGMUX_PLAIN_DASHES && CFGMUX_IN(*at, "-.")))
        at = cfgmux_skip_letters(at + 1);
    return at;
}

/* Each of these fills in all of `node` but its parent and name, and returns the value's end or
 * NULL. */

static ALWAYS_INLINE const char *typed_value(const char *text, const char *at, cfgmux_node *node)
{
    const char *end;
    uint8_t kind = CFGMUX_BOOL;
    if (*at == '"') {
        end = CFGMUX_FIND(++at, "\0\37\"\"$$\\\\");
        node->text_at = (uint32_t)(at - text);
        node->length = (uint32_t)(end - at);
        node->kind = CFGMUX_STRING;
        node->flags |= CFGMUX_QUOTED;
        return *end == '"' ? end + 1 : NULL;
    }
    if (cfgmux_is_digit(*at)) {
        kind = CFGMUX_INT;
        end = *at == '0' ? at + 1 : cfgmux_skip_digits(at + 1);
        if (*end == '.' && cfgmux_is_digit(end[1])) {
            kind = CFGMUX_REAL;
            end = cfgmux_skip_digits(end + 2);
        }
    } else if (CFGMUX_AT(at, "true")) {
        end = at + 4;
    } else if (CFGMUX_AT(at, "fals") && at[4] == 'e') {
        end = at + 5;
    } else {
        return NULL;
    }
    node->text_at = (uint32_t)(at - text);
    node->length = (uint32_t)(end - at);
    node->kind = kind;
    return end;
}

static ALWAYS_INLINE const char *text_value(const char *text, const char *line, const char *at,
                                            cfgmux_node *node)
{
    /* From the line's start, so that this search need not wait for the name's end. */
    const char *end = CFGMUX_FIND(line, "\0\37\"#;;\\\\");
    node->text_at = (uint32_t)(at - text);
    node->length = (uint32_t)(end - at);
    node->kind = CFGMUX_STRING;
    return *at != ' ' && end[-1] != ' ' && *at != '>' ? end : NULL;
}

/* Text may go on in later lines, but not past a name with the same indent, or such a header. */
static ALWAYS_INLINE bool ends_section(const char *end)
{
    const char *next = cfgmux_skip_newline(cfgmux_skip_newline(end));
    return *next == '[' || *next == '\0';
}

/* Where the value starts, if `sign` follows the name that ends at `at`; else NULL. */
static ALWAYS_INLINE const char *after_sign(const char *at, char sign, unsigned flags)
{
    if (flags & CFGMUX_PLAIN_QUOTED && *at++ != '"')
        return NULL;
    if (!LIKELY(*at == sign) && !(flags & CFGMUX_PLAIN_PADDED && *at == ' ' && *++at == sign))
        return NULL;
    if (LIKELY(at[1] != ' ') || (flags & CFGMUX_PLAIN_TEXT && !(flags & CFGMUX_PLAIN_PADDED)))
        return at + 1;
    return at + 2;
}

/* Fills in `node`, and returns the entry's end or NULL. */
static ALWAYS_INLINE const char *entry(const char *text, const char *at, char sign, unsigned flags,
                                       cfgmux_node *node)
{
    if (flags & CFGMUX_PLAIN_QUOTED && *at++ != '"')
        return NULL;
    const char *end = cfgmux_skip_letters(at), *value = after_sign(end, sign, flags);
    if (end == at ||
        (!LIKELY(value) && !(value = after_sign(end = name_end(end, flags), sign, flags))) ||
        end - at > UINT16_MAX)
        return NULL;
    node->name_at = (uint32_t)(at - text);
    node->name_length = (uint16_t)(end - at);
    node->flags = flags & CFGMUX_PLAIN_QUOTED ? NODE_QUOTED_NAME : 0;
    return flags & CFGMUX_PLAIN_TEXT ? text_value(text, at, value, node)
                                     : typed_value(text, value, node);
}

static ALWAYS_INLINE const char *run(cfgmux_reader *reader, const char *at, char sign,
                                     unsigned flags)
{
    arena *pool = &reader->doc->pool;
    cfgmux_node *node = reader->run_end, *const parent = reader->open;
    if (pool->bottom != (char *)node || parent->kind != CFGMUX_GROUP)
        return at;
    const char *const text = reader->text, *const limit = pool->top - sizeof *node, *done = at;
    const gap before = gap_before(text, at);
    const bool commas = flags & CFGMUX_PLAIN_COMMAS;
    if (!commas && !cfgmux_is_newline(*before.start))
        return at;

    const bool opens_group = !reader->last && reader->run == node;
    uint64_t seen = 0, clashes = 0;
    for (const char *end; (char *)node <= limit && (end = entry(text, at, sign, flags, node));) {
        const bool parted = !commas || *end == ',',
                   more = parted && gap_is_at(&before, end + commas);
        const uint64_t bit =
            repeats_bit(at[flags & CFGMUX_PLAIN_QUOTED ? 1 : 0], node->name_length);
        if (LIKELY(more))
            at = end + commas + before.length;
        if (flags & CFGMUX_PLAIN_TEXT ? !(more && cfgmux_is_letter(*at)) && !ends_section(end)
                                      : !more && !(commas && parted) && !cfgmux_is_newline(*end))
            break;
        clashes |= seen & bit;
        seen |= bit;
        node++->parent = parent;
        done = end;
        if (!more)
            break;
    }
    if (opens_group && !clashes)
        reader->distinct_end = node;
    reader->run_end = node;
    pool->bottom = (char *)node;
    return done;
}

/* Each of the three loops is compiled for its own flags. */
const char *cfgmux_read_plain(cfgmux_reader *reader, const char *at, char sign, unsigned flags)
{
    const unsigned rest = flags & (CFGMUX_PLAIN_DASHES | CFGMUX_PLAIN_PADDED);
    if (flags & CFGMUX_PLAIN_TEXT)
        return run(reader, at, sign, rest | CFGMUX_PLAIN_TEXT);
    if (flags & CFGMUX_PLAIN_QUOTED)
        return run(reader, at, sign, rest | CFGMUX_PLAIN_QUOTED | CFGMUX_PLAIN_COMMAS);
    return run(reader, at, sign, rest | (flags & CFGMUX_PLAIN_COMMAS));
}
