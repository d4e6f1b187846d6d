/* What version 3 of the interface lets a format do, tried with the formats of trial_formats.h. */
#include "support.h"
#include "trial_formats.h"

#include <cfgmux/edit.h>

#include <stdio.h>

/* The command is "fmt", "to|FORMAT", or edits of the form "verb|path|argument", with '|' between
 * them too. A result that starts with '!' is a part of the message with which it fails. */
typedef struct example {
    const char *format, *text, *command, *result;
} example;

static const char site[] =
    "user a;\nhttp {\n    listen 80 ssl; # t\n    location /a /b { root x; }\n}\n";
static const char host[] = "<Host a b>\n\t# c\n\t<Files x>\n\t\tAllow p q\n\t</Files>\n</Host>\n";
static const char ports[] = "# c\nssh    22   s # t\nhttp   80\n";

static const example examples[] = {
    /* A terminator */
    {"statements", "a 1;\n", "set|b|x y", "a 1;\nb \"x y\";\n"},
    {"statements", "a 1; # t\nb 2;\n", "delete|b", "a 1; # t\n"},
    {"statements", "g { a 1; }\n", "set|g.b|2", "g { a 1; b 2; }\n"},
    {"statements", "g { a 1; b 2; }\n", "delete|g.b", "g { a 1; }\n"},
    {"statements", "a;\n", "set|a|1", "a 1;\n"},
    {"statements", "a;\n", "set|a.k|1", "!delete it first"},
    {"statements", "", "set|g[t].a|1", "g t {\n    a 1;\n}\n"},
    {"statements", "a  \"1\"; # t\ng {\n    b 2;\n}\n", "move|a|g",
     "g {\n    b 2;\n    a  \"1\"; # t\n}\n"},
    {"statements", "a  \"1\";\n", "copy|b|a", "a  \"1\";\nb  \"1\";\n"},
    {"statements", "a 1;\n", "comment|a|t", "a 1; # t\n"},
    {"statements", "a   1 ;b;g{c 2;}", "fmt", "a 1;\nb;\ng {\n    c 2;\n}\n"},
    {"json", "{\"a\": [1, 2], \"n\": null, \"g\": {\"k\": 3}}", "to|statements",
     "a 1;\na 2;\nn;\n\ng {\n    k 3;\n}\n"},

    /* Several words */
    {"statements", site, "to|json", "\"@tag\": \"/a /b\""},
    {"statements", "l 80 ssl;\n", "set|l|81 ssl", "l 81 ssl;\n"},
    {"statements", "l 80 ssl;\n", "set|l|", "l \"\";\n"},
    {"statements", "l a b { }\n", "set|l.@tag|c d", "l c d { }\n"},
    {"statements", "l a b { }\n", "set|l[\"a b\"].k|1", "l a b { k 1; }\n"},
    {"statements", site, "to|statements", "listen 80 ssl; # t\n\n    location /a /b {\n"},

    /* The first of a name wins */
    {"statements", "user a;\nk 1;\nuser b;\nk 2;\n", "to|yaml", "user: a\nk:\n  - \"1\"\n"},
    {"statements", "user a;\nuser b;\n", "set|user|c", "user c;\nuser b;\n"},
    {"statements", "user a;\nk 1;\nuser b;\n", "delete|user", "k 1;\n"},
    {"statements", "user a;\n", "append|user|b", "!1:1: error: statements cannot hold two"},
    {"statements", "user a;\nk 1;\nuser b;\n", "rename|user|n", "n a;\nk 1;\n"},
    {"statements", "k a;\n", "append|k|b", "k a;\nk b;\n"},
    {"statements", "user { }\nuser a;\n", "to|statements", "user { }\n\nuser a;\n"},
    {"json", "{\"User\": 1, \"user\": 2}", "to|statements", "!cannot hold two values of this name"},
    {"json", "{\"user\": [1, 2]}", "to|statements", "!cannot hold two values of this name"},

    /* A closing text made from the name */
    {"tags", host, "rename|Host.Files|Match",
     "<Host a b>\n\t# c\n\t<Match x>\n\t\tAllow p q\n\t</Match>\n</Host>\n"},
    {"tags", "Listen 80\n", "set|Dir[/s].Allow|all",
     "Listen 80\n\n<Dir /s>\n\tAllow all\n</Dir>\n"},
    {"tags", "<A>\n</A>\n", "set|A.@tag|t|set|A.k|1", "<A t>\n\tk 1\n</A>\n"},
    {"tags", host, "move|Host.Files|",
     "<Host a b>\n</Host>\n\n# c\n<Files x>\n\tAllow p q\n</Files>\n"},
    {"tags", "<A t>\n k 1\n</A>\n", "copy|B|A", "<A t>\n k 1\n</A>\n\n<B t>\n k 1\n</B>\n"},
    {"tags", host, "rename|Host|x y", "!a block whose name is no word"},
    {"tags", "a\n", "set|a.k|1", "!delete it first"},
    {"tags", host, "delete|Host.Files", "<Host a b>\n\t# c\n</Host>\n"},
    {"tags", "  <A   t>\nk   1\n  </A>\n", "fmt", "<A t>\n\tk 1\n</A>\n"},
    {"json", "{\"A\": [{\"@tag\": \"t\", \"k\": 1}, {}]}", "to|tags",
     "<A t>\n\tk 1\n</A>\n\n<A>\n</A>\n"},

    /* Objects with a bare root, and two kinds of list bracket */
    {"json", "{\"a\": [1, 2], \"l\": [{\"m\": \"x\"}, 3], \"g\": {}}", "to|settings",
     "a = [1, 2];\nl = (\n  {\n    m = \"x\";\n  },\n  3\n);\ng = {};\n"},
    {"settings", "a = 1;\n", "set|b|x", "a = 1;\nb = \"x\";\n"},
    {"settings", "a = 1\n", "set|b|2", "a = 1\nb = 2\n"},
    {"settings", "g = { a = 1, b = 2, };\n", "delete|g.a||set|g.c|3", "g = { b = 2, c = 3, };\n"},
    {"settings", "a = 1;\n", "set|g.k|2", "a = 1;\n\ng = {\n  k = 2;\n};\n"},
    {"settings", "a = 1;\n", "copy|n.m|", "a = 1;\n\nn = {\n  m = {\n    a = 1;\n  };\n};\n"},
    {"settings", "g={k=1}\n", "set|g.a|2|set|g.b|3", "g={k=1;a=2;b=3}\n"},
    {"settings", "a = [1];\n", "copy|k|a[0]", "a = [1];\nk = 1;\n"},
    {"settings", "a = [1, 2];\n", "append|a|3", "a = [1, 2, 3];\n"},
    {"settings", "a = (1);\n", "append|a|x", "a = (1, \"x\");\n"},
    {"settings", "a = [1];\n", "append|a|x", "!two kinds in an array"},
    {"settings", "a = [1];\n", "set|a[1].k|1", "!two kinds in an array"},
    {"settings", "a = [1];\nb = \"x\";\n", "move|b|a", "!two kinds in an array"},
    {"settings", "a=[ 1,2 ],l=( 1 );g={k=1}", "fmt", "a = [1, 2],\nl = (1);\ng = {\n  k = 1\n}\n"},

    /* A sign that belongs to one entry */
    {"appends", "o += a\n", "set|n|5", "o += a\nn = 5\n"},
    {"appends", "o += a\n", "set|o|b", "o += b\n"},
    {"appends", "o += a\no += b\n", "append|o|c", "o += a\no += b\no += c\n"},
    {"appends", "l = {1}\n", "append|l|2", "l = {1, 2}\n"},
    {"appends", "k=1\nl={\na,\nb\n}\n", "fmt", "k = 1\nl = {\n  a,\n  b\n}\n"},
    {"appends", "o += a\nl={1,2}\n", "fmt", "o += a\nl = {1, 2}\n"},
    {"appends", "o += a\nk = 1\nk = 2\n", "to|appends", "o += a\nk = 1\nk = 2\n"},
    {"appends", "o = a\no += b\n", "to|appends", "o = a\no += b\n"},

    /* Rows */
    {"services", ports, "to|yaml", "- name: http\n  port: \"80\"\n"},
    {"services", ports, "set|[name=ssh].port|23", "# c\nssh    23   s # t\nhttp   80\n"},
    {"services", ports, "set|[1].alias|w w", "# c\nssh    22   s # t\nhttp   80   \"w w\"\n"},
    {"services", ports, "delete|[0].alias", "# c\nssh    22   # t\nhttp   80\n"},
    {"services", ports, "delete|[0]", "# c\nhttp   80\n"},
    {"services", ports, "copy|[0]|[1]", "# c\nhttp   80 # t\nhttp   80\n"},
    {"services", "a 1 x\nb 2\n", "copy|[0]|[1]", "b 2\nb 2\n"},
    {"services", ports, "before|[1]|[0]", "http   80\n# c\nssh    22   s # t\n"},
    {"services", ports, "set|[port=25].name|smtp",
     "# c\nssh    22   s # t\nhttp   80\nsmtp   25\n"},
    {"services", "", "set|[name=a].port|1|comment|[0]|t", "a 1 # t\n"},
    {"services", ports, "set|[name=a].alias|b", "!a row without the column 'port'"},
    {"services", ports, "set|[1].note|n", "!a row without the column 'alias'"},
    {"services", ports, "delete|[0].port", "!a row without the column 'port'"},
    {"services", ports, "set|[0].host|h", "!cannot hold the column 'host'"},
    {"services", ports, "rename|[0].alias|note", "!another name for a column"},
    {"services", ports, "comment|[0].name|t", "!a comment inside a row"},
    {"services", "  a   1\n\n\nb 2 # t", "fmt", "a   1\n\nb 2 # t\n"},
    {"json", "[{\"port\": 1, \"name\": \"a\"}, {\"name\": \"b\", \"port\": 2}]", "to|services",
     "a 1\nb 2\n"},
    {"json", "{\"name\": \"a\"}", "to|services", "!no list of rows"},
};

