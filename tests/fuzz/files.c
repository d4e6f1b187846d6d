/* Included files: edits reach the disk whole, or not at all. */
#include "fuzz.h"

#include <limits.h>
#include <unistd.h>

enum {
    FILE_COUNT = 3
};

static char folder[PATH_MAX - sizeof "/X"];
static char paths[FILE_COUNT][PATH_MAX];

/* Takes the place of the C library's, since waiting for the disk would take most of the time. */
int fsync(int fd)
{
    (void)fd;
    return 0;
}

static void make_folder(void)
{
    const char *temporary = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/cfgmux-fuzz-XXXXXX", temporary ? temporary : "/tmp");
    REQUIRE(mkdtemp(folder));
    for (int i = 0; i < FILE_COUNT; i++)
        snprintf(paths[i], sizeof paths[i], "%s/%c", folder, 'X' + i);
}

/* The folder is not empty if a temporary file was left behind. */
static void remove_folder(void)
{
    for (size_t i = 0; i < FILE_COUNT; i++)
        REQUIRE(unlink(paths[i]) == 0);
    REQUIRE(rmdir(folder) == 0);
}

static void store(const char *path, cfgmux_text text)
{
    FILE *file = fopen(path, "wb");
    REQUIRE(file && fwrite(text.data, 1, text.length, file) == text.length && fclose(file) == 0);
}

static bool is_stored(const char *path, cfgmux_text text)
{
    char *bytes = malloc(text.length + 1);
    FILE *file = fopen(path, "rb");
    REQUIRE(bytes && file);
    const bool same = same_text((cfgmux_text){bytes, fread(bytes, 1, text.length + 1, file)}, text);
    fclose(file);
    free(bytes);
    return same;
}

/* An edit to a file that is included twice shows in both places only after the next load. */
static bool names_a_file_twice(const cfgmux_text *texts)
{
    size_t counts[UCHAR_MAX + 1] = {0};
    for (size_t i = 0; i < FILE_COUNT; i++) {
        for (size_t at = 0; at < texts[i].length; at++)
            counts[(uint8_t)texts[i].data[at]]++;
    }
    return counts['Y'] > 1 || counts['Z'] > 1;
}

static void check_save(cfgmux_doc *doc, const cfgmux_text *texts, const cfgmux_options *options)
{
    if (reported(cfgmux_save_file(doc, paths[0], options, fresh_report()))) {
        REQUIRE(names_a_file_twice(texts) || save_was_fairly_refused());
        for (size_t i = 0; i < FILE_COUNT; i++)
            REQUIRE(is_stored(paths[i], texts[i]));
        return;
    }
    cfgmux_doc *saved;
    REQUIRE(!cfgmux_load_file(paths[0], options, &saved, fresh_report()));
    REQUIRE(names_a_file_twice(texts) || is_saved_form(saved, doc));
    cfgmux_doc_free(saved);
    REQUIRE(!cfgmux_save_file(doc, paths[0], options, fresh_report()));
}

void fuzz_files(cfgmux_text input)
{
    /* Without these, and in plain ASCII, no name can lead out of the folder. */
    if (holds(input, "/") || holds(input, "\\") || holds(input, "..") || !is_plain_ascii(input) ||
        holds(input, ";sINI"))
        return;
    make_folder();
    cfgmux_text texts[FILE_COUNT];
    for (size_t i = 0; i < FILE_COUNT; i++)
        store(paths[i], texts[i] = take_part(&input));

    cfgmux_options *options = options_for("inn", CFGMUX_KEEP_LAYOUT);
    REQUIRE(!cfgmux_options_set_limit(options, CFGMUX_MAX_INCLUDES, 50, NULL));
    cfgmux_doc *doc;
    if (!reported(cfgmux_load_file(paths[0], options, &doc, fresh_report()))) {
        apply_edits(doc, input);
        check_save(doc, texts, options);
    }
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    remove_folder();
}
