/* Schemas: one description of the expected keys, for every format.
 *
 *     static const cfgmux_key peer_keys[] = {
 *         CFGMUX_KEY("port", CFGMUX_IS(INT), CFGMUX_RANGE("1", "65535"), CFGMUX_DEFAULT("119"),
 *                    CFGMUX_STORE(struct peer, port)),
 *         CFGMUX_END};
 *     static const cfgmux_key server_keys[] = {
 *         CFGMUX_KEY("peer", CFGMUX_BLOCK(peer_keys), CFGMUX_MANY,
 *                    CFGMUX_TAG(CFGMUX_IS(STRING), CFGMUX_STORE(struct peer, name)),
 *                    CFGMUX_STORE_ARRAY(struct server, peers, peer_count)),
 *         CFGMUX_END};
 *
 *     cfgmux_storage *storage = NULL;
 *     cfgmux_schema_new(server_keys, options, &schema, report);
 *     cfgmux_options_set_schema(options, schema);
 *     cfgmux_load_file(path, options, &doc, report);
 *     cfgmux_bind(cfgmux_root(doc), schema, &server, sizeof server, &storage, options, report);
 */
#ifndef CFGMUX_SCHEMA_H
#define CFGMUX_SCHEMA_H

#include <cfgmux.h>
#include <cfgmux/keys.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct cfgmux_schema cfgmux_schema;
typedef struct cfgmux_storage cfgmux_storage;

/* ---- Making a schema ------------------------------------------------------------------------
 * On success *schema is the caller's to free, and keeps no pointer to the arguments. On failure it
 * is NULL, and the status is CFGMUX_SCHEMA for a faulty description. */

CFGMUX_API cfgmux_status cfgmux_schema_new(const cfgmux_key *keys, const cfgmux_options *options,
                                           cfgmux_schema **schema, cfgmux_report *report);

/* From a file in any format. Also fails as cfgmux_load_file does. */
CFGMUX_API cfgmux_status cfgmux_schema_load_file(const char *path, const cfgmux_options *options,
                                                 cfgmux_schema **schema, cfgmux_report *report);

/* From a group that holds what such a file would: of text in memory, say, or in a larger file. */
CFGMUX_API cfgmux_status cfgmux_schema_from(const cfgmux_node *description,
                                            const cfgmux_options *options, cfgmux_schema **schema,
                                            cfgmux_report *report);

/* NULL is allowed. Documents and storage outlive the schema. */
CFGMUX_API void cfgmux_schema_free(cfgmux_schema *schema);

/* ---- Using one ------------------------------------------------------------------------------
 * `group` is the root of a document, or any group in one. Each call first checks all of it, and
 * fails with CFGMUX_SCHEMA and a report of every fault, or with CFGMUX_LIMIT. */

/* With these options, a load (of layers too) checks its document, nests what dotted names join,
 * types the text and adds the defaults; a save spells values as the schema says. A load for edits,
 * with CFGMUX_KEEP_LAYOUT but not CFGMUX_REWRITE, leaves the nesting as the text has it. The schema
 * is borrowed, and must outlive its use by the options; NULL unsets it. */
CFGMUX_API void cfgmux_options_set_schema(cfgmux_options *options, const cfgmux_schema *schema);

/* The type of the key that `path` leads to from the root; what it has in brackets does not count.
 * CFGMUX_NOT_FOUND if the schema has no such key, and CFGMUX_USAGE for a malformed path. */
CFGMUX_API cfgmux_status cfgmux_schema_type(const cfgmux_schema *schema, const char *path,
                                            cfgmux_type *type, cfgmux_report *report);

/* Only checks. */
CFGMUX_API cfgmux_status cfgmux_validate(const cfgmux_node *group, const cfgmux_schema *schema,
                                         const cfgmux_options *options, cfgmux_report *report);

/* Runs the table's callbacks in document order; a block's inherited values and defaults come
 * after its own. The first callback that fails ends the call, which returns its status. Also fails
 * with CFGMUX_UNSET_VARIABLE. */
CFGMUX_API cfgmux_status cfgmux_dispatch(const cfgmux_node *group, const cfgmux_schema *schema,
                                         void *user, const cfgmux_options *options,
                                         cfgmux_report *report);

/* Fills the struct `object` of `size` bytes. The field of a key that has no value becomes zero,
 * and fields that the table does not name are left alone. Strings and arrays lie in *storage,
 * which starts as NULL and is the caller's to free at the end: each later success frees the storage
 * that it replaces. On failure neither `object` nor *storage has changed.
 *
 * Callbacks run, and the call fails, as in cfgmux_dispatch. Their `user` is a working copy of the
 * struct that the key is stored in, and must not be kept. It is complete only at its block's end.
 */
CFGMUX_API cfgmux_status cfgmux_bind(const cfgmux_node *group, const cfgmux_schema *schema,
                                     void *object, size_t size, cfgmux_storage **storage,
                                     const cfgmux_options *options, cfgmux_report *report);

/* Frees all the strings and arrays of one cfgmux_bind. NULL is allowed. */
CFGMUX_API void cfgmux_storage_free(cfgmux_storage *storage);

/* ---- Callbacks ------------------------------------------------------------------------------- */

/* The member to read is the one that the type names. */
typedef union cfgmux_value {
    const char *string; /* ends with NUL; it lives only during the callback */
    bool boolean;
    int64_t integer;
    double real;
    uint64_t bytes;           /* size */
    uint64_t bits_per_second; /* bandwidth */
    double seconds;           /* duration */
    cfgmux_ipv4 ipv4;
    cfgmux_ipv6 ipv6;
    cfgmux_mac mac;
    cfgmux_vector vector;
    int choice; /* enum */
    cfgmux_datetime datetime;
} cfgmux_value;

/* Only the library makes these, and it may add fields at the end. For a block, `type`, `value` and
 * `text` are those of its tag, and the type is CFGMUX_TYPE_NONE if it has none. */
struct cfgmux_event {
    const char *name; /* of the key, or a free name; empty for the end of the top table */
    cfgmux_type type;
    cfgmux_value value;
    cfgmux_text text;        /* as spelled; empty for a vector that is a list */
    const cfgmux_node *node; /* NULL for a default that is not in the document */
    bool is_default;
    void *block; /* set it to the `user` for the block's callbacks; else they get this one's */
};

/* For a callback that fails: reports an error at the position of the event's value or line, and
 * returns CFGMUX_BAD_VALUE. The callback has then failed, even if it returns CFGMUX_OK. */
CFGMUX_API cfgmux_status cfgmux_reject(cfgmux_event *event, const char *format, ...)
    CFGMUX_PRINTF(2, 3);

#ifdef __cplusplus
}
#endif

#endif
