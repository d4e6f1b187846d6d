/* Spelling: how a format tells cfgmux what it can write. The built-in formats use nothing else.
 *
 * A format states its shape, its traits and its punctuation, and spells single names and values.
 * The library walks and reshapes the tree, lays the text out, and reports what was adapted or
 * refused. Conversions, edits and CFGMUX_TIDY all use the one table. This is a whole writer:
 *
 *     static const char *word(cfgmux_output *output, const cfgmux_item *item)
 *     {
 *         if (item->text.length == 0 || !CFGMUX_ALL_IN(item, "azAZ09-."))
 *             return "text that is not one word";
 *         return cfgmux_put_item(output, item);
 *     }
 *
 *     static const cfgmux_spelling spelling = {
 *         .shape = CFGMUX_FLAT, .assign = "=", .name = word, .scalar = word};
 */
#ifndef CFGMUX_SPELLING_H
#define CFGMUX_SPELLING_H

#include <cfgmux/scan.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum cfgmux_shape {
    CFGMUX_FLAT,     /* name=value lines; nesting is joined into the names */
    CFGMUX_SECTIONS, /* such lines under headers; nesting is joined into the headers */
    CFGMUX_BLOCKS,   /* name tag { ... }, nested, with no brackets around the root */
    CFGMUX_OBJECTS,  /* name: value, where groups and lists are values like any other */
    CFGMUX_TABLES,   /* objects, whose groups go under headers where they can */
    CFGMUX_OUTLINE,  /* objects, whose groups and lists are indented where they can be */

    /* From version 3 on. */
    CFGMUX_BARE_OBJECTS, /* objects, with no brackets around the root */
    CFGMUX_ROWS          /* a list of groups, each a line of values; see `columns` */
} cfgmux_shape;

/* What a format can express. Whether names may repeat follows from its cfgmux_format. */
enum {
    CFGMUX_HAS_TYPES = 1 << 0,     /* bools and numbers; without it every value is text */
    CFGMUX_HAS_NULL = 1 << 1,      /* a name alone, or in objects the word null */
    CFGMUX_HAS_BYTES = 1 << 2,     /* strings that are not UTF-8 */
    CFGMUX_HAS_VARIABLES = 1 << 3, /* the styles CFGMUX_TEMPLATE and CFGMUX_VARIABLE */
    CFGMUX_ANY_ROOT = 1 << 4,      /* the root need not be a group */

    /* For CFGMUX_BLOCKS. Without the first, a list is written as a repeated name. */
    CFGMUX_TEXT_LISTS = 1 << 5,       /* lists hold strings only, and tags are strings */
    CFGMUX_HAS_VECTORS = 1 << 6,      /* the list brackets hold 2 to 4 numbers */
    CFGMUX_PARAMETERS_FIRST = 1 << 7, /* a group's parameters come before its groups */

    /* With CFGMUX_HAS_TYPES. Without these, a bool is true or false, and a number is spelled as in
     * JSON. */
    CFGMUX_BOOL_WORDS = 1 << 8,       /* yes, no, on and off */
    CFGMUX_PLUS_AND_PERCENT = 1 << 9, /* +1 and 50% */
    CFGMUX_LEADING_ZEROS = 1 << 10,   /* 007 */

    CFGMUX_BARE_LITERALS = 1 << 11,     /* addresses, sizes and bandwidths want to be bare */
    CFGMUX_TRAILING_COMMENTS = 1 << 12, /* a comment may follow other text on its line */

    /* What the reader takes beyond the specification: edits may write it, conversions do not. */
    CFGMUX_TOLERATES_COMMENTS = 1 << 13, /* any comment */
    CFGMUX_TOLERATES_TRAILING = 1 << 14, /* one that follows other text */

    /* From version 2 on. */
    CFGMUX_HAS_DATES = 1 << 15,        /* the style CFGMUX_DATE */
    CFGMUX_HAS_NOT_FINITE = 1 << 16,   /* the reals inf, -inf and nan */
    CFGMUX_HAS_FOREIGN_TAGS = 1 << 17, /* they are written as they are, before their value */
    CFGMUX_SECTION_TAGS = 1 << 18,     /* a header holds a tag after its name and a blank */
    CFGMUX_NEEDS_SECTION = 1 << 19,    /* no key may stand outside a section */

