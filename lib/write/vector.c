#include "write/vector.h"

#include "literal/literal.h"
#include "literal/number.h"
#include "write/entries.h"
#include "write/messages.h"
#include "write/scalar.h"

enum {
    MOST_PARTS = 4
};

/* The numbers of a vector, whatever their kind, and how many; 0 if it is none. */
static size_t vector_parts(const cfgmux_node *node, cfgmux_text parts[MOST_PARTS])
{
    size_t count = 0;
    if (node->kind == CFGMUX_STRING) {
        count = literal_vector_parts(cfgmux_text_of(node), parts);
    } else if (node->kind == CFGMUX_LIST && node->length >= 2 && node->length <= MOST_PARTS) {
        FOR_EACH_CHILD (element, node)
            parts[count++] =
                node_is_container(element) ? TEXT("") : literal_trim(cfgmux_text_of(element));
    }
    for (size_t i = 0; i < count; i++) {
        if (!kind_is_number(literal_classify(parts[i])))
            return 0;
    }
    return count;
}

NOINLINE bool wants_vector(const cfgmux_node *node, const schema_key *key)
{
    cfgmux_text parts[MOST_PARTS];
    const cfgmux_type type = schema_type(key);
    return type >= CFGMUX_TYPE_VECTOR && type <= CFGMUX_TYPE_VEC4 && vector_parts(node, parts) > 0;
}

/* The path buffer has room after the name that is being written. */
static bool put_vector_as_text(writer *w, const cfgmux_node *node, const cfgmux_text *parts,
                               size_t count)
{
    const size_t start = w->path.length;
    for (size_t i = 0; i < count; i++) {
        writer_append(w, &w->path, text_from(i == 0 ? "(" : ", "));
        writer_append(w, &w->path, parts[i]);
    }
    if (node->kind == CFGMUX_LIST)
        note_adaptation(w, ADAPTED_TYPES, node);
    const bool done =
        writer_append(w, &w->path, TEXT(")")) &&
        put_text_as(w, node, (cfgmux_text){w->path.data + start, w->path.length - start},
                    CFGMUX_STRING, CFGMUX_AS_MEMBER);
    w->path.length = start;
    return done;
}

NOINLINE bool put_vector(writer *w, const cfgmux_node *node)
{
    cfgmux_text parts[MOST_PARTS];
    const size_t count = vector_parts(node, parts);
    if (!w->spelling->list_open)
        return put_vector_as_text(w, node, parts, count);
    bool done = true;
    open_level(w, node, EVENT_LIST);
    for (size_t i = 0; done && i < count; i++) {
        put_padded(w, i == 0 ? w->list.open : w->list.separator);
        done = put_text_as(w, node, parts[i], literal_classify(parts[i]), CFGMUX_AS_ELEMENT);
    }
    put_padded(w, w->list.close);
    close_level(w);
    return done;
}
