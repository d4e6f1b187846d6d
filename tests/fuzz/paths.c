/* Paths and getters: they agree with the walk, with each other and with the C library. */
#include "fuzz.h"

#include <arpa/inet.h>
#include <errno.h>
#include <math.h>

typedef struct selection {
    const cfgmux_node *sought;
    size_t count, hits;
} selection;

static cfgmux_status note_match(void *user, const cfgmux_node *node)
{
    selection *found = user;
    found->count++;
    found->hits += node == found->sought;
    return CFGMUX_OK;
}

static bool is_made_of(const char *text, const char *bytes)
{
    return text[strspn(text, bytes)] == '\0';
}

static void check_numbers(const cfgmux_node *node, const char *text)
{
    int64_t integer = 77;
    if (reported(cfgmux_get_int(node, NULL, &integer, fresh_report()))) {
        REQUIRE(integer == 77);
    } else if (is_made_of(text, "+-0123456789")) {
        errno = 0;
        REQUIRE(integer == strtoll(text, NULL, 10) && errno == 0);
    }
    double real = 77;
    if (reported(cfgmux_get_real(node, NULL, &real, fresh_report())))
        REQUIRE(real == 77);
    else
        REQUIRE(isfinite(real) &&
                (!is_made_of(text, "+-0123456789.eE") || real == strtod(text, NULL)));

    uint64_t amount;
    if (!cfgmux_get_size(node, NULL, &amount, NULL) && is_made_of(text, "0123456789"))
        REQUIRE(amount == strtoull(text, NULL, 10));
    if (!cfgmux_get_bandwidth(node, NULL, &amount, NULL) && is_made_of(text, "0123456789"))
        REQUIRE(amount == strtoull(text, NULL, 10));
    if (!cfgmux_get_duration(node, NULL, &real, NULL))
        REQUIRE(isfinite(real) && (!is_made_of(text, "0123456789.") || real == strtod(text, NULL)));
}

static void check_addresses(const cfgmux_node *node, const char *text)
{
    uint8_t expected[16];
    cfgmux_ipv4 ipv4;
    const bool is_ipv4 = !cfgmux_get_ipv4(node, NULL, &ipv4, NULL);
    REQUIRE(!is_ipv4 || ipv4.prefix <= 32);
    if (inet_pton(AF_INET, text, expected) == 1)
        REQUIRE(is_ipv4 && ipv4.prefix == 32 && !memcmp(ipv4.bytes, expected, sizeof ipv4.bytes));
    cfgmux_ipv6 ipv6;
    const bool is_ipv6 = !cfgmux_get_ipv6(node, NULL, &ipv6, NULL);
    REQUIRE(!is_ipv6 || ipv6.prefix <= 128);
    if (inet_pton(AF_INET6, text, expected) == 1)
        REQUIRE(is_ipv6 && ipv6.prefix == 128 && !memcmp(ipv6.bytes, expected, sizeof ipv6.bytes));
    cfgmux_mac mac;
    REQUIRE(cfgmux_get_mac(node, NULL, &mac, NULL) || !(is_ipv4 || is_ipv6));
}

static void check_getters(const cfgmux_node *node)
{
    cfgmux_vector vector;
    if (!reported(cfgmux_get_vector(node, NULL, &vector, fresh_report())))
        REQUIRE(vector.count >= 2 && vector.count <= 4);
    const cfgmux_kind kind = cfgmux_kind_of(node);
    if (kind == CFGMUX_NULL || kind >= CFGMUX_LIST)
        return;
    cfgmux_text text;
    REQUIRE(!cfgmux_get_text(node, NULL, &text, NULL) && same_text(text, cfgmux_text_of(node)));
    const char *string;
    if (reported(cfgmux_get_string(node, NULL, &string, fresh_report()))) {
        REQUIRE(memchr(text.data, '\0', text.length));
        return;
    }
    REQUIRE(same_text(text_of_string(string), text));
    check_numbers(node, string);
    check_addresses(node, string);
}

static void check_each_node(const cfgmux_node *root, const cfgmux_node *node)
{
    const size_t length = cfgmux_path_of(node, NULL, 0);
    char *path = malloc(length + 1);
    REQUIRE(path && cfgmux_path_of(node, path, length + 1) == length && strlen(path) == length);
    trace("path", text_of_string(path));
    selection found = {.sought = node};
    REQUIRE(!cfgmux_each(root, path, CFGMUX_WHOLE_LISTS, note_match, &found, NULL));
    REQUIRE(found.hits == 1);
    free(path);
    check_getters(node);
    for (const cfgmux_node *child = cfgmux_first(node); child; child = cfgmux_next(child))
        check_each_node(root, child);
}

static void check_path(const cfgmux_node *root, const char *path)
{
    const cfgmux_node *node = NULL;
    const cfgmux_status one = reported(cfgmux_get_node(root, path, &node, fresh_report()));
    selection all = {.sought = node}, own = {0};
    const cfgmux_status each =
        reported(cfgmux_each(root, path, 0, note_match, &all, fresh_report()));
    REQUIRE((one == CFGMUX_USAGE) == (each == CFGMUX_USAGE));
    REQUIRE((one == CFGMUX_OK) == (node != NULL));
    REQUIRE(one != CFGMUX_NOT_FOUND || all.count == 0);
    if (node && cfgmux_kind_of(node) != CFGMUX_LIST)
        REQUIRE(all.count == 1 && all.hits == 1);
    cfgmux_each(root, path, CFGMUX_NO_INHERITANCE, note_match, &own, NULL);
    REQUIRE(own.count <= all.count);

    cfgmux_text text;
    if (!reported(cfgmux_get_text(root, path, &text, fresh_report())))
        REQUIRE(all.count == 1);
    if (!reported(cfgmux_get_list(root, path, &node, fresh_report())))
        REQUIRE(cfgmux_kind_of(node) == CFGMUX_LIST);
}

void fuzz_paths(cfgmux_text input)
{
    cfgmux_doc *doc = take_document(&input, 0);
    if (!doc)
        return;
    while (input.length > 0) {
        char *path = string_of(take_before(&input, "\n"));
        check_path(cfgmux_root(doc), path);
        free(path);
    }
    check_each_node(cfgmux_root(doc), cfgmux_root(doc));
    cfgmux_doc_free(doc);
}
