/* Keyword tables: a bound struct keeps to the table, and a failure leaves it as it was. */
#include "fuzz.h"

#include <cfgmux/schema.h>

typedef struct peer {
    const char *name;
    uint16_t port;
    int mode;
    const char *script;
    struct peer *peers;
    size_t peer_count;
} peer;

typedef struct server {
    char host[8];
    bool verbose;
    float ratio;
    uint32_t cache;
    double position[2];
    cfgmux_ipv4 listen;
    const char **admins;
    size_t admin_count;
    peer *peers;
    size_t peer_count;
} server;

static cfgmux_status check_line(void *user, cfgmux_event *event)
{
    (void)user;
    REQUIRE(!strchr(event->value.string, '\n'));
    return *event->value.string == '!' ? cfgmux_reject(event, "no '!'") : CFGMUX_OK;
}

static const cfgmux_enum modes[] = {{"push", 1}, {"pull", 2}, {NULL, 0}};

static const cfgmux_key peer_keys[] = {
    CFGMUX_KEY("port", CFGMUX_IS(INT), CFGMUX_MIN("1"), CFGMUX_DEFAULT("119"),
               CFGMUX_STORE(peer, port)),
    CFGMUX_KEY("mode", CFGMUX_ONE_OF(modes), CFGMUX_REQUIRED, CFGMUX_STORE(peer, mode)),
    CFGMUX_KEY("script", CFGMUX_IS(LISTING), CFGMUX_ON_LINE(check_line),
               CFGMUX_STORE(peer, script)),
    CFGMUX_KEY("peer", CFGMUX_BLOCK(peer_keys), CFGMUX_MANY,
               CFGMUX_TAG(CFGMUX_IS(STRING), CFGMUX_STORE(peer, name)),
               CFGMUX_STORE_ARRAY(peer, peers, peer_count)),
    CFGMUX_END,
};

static const cfgmux_key log_keys[] = {
    CFGMUX_KEY("verbose", CFGMUX_IS(BOOL), CFGMUX_STORE(server, verbose)),
    CFGMUX_OPEN,
    CFGMUX_END,
};

static const cfgmux_key server_keys[] = {
    CFGMUX_KEY("host", CFGMUX_IS(STRING), CFGMUX_ABNF("host = 1*ALPHA"), CFGMUX_DEFAULT("news"),
               CFGMUX_STORE(server, host)),
    CFGMUX_KEY("ratio", CFGMUX_IS(REAL), CFGMUX_RANGE("0", "100%"), CFGMUX_STORE(server, ratio)),
    CFGMUX_KEY("cache", CFGMUX_IS(SIZE), CFGMUX_STORE(server, cache)),
    CFGMUX_KEY("position", CFGMUX_IS(VEC2), CFGMUX_STORE(server, position)),
    CFGMUX_KEY("listen", CFGMUX_IS(IPV4), CFGMUX_STORE(server, listen)),
    CFGMUX_KEY("admin", CFGMUX_IS(STRING), CFGMUX_MANY, CFGMUX_DEFAULT("root"),
               CFGMUX_STORE_ARRAY(server, admins, admin_count)),
    CFGMUX_KEY("log", CFGMUX_BLOCK(log_keys)),
    CFGMUX_KEY("peer", CFGMUX_BLOCK(peer_keys), CFGMUX_MANY,
               CFGMUX_TAG(CFGMUX_IS(STRING), CFGMUX_STORE(peer, name)),
               CFGMUX_STORE_ARRAY(server, peers, peer_count)),
    CFGMUX_END,
};

static void check_peers(const peer *peers, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        REQUIRE(peers[i].name && peers[i].port >= 1 && (peers[i].mode == 1 || peers[i].mode == 2));
        trace("peer", text_of_string(peers[i].name));
        REQUIRE(!peers[i].script || *peers[i].script != '!');
        check_peers(peers[i].peers, peers[i].peer_count);
    }
}

static void check_server(const server *bound)
{
    REQUIRE(*bound->host && memchr(bound->host, '\0', sizeof bound->host));
    REQUIRE(bound->ratio >= 0 && bound->ratio <= 1 && bound->listen.prefix <= 32);
    for (size_t i = 0; i < bound->admin_count; i++)
        trace("admin", text_of_string(bound->admins[i]));
    check_peers(bound->peers, bound->peer_count);
}

void fuzz_bind(cfgmux_text input)
{
    static cfgmux_schema *schema;
    REQUIRE(schema || !cfgmux_schema_new(server_keys, NULL, &schema, fresh_report()));
    cfgmux_doc *doc = take_document(&input, CFGMUX_KEEP_VARIABLES);
    if (!doc)
        return;
    server bound;
    char before[sizeof bound];
    memset(&bound, 0xa5, sizeof bound);
    memcpy(before, &bound, sizeof bound);
    cfgmux_storage *storage = NULL;
    const cfgmux_node *root = cfgmux_root(doc);
    const cfgmux_status status =
        reported(cfgmux_bind(root, schema, &bound, sizeof bound, &storage, NULL, fresh_report()));
    REQUIRE(status || !cfgmux_validate(root, schema, NULL, fresh_report()));
    REQUIRE(status || !cfgmux_dispatch(root, schema, NULL, NULL, fresh_report()));
    cfgmux_doc_free(doc);
    if (status)
        REQUIRE(!storage && memcmp(before, (const char *)&bound, sizeof bound) == 0);
    else
        check_server(&bound);
    cfgmux_storage_free(storage);
}
