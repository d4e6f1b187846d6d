/* Saving through symbolic links, and what happens when they change. */
#include "saving.h"

#include "os/resolve.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

static struct stat status_of(const char *path)
{
    struct stat status;
    ck_assert_int_eq(lstat(path, &status), 0);
    return status;
}

START_TEST(a_link_leads_to_a_file_that_does_not_exist_yet)
{
    ck_assert(mkdir("sub", 0777) == 0 && symlink("../new", "sub/link") == 0);
    char before[OS_PATH_SIZE], after[OS_PATH_SIZE];
    bool is_open = true;
    ck_assert_int_eq(os_resolve("sub/link", after), ENOENT);
    ck_assert_int_eq(os_resolve_for_writing("sub/link", before, &is_open), 0);
    ck_assert(!is_open);
    write_file("new", "");
    ck_assert_int_eq(os_resolve("new", after), 0);
    ck_assert_str_eq(before, after);
}
END_TEST

START_TEST(links_are_written_through_even_if_they_dangle)
{
    write_file("real/other", "");
    ck_assert_int_eq(symlink("real/middle", "a.inn"), 0);
    ck_assert_int_eq(symlink("../real/end", "real/middle"), 0);
    for (int exists = 0; exists < 2; exists++) {
        save(sample, "a.inn", CFGMUX_OK);
        ck_assert(S_ISLNK(status_of("a.inn").st_mode) && S_ISLNK(status_of("real/middle").st_mode));
        assert_file("real/end", "a: 1\n");
        write_file("real/end", "old");
    }
}
END_TEST

START_TEST(a_loop_is_an_error)
{
    ck_assert_int_eq(symlink("loop.inn", "loop.inn"), 0);
    save(sample, "loop.inn", CFGMUX_IO);
    assert_reported("loop.inn: error: cannot write");
}
END_TEST

static void relink(const char *target, const char *name)
{
    ck_assert(unlink(name) == 0 && symlink(target, name) == 0);
}

/* Saves after another program has made `path` lead to the text "a: 7". */
static void assert_update_stays(cfgmux_doc *doc, const char *path)
{
    save(doc, path, CFGMUX_CONFLICT);
    assert_reported("changed on disk");
    assert_file(path, "a: 7\n");
    assert_file("old/a.inn", "a: 1\n");
    cfgmux_doc_free(doc);
}

START_TEST(a_link_that_was_replaced_or_repointed_is_a_conflict)
{
    write_file("old/a.inn", "a: 1\n");
    write_file("new/a.inn", "a: 7\n");
    ck_assert(symlink("old/a.inn", "link.inn") == 0 && symlink("old", "current") == 0);

    cfgmux_doc *doc = edited("current/a.inn", "a", "2");
    relink("new", "current");
    assert_update_stays(doc, "current/a.inn");

    doc = edited("link.inn", "a", "2");
    relink("new/a.inn", "link.inn");
    assert_update_stays(doc, "./link.inn");

    relink("old/a.inn", "link.inn");
    doc = edited("link.inn", "a", "2");
    ck_assert_int_eq(unlink("link.inn"), 0);
    write_file("link.inn", "a: 7\n");
    assert_update_stays(doc, "link.inn");

    doc = edited("link.inn", "a", "2");
    relink("new/a.inn", "link.inn");
    assert_update_stays(doc, "link.inn");
}
END_TEST

START_TEST(so_is_one_that_was_included)
{
    write_file("main.inn", "g <part>\n");
    write_file("old/a.inn", "a: 1\n");
    write_file("new/a.inn", "a: 7\n");
    ck_assert_int_eq(symlink("old/a.inn", "part"), 0);
    cfgmux_doc *doc = edited("main.inn", "g.a", "2");
    relink("new/a.inn", "part");
    save(doc, "main.inn", CFGMUX_CONFLICT);
    assert_file("old/a.inn", "a: 1\n");
    assert_file("new/a.inn", "a: 7\n");
    cfgmux_doc_free(doc);
}
END_TEST

Suite *test_suite(void)
{
    return SAVING_SUITE("links", a_link_leads_to_a_file_that_does_not_exist_yet,
                        links_are_written_through_even_if_they_dangle, a_loop_is_an_error,
                        a_link_that_was_replaced_or_repointed_is_a_conflict,
                        so_is_one_that_was_included);
}
