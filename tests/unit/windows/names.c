/* Paths and variables on Windows: UTF-8, drives, backslashes and letter case. */
#include "saving.h"

#include "os/path.h"
#include "os/resolve.h"

#include <cfgmux/format.h>
#include <cfgmux/stack.h>

#include <windows.h>

static void assert_value(cfgmux_doc *doc, const char *path, const char *expected)
{
    const char *text = NULL;
    ck_assert_msg(doc, "%s", report_as_string(report));
    ck_assert_int_eq(cfgmux_get_string(cfgmux_root(doc), path, &text, NULL), CFGMUX_OK);
    ck_assert_str_eq(text, expected);
    cfgmux_doc_free(doc);
}

static cfgmux_doc *load(const char *path)
{
    cfgmux_doc *doc;
    cfgmux_load_file(path, NULL, &doc, report);
    return doc;
}

static cfgmux_doc *load_layer(cfgmux_layer layer, const char *text)
{
    cfgmux_doc *doc;
    cfgmux_stack *stack = cfgmux_stack_new(NULL);
    cfgmux_stack_add(stack, layer, text, NULL);
    cfgmux_stack_load(stack, &doc, report);
    cfgmux_stack_free(stack);
    return doc;
}

/* ---- Paths ----------------------------------------------------------------------------------- */

START_TEST(drives_and_both_separators_count)
{
    static const char *const joins[][3] = {{"a\\b", "c", "a\\b\\c"}, {"a\\", "c", "a\\c"},
                                           {"C:", "c", "C:c"},       {"a", "D:c", "D:c"},
                                           {"a", "d:/c", "d:/c"},    {"a", "\\c", "\\c"}};
    for (size_t i = 0; i < sizeof joins / sizeof *joins; i++) {
        char path[16];
        os_path_join(path, sizeof path, joins[i][0], strlen(joins[i][0]), joins[i][1],
                     strlen(joins[i][1]));
        ck_assert_str_eq(path, joins[i][2]);
        ck_assert_str_eq(os_path_last_name(path), "c");
    }
    ck_assert(os_path_is_inside("\\\\?\\C:\\a", "\\\\?\\C:\\"));
    ck_assert(!os_path_is_inside("\\\\?\\C:\\ab\\c", "\\\\?\\C:\\a"));
    ck_assert(os_path_is_remote("//", 2) && os_path_is_remote("\\/", 2));
    ck_assert(os_path_is_remote("\\??\\", 4) && !os_path_is_remote("\\a", 2));
}
END_TEST

START_TEST(a_name_is_utf8)
{
    write_file("Größe/other", "");
    save(sample, "Größe\\設定😀.inn", CFGMUX_OK);
    ck_assert(GetFileAttributesW(L"Größe\\設定😀.inn") != INVALID_FILE_ATTRIBUTES);
    assert_value(load_layer(CFGMUX_FILE_PATTERN, "Größe\\設*.INN"), "a", "1");
    ck_assert_ptr_null(load("Gr\xF6\xDF"
                            "e/other"));
    assert_reported("cannot open");
}
END_TEST

/* Wine cannot resolve such a path, which a save would need. */
START_TEST(a_path_may_be_longer_than_max_path)
{
    char path[4 + OS_PATH_SIZE] = "\\\\?\\", *given = path + 4;
    ck_assert_int_eq(os_make_absolute(".", given), 0);
    size_t length = strlen(path);
    while (length < 2 * MAX_PATH) {
        length += (size_t)snprintf(path + length, sizeof path - length, "\\a long folder name");
        ck_assert(make_folder(path));
    }
    snprintf(path + length, sizeof path - length, "\\a.inn");
    FILE *file = open_file(path, "wb");
    ck_assert(file && fputs("a: 1", file) >= 0 && fclose(file) == 0);
    assert_value(load(given), "a", "1");
}
END_TEST

START_TEST(a_well_known_name_is_known_in_any_case_and_with_backslashes)
{
    ck_assert_str_eq(cfgmux_format_for(NULL, "C:\\php\\PHP.INI")->name, "php");
    ck_assert_str_eq(cfgmux_format_for(NULL, "C:\\work\\.git\\config")->name, "git");
}
END_TEST

/* ---- Includes -------------------------------------------------------------------------------- */

/* Loads in/main.inn, which includes `name`. A '~' in that stands for the current folder, less its
 * drive, and a '!' for the drive. */
