/* Running a suite, with one temporary folder that holds the scratch folders of all its tests. */
#include "support.h"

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

/* Makes a folder in `parent` whose name no other test or process has. */
static bool make_new_folder(char *path, size_t room, const char *parent)
{
    static unsigned made;
    for (int attempt = 0; attempt < 100; attempt++) {
        const int length =
            snprintf(path, room, "%s/cfgmux-test-%d-%u", parent, (int)getpid(), made++);
        if (length > 0 && (size_t)length < room && make_folder(path))
            return true;
    }
    return false;
}

int run_suite(Suite *suite)
{
    const char *temporary = getenv(ON_WINDOWS ? "TEMP" : "TMPDIR");
    if (!make_new_folder(scratch_root, sizeof scratch_root,
                         temporary && *temporary ? temporary : "/tmp")) {
        perror(scratch_root);
        return EXIT_FAILURE;
    }

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    remove_folder(scratch_root);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* Check's limit of 4 seconds is too short for a busy or emulated machine. It is read as each test
 * case is made, so it must be raised before main. */
__attribute__((constructor)) static void raise_time_limit(void)
{
    if (!getenv("CK_DEFAULT_TIMEOUT"))
        set_variable("CK_DEFAULT_TIMEOUT", "120");
}

void enter_scratch_folder(void)
{
    char folder[PATH_MAX];
    ck_assert_msg(make_new_folder(folder, sizeof folder, scratch_root) && chdir(folder) == 0,
                  "cannot enter %s", folder);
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
