/* A loaded grammar. Every rule, group, repetition and terminal is a symbol, and a symbol is made of
 * parts that name other symbols by their index. */
#ifndef CFGMUX_ABNF_GRAMMAR_H
#define CFGMUX_ABNF_GRAMMAR_H

#include "abnf/array.h"
#include "options/options.h"
#include "report/report.h"
#include "tree/doc.h"

#include <cfgmux/abnf.h>

#define UNBOUNDED UINT32_MAX

enum {
    FIRST_RULE = 0,
    WIDE_CLASS = 127 /* stands for itself and all above it; each character below is a class */
};

typedef struct class_set {
    uint32_t bits[4];
} class_set;

static inline bool class_set_has(const class_set *set, uint32_t code)
{
    return set->bits[code / 32] >> code % 32 & 1;
}

typedef enum symbol_kind {
    SYMBOL_CHOICE,
    SYMBOL_SEQUENCE,
    SYMBOL_REPETITION,
    SYMBOL_RANGE,
    SYMBOL_PROSE
} symbol_kind;

/* What a rule adds to a tree. From ROLE_NAME on, that is its text. */
typedef enum role {
    ROLE_NONE,
    ROLE_MEMBER,
    ROLE_GROUP,
    ROLE_LIST,
    ROLE_NAME,
    ROLE_TAG,
    ROLE_STRING,
    ROLE_NUMBER,
    ROLE_BOOL,
    ROLE_COUNT
} role;

/* "cfg-member" and so on. */
extern const char role_names[ROLE_COUNT][sizeof "cfg-member"];

typedef struct part {
    uint32_t symbol;
    class_set ahead; /* in a sequence: what can come next when this part is due */
} part;

typedef struct symbol {
    cfgmux_text name;     /* of a rule: where it is defined, or else first used */
    cfgmux_text spelling; /* of a terminal, as written */
    uint32_t parts, part_count;
    uint32_t least, most; /* of a range or a repetition */
    uint8_t kind, role;
    bool any_case; /* a range of one letter that also takes the other case */
    bool defined;

    /* What grammar_analyse finds. */
    class_set first, follow;
    uint32_t empty_part; /* the alternative by which a choice matches empty text */
    bool nullable;
    bool grounded; /* nullable by a derivation that ends, and empty_part is part of it */
    bool single;   /* always matches one character */
    bool bounded;  /* holds no recursion, and no repetition whose count can vary */
    bool chooses;  /* holds alternatives that may differ in length */
    bool nests;    /* is or holds a member, a group or a list */
    bool builds;   /* is or holds a rule with a role */
    bool telling;  /* a tree can depend on how it matched, not only on what */
    bool traced;   /* telling, and so is all between the first rule and it */
} symbol;

struct cfgmux_grammar {
    cfgmux_doc *doc; /* has the allocator, and holds this struct and the text */
    ARRAY_OF(symbol) symbols;
    ARRAY_OF(part) parts;
    bool bytes;
    cfgmux_format format;
};

static inline const symbol *part_symbol(const cfgmux_grammar *grammar, uint32_t index)
{
    return &grammar->symbols.at[grammar->parts.at[index].symbol];
}

/* Whether messages name a symbol as a whole: a terminal, or a rule for a class of characters. */
static inline bool symbol_is_atom(const symbol *subject)
{
    return subject->spelling.data || (subject->name.data && subject->single);
}

/* The position of a name or spelling that the grammar's own text holds. */
static inline place grammar_place(const cfgmux_grammar *grammar, const char *at)
{
    const source *text = &grammar->doc->main;
    return (place){.source = text, .offset = (uint32_t)(at - text->text)};
}

/* Reports an error at such a position, and returns CFGMUX_SYNTAX. */
cfgmux_status grammar_fail(const cfgmux_grammar *grammar, const char *at, cfgmux_report *report,
                           const char *format, ...) CFGMUX_PRINTF(4, 5);

/* What messages call text that comes from no file. */
static inline const char *memory_input_name(const cfgmux_options *options)
{
    return options->name ? options->name : "<memory>";
}

/* Makes the symbols from the text. Fails with CFGMUX_SYNTAX or CFGMUX_LIMIT. */
cfgmux_status grammar_parse(cfgmux_grammar *grammar, const cfgmux_options *options,
                            cfgmux_report *report);

/* False if memory ran out. */
bool grammar_analyse(cfgmux_grammar *grammar);

/* The reader of the grammar's format. */
bool grammar_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
