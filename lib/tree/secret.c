#include "tree/secret.h"

#include "base/map.h"
#include "base/slice.h"
#include "tree/doc.h"

#include <cfgmux/scan.h>

/* ---- Names ----------------------------------------------------------------------------------- */

static bool is_in_word(char byte)
{
    return cfgmux_is_letter(byte) || cfgmux_is_digit(byte) || byte == '_' || byte == '-' ||
           (uint8_t)byte >= 0x80;
}

/* Takes the next word from `rest`. It is empty if there is none. */
static cfgmux_text take_word(cfgmux_text *rest)
{
    size_t start = 0;
    while (start < rest->length && !is_in_word(rest->data[start]))
        start++;
    size_t end = start;
    while (end < rest->length && is_in_word(rest->data[end]))
        end++;
    const cfgmux_text word = {rest->data + start, end - start};
    *rest = (cfgmux_text){rest->data + end, rest->length - end};
    return word;
}

static bool has_at(cfgmux_text word, size_t at, cfgmux_text part)
{
    return part.length <= word.length - at &&
           text_equal_in_any_case((cfgmux_text){word.data + at, part.length}, part);
}

static bool word_is_secret(cfgmux_text word)
{
    for (size_t at = 0; at < word.length; at++) {
        const char first = ascii_lower(word.data[at]);
        if ((first == 'p' && has_at(word, at, TEXT("pass"))) ||
            (first == 's' && has_at(word, at, TEXT("secret"))) ||
            (first == 't' && has_at(word, at, TEXT("token"))) ||
            (first == 'c' && has_at(word, at, TEXT("credential"))))
            return true;
    }
    return word.length >= 3 && has_at(word, word.length - 3, TEXT("key"));
}

bool name_is_secret_locked(const cfgmux_doc *doc, cfgmux_text name)
{
    const map *added = doc ? doc->secret_names : NULL;
    while (name.length > 0) {
        const cfgmux_text word = take_word(&name);
        if (word_is_secret(word) || (added && map_find(added, NULL, NULL, word)))
            return true;
    }
    return false;
}

bool name_is_secret(cfgmux_doc *doc, cfgmux_text name)
{
    if (!doc)
        return name_is_secret_locked(NULL, name);
    os_mutex_lock(&doc->lock);
    const bool secret = name_is_secret_locked(doc, name);
    os_mutex_unlock(&doc->lock);
    return secret;
}

static bool add_word(cfgmux_doc *doc, cfgmux_text word)
{
    if (!doc->secret_names) {
        if (!(doc->secret_names = arena_take(&doc->pool, sizeof(map))))
            return false;
        *doc->secret_names =
            (map){.memory = doc->pool.memory, .folding = CFGMUX_FOLD_CASE | CFGMUX_FOLD_DASHES};
    }
    if (map_find(doc->secret_names, NULL, NULL, word))
        return true;
    word.data = arena_copy(&doc->pool, word);
    return word.data && map_add(doc->secret_names, NULL, NULL, word);
}

bool doc_add_secret_name(cfgmux_doc *doc, cfgmux_text name)
{
    cfgmux_text last = NO_TEXT;
    for (cfgmux_text word; name.length > 0 && (word = take_word(&name)).length > 0;)
        last = word;
    os_mutex_lock(&doc->lock);
    const bool added = !last.data || add_word(doc, last);
    os_mutex_unlock(&doc->lock);
    return added;
}

void doc_share_secrets(cfgmux_doc *doc, const cfgmux_doc *other)
{
    os_mutex *lock = &((cfgmux_doc *)other)->lock;
    os_mutex_lock(lock);
    const map *names = other->secret_names;
    doc->hides_values |= other->hides_values;
    for (size_t i = 0; names && i < names->count; i++)
        doc->hides_values |=
            !add_word(doc, (cfgmux_text){names->items[i].text, names->items[i].length});
    os_mutex_unlock(lock);
}

/* ---- Nodes ----------------------------------------------------------------------------------- */

bool node_is_marked_secret(const cfgmux_node *node)
{
    const node_extra *extra = node_extra_of(node);
    return (extra && extra->secret) ||
           (!node_is_container(node) && node_source(node)->secrecy == SECRETS_ALL);
}

static bool lies_in_secret(const cfgmux_node *node)
{
    while (node && !node_is_marked_secret(node) && !name_is_secret(node_doc(node), node_name(node)))
        node = node->parent;
    return node != NULL;
}

bool node_is_secret(const cfgmux_node *node)
{
    if (node_doc(node)->hides_values || lies_in_secret(node))
        return true;
    /* An alias gives a secret another name. */
    for (; node; node = node->parent) {
        if (lies_in_secret(node_aliased(node)))
            return true;
    }
    return false;
}
