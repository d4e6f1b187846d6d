/* What the steps of a case do. */
#include "runner.h"

#include <unistd.h>

/* The last command, and which of its results the steps after it have spoken of. */
typedef struct command {
    place where;
    outcome result;
    int wanted_status;
    bool out_checked, err_checked, notes_allowed;
} command;

typedef struct case_state {
    bytes last_file, input;
    command last;
    bool ran, skipped;
} case_state;

static void fail_unlike(place where, const char *what, bytes wanted, bytes got, const command *last)
{
    FAIL_AT(where, "%s\n--- wanted\n%.1200s\n--- got\n%.1200s\n--- status %d, messages\n%.1000s",
            what, wanted.data, got.data, last->result.status, last->result.err.data);
}

/* Holds the last command to the defaults: status 0, no output and no messages. */
static void settle(command *last)
{
    const outcome *result = &last->result;
    if (!result->out.data)
        return;
    if (result->status != last->wanted_status)
        FAIL_AT(last->where, "status %d, not %d\n%.1000s%.2000s", result->status,
                last->wanted_status, result->out.data, result->err.data);
    if (!last->out_checked && result->out.length > 0)
        FAIL_AT(last->where, "unexpected output\n%.2000s", result->out.data);
    bool noisy = last->notes_allowed ? strstr(result->err.data, "warning: ") != NULL
                                     : result->err.length > 0;
    if (!last->err_checked && noisy)
        FAIL_AT(last->where, "unexpected messages\n%.2000s", result->err.data);
    outcome_free(&last->result);
}

static void start(case_state *state, place where, const char *line)
{
    settle(&state->last);
    state->last = (command){.where = where, .result = run_command(where, line, state->input)};
    state->ran = true;
    bytes_free(&state->input);
}

/* ---- Setting up ---- */

static void do_needs(case_state *state, const step *now)
{
    state->skipped = platform_lacks(now->argument);
    if (state->skipped)
        printf("%s:%zu: skipped: no %s\n", now->where.file, now->where.line, now->argument);
}

static void do_examples(case_state *state, const step *now)
{
    (void)state;
    copy_examples(now->where);
}

static void do_file(case_state *state, const step *now)
{
    write_bytes(now->argument, now->text.data, now->text.length);
    bytes_free(&state->last_file);
    bytes_add_string(&state->last_file, now->argument);
}

static void do_stdin(case_state *state, const step *now)
{
    bytes_add(&state->input, now->text.data, now->text.length);
}

static void do_command(case_state *state, const step *now)
{
    start(state, now->where, now->argument);
}

/* ---- Expecting ---- */

static void expect_equal(const case_state *state, const step *now, bytes got)
{
    if (!bytes_equal(got, now->text))
        fail_unlike(now->where, "the text differs", now->text, got, &state->last);
}

/* The step's word says whether the fragment must be there or must not. */
static void expect_fragment(const case_state *state, const step *now, bytes got)
{
    bytes fragment = now->text;
    if (fragment.length > 0 && fragment.data[fragment.length - 1] == '\n')
        fragment.length--;
    if (fragment.length == 0)
        FAIL_AT(now->where, "\"%s\" needs a fragment", now->word);
    bool wanted = !strstr(now->word, "-lacks");
    if (bytes_contain(got, fragment) != wanted)
        fail_unlike(now->where, wanted ? "the fragment is missing" : "the fragment is there",
                    fragment, got, &state->last);
}

static bytes compact_json(bytes json)
{
    bytes compact = {0};
    bool quoted = false;
    for (size_t i = 0; i < json.length; i++) {
        if (quoted && json.data[i] == '\\')
            bytes_add(&compact, &json.data[i++], 1);
        else if (json.data[i] == '"')
            quoted = !quoted;
        if (quoted || !json.data[i] || !strchr(" \t\r\n", json.data[i]))
            bytes_add(&compact, &json.data[i], 1);
    }
    return compact;
}

static void do_status(case_state *state, const step *now)
{
    char *end;
    state->last.wanted_status = (int)strtol(now->argument, &end, 10);
    if (end == now->argument || *end)
        FAIL_AT(now->where, "\"%s\" needs a number, and no colon", now->word);
}

static void do_out(case_state *state, const step *now)
{
    expect_equal(state, now, state->last.result.out);
    state->last.out_checked = true;
}

