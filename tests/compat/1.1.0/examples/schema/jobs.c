/* Reads a file of jobs through callbacks, in the manner of libgcfg. */
#include <cfgmux/schema.h>

#include <stdlib.h>
#include <string.h>

struct job {
    size_t lines;
};

static cfgmux_status begin_job(void *user, cfgmux_event *event)
{
    struct job *job = user;
    *job = (struct job){0};
    printf("job %s\n", event->value.string);
    event->block = job;
    return CFGMUX_OK;
}

static cfgmux_status set_interval(void *user, cfgmux_event *event)
{
    (void)user;
    printf("  every %g s\n", event->value.seconds);
    return CFGMUX_OK;
}

static cfgmux_status add_line(void *user, cfgmux_event *event)
{
    struct job *job = user;
    if (strstr(event->value.string, "sudo"))
        return cfgmux_reject(event, "a job may not call sudo");
    job->lines++;
    return CFGMUX_OK;
}

static cfgmux_status end_job(void *user, cfgmux_event *event)
{
    const struct job *job = user;
    if (job->lines == 0)
        return cfgmux_reject(event, "the job %s does nothing", event->value.string);
    printf("  %zu lines\n", job->lines);
    return CFGMUX_OK;
}

static const cfgmux_key job_keys[] = {
    CFGMUX_KEY("every", CFGMUX_IS(DURATION), CFGMUX_DEFAULT("1d"), CFGMUX_ON_KEY(set_interval)),
    CFGMUX_KEY("script", CFGMUX_IS(LISTING), CFGMUX_ON_LINE(add_line)),
    CFGMUX_END,
};

static const cfgmux_key top_keys[] = {
    CFGMUX_KEY("job", CFGMUX_BLOCK(job_keys), CFGMUX_TAG(CFGMUX_IS(STRING)), CFGMUX_MANY,
               CFGMUX_ON_KEY(begin_job), CFGMUX_ON_END(end_job)),
    CFGMUX_END,
};

int main(int argc, char **argv)
{
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_schema *schema = NULL;
    cfgmux_doc *doc = NULL;
    struct job job;

    cfgmux_status status = cfgmux_schema_new(top_keys, options, &schema, report);
    cfgmux_options_set_schema(options, schema);
    if (status == CFGMUX_OK)
        status = cfgmux_load_file(argc > 1 ? argv[1] : "jobs.gcfg", options, &doc, report);
    if (status == CFGMUX_OK)
        status = cfgmux_dispatch(cfgmux_root(doc), schema, &job, options, report);

    cfgmux_report_print(report, stderr);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    cfgmux_schema_free(schema);
    cfgmux_report_free(report);
    return status == CFGMUX_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
