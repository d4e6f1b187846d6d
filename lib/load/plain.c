/* Runs of plain entries, which flat records are made of. One loop takes them for every format,
 * with the builder's state in registers, and leaves all else to the format's own productions. */
#include "load/reader.h"

#include <cfgmux/scan.h>

/* A short run costs more than it saves. Each adds to reader->plain_penalty, and a long one clears
 * that. While it is over the limit, a call only counts it down and returns. */
enum {
    SHORTEST_GAINFUL_RUN = 4,
    SHORT_RUN_PENALTY = 32,
    PENALTY_LIMIT = SHORT_RUN_PENALTY
};

/* What stands between the entries of a run: perhaps a comma, then a line end and the indent. */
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

/* The mask of a word's first `count` bytes, in any byte order. */
static ALWAYS_INLINE uint64_t first_bytes(size_t count)
{
    static const char ones[2 * sizeof(uint64_t)] = "\377\377\377\377\377\377\377\377";
    return word_at(ones + (count < sizeof(uint64_t) ? sizeof(uint64_t) - count : 0));
}

/* Takes the gap from what comes before the first name. False if that cannot part entries. */
static ALWAYS_INLINE bool find_gap(gap *found, const char *text, const char *name, bool comma)
{
    const char *start = cfgmux_trim_blanks(text, name);
    if (start - text < 2)
        return false;
    if (start[-1] == '\n')
        start -= start[-2] == '\r' ? 2 : 1;
    else if (!comma)
        return false;
    if (comma && start-- == text)
        return false;
    const size_t length = (size_t)(name - start);
    *found = (gap){start, length, word_at(start), first_bytes(length)};
    if (comma)
        found->word ^= (found->word ^ word_at(",,,,,,,,")) & first_bytes(1);
    return true;
}

static ALWAYS_INLINE bool gap_is_at(const gap *between, const char *at)
{
    if ((word_at(at) ^ between->word) & between->mask)
        return false;
    for (size_t i = sizeof(uint64_t); !LIKELY(i >= between->length); i++) {
        if (at[i] != between->start[i])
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

#define STRING_STOPS "\0\37\"\"$$\\\\"

/* Where the string whose text is at `at` stops. The search starts at the entry's `name`, so that it
 * need not wait for the name's end to be known. */
static ALWAYS_INLINE const char *string_stop(const char *name, const char *at)
{
#ifdef CFGMUX_BITS_A_BYTE_
    const size_t before = (size_t)(at - name);
    if (LIKELY(before < sizeof(cfgmux_block_))) {
        const uint64_t bits =
            cfgmux_block_find_(name, STRING_STOPS, sizeof STRING_STOPS / 2, true) >>
            before * CFGMUX_BITS_A_BYTE_;
        if (bits)
            return at + (unsigned)__builtin_ctzll(bits) / CFGMUX_BITS_A_BYTE_;
        at = name + sizeof(cfgmux_block_);
    }
#else
    (void)name;
#endif
    return CFGMUX_FIND(at, STRING_STOPS);
}

/* Each of these fills in all of `node` but its parent and name, and returns the value's end or
 * NULL. */

static ALWAYS_INLINE const char *typed_value(const char *text, const char *name, const char *at,
                                             cfgmux_node *node)
{
    const char *end;
    uint8_t kind = CFGMUX_BOOL;
    if (*at == '"') {
        end = string_stop(name, ++at);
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
                                     : typed_value(text, at, value, node);
}

/* Whether the value that ends at `end` is complete. `next` is the entry after a gap, or NULL. */
static ALWAYS_INLINE bool is_complete(const char *end, const char *next, unsigned flags)
{
    if (flags & CFGMUX_PLAIN_TEXT)
        return (next && cfgmux_is_letter(*next)) || ends_section(end);
    return next || cfgmux_is_newline(*end) || (flags & CFGMUX_PLAIN_COMMAS && *end == ',');
}

static ALWAYS_INLINE const char *run(cfgmux_reader *reader, const char *at, char sign,
                                     unsigned flags)
{
    arena *pool = &reader->doc->pool;
    cfgmux_node *node = reader->run_end, *const parent = reader->open;
    const char *const text = reader->text, *const limit = pool->top - sizeof *node, *done = at;
    gap between;
    if (pool->bottom != (char *)node || parent->kind != CFGMUX_GROUP ||
        !find_gap(&between, text, at, flags & CFGMUX_PLAIN_COMMAS))
        return at;

    name_filter names = reader->names;
    for (const char *end;
         at && (char *)node <= limit && (end = entry(text, at, sign, flags, node));) {
        const cfgmux_text name = {at + (flags & CFGMUX_PLAIN_QUOTED ? 1 : 0), node->name_length};
        at = LIKELY(gap_is_at(&between, end)) ? end + between.length : NULL;
        if (!is_complete(end, at, flags))
            break;
        names = name_filter_add(names, name);
        node++->parent = parent;
        done = end;
    }
    if (node - reader->run_end >= SHORTEST_GAINFUL_RUN)
        reader->plain_penalty = 0;
    reader->names = names;
    reader->run_end = node;
    pool->bottom = (char *)node;
    return done;
}

/* Each of the three loops is compiled for its own flags. */
static NOINLINE const char *run_by_flags(cfgmux_reader *reader, const char *at, char sign,
                                         unsigned flags)
{
    const unsigned rest = flags & (CFGMUX_PLAIN_DASHES | CFGMUX_PLAIN_PADDED);
    if (flags & CFGMUX_PLAIN_TEXT)
        return run(reader, at, sign, rest | CFGMUX_PLAIN_TEXT);
    if (flags & CFGMUX_PLAIN_QUOTED)
        return run(reader, at, sign, rest | CFGMUX_PLAIN_QUOTED | CFGMUX_PLAIN_COMMAS);
    return run(reader, at, sign, rest | (flags & CFGMUX_PLAIN_COMMAS));
}

const char *cfgmux_read_plain(cfgmux_reader *reader, const char *at, char sign, unsigned flags)
{
    if (reader->plain_penalty > PENALTY_LIMIT) {
        reader->plain_penalty--;
        return at;
    }
    reader->plain_penalty += SHORT_RUN_PENALTY;
    return run_by_flags(reader, at, sign, flags);
}