static void do_json(case_state *state, const step *now)
{
    bytes wanted = compact_json(now->text);
    bytes got = compact_json(state->last.result.out);
    if (!bytes_equal(wanted, got))
        fail_unlike(now->where, "the JSON differs", now->text, got.data ? got : (bytes){"", 0, 0},
                    &state->last);
    bytes_free(&wanted);
    bytes_free(&got);
    state->last.out_checked = true;
}

static void do_out_fragment(case_state *state, const step *now)
{
    expect_fragment(state, now, state->last.result.out);
    state->last.out_checked = true;
}

static void do_err_is(case_state *state, const step *now)
{
    expect_equal(state, now, state->last.result.err);
    state->last.err_checked = true;
}

static void do_err_fragment(case_state *state, const step *now)
{
    expect_fragment(state, now, state->last.result.err);
    state->last.err_checked = true;
}

static void do_after(case_state *state, const step *now)
{
    if (access(now->argument, F_OK) != 0)
        FAIL_AT(now->where, "there is no %s\n%.2000s", now->argument, state->last.result.err.data);
    bytes got = bytes_of_file(now->argument);
    expect_equal(state, now, got);
    bytes_free(&got);
}

static void do_absent(case_state *state, const step *now)
{
    (void)state;
    if (access(now->argument, F_OK) == 0)
        FAIL_AT(now->where, "%s exists", now->argument);
}

/* ---- The short forms for readers ---- */

static void convert_last_file(case_state *state, const step *now, const char *mode)
{
    if (!state->last_file.data)
        FAIL_AT(now->where, "\"%s\" needs a file before it", now->word);
    char line[1024];
    snprintf(line, sizeof line, "cfgmux convert '%s' --to json %s %s", state->last_file.data, mode,
             now->argument);
    start(state, now->where, line);
    state->last.notes_allowed = true;
}

static void do_reads(case_state *state, const step *now)
{
    convert_last_file(state, now, "");
    do_json(state, now);
}

static void do_conforms(case_state *state, const step *now)
{
    convert_last_file(state, now, "--strict");
    do_json(state, now);
    state->last.err_checked = true;
    do_reads(state, now);
}

static void do_tolerates(case_state *state, const step *now)
{
    convert_last_file(state, now, "--strict");
    state->last.wanted_status = 1;
    state->last.err_checked = true;
    do_reads(state, now);
}

static void do_fails(case_state *state, const step *now)
{
    convert_last_file(state, now, "");
    state->last.wanted_status = 1;
    do_err_fragment(state, now);
}

static const struct action {
    const char *word;
    void (*run)(case_state *state, const step *now);
    bool needs_command;
} actions[] = {
    {"needs", do_needs, false},
    {"examples", do_examples, false},
    {"file", do_file, false},
    {"stdin", do_stdin, false},
    {"$", do_command, false},
    {"reads", do_reads, false},
    {"conforms", do_conforms, false},
    {"tolerates", do_tolerates, false},
    {"fails", do_fails, false},
    {"status", do_status, true},
    {"out", do_out, true},
    {"json", do_json, true},
    {"out-has", do_out_fragment, true},
    {"out-lacks", do_out_fragment, true},
    {"err", do_err_fragment, true},
    {"err-lacks", do_err_fragment, true},
    {"err-is", do_err_is, true},
    {"after", do_after, true},
    {"absent", do_absent, true},
    {NULL, NULL, false},
};

static void run_step(case_state *state, const step *now)
{
    const struct action *action = actions;
    while (action->word && strcmp(action->word, now->word) != 0)
        action++;
    if (!action->word)
        FAIL_AT(now->where, "unknown word \"%s\"", now->word);
    else if (action->needs_command && !state->ran)
        FAIL_AT(now->where, "\"%s\" needs a command before it", now->word);
    else
        action->run(state, now);
}

void run_case(const char *file, size_t head)
{
    lines source = lines_of_file(file);
    case_state state = {0};
    enter_scratch_folder();
    step now;
    for (size_t next = head + 1; !state.skipped && next_step(file, source, &next, &now);) {
        run_step(&state, &now);
        step_free(&now);
    }
    settle(&state.last);
    ck_assert_msg(state.ran || state.skipped, "\n%s:%zu: the case runs nothing", file, head + 1);
    bytes_free(&state.last_file);
    bytes_free(&state.input);
    lines_free(&source);
}
