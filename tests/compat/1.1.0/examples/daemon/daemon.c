/* A daemon's whole configuration: defaults, a file, its drop-ins, the environment and -o
 * PATH=VALUE. It reloads for each line of its standard input, as a real one would on SIGHUP. */
#include <cfgmux/stack.h>

#include <string.h>

struct limit {
    const char *user;
    int connections;
};

struct config {
    uint16_t port;
    const char *log_file;
    struct limit *limits;
    size_t limit_count;
};

static const cfgmux_key log_keys[] = {
    CFGMUX_KEY("file", CFGMUX_IS(STRING), CFGMUX_STORE(struct config, log_file)),
    CFGMUX_END,
};

static const cfgmux_key limit_keys[] = {
    CFGMUX_EACH(CFGMUX_IS(INT), CFGMUX_STORE_ARRAY(struct config, limits, limit_count),
                CFGMUX_STORE_NAME(struct limit, user),
                CFGMUX_STORE_VALUE(struct limit, connections)),
    CFGMUX_END,
};

static const cfgmux_key keys[] = {
    CFGMUX_KEY("port", CFGMUX_IS(INT), CFGMUX_REQUIRED, CFGMUX_STORE(struct config, port)),
    CFGMUX_KEY("log", CFGMUX_BLOCK(log_keys)),
    CFGMUX_KEY("limits", CFGMUX_BLOCK(limit_keys)),
    CFGMUX_END,
};

static void serve(const struct config *config)
{
    printf("port %d, logging to %s\n", config->port, config->log_file);
    for (size_t i = 0; i < config->limit_count; i++)
        printf("%s may open %d\n", config->limits[i].user, config->limits[i].connections);
    fflush(stdout);
}

int main(int argc, char **argv)
{
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_schema *schema;
    cfgmux_schema_new(keys, options, &schema, report);
    cfgmux_options_set_schema(options, schema);

    cfgmux_stack *stack = cfgmux_stack_new(options);
    cfgmux_stack_add(stack, CFGMUX_DEFAULTS, "log.file = /var/log/app.log", NULL);
    cfgmux_stack_add(stack, CFGMUX_OPTIONAL_FILE, "daemon/app.ini", NULL);
    cfgmux_stack_add(stack, CFGMUX_FILE_PATTERN, "daemon/conf.d/*.conf", NULL);
    cfgmux_stack_add(stack, CFGMUX_ENVIRONMENT_PREFIX, "APP_", NULL);
    for (int i = 1; i + 1 < argc && strcmp(argv[i], "-o") == 0; i += 2)
        cfgmux_stack_add(stack, CFGMUX_ASSIGNMENT, argv[i + 1], "-o");

    struct config config = {0};
    cfgmux_storage *storage = NULL;
    char line[80];
    do {
        /* A reload that fails leaves the old settings in place. */
        if (cfgmux_stack_changed(stack) &&
            cfgmux_stack_bind(stack, &config, sizeof config, &storage, report) == CFGMUX_OK)
            serve(&config);
        cfgmux_report_print(report, stderr);
        cfgmux_report_clear(report);
    } while (storage && fgets(line, sizeof line, stdin));
    const int status = storage ? 0 : 1;

    cfgmux_storage_free(storage);
    cfgmux_stack_free(stack);
    cfgmux_schema_free(schema);
    cfgmux_options_free(options);
    cfgmux_report_free(report);
    return status;
}