static cfgmux_status keep(void *user, const cfgmux_node *node)
{
    *(const cfgmux_node **)user = node;
    return CFGMUX_OK;
}

static const cfgmux_node *find(const cfgmux_doc *doc, const char *path)
{
    const cfgmux_node *node = NULL;
    cfgmux_each(cfgmux_root(doc), path, CFGMUX_WHOLE_LISTS, keep, (void *)&node, NULL);
    ck_assert_ptr_nonnull(node);
    return node;
}

/* Cuts the next part off a command. */
static const char *take_part(char **rest)
{
    char *part = *rest, *end = part + strcspn(part, "|");
    *rest = *end ? end + 1 : end;
    *end = '\0';
    return part;
}

static cfgmux_status edit_once(cfgmux_doc *doc, char **rest, cfgmux_report *report)
{
    const char *verb = take_part(rest), *path = take_part(rest), *argument = take_part(rest);
    const cfgmux_node *root = cfgmux_root(doc);
    const cfgmux_text no_name = {0};
    if (strcmp(verb, "set") == 0)
        return cfgmux_set(doc, root, path, argument, report);
    if (strcmp(verb, "append") == 0)
        return cfgmux_append(doc, root, path, argument, report);
    if (strcmp(verb, "delete") == 0)
        return cfgmux_delete(doc, root, path, report);
    if (strcmp(verb, "copy") == 0)
        return cfgmux_set_node(doc, root, path, find(doc, argument), report);
    const cfgmux_node *node = find(doc, path), *parent = cfgmux_parent(node);
    if (strcmp(verb, "comment") == 0)
        return cfgmux_set_comment(doc, node, CFGMUX_TRAILING, argument, report);
    if (strcmp(verb, "move") == 0)
        return cfgmux_move(doc, node, find(doc, argument), NULL, no_name, NULL, report);
    if (strcmp(verb, "before") == 0)
        return cfgmux_move(doc, node, parent, find(doc, argument), no_name, NULL, report);
    ck_assert_str_eq(verb, "rename");
    const cfgmux_text name = {argument, strlen(argument)};
    return cfgmux_move(doc, node, parent, cfgmux_next(node), name, NULL, report);
}

