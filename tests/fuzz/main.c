/* libFuzzer's entry points. The argument --target=NAME, which libFuzzer ignores, picks a target. */
#include "fuzz.h"

#include "base/hash.h"

int LLVMFuzzerInitialize(const int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
hash_key __wrap_cfgmux__hash_key_new(void);

static const struct target {
    const char *name;
    void (*run)(cfgmux_text input);
} targets[] = {
    {"inn", NULL},
    {"sini", NULL},
    {"gcfg", NULL},
    {"sc", NULL},
    {"json", NULL},
    {"ini", NULL},
    {"git", NULL},
    {"systemd", NULL},
    {"configparser", NULL},
    {"mysql", NULL},
    {"php", NULL},
    {"samba", NULL},
    {"postgresql", NULL},
    {"toml", NULL},
    {"sh", NULL},
    {"env", NULL},
    {"properties", NULL},
    {"yaml", NULL},
    {"detect", fuzz_detect},
    {"paths", fuzz_paths},
    {"convert", fuzz_convert},
    {"edit", fuzz_edit},
    {"fmt", fuzz_fmt},
    {"files", fuzz_files},
    {"merge", fuzz_merge},
    {"schema", fuzz_schema},
    {"bind", fuzz_bind},
    {"abnf", fuzz_abnf},
};

static const struct target *chosen;
static uint64_t keys_made;

/* The linker puts this in place of the library's random keys, so that an input always takes the
 * same course. */
hash_key __wrap_cfgmux__hash_key_new(void)
{
    return (hash_key){++keys_made * 0x9e3779b97f4a7c15U, 0x6a09e667f3bcc909U};
}

int LLVMFuzzerInitialize(const int *count, char ***arguments)
{
    static const char flag[] = "--target=";
    for (int i = 1; i < *count; i++) {
        const char *argument = (*arguments)[i];
        if (strncmp(argument, flag, strlen(flag)) != 0)
            continue;
        for (size_t t = 0; t < sizeof targets / sizeof *targets; t++) {
            if (strcmp(argument + strlen(flag), targets[t].name) == 0)
                chosen = &targets[t];
        }
    }
    if (!chosen) {
        fprintf(stderr, "give %sNAME, with a name from tests/fuzz/README.md\n", flag);
        exit(2);
    }
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const cfgmux_text input = {(const char *)data, size};
    keys_made = 0;
    if (chosen->run)
        chosen->run(input);
    else
        fuzz_reader(chosen->name, input);
    fresh_report();
    return 0;
}
