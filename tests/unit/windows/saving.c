/* What a save keeps on Windows, and how it meets other programs. */
#include "saving.h"

#include "os/file_lock.h"
#include "os/resolve.h"

#include <errno.h>
#include <windows.h>

#include <sddl.h>

/* The owner, the group and the access list as text, which the caller frees with LocalFree. */
static char *security_of(const char *path)
{
    const DWORD parts =
        OWNER_SECURITY_INFORMATION | GROUP_SECURITY_INFORMATION | DACL_SECURITY_INFORMATION;
    uint64_t security[512];
    DWORD length;
    char *text;
    ck_assert(GetFileSecurityA(path, parts, security, sizeof security, &length));
    ck_assert(ConvertSecurityDescriptorToStringSecurityDescriptorA(security, SDDL_REVISION_1, parts,
                                                                   &text, NULL));
    return text;
}

static void set_access_list(const char *path, const char *list)
{
    void *security;
    ck_assert(ConvertStringSecurityDescriptorToSecurityDescriptorA(list, SDDL_REVISION_1, &security,
                                                                   NULL));
    const BOOL is_set = SetFileSecurityA(path, DACL_SECURITY_INFORMATION, security);
    ck_assert(is_set);
    LocalFree(security);
}

/* WD is everyone, and BA the administrators. */
static const char public_list[] = "D:P(A;;0x1f01df;;;BA)(A;;FR;;;WD)";
static const char private_list[] = "D:P(A;;0x1f01df;;;BA)";

static bool everyone_has_rights(const char *path)
{
    char *text = security_of(path);
    const bool has = strstr(text, ";WD)") != NULL;
    LocalFree(text);
    return has;
}

START_TEST(a_file_keeps_its_owner_and_access_list)
{
    for (int is_public = 0; is_public < 2; is_public++) {
        write_file("a.inn", "old: 1\n");
        set_access_list("a.inn", is_public ? public_list : private_list);
        ck_assert_int_eq(everyone_has_rights("a.inn"), is_public);
        char *before = security_of("a.inn");
        save(sample, "a.inn", CFGMUX_OK);
        char *after = security_of("a.inn");
        ck_assert_str_eq(after, before);
        assert_file("a.inn", "a: 1\n");
        ck_assert_ptr_null(cfgmux_report_at(report, 0));
        LocalFree(before);
        LocalFree(after);
    }
}
END_TEST

START_TEST(a_file_keeps_its_attributes)
{
    const DWORD kept = FILE_ATTRIBUTE_READONLY | FILE_ATTRIBUTE_HIDDEN;
    write_file("a.inn", "old: 1\n");
    save(sample, "a.inn", CFGMUX_OK);
    ck_assert_uint_eq(GetFileAttributesA("a.inn") & kept, 0);
    ck_assert(SetFileAttributesA("a.inn", kept));
    const DWORD before = GetFileAttributesA("a.inn") & kept;
    const bool is_read_only = before & FILE_ATTRIBUTE_READONLY;
    ck_assert(is_read_only);
    cfgmux_doc *doc = edited("a.inn", "a", "2");
    save(doc, "a.inn", CFGMUX_OK);
    assert_file("a.inn", "a: 2\n");
    ck_assert_uint_eq(GetFileAttributesA("a.inn") & kept, before);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(what_is_made_from_a_private_file_is_private)
{
    write_file("a.inn", "a: 1\n");
    set_access_list("a.inn", private_list);
    cfgmux_doc *doc = edited("a.inn", "a", "2");
    save(doc, "b.json", CFGMUX_OK);
    ck_assert(!everyone_has_rights("b.json"));
    cfgmux_doc_free(doc);
}
END_TEST

static DWORD WINAPI close_soon(void *file)
{
    Sleep(100);
    return (DWORD)fclose(file);
}

START_TEST(a_reader_is_waited_for_but_not_for_ever)
{
    write_file("a.inn", "old: 1\n");
    FILE *reader = open_file("a.inn", "rb");
    save(sample, "a.inn", CFGMUX_IO);
    assert_reported("--in-place");
    assert_file("a.inn", "old: 1\n");
    HANDLE closer = CreateThread(NULL, 0, close_soon, reader, 0, NULL);
    save(sample, "a.inn", CFGMUX_OK);
    assert_file("a.inn", "a: 1\n");
    WaitForSingleObject(closer, INFINITE);
    CloseHandle(closer);
}
END_TEST

START_TEST(a_lock_holds_under_every_spelling_until_it_is_closed)
{
    char path[OS_PATH_SIZE], other[OS_PATH_SIZE];
    os_file first, second;
    write_file("sub/a.inn", "a: 1\n");
    ck_assert(os_resolve("sub/a.inn", path) == 0 && os_resolve("SUB\\.\\A.INN", other) == 0);
    ck_assert_int_eq(os_file_lock(&first, path, 0), 0);
    ck_assert_int_eq(os_file_lock(&second, other, 10), EWOULDBLOCK);
    os_file_close(&first);
    ck_assert_int_eq(os_file_lock(&second, other, 0), 0);
    os_file_close(&second);
}
END_TEST

START_TEST(a_change_is_a_conflict_under_another_spelling)
{
    write_file("sub/a.inn", "a: 1\n");
    cfgmux_doc *doc = edited("sub/a.inn", "a", "2");
    write_file("sub/a.inn", "a: 7\n");
    save(doc, "SUB\\A.INN", CFGMUX_CONFLICT);
    assert_file("sub/a.inn", "a: 7\n");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_stream_in_text_mode_gets_the_bytes_and_keeps_its_mode)
{
    cfgmux_doc *doc = load_or_fail("ini", "a=1\r\nb=2\n", 0);
    FILE *out = open_file("out", "w");
    fputs(";before\n", out);
    ck_assert_int_eq(cfgmux_save_stream(doc, out, NULL, report), CFGMUX_OK);
    fputs(";after\n", out);
    fclose(out);
    assert_file("out", ";before\r\na=1\r\nb=2\n;after\r\n");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_device_is_written_to_and_not_replaced)
{
    save(sample, "NUL", CFGMUX_OK);
    ck_assert_uint_eq(count_names_with("NUL"), 0);
}
END_TEST

Suite *test_suite(void)
{
    return SAVING_SUITE("saving on Windows", a_file_keeps_its_owner_and_access_list,
                        a_file_keeps_its_attributes, what_is_made_from_a_private_file_is_private,
                        a_reader_is_waited_for_but_not_for_ever,
                        a_lock_holds_under_every_spelling_until_it_is_closed,
                        a_change_is_a_conflict_under_another_spelling,
                        a_stream_in_text_mode_gets_the_bytes_and_keeps_its_mode,
                        a_device_is_written_to_and_not_replaced);
}
