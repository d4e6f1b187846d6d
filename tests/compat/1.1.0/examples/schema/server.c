/* Fills one struct from a server's settings, in whatever format they are, and prints it. */
#include <cfgmux/schema.h>

#include <inttypes.h>
#include <stdlib.h>

enum mode {
    PUSH = 1,
    PULL = 2
};

struct peer {
    const char *name;
    uint16_t port;
    enum mode mode;
};

struct log {
    const char *file;
    bool verbose;
};

struct server {
    cfgmux_ipv4 listen;
    uint64_t cache;
    double timeout;
    const char **admins;
    size_t admin_count;
    struct log log;
    struct peer *peers;
    size_t peer_count;
};

static const cfgmux_enum modes[] = {{"push", PUSH}, {"pull", PULL}, {NULL, 0}};

static const cfgmux_key peer_keys[] = {
    CFGMUX_KEY("port", CFGMUX_IS(INT), CFGMUX_RANGE("1", "65535"), CFGMUX_DEFAULT("119"),
               CFGMUX_STORE(struct peer, port)),
    CFGMUX_KEY("mode", CFGMUX_ONE_OF(modes), CFGMUX_REQUIRED, CFGMUX_STORE(struct peer, mode)),
    CFGMUX_END,
};

static const cfgmux_key log_keys[] = {
    CFGMUX_KEY("file", CFGMUX_IS(STRING), CFGMUX_DEFAULT("-"), CFGMUX_STORE(struct log, file)),
    CFGMUX_KEY("verbose", CFGMUX_IS(BOOL), CFGMUX_STORE(struct log, verbose)),
    CFGMUX_END,
};

static const cfgmux_key server_keys[] = {
    CFGMUX_KEY("listen", CFGMUX_IS(IPV4), CFGMUX_REQUIRED, CFGMUX_STORE(struct server, listen)),
    CFGMUX_KEY("cache", CFGMUX_IS(SIZE), CFGMUX_MAX("1GiB"), CFGMUX_STORE(struct server, cache)),
    CFGMUX_KEY("timeout", CFGMUX_IS(DURATION), CFGMUX_DEFAULT("1m30s"),
               CFGMUX_STORE(struct server, timeout)),
    CFGMUX_KEY("admin", CFGMUX_IS(STRING), CFGMUX_MANY,
               CFGMUX_STORE_ARRAY(struct server, admins, admin_count)),
    CFGMUX_KEY("log", CFGMUX_BLOCK(log_keys), CFGMUX_STORE(struct server, log)),
    CFGMUX_KEY("peer", CFGMUX_BLOCK(peer_keys), CFGMUX_MANY,
               CFGMUX_TAG(CFGMUX_IS(STRING), CFGMUX_STORE(struct peer, name)),
               CFGMUX_STORE_ARRAY(struct server, peers, peer_count)),
    CFGMUX_END,
};

/* If this fails, the server and its storage are as they were. */
static bool reload(const char *path, const cfgmux_schema *schema, struct server *server,
                   cfgmux_storage **storage, cfgmux_report *report)
{
    cfgmux_doc *doc;
    cfgmux_status status = cfgmux_load_file(path, NULL, &doc, report);
    if (status == CFGMUX_OK)
        status =
            cfgmux_bind(cfgmux_root(doc), schema, server, sizeof *server, storage, NULL, report);
    cfgmux_doc_free(doc);
    return status == CFGMUX_OK;
}

static void print_server(const struct server *server)
{
    const uint8_t *address = server->listen.bytes;
    printf("listen %d.%d.%d.%d, cache %" PRIu64 " bytes, timeout %g s\n", address[0], address[1],
           address[2], address[3], server->cache, server->timeout);
    printf("log to %s%s\n", server->log.file, server->log.verbose ? ", verbose" : "");
    for (size_t i = 0; i < server->admin_count; i++)
        printf("admin %s\n", server->admins[i]);
    for (size_t i = 0; i < server->peer_count; i++) {
        const struct peer *peer = &server->peers[i];
        printf("%s %s:%d\n", peer->mode == PUSH ? "push to" : "pull from", peer->name, peer->port);
    }
}

/* Loads each file in turn, as a daemon does on SIGHUP, and prints the last good settings. */
int main(int argc, char **argv)
{
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_schema *schema;
    cfgmux_storage *storage = NULL;
    struct server server = {0};
    bool loaded = false;
    if (cfgmux_schema_new(server_keys, NULL, &schema, report) == CFGMUX_OK) {
        for (int i = 1; i < argc; i++)
            loaded = reload(argv[i], schema, &server, &storage, report);
    }
    cfgmux_report_print(report, stderr);
    if (storage)
        print_server(&server);
    cfgmux_storage_free(storage);
    cfgmux_schema_free(schema);
    cfgmux_report_free(report);
    return loaded ? EXIT_SUCCESS : EXIT_FAILURE;
}
