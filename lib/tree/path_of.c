/* Spelling the path that leads to a node. */
#include "base/slice.h"
#include "tree/index.h"
#include "tree/secret.h"

#include <cfgmux/scan.h>

/* A fixed buffer that keeps what fits and counts the rest. */
typedef struct sink {
    char *data;
    size_t size, length;
    bool hides_secrets;
} sink;

typedef enum word_kind {
    WORD_NAME,
    WORD_TAG
} word_kind;

static void put(sink *out, cfgmux_text text)
{
    if (out->length < out->size && text.length > 0) {
        const size_t room = out->size - out->length;
        memcpy(out->data + out->length, text.data, text.length < room ? text.length : room);
    }
    out->length += text.length;
}

static bool is_control(char byte)
{
    return (uint8_t)byte < ' ' || byte == 0x7f;
}

static bool needs_quotes(cfgmux_text text, word_kind kind)
{
    bool digits_only = true;
    for (size_t i = 0; i < text.length; i++) {
        const char byte = text.data[i];
        if (is_control(byte) || strchr("\"[] ", byte) || (byte == '.' && kind == WORD_NAME))
            return true;
        digits_only &= cfgmux_is_digit(byte) || (byte == '-' && i == 0);
    }
    return kind == WORD_TAG ? digits_only : text.length == 0 || text_equal(text, TEXT("**"));
}

static void put_word(sink *out, cfgmux_text text, word_kind kind)
{
    if (!needs_quotes(text, kind)) {
        put(out, text);
        return;
    }
    put(out, TEXT("\""));
    for (size_t i = 0; i < text.length; i++) {
        const char byte = text.data[i];
        char spelled[5] = {byte};
        if (is_control(byte))
            snprintf(spelled, sizeof spelled, "\\x%02x", (uint8_t)byte);
        else if (byte == '"' || byte == '\\')
            put(out, TEXT("\\"));
        put(out, text_from(spelled));
    }
    put(out, TEXT("\""));
}

static void put_tag(sink *out, cfgmux_text tag)
{
    put(out, TEXT("["));
    put_word(out, tag, WORD_TAG);
    put(out, TEXT("]"));
}

/* Tells a node from others of its name: by its tag if that is enough, else by its place. */
static NOINLINE void put_subscript(sink *out, const cfgmux_node *node)
{
    const cfgmux_text name = node_name(node), tag = index_tag_text(node);
    if (tag.data && !(out->hides_secrets && node_is_secret(cfgmux_tag(node)))) {
        const matches same_tag = index_find(node->parent, name, tag);
        if (matches_count(&same_tag) == 1) {
            put_tag(out, tag);
            return;
        }
    }
    const matches same_name = index_find(node->parent, name, NO_TEXT);
    if (name.data && matches_count(&same_name) <= 1)
        return;
    char place[24];
    snprintf(place, sizeof place, "[%zu]", matches_place_of(&same_name, node));
    put(out, text_from(place));
}

static void put_path(sink *out, const cfgmux_node *node)
{
    if (!node->parent)
        return;
    put_path(out, node->parent);
    if (node->parent->kind != CFGMUX_LIST) {
        if (out->length > 0)
            put(out, TEXT("."));
        put_word(out, node_name(node), WORD_NAME);
    }
    put_subscript(out, node);
}

static size_t spell_path(const cfgmux_node *node, char *path, size_t size, bool hides_secrets)
{
    sink out = {.data = path, .size = size, .hides_secrets = hides_secrets};
    if (node)
        put_path(&out, node);
    if (size > 0)
        path[out.length < size ? out.length : size - 1] = '\0';
    return out.length;
}

size_t cfgmux_path_of(const cfgmux_node *node, char *path, size_t size)
{
    return spell_path(node, path, size, false);
}

size_t path_for_message(const cfgmux_node *node, char *path, size_t size)
{
    return spell_path(node, path, size, true);
}