    /* The reader keeps repeated names, but the format's own program does not: write none. */
    CFGMUX_NEEDS_UNIQUE_NAMES = 1 << 20,

    /* `assign` has no blanks around it, but an edit copies those that the file has there. */
    CFGMUX_TOLERATES_BLANKS = 1 << 21
};

typedef enum cfgmux_role {
    CFGMUX_AS_MEMBER,  /* the name of anything but a group, or the value that follows it */
    CFGMUX_AS_GROUP,   /* the name of a group or section */
    CFGMUX_AS_ELEMENT, /* a value in a list */
    CFGMUX_AS_TAG
} cfgmux_role;

/* A name, a scalar or some lines to spell. Only the library makes this struct, and it may add
 * fields at the end. */
typedef struct cfgmux_item {
    cfgmux_text text;   /* may hold NUL; 16 bytes past its end can be read */
    cfgmux_kind kind;   /* CFGMUX_STRING, unless the traits allow another in this role */
    cfgmux_style style; /* to use if the text fits it; not CFGMUX_BARE for a string such as "42" */
    cfgmux_role role;
    bool native;          /* it was read in this format, or is an edit of a file in it */
    bool binary;          /* the text is not UTF-8; see CFGMUX_HAS_BYTES */
    bool inside_brackets; /* it stands in a group or list that has brackets */

    /* These two are as a file in this format has them, or empty. Nothing past them can be read. */
    cfgmux_text spelling; /* a null, bool or number that `text` spells otherwise: 0xFF for 255 */
    cfgmux_text replaced; /* the value that an edit replaces, with its quotes */

    /* A key that the group has had before: for `sign`, and in CFGMUX_FLAT and CFGMUX_SECTIONS. */
    bool repeated;

    /* The value is still that of `replaced`, which ended the file and would take in the lines that
     * now follow. A format can change less than it would for a new value. */
    bool runs_on;

    /* The scalar, group or list that the item is or belongs to. It is NULL for a name, and for text
     * that stands in no node. */
    const cfgmux_node *node;

    /* For an element that an edit puts into a list of the file, in a format that has `opening`: the
     * bracket that the list has. */
    cfgmux_text bracket;
} cfgmux_item;

/* Where text goes; write to it with the calls below. Only the library makes this struct, and it may
 * add fields at the end. */
typedef struct cfgmux_output {
    char *at, *end;
    bool (*grow)(struct cfgmux_output *output, size_t size);
    cfgmux_text newline; /* what ends a line */
    cfgmux_text indent;  /* what the current entry's line starts with */
    cfgmux_text edited;  /* the text of the file that is being edited; empty in a conversion */
    cfgmux_text unit;    /* one more level of indent */

    const char *encoding; /* the one that the edited file is stored in; NULL for UTF-8 */

    /* The value of one of the format's own options, or NULL. */
    const char *(*option)(const struct cfgmux_output *output, const char *name);

    /* A cfgmux_spell_fn may set these to static text about the item that it has written. */
    const char *note;  /* a conversion notes it once */
    const char *doubt; /* an edit warns of it, unless the option "from" named the format */
} cfgmux_output;

/* Writes the item so that the format's reader gives it back, and returns NULL. If no spelling does,
 * it returns static text that completes "FORMAT cannot hold ...", such as "a value with a line
 * break"; the library then discards what it wrote. */
typedef const char *cfgmux_spell_fn(cfgmux_output *output, const cfgmux_item *item);

/* Only `assign`, `name` and `scalar` are required, and the brackets that the shape has. Fields may
 * be added at the end, with a new CFGMUX_FORMAT_VERSION, so name those that you set. */
struct cfgmux_spelling {
    cfgmux_shape shape;
    uint32_t traits;
    cfgmux_style style; /* for strings that come from another format */

