/* The rules for paths, which every port of lib/os must keep. */
#include "support.h"

#include "os/path.h"
#include "os/resolve.h"

#include <errno.h>

static void assert_joins(const char *folder, const char *name, const char *expected)
{
    char path[16];
    ck_assert_uint_eq(os_path_join(path, sizeof path, folder, strlen(folder), name, strlen(name)),
                      strlen(expected) + 1);
    ck_assert_str_eq(path, expected);
}

START_TEST(a_join_has_one_separator)
{
    assert_joins("a", "b", "a/b");
    assert_joins("a/", "b", "a/b");
    assert_joins("/", "b", "/b");
    assert_joins("", "b", "b");
    assert_joins("a", "/b", "/b");
}
END_TEST

START_TEST(a_join_that_does_not_fit_writes_nothing)
{
    char path[3] = "";
    ck_assert_uint_eq(os_path_join(path, sizeof path, "a", 1, "b", 1), 4);
    ck_assert_str_eq(path, "");
}
END_TEST

START_TEST(a_folder_holds_only_what_lies_under_its_whole_name)
{
    ck_assert(os_path_is_inside("/etc/app/a", "/etc"));
    ck_assert(os_path_is_inside("/etc", "/"));
    ck_assert(!os_path_is_inside("/etc2/a", "/etc"));
    ck_assert(!os_path_is_inside("/etc", "/etc"));
}
END_TEST

START_TEST(a_path_that_is_too_long_is_refused)
{
    static char path[3 * OS_PATH_SIZE];
    char resolved[OS_PATH_SIZE];
    bool is_open;
    memset(path, 'a', sizeof path - 1);
    ck_assert_int_eq(os_resolve_for_writing(path, resolved, &is_open), ENAMETOOLONG);
    path[OS_PATH_SIZE] = '\0';
    ck_assert_int_eq(os_resolve_for_writing(path, resolved, &is_open), ENAMETOOLONG);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF(
        "paths of the system", a_join_has_one_separator, a_join_that_does_not_fit_writes_nothing,
        a_folder_holds_only_what_lies_under_its_whole_name, a_path_that_is_too_long_is_refused);
}
