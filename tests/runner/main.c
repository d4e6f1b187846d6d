/* run_cases FILE...: makes a Check test of each case in a .cases file, and two of each .md page. */
#include "runner.h"

/* Check gives a test only a number, which is an index into this list. */
static struct job {
    char *file;
    char *name;
    size_t head;
} * jobs;
static int job_count;

START_TEST(runs)
{
    run_case(jobs[_i].file, jobs[_i].head);
}
END_TEST

START_TEST(transcripts)
{
    check_transcripts(jobs[_i].file);
}
END_TEST

START_TEST(excerpts)
{
    check_excerpts(jobs[_i].file);
}
END_TEST

static void add_job(Suite *suite, const TTest *test, const char *path, const char *name,
                    size_t head)
{
    struct job *grown = realloc(jobs, (size_t)(job_count + 1) * sizeof *jobs);
    if (!grown)
        abort();
    jobs = grown;
    jobs[job_count] = (struct job){realpath(path, NULL), strdup(name), head};
    TCase *group = tcase_create(jobs[job_count].name);
    tcase_add_loop_test(group, test, job_count, job_count + 1);
    suite_add_tcase(suite, group);
    job_count++;
}

static void add_file(Suite *suite, const char *path)
{
    lines source = lines_of_file(path);
    const char *extension = strrchr(path, '.');
    if (extension && strcmp(extension, ".md") == 0) {
        add_job(suite, transcripts, path, "page", 0);
        add_job(suite, excerpts, path, "page", 0);
    } else {
        bool in_case = false;
        for (size_t i = 0; i < source.count; i++) {
            const char *line = source.at[i];
            if (starts_with(line, "case ")) {
                add_job(suite, runs, path, line + strlen("case "), i);
                in_case = true;
            } else if (!in_case && *line && *line != '#') {
                fprintf(stderr, "%s:%zu: this line is in no case\n", path, i + 1);
                exit(EXIT_FAILURE);
            }
        }
    }
    lines_free(&source);
}

/* CFGMUX_TEST_BUILD may name another build than the runner's own, such as a cross build. */
static void set_environment(void)
{
    setenv("CFGMUX_TEST_SOURCE", SOURCE_FOLDER, 1);
    setenv("CFGMUX_TEST_BUILD", BUILD_FOLDER, 0);
    const char *build = getenv("CFGMUX_TEST_BUILD");
    const char *inherited = getenv("PATH");
    bytes path = {0};
    bytes_add_string(&path, build ? build : ".");
    bytes_add_string(&path, ":");
    bytes_add_string(&path, inherited ? inherited : "/usr/bin:/bin");
    setenv("PATH", path.data, 1);
    bytes_free(&path);
    setenv("LC_ALL", "C", 1);
    unsetenv("NO_COLOR");
}

int main(int argc, char **argv)
{
    set_environment();
    Suite *suite = suite_create(argc == 2 ? argv[1] : "cases");
    for (int i = 1; i < argc; i++)
        add_file(suite, argv[i]);
    return run_suite(suite);
}