static const char *target_of(const example *given)
{
    return strncmp(given->command, "to|", 3) == 0 ? given->command + 3 : NULL;
}

static cfgmux_options *options_for(const example *given)
{
    static const cfgmux_format *const formats[] = {
        &statements_format, &tags_format, &settings_format, &appends_format, &services_format};
    cfgmux_options *options = cfgmux_options_new();
    for (size_t i = 0; i < sizeof formats / sizeof(void *); i++)
        ck_assert_int_eq(cfgmux_options_add_format(options, formats[i], NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set(options, "from", given->format, NULL), CFGMUX_OK);
    unsigned flags = strcmp(given->command, "fmt") == 0 ? CFGMUX_TIDY : 0;
    if (target_of(given)) {
        ck_assert_int_eq(cfgmux_options_set(options, "to", target_of(given), NULL), CFGMUX_OK);
        flags = CFGMUX_REWRITE;
    }
    ck_assert_int_eq(cfgmux_options_set_flags(options, flags | CFGMUX_KEEP_LAYOUT, NULL),
                     CFGMUX_OK);
    return options;
}

START_TEST(gives_the_text)
{
    const example *given = &examples[_i];
    cfgmux_options *options = options_for(given);
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc = NULL;
    cfgmux_status status = cfgmux_load(given->text, strlen(given->text), options, &doc, report);
    ck_assert_int_eq(status, CFGMUX_OK);
    char command[80];
    const bool edits = !target_of(given) && strcmp(given->command, "fmt") != 0;
    snprintf(command, sizeof command, "%s", edits ? given->command : "");
    for (char *rest = command; !status && *rest;)
        status = edit_once(doc, &rest, report);
    kept_stream kept;
    FILE *stream = open_kept_stream(&kept);
    if (!status)
        status = cfgmux_save_stream(doc, stream, options, report);
    char *text = close_kept_stream(&kept), *messages = report_as_string(report);

    const bool fails = *given->result == '!';
    ck_assert_msg(fails == (status != CFGMUX_OK), "%s%s", text, messages);
    if (fails || (target_of(given) && strcmp(given->format, "json") != 0))
        assert_contains(fails ? messages : text, given->result + fails);
    else
        ck_assert_str_eq(text, given->result);
    free(text);
    free(messages);
    cfgmux_doc_free(doc);
    cfgmux_report_free(report);
    cfgmux_options_free(options);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("new syntaxes");
    TCase *all = tcase_create("examples");
    tcase_add_loop_test(all, gives_the_text, 0, (int)(sizeof examples / sizeof *examples));
    suite_add_tcase(suite, all);
    return suite;
}