static cfgmux_doc *include(const char *name)
{
    char here[OS_PATH_SIZE], plain[OS_PATH_SIZE] = "";
    ck_assert_int_eq(os_make_absolute(".", here), 0);
    for (; *name; name++)
        strncat(plain,
                *name == '~'   ? here + 2
                : *name == '!' ? here
                               : name,
                *name == '~'   ? strlen(here)
                : *name == '!' ? 2
                               : 1);
    kept_stream text;
    FILE *out = open_kept_stream(&text);
    fputs("include \"", out);
    for (const char *at = plain; *at; at++)
        fprintf(out, "%s%c", *at == '\\' ? "\\" : "", *at);
    fputs("\"\n", out);
    write_file("in/main.inn", close_kept_stream(&text));
    free(text.text);
    return load("in\\main.inn");
}

START_TEST(an_include_stays_inside_however_it_is_spelled)
{
    static const char *const inside[] = {"sub\\a.inn", "sub/a.inn", "SUB\\..\\sub\\A.INN",
                                         "!~\\in\\sub\\a.inn", "~\\IN\\sub\\a.inn"};
    static const char *const outside[] = {"..\\out.inn",
                                          "sub\\..\\..\\out.inn",
                                          "../in2/a.inn",
                                          "!~\\out.inn",
                                          "~\\out.inn",
                                          "!out.inn",
                                          "!~\\in\\..\\out.inn",
                                          "\\\\?\\!~\\out.inn",
                                          "\\\\.\\!~\\out.inn",
                                          "\\??\\!~\\out.inn",
                                          "NUL",
                                          "/dev/stdin"};
    write_file("in/sub/a.inn", "a: 1\n");
    write_file("in2/a.inn", "a: 2\n");
    write_file("out.inn", "a: 2\n");
    for (size_t i = 0; i < sizeof inside / sizeof *inside; i++)
        assert_value(include(inside[i]), "a", "1");
    for (size_t i = 0; i < sizeof outside / sizeof *outside; i++) {
        ck_assert_msg(!include(outside[i]), "%s was included", outside[i]);
        assert_reported("it lies outside");
    }
}
END_TEST

/* A look would have found that the file is missing. */
START_TEST(a_name_with_two_separators_first_is_not_looked_at)
{
    ck_assert_ptr_null(include("\\\\?\\!~\\missing.inn"));
    assert_reported("it lies outside");
    ck_assert_ptr_null(include("!~\\missing.inn"));
    assert_reported("No such file");
}
END_TEST

START_TEST(a_cycle_is_seen_in_any_case)
{
    ck_assert_ptr_null(include("MAIN.INN"));
    assert_reported("in a cycle");
}
END_TEST

/* ---- The environment ------------------------------------------------------------------------- */

START_TEST(a_variable_is_utf8_and_has_its_name_in_any_case)
{
    set_variable("Cfgmux_Test_City", "Zürich 東京 😀");
    assert_value(load_layer(CFGMUX_ENVIRONMENT_PREFIX, "CFGMUX_TEST_"), "city", "Zürich 東京 😀");
    assert_value(load_or_fail("sc", "{a: ${CFGMUX_TEST_CITY}}", CFGMUX_ENVIRONMENT), "a",
                 "Zürich 東京 😀");
}
END_TEST

START_TEST(half_a_surrogate_pair_is_not_made_into_another_character)
{
    ck_assert(SetEnvironmentVariableW(L"CFGMUX_HALF", (const wchar_t[]){0xD83D, L'x', 0}));
    assert_value(load_or_fail("sc", "{a: ${CFGMUX_HALF}}", CFGMUX_ENVIRONMENT), "a",
                 "\xED\xA0\xBDx");
}
END_TEST

START_TEST(the_folders_of_the_system_and_the_user_are_those_of_windows)
{
    char folder[OS_PATH_SIZE];
    write_file("Daten ä/app/app.conf", "a: all\n");
    write_file("mine/app/app.conf.d/1.conf", "a: mine\n");
    ck_assert_int_eq(os_make_absolute("Daten ä", folder), 0);
    set_variable("ProgramData", folder);
    ck_assert_int_eq(os_make_absolute("mine", folder), 0);
    set_variable("APPDATA", folder);
    set_variable("XDG_CONFIG_HOME", "");
    assert_value(load_layer(CFGMUX_SYSTEM_FILES, "app/app.conf"), "a", "all");
    assert_value(load_layer(CFGMUX_USER_FILES, "app\\app.conf"), "a", "mine");
}
END_TEST

Suite *test_suite(void)
{
    return SAVING_SUITE("names on Windows", drives_and_both_separators_count, a_name_is_utf8,
                        a_path_may_be_longer_than_max_path,
                        a_well_known_name_is_known_in_any_case_and_with_backslashes,
                        an_include_stays_inside_however_it_is_spelled,
                        a_name_with_two_separators_first_is_not_looked_at,
                        a_cycle_is_seen_in_any_case,
                        a_variable_is_utf8_and_has_its_name_in_any_case,
                        half_a_surrogate_pair_is_not_made_into_another_character,
                        the_folders_of_the_system_and_the_user_are_those_of_windows);
}
