/* Running a suite, with one temporary folder that holds the scratch folders of all its tests. */
#include "support.h"

#include <ftw.h>
#include <limits.h>
#include <unistd.h>

static char scratch_root[PATH_MAX];

Suite *suite_of(const char *name, const TTest *const *tests)
{
    Suite *suite = suite_create(name);
    for (; *tests; tests++) {
        TCase *group = tcase_create((*tests)->name);
        tcase_add_test(group, *tests);
        suite_add_tcase(suite, group);
    }
    return suite;
}

static int remove_entry(const char *path, const struct stat *info, int type, struct FTW *walk)
{
    (void)info;
    (void)type;
    (void)walk;
    return remove(path);
}

int run_suite(Suite *suite)
{
    const char *temporary = getenv("TMPDIR");
    snprintf(scratch_root, sizeof scratch_root, "%s/cfgmux-test-XXXXXX",
             temporary && *temporary ? temporary : "/tmp");
    if (!mkdtemp(scratch_root)) {
        perror(scratch_root);
        return EXIT_FAILURE;
    }

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    nftw(scratch_root, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* Check's limit of 4 seconds is too short for a busy or emulated machine. It is read as each test
 * case is made, so it must be raised before main. */
__attribute__((constructor)) static void raise_time_limit(void)
{
    setenv("CK_DEFAULT_TIMEOUT", "120", 0);
}

void enter_scratch_folder(void)
{
    char folder[sizeof scratch_root + sizeof "/XXXXXX"];
    snprintf(folder, sizeof folder, "%s/XXXXXX", scratch_root);
    ck_assert_msg(mkdtemp(folder) && chdir(folder) == 0, "cannot enter %s", folder);
}

bool platform_lacks(const char *feature)
{
    const char *lacking = getenv("CFGMUX_TEST_LACKS");
    return strstr(BUILD_LACKS, feature) || (lacking && strstr(lacking, feature));
}

void assert_contains_at(const char *file, int line, const char *text, const char *fragment)
{
    ck_assert_msg(text && strstr(text, fragment), "%s:%d: \"%.500s\" is not in:\n%.2000s", file,
                  line, fragment, text ? text : "NULL");
}