    /* Punctuation; NULL for none. Blanks in it are layout, which a reader does not need. */
    const char *header;         /* the first line of every file */
    const char *newline;        /* NULL for LF */
    const char *indent;         /* one level; in CFGMUX_SECTIONS, that of the keys */
    const char *comment_marker; /* NULL if there are no comments */
    const char *assign;         /* between a name and its value */
    const char *separator;      /* between members on one line; NULL if each needs its own */
    const char *line_separator; /* after each member or element that ends a line, but the last;
                                 * in CFGMUX_TABLES, after each such element. From version 3 on,
                                 * members have it only with `separator`, and no `terminator` */
    const char *group_open, *group_close; /* in CFGMUX_SECTIONS, around a header's name */
    const char *list_open, *list_separator, *list_close; /* in CFGMUX_TABLES, headers too */
    const char *joiner; /* between the parts of a joined name; NULL for a dot */

    const char *root_section; /* where keys outside any section belong; NULL for the root */
    const char *text_option;  /* the format's option that names the groups with free-form text */

    cfgmux_spell_fn *name;
    cfgmux_spell_fn *scalar; /* values and tags */

    /* The lines between a group's brackets. Each ends with LF in the item, and is to be written
     * with output->newline. NULL if the format has no free-form text. */
    cfgmux_spell_fn *free_text;

    /* What follows the marker: one line without control characters but tabs. It cannot refuse.
     * NULL writes the line as it is. */
    cfgmux_spell_fn *comment;

    /* From version 2 on, for CFGMUX_OUTLINE. */
    const char *element_marker;  /* starts each element of an indented list */
    const char *document_marker; /* a line between documents; NULL if a file has only one */

    /* From version 2 on: a second sign, as it is to be laid out. CFGMUX_TIDY keeps each line's
     * sign, and the blanks around it too if the line has both or the format was a guess. */
    const char *other_assign;

    /* From version 3 on. */

    /* After each member but a block, such as ";". `separator` is then only a blank, or NULL. */
    const char *terminator;
    const char *block_lead; /* before the name of a block, such as "<" */

    /* Punctuation that depends on the entry. The item has the entry's name as its text, and its
     * kind and node. A list that is gathered from repeated names has neither name nor node. These
     * may refuse only because of item->bracket.
     *
     * `sign` takes the place of `assign`, which it gets in item->replaced with the file's blanks.
     * No other sign than `assign` and `other_assign` is then copied from a neighbour, or tidied.
     * The other two write the brackets of groups and lists, and for a block any blank before them.
     */
    cfgmux_spell_fn *sign, *opening, *closing;

    /* Required for CFGMUX_ROWS: the names of a row's columns in their order, between commas. It may
     * raise *required from 1 to how many of them each row has. `assign` stands between columns. */
    const char *(*columns)(const cfgmux_output *output, const cfgmux_node *row, size_t *required);

    /* Whether a value, as it is written, takes in that of the member `name` if that comes earlier.
     * Neither of the two may then be moved past the other. */
    bool (*refers_to)(cfgmux_text written, cfgmux_text name);

    /* Whether a scalar, as it is written, breaks a promise of `scalar`: it needs a later edition of
     * the format, say, or runs a command. A conversion then does not keep its spelling. */
    bool (*must_be_respelled)(cfgmux_text written);
};

/* ---- Scanning an item's text -----------------------------------------------------------------
 * A set is a string literal of up to 8 ranges, each as its first and last byte: "azAZ__". */

static inline const char *cfgmux_item_end(const cfgmux_item *item)
{
    return item->text.data + item->text.length;
}

/* The first byte before `end` that is in `set`, or that is not; `end` if there is none. */
#define CFGMUX_FIND_IN(at, end, set) cfgmux_scan_part_(at, end, "" set, sizeof(set) / 2, true)
#define CFGMUX_SKIP_IN(at, end, set) cfgmux_scan_part_(at, end, "" set, sizeof(set) / 2, false)

/* Whether any byte of an item's text is in `set`, and whether all are. */
#define CFGMUX_SOME_IN(item, set) \
    (CFGMUX_FIND_IN((item)->text.data, cfgmux_item_end(item), set) != cfgmux_item_end(item))
#define CFGMUX_ALL_IN(item, set) \
    (CFGMUX_SKIP_IN((item)->text.data, cfgmux_item_end(item), set) == cfgmux_item_end(item))

