#include "load/guess.h"

#include "base/slice.h"
#include "load/decode.h"
#include "load/reader.h"

enum {
    MOST_BIDDERS = 32
};

/* One reading of the text. Its messages wait here until it is known to be the one that counts. */
typedef struct attempt {
    const cfgmux_format *format;
    cfgmux_status status;
    uint32_t reached;
    cfgmux_report messages;
} attempt;

typedef struct bidder {
    const cfgmux_format *format;
    int bid;
} bidder;

static attempt try_format(const load_job *work, const cfgmux_format *format,
                          const cfgmux_options *options, bool guessed)
{
    attempt made = {.format = format, .messages.pool.memory = work->doc->pool.memory};
    cfgmux_reader reader;
    made.status = reader_run(&reader, work->doc, format, options, work->bad_byte, guessed,
                             work->report ? &made.messages : NULL);
    made.reached = reader.reached;
    return made;
}

static cfgmux_status conclude(const load_job *work, attempt *made)
{
    if (work->report)
        report_move(work->report, &made->messages);
    return made->status;
}

/* The formats that bid, highest first, and then one with no format. */
static void take_bids(const load_job *work, bidder *bidders)
{
    cfgmux_input input = reader_input(&work->doc->main, work->options);
    size_t count = 0;
    for (const cfgmux_format *const *format = options_formats(work->options); *format; format++) {
        input.user = (*format)->user;
        const int bid = (*format)->bid ? (*format)->bid(&input) : CFGMUX_BID_NONE;
        if (bid <= CFGMUX_BID_NONE)
            continue;
        size_t slot = count;
        for (; slot > 0 && bidders[slot - 1].bid < bid; slot--)
            bidders[slot] = bidders[slot - 1];
        bidders[slot] = (bidder){*format, bid};
        count += count < MOST_BIDDERS;
    }
    bidders[count] = (bidder){NULL, CFGMUX_BID_NONE};
}

/* The tree that `format` would make, or NULL; the document stays as it is. *status says why not. */
static const cfgmux_node *read_on_trial(const load_job *work, const cfgmux_format *format,
                                        cfgmux_status *status)
{
    cfgmux_options options = *work->options;
    options.flags &= CFGMUX_STRICT;
    options.flags |= CFGMUX_KEEP_VARIABLES;
    cfgmux_doc *doc = work->doc;
    cfgmux_node *root = doc->root, *copies = doc->copies;
    const source before = doc->main;

    cfgmux_reader reader;
    *status = reader_run(&reader, doc, format, &options, work->bad_byte, true, NULL);
    const cfgmux_node *other = doc->root;
    doc->root = root;
    doc->copies = copies;
    doc->main = before;
    return *status ? NULL : other;
}

static place whole_text(const load_job *work)
{
    return (place){.source = &work->doc->main};
}

/* Fails if a format that bid as much as the winner reads the text as a different tree. */
static NOINLINE cfgmux_status check_ties(const load_job *work, const bidder *winner)
{
    for (const bidder *tied = winner + 1; tied->bid == winner->bid; tied++) {
        cfgmux_status status;
        const cfgmux_node *other = read_on_trial(work, tied->format, &status);
        if (status == CFGMUX_NO_MEMORY)
            return report_no_memory(work->report);
        if (!other || node_equal(work->doc->root, other))
            continue;
        report_fail(work->report, CFGMUX_UNKNOWN_FORMAT, whole_text(work),
                    "the format is ambiguous: the text reads as %s, and differently as %s",
                    winner->format->name, tied->format->name);
        report_attach(work->report, NOWHERE, "choose with --from %s or --from %s" IN_C(C_FROM),
                      winner->format->name, tied->format->name);
        return CFGMUX_UNKNOWN_FORMAT;
    }
    return CFGMUX_OK;
}

static NOINLINE cfgmux_status refuse_unknown(const load_job *work)
{
    char names[FORMAT_NAMES_SIZE];
    options_name_formats(work->options, names, sizeof names);
    report_fail(work->report, CFGMUX_UNKNOWN_FORMAT, whole_text(work),
                "the text is in no known format");
    report_attach(work->report, NOWHERE,
                  "to read it all the same, use --from with one of: %s" IN_C(C_FROM), names);
    return CFGMUX_UNKNOWN_FORMAT;
}

/* Of two failures the one that got further counts, but a low bidder must get to a later line. */
static bool is_likelier(const load_job *work, const attempt *made, int bid, const attempt *best)
{
    const source *text = &work->doc->main;
    if (made->reached <= best->reached || bid > CFGMUX_BID_UNLIKELY || made->reached > text->length)
        return made->reached > best->reached;
    return best->reached + strcspn(text->text + best->reached, "\r\n") < made->reached;
}

/* Only a syntax error speaks against a format: any other failure would mean that it fitted. */
cfgmux_status read_by_content(const load_job *work)
{
    bidder bidders[MOST_BIDDERS + 1];
    take_bids(work, bidders);
    attempt likeliest = {.format = NULL};
    for (const bidder *next = bidders; next->format; next++) {
        attempt made = try_format(work, next->format, work->options, true);
        const bool fits = made.status != CFGMUX_SYNTAX;
        if (likeliest.format && !fits && !is_likelier(work, &made, next->bid, &likeliest)) {
            report_release(&made.messages);
            continue;
        }
        if (likeliest.format)
            report_release(&likeliest.messages);
        const cfgmux_status ambiguity =
            !made.status && next[1].bid == next->bid ? check_ties(work, next) : CFGMUX_OK;
        if (ambiguity) {
            report_release(&made.messages);
            return ambiguity;
        }
        if (!made.status)
            return conclude(work, &made);
        likeliest = made;
        if (fits)
            break;
    }
    if (!likeliest.format)
        return refuse_unknown(work);
    if (conclude(work, &likeliest) != CFGMUX_NO_MEMORY)
        report_attach(
            work->report, NOWHERE,
            "the format %s was a guess from the content; --from names another" IN_C(C_FROM),
            likeliest.format->name);
    return likeliest.status;
}

static NOINLINE void suggest_dialect(const load_job *work, const cfgmux_format *failed)
{
    const source *text = &work->doc->main;
    /* A strict check asks about this format alone. */
    if (!failed || text->length == 0 || work->options->flags & CFGMUX_STRICT ||
        format_by_signature(work->options, (cfgmux_text){text->text, text->length}))
        return;
    bidder bidders[MOST_BIDDERS + 1];
    take_bids(work, bidders);
    for (const bidder *next = bidders; next->bid > CFGMUX_BID_UNLIKELY; next++) {
        cfgmux_status status;
        /* Nearly any text reads as sections, so that says nothing of a text that has tables. */
        if (format_has_sections(next->format) && format_has_tables(failed))
            continue;
        if (format_base(next->format) != format_base(failed) &&
            read_on_trial(work, next->format, &status)) {
            report_attach(work->report, NOWHERE,
                          "the text is valid %s, not %s; try --from %s" IN_C(C_FROM),
                          next->format->name, failed->name, next->format->name);
            return;
        }
    }
}

cfgmux_status read_as(const load_job *work, const cfgmux_format *format)
{
    attempt made = try_format(work, format, work->options, false);
    if (conclude(work, &made) == CFGMUX_SYNTAX && work->report)
        suggest_dialect(work, format);
    return made.status;
}

bool outbids_all(const load_job *work, const cfgmux_format *format)
{
    bidder bidders[MOST_BIDDERS + 1];
    take_bids(work, bidders);
    return bidders[0].format && format_base(bidders[0].format) == format_base(format) &&
           bidders[1].bid < bidders[0].bid;
}
