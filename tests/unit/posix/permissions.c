/* A save never changes who may read a file, and a new file is no more open than its sources.
 *
 * The library calls this file's getxattr and fsetxattr in place of the C library's. The tests that
 * need files of other users run only for root. */
#include "support.h"

#include <cfgmux/merge.h>

#include <errno.h>
#include <glob.h>
#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/syscall.h>
#include <sys/xattr.h>
#endif

#define OLD "a: 0\n"
#define NEW "a: 1\n"

enum {
    USER = 1001,
    OTHER_USER = 1002,
    OWN_GROUP = 2001,
    OTHER_GROUP = 2002
};

static cfgmux_doc *sample;
static cfgmux_report *report;

static void set_up(void)
{
    enter_scratch_folder();
    umask(022);
    write_file("a.inn", OLD);
    sample = load_or_fail("inn", NEW, 0);
    report = cfgmux_report_new();
}

static void tear_down(void)
{
    glob_t left;
    ck_assert_int_eq(glob(".*cfgmux-*", 0, NULL, &left), GLOB_NOMATCH);
    globfree(&left);
    cfgmux_doc_free(sample);
    cfgmux_report_free(report);
}

static struct stat status_of(const char *path)
{
    struct stat status;
    ck_assert_int_eq(stat(path, &status), 0);
    return status;
}

static unsigned mode_of(const char *path)
{
    return status_of(path).st_mode & 07777;
}

/* Saves over a.inn. `message` is a part of what must be said, or NULL if nothing may be. */
static void save(unsigned flags, cfgmux_status expected, const char *message)
{
    const unsigned mode = mode_of("a.inn");
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_flags(options, flags, NULL);
    const cfgmux_status status = cfgmux_save_file(sample, "a.inn", options, report);
    char *said = report_as_string(report), *text = read_file("a.inn", NULL);
    ck_assert_msg(status == expected && (message ? strstr(said, message) != NULL : !*said),
                  "%s: %s", cfgmux_status_name(status), said);
    ck_assert_str_eq(text, status ? OLD : NEW);
    ck_assert_uint_eq(mode_of("a.inn"), mode);
    free(said);
    free(text);
    cfgmux_options_free(options);
    cfgmux_report_clear(report);
}