CFGMUX_INLINE const char *cfgmux_scan_part_(const char *at, const char *end, const char *ranges,
                                            size_t count, bool wanted)
{
#ifdef CFGMUX_BITS_A_BYTE_
    for (; at < end; at += sizeof(cfgmux_block_)) {
        const uint64_t bits = cfgmux_block_find_(at, ranges, count, wanted);
        if (bits != 0) {
            at += (unsigned)__builtin_ctzll(bits) / CFGMUX_BITS_A_BYTE_;
            break;
        }
    }
#else
    while (at < end && cfgmux_in_ranges_(*at, ranges, count) != wanted)
        at++;
#endif
    return at < end ? at : end;
}

/* ---- Writing --------------------------------------------------------------------------------
 * The library notices if memory runs out, so these tell nothing of it. */

static inline void cfgmux_put(cfgmux_output *output, const char *data, size_t length)
{
    if (length >= (size_t)(output->end - output->at) && !output->grow(output, length))
        return;
    char *to = output->at;
    output->at += length;
    memcpy(to, data, length);
}

#define CFGMUX_PUT(output, literal) cfgmux_put(output, "" literal, sizeof(literal) - 1)

/* Faster, for a part of an item's text only. */
static inline void cfgmux_put_part(cfgmux_output *output, const char *start, const char *end)
{
    const size_t length = (size_t)(end - start);
    if (!CFGMUX_LIKELY(length + 16 < (size_t)(output->end - output->at)) &&
        !output->grow(output, length + 16))
        return;
    char *to = output->at;
    output->at += length;
    memcpy(to, start, 16);
    for (size_t done = 16; done < length; done += 16)
        memcpy(to + done, start + done, 16);
}

/* Writes the item's text as it is. It serves as a cfgmux_spell_fn. */
static inline const char *cfgmux_put_item(cfgmux_output *output, const cfgmux_item *item)
{
    cfgmux_put_part(output, item->text.data, cfgmux_item_end(item));
    return NULL;
}

/* Writes the line that starts at `line` with the output's line end for its LF, and returns the
 * start of the next: past `end` if this was the last. */
CFGMUX_RARE const char *cfgmux_put_line(cfgmux_output *output, const char *line, const char *end)
{
    const char *stop = CFGMUX_FIND_IN(line, end, "\n\n");
    cfgmux_put_part(output, line, stop);
    cfgmux_put(output, output->newline.data, output->newline.length);
    return stop + 1;
}

/* Writes \n or the like if `byte` is one of `bytes`, whose letters are in `letters`. If not, it
 * writes `prefix` and the byte's value in `digits` hexadecimal digits, at most 8. */
CFGMUX_RARE void cfgmux_put_escape(cfgmux_output *output, char byte, const char *bytes,
                                   const char *letters, const char *prefix, int digits)
{
    for (; *bytes; bytes++, letters++) {
        const char escape[] = {'\\', *letters};
        if (*bytes == byte) {
            cfgmux_put(output, escape, sizeof escape);
            return;
        }
    }
    char hex[] = "00000000";
    hex[6] = "0123456789abcdef"[(uint8_t)byte / 16];
    hex[7] = "0123456789abcdef"[(uint8_t)byte % 16];
    cfgmux_put(output, prefix, strlen(prefix));
    cfgmux_put(output, hex + 8 - digits, (size_t)digits);
}

/* Writes the byte at `at`, and any that go with it, and returns where the item's text goes on. */
typedef const char *cfgmux_put_fn(cfgmux_output *output, const cfgmux_item *item, const char *at);

/* Writes the item between double quotes, and leaves the bytes in `set` to a cfgmux_put_fn. */
#define CFGMUX_PUT_QUOTED(output, item, set, escape) \
    cfgmux_put_quoted_(output, item, "" set, sizeof(set) / 2, escape)

CFGMUX_INLINE void cfgmux_put_quoted_(cfgmux_output *output, const cfgmux_item *item,
                                      const char *ranges, size_t count, cfgmux_put_fn *escape)
{
    const char *end = cfgmux_item_end(item);
    CFGMUX_PUT(output, "\"");
    for (const char *at = item->text.data; at < end;) {
        const char *stop = cfgmux_scan_part_(at, end, ranges, count, true);
        cfgmux_put_part(output, at, stop);
        at = CFGMUX_LIKELY(stop == end) ? end : escape(output, item, stop);
    }
    CFGMUX_PUT(output, "\"");
}

#ifdef __cplusplus
}
#endif

#endif
