#include "abnf/wording.h"

#include "abnf/chart.h"
#include "base/slice.h"
#include "text/utf8.h"

enum {
    MOST_LABELS = 12,
    LONGEST_LABEL = 40
};

quotation describe_start(cfgmux_text rest, bool bytes)
{
    const uint8_t byte = rest.length > 0 ? (uint8_t)rest.data[0] : 0;
    uint32_t code_point;
    const size_t length =
        rest.length == 0 || (bytes && byte >= 0x80) ? 0 : utf8_decode(rest, &code_point);
    quotation words;
    if (rest.length == 0)
        snprintf(words.text, sizeof words.text, "the end of the text");
    else if (byte == '\n' || byte == '\r')
        snprintf(words.text, sizeof words.text, "a line end (%s)", byte == '\n' ? "LF" : "CR");
    else if (length == 0)
        snprintf(words.text, sizeof words.text, "the byte %%x%02X", (unsigned)byte);
    else
        words = quote((cfgmux_text){rest.data, length});
    return words;
}

typedef struct label {
    const char *prefix;
    cfgmux_text text;
} label;

static bool is_string(const symbol *subject)
{
    return subject->spelling.data && subject->spelling.data[subject->spelling.length - 1] == '"';
}

/* A string says more than the name of its rule, and that name more than a number. */
static cfgmux_text name_atom(const cfgmux_grammar *grammar, const symbol *atom)
{
    if (atom->part_count == 1 && is_string(part_symbol(grammar, atom->parts)))
        return part_symbol(grammar, atom->parts)->spelling;
    return atom->name.data && !is_string(atom) ? atom->name : atom->spelling;
}

/* The text is NULL if the item waits for something that other items spell out. */
static label label_of(const chart *state, item waiting)
{
    if (waiting.step == DONE)
        return (label){"", NO_TEXT};
    const symbol *owner = call_symbol(state, waiting.call);
    const symbol *wanted = part_symbol(state->grammar, due_part(owner, waiting.step));
    if (owner->spelling.data)
        return (label){waiting.step > 0 ? "the rest of " : "", name_atom(state->grammar, owner)};
    if (!symbol_is_atom(wanted) || (wanted->nullable && wanted->spelling.data))
        return (label){"", NO_TEXT};
    return (label){wanted->kind == SYMBOL_PROSE ? "the prose " : "",
                   name_atom(state->grammar, wanted)};
}

static size_t gather_labels(const chart *state, label labels[MOST_LABELS + 1])
{
    size_t count = 0;
    for (size_t i = 0; i < state->items.count && count < MOST_LABELS; i++) {
        labels[count] = label_of(state, state->items.at[i]);
        size_t first = 0;
        while (!text_equal(labels[first].text, labels[count].text))
            first++;
        count += labels[count].text.data && first == count;
    }
    if (count == MOST_LABELS)
        labels[count - 1] = (label){"", TEXT("others")};
    else if (state->accepted)
        labels[count++] = (label){"", TEXT("the end of the text")};
    return count;
}

void describe_expected(const chart *state, char *out, size_t size)
{
    const size_t reserve = sizeof ", the rest of ... or others" + LONGEST_LABEL;
    label labels[MOST_LABELS + 1];
    size_t count = gather_labels(state, labels), length = 0;
    snprintf(out, size, "a rule that can match; the one here matches no text at all");
    for (size_t i = 0; i < count; i++) {
        if (length + reserve > size) {
            labels[i] = (label){"", TEXT("others")};
            count = i + 1;
        }
        const cfgmux_text text = labels[i].text;
        const bool cut = text.length > LONGEST_LABEL;
        const char *joint = i + 1 == count ? " or " : ", ";
        length += (size_t)snprintf(out + length, size - length, "%s%s%.*s%s", i > 0 ? joint : "",
                                   labels[i].prefix, cut ? LONGEST_LABEL : (int)text.length,
                                   text.data, cut ? "..." : "");
    }
}

/* `rest` is followed by zero bytes. */
static const char *hint_for(cfgmux_text rest, const char *expected)
{
    const bool at_lf = rest.data[0] == '\n';
    if (at_lf && strstr(expected, "CRLF"))
        return "the text is matched as it is, and this line ends with LF alone";
    if (rest.data[0] == '\r' && rest.data[1] == '\n' && strstr(expected, "LF"))
        return "the text is matched as it is, and this line ends with CRLF";
    if (at_lf && rest.length == 1 && strstr(expected, "the end of the text"))
        return "the last line end is part of the text";
    return NULL;
}

void add_hint(cfgmux_report *report, const char *hint)
{
    report_attach(report, NOWHERE, "%s", hint);
}

void report_mismatch(cfgmux_report *report, const cfgmux_grammar *grammar, const source *text,
                     const mismatch *failure)
{
    const cfgmux_text rest = {text->text + failure->offset, text->length - failure->offset};
    report_fail(report, CFGMUX_SYNTAX, (place){.source = text, .offset = failure->offset},
                "found %s, expected %s", describe_start(rest, grammar->bytes).text,
                failure->expected);
    if (failure->prose.data)
        report_attach(report, grammar_place(grammar, failure->prose.data),
                      "the match may need this prose for line %zu, but prose matches no text",
                      source_position(text, failure->prose_offset).line);
    const char *hint = hint_for(rest, failure->expected);
    if (hint)
        add_hint(report, hint);
}