/* The mode of a new file that is made from a.inn, and from `layer` unless that is NULL. */
static unsigned mode_of_conversion(const char *layer)
{
    cfgmux_doc *doc;
    const char *const paths[] = {"a.inn", layer};
    unlink("new.json");
    ck_assert_int_eq(cfgmux_load_layers(paths, layer ? 2 : 1, NULL, &doc, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_save_file(doc, "new.json", NULL, NULL), CFGMUX_OK);
    cfgmux_doc_free(doc);
    return mode_of("new.json");
}

/* ---- Modes ----------------------------------------------------------------------------------- */

START_TEST(the_mode_is_kept_and_a_new_file_follows_the_umask)
{
    umask(027);
    ck_assert_int_eq(cfgmux_save_file(sample, "new.inn", NULL, NULL), CFGMUX_OK);
    ck_assert_uint_eq(mode_of("new.inn"), 0640);
    ck_assert_int_eq(chmod("a.inn", 04705), 0);
    save(0, CFGMUX_OK, NULL);
}
END_TEST

START_TEST(a_new_file_is_no_more_open_than_any_source)
{
    static const unsigned modes[][2] = {
        {0600, 0600}, {0640, 0640}, {0400, 0600}, {0604, 0604}, {0777, 0644}};
    write_file("part", "b: 1\n");
    for (size_t i = 0; i < sizeof modes / sizeof *modes; i++) {
        ck_assert_int_eq(chmod("part", modes[i][0]), 0);
        write_file("a.inn", OLD);
        ck_assert_uint_eq(mode_of_conversion("part"), modes[i][1]);
        write_file("a.inn", "g <part>\n");
        ck_assert_uint_eq(mode_of_conversion(NULL), modes[i][1]);
    }
}
END_TEST

START_TEST(a_source_that_is_gone_counts_as_private)
{
    cfgmux_doc *doc;
    ck_assert(cfgmux_load_file("a.inn", NULL, &doc, NULL) == CFGMUX_OK && unlink("a.inn") == 0);
    ck_assert_int_eq(cfgmux_save_file(doc, "new.json", NULL, NULL), CFGMUX_OK);
    ck_assert_uint_eq(mode_of("new.json"), 0600);
    cfgmux_doc_free(doc);
}
END_TEST

/* ---- Other users ----------------------------------------------------------------------------- */

static void give(uid_t owner, gid_t group, mode_t mode)
{
    ck_assert(chown("a.inn", owner, group) == 0 && chmod("a.inn", mode) == 0);
}

static void assert_owner(uid_t owner, gid_t group)
{
    ck_assert_uint_eq(status_of("a.inn").st_uid, owner);
    ck_assert_uint_eq(status_of("a.inn").st_gid, group);
}

static void become_user(mode_t folder_mode)
{
    ck_assert(chmod("..", 0755) == 0 && chmod(".", folder_mode) == 0);
    ck_assert(setgroups(0, NULL) == 0 && setegid(OWN_GROUP) == 0 && seteuid(USER) == 0);
}

static void become_root(void)
{
    ck_assert(seteuid(0) == 0 && setegid(0) == 0);
}

START_TEST(root_keeps_the_owner)
{
    give(USER, OTHER_GROUP, 06750);
    save(0, CFGMUX_OK, NULL);
    assert_owner(USER, OTHER_GROUP);
}
END_TEST

START_TEST(rights_never_pass_to_another_group_or_owner)
{
    if (_i)
        give(OTHER_USER, OWN_GROUP, 0660);
    else
        give(USER, OTHER_GROUP, 0640);
    const struct stat before = status_of("a.inn");
    become_user(0777);
    save(0, CFGMUX_IO, "--in-place");
    save(CFGMUX_IN_PLACE, CFGMUX_OK, NULL);
    assert_owner(before.st_uid, before.st_gid);
}
END_TEST

START_TEST(a_new_owner_of_what_all_may_read_is_told)
{
    give(OTHER_USER, OTHER_GROUP, 0644);
    become_user(0777);
    save(CFGMUX_IN_PLACE, CFGMUX_IO, strerror(EACCES));
    save(0, CFGMUX_OK, "warning: the file now has another owner");
}
END_TEST

START_TEST(a_read_only_folder_needs_in_place)
{
    give(USER, OWN_GROUP, 0644);
    become_user(0755);
    save(0, CFGMUX_IO, "--in-place");
    save(CFGMUX_IN_PLACE, CFGMUX_OK, NULL);
}
END_TEST

START_TEST(a_new_file_gives_its_own_group_nothing_of_another)
{
    give(USER, OTHER_GROUP, 0640);
    ck_assert_uint_eq(mode_of_conversion(NULL), 0600);
    write_file("part", "b: 1\n");
    ck_assert_int_eq(chmod("part", 0640), 0);
    give(0, 0, 0640);
    ck_assert_uint_eq(mode_of_conversion("part"), 0640);
    ck_assert_int_eq(chown("part", 0, OTHER_GROUP), 0);
    ck_assert_uint_eq(mode_of_conversion("part"), 0600);
}
END_TEST

/* ---- Attributes ------------------------------------------------------------------------------ */

#ifdef __linux__

#define ACCESS_LIST "system.posix_acl_access"

/* The version, then user::rw- user:1:r-- group::--- mask::r-- other::--- */
static const char list[] = "\2\0\0\0"
                           "\1\0\6\0\377\377\377\377\2\0\4\0\1\0\0\0\4\0\0\0\377\377\377\377"
                           "\20\0\4\0\377\377\377\377\40\0\0\0\377\377\377\377";

static bool getting_fails, setting_fails;

ssize_t getxattr(const char *path, const char *name, void *value, size_t size)
{
    errno = EIO;
    return getting_fails ? -1 : syscall(SYS_getxattr, path, name, value, size);
}

int fsetxattr(int fd, const char *name, const void *value, size_t size, int flags)
{
    errno = EPERM;
    return setting_fails ? -1 : (int)syscall(SYS_fsetxattr, fd, name, value, size, flags);
}

static bool set_list(const char *path, const char *name)
{
    return setxattr(path, name, list, sizeof list - 1, 0) == 0;
}

static bool has_list(const char *name)
{
    char kept[sizeof list] = "";
    return getxattr("a.inn", name, kept, sizeof kept) > 0 && memcmp(kept, list, sizeof list) == 0;
}

START_TEST(attributes_are_kept_or_the_save_fails)
{
    const char *name = _i ? ACCESS_LIST : "user.note";
    ck_assert(set_list("a.inn", name));
    getting_fails = true;
    save(0, CFGMUX_IO, "--in-place");
    getting_fails = false;
    setting_fails = true;
    save(0, CFGMUX_IO, "--in-place");
    setting_fails = false;
    save(0, CFGMUX_OK, NULL);
    ck_assert(has_list(name));
}
END_TEST

START_TEST(the_list_of_the_folder_gives_no_new_reader)
{
    ck_assert(chmod("a.inn", 0640) == 0 && set_list(".", "system.posix_acl_default"));
    ck_assert_uint_eq(mode_of_conversion(NULL), 0600);
    save(0, CFGMUX_OK, NULL);
    ck_assert_int_lt(getxattr("a.inn", ACCESS_LIST, NULL, 0), 0);
}
END_TEST

START_TEST(the_mask_of_a_list_is_no_right_of_the_group)
{
    ck_assert(set_list("a.inn", ACCESS_LIST));
    ck_assert_uint_eq(mode_of("a.inn"), 0640);
    ck_assert_uint_eq(mode_of_conversion(NULL), 0600);
}
END_TEST

START_TEST(root_needs_no_right_to_change_the_files_of_others)
{
    give(USER, OTHER_GROUP, 0640);
    /* As in <linux/capability.h>, which musl-gcc does not find. */
    const uint32_t version_3 = 0x20080522, cap_fowner = 3;
    uint32_t header[2] = {version_3, 0};
    struct {
        uint32_t effective, permitted, inheritable;
    } rights[2];
    ck_assert_int_eq(syscall(SYS_capget, header, rights), 0);
    rights[0].effective &= ~(1U << cap_fowner);
    ck_assert_int_eq(syscall(SYS_capset, header, rights), 0);
    ck_assert_int_ne(chmod("a.inn", 0600), 0);
    save(0, CFGMUX_OK, NULL);
    assert_owner(USER, OTHER_GROUP);
}
END_TEST

/* Of the file system that the scratch folders are in. */
static bool has_attributes(void)
{
    const char *folder = getenv("TMPDIR");
    char path[4096];
    snprintf(path, sizeof path, "%s/cfgmux-test-XXXXXX", folder && *folder ? folder : "/tmp");
    const int descriptor = mkstemp(path);
    const bool has = descriptor >= 0 && set_list(path, "user.note") && set_list(path, ACCESS_LIST);
    if (descriptor >= 0) {
        close(descriptor);
        unlink(path);
    }
    return has;
}

#endif

static TCase *add_case(Suite *suite, const char *name, bool can_run)
{
    if (!can_run) {
        printf("skipped: %s\n", name);
        return NULL;
    }
    TCase *group = tcase_create(name);
    tcase_add_checked_fixture(group, set_up, tear_down);
    suite_add_tcase(suite, group);
    return group;
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("permissions");
    TCase *group = add_case(suite, "modes", true);
    tcase_add_test(group, the_mode_is_kept_and_a_new_file_follows_the_umask);
    tcase_add_test(group, a_new_file_is_no_more_open_than_any_source);
    tcase_add_test(group, a_source_that_is_gone_counts_as_private);
    if ((group = add_case(suite, "other users, which needs root", geteuid() == 0))) {
        tcase_add_checked_fixture(group, NULL, become_root);
        tcase_add_test(group, root_keeps_the_owner);
        tcase_add_loop_test(group, rights_never_pass_to_another_group_or_owner, 0, 2);
        tcase_add_test(group, a_new_owner_of_what_all_may_read_is_told);
        tcase_add_test(group, a_read_only_folder_needs_in_place);
        tcase_add_test(group, a_new_file_gives_its_own_group_nothing_of_another);
#ifdef __linux__
        tcase_add_test(group, root_needs_no_right_to_change_the_files_of_others);
#endif
    }
#ifdef __linux__
    if ((group =
             add_case(suite, "attributes, which the file system must have", has_attributes()))) {
        tcase_add_loop_test(group, attributes_are_kept_or_the_save_fails, 0, 2);
        tcase_add_test(group, the_list_of_the_folder_gives_no_new_reader);
        tcase_add_test(group, the_mask_of_a_list_is_no_right_of_the_group);
    }
#endif
    return suite;
}
