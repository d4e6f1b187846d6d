#include "schema/constraint.h"

#include "literal/number.h"
#include "tree/secret.h"

#ifndef CFGMUX_NO_ABNF
#include "abnf/match.h"
#endif

typedef struct phrase {
    char text[2 * sizeof(quotation) + 32];
} phrase;

reading reading_of_text(const schema_key *key, cfgmux_text text, const cfgmux_node *at)
{
    reading read = {.text = text, .at = at};
    read.status = value_from_text(key->is, text, &read.value);
    return read;
}

/* A default in a C table has no node that could tell. */
static bool is_secret(const schema_key *key, const reading *read)
{
    return key->secret || name_is_secret(NULL, key->name) || (read->at && node_is_secret(read->at));
}

static quotation quote_value(const schema_key *key, const reading *read, cfgmux_text text)
{
    return is_secret(key, read) ? (quotation){HIDDEN} : quote(text);
}

static phrase subject(const schema_key *key, const reading *read)
{
    const quotation value =
        read->node ? value_describe(read->node) : quote_value(key, read, read->text);
    phrase words;
    if (read->role)
        (void)snprintf(words.text, sizeof words.text, "the %s %s of %s", read->role, value.text,
                       key->quoted);
    else
        (void)snprintf(words.text, sizeof words.text, "%s for %s", value.text,
                       read->name.data ? quote(read->name).text : key->quoted);
    return words;
}

static bool check_type(error_list *result, const schema_key *key, const reading *read)
{
    if (read->status == LITERAL_OK)
        return true;
    if (!error_list_admits(result))
        return false;
    value_complain(&result->found, CFGMUX_SCHEMA, read->at, subject(key, read).text, &key->is,
                   read->status);
    suggestion search = {.word = literal_trim(read->text)};
    for (const given *word = key->words.first; word; word = word->next)
        suggestion_offer(&search, word->text);
    if (search.best.data && !is_secret(key, read))
        report_attach(&result->found, NOWHERE, "did you mean %s?", quote(search.best).text);
    if (read->node && read->node->kind == CFGMUX_LIST && !key->many &&
        !type_is_vector(key->is.type))
        report_attach(&result->found, NOWHERE,
                      "a key that takes a list needs many: true in the schema");
    return false;
}

int constraint_compare(const schema_key *key, cfgmux_text a, cfgmux_text b)
{
    if (key->is.type == CFGMUX_TYPE_DURATION)
        return literal_compare_durations(a, b);
    if (key->is.type == CFGMUX_TYPE_REAL)
        return number_compare(literal_trim(a), literal_trim(b));
    cfgmux_value left, right;
    value_from_text(key->is, a, &left);
    value_from_text(key->is, b, &right);
    if (key->is.type == CFGMUX_TYPE_INT)
        return (left.integer > right.integer) - (left.integer < right.integer);
    return (left.bytes > right.bytes) - (left.bytes < right.bytes);
}

static bool check_range(error_list *result, const schema_key *key, const reading *read)
{
    const given *min = key->min.first;
    const given *max = key->max.first;
    if ((!min || constraint_compare(key, read->text, min->text) >= 0) &&
        (!max || constraint_compare(key, read->text, max->text) <= 0))
        return true;
    const char *one_side = min ? "at least " : "at most ";
    error_list_add(result, AT_VALUE, read->at, "%s is out of range: expected %s%s%s%s",
                   subject(key, read).text, min && max ? "a value from " : one_side,
                   min ? min->text.data : "", min && max ? " to " : "", max ? max->text.data : "");
    return false;
}

static bool check_room(error_list *result, const schema_key *key, const reading *read)
{
    quotation room;
    if (key->store.size == 0 ||
        field_has_room(key_value_field(key), key->is.type, &read->value, read->text, &room))
        return true;
    error_list_add(result, AT_VALUE, read->at, "%s does not fit the program's field: expected %s",
                   subject(key, read).text, room.text);
    return false;
}

#ifdef CFGMUX_NO_ABNF

void constraint_load_grammar(error_list *result, schema_key *key)
{
    error_list_add(result, AT_VALUE, key->abnf.first->origin,
                   "%s has an 'abnf' constraint, but this library was built without ABNF",
                   key->quoted);
}

void constraint_free_grammar(schema_key *key)
{
    (void)key;
}

static bool check_grammar(error_list *result, const schema_key *key, const reading *read)
{
    (void)result, (void)read;
    return !key->grammar;
}

#else

void constraint_load_grammar(error_list *result, schema_key *key)
{
    const given *rules = key->abnf.first;
    cfgmux_report faults = {.pool.memory = result->options->pool.memory};
    const cfgmux_status status =
        cfgmux_grammar_load(rules->text.data, rules->text.length, CFGMUX_CODE_POINTS,
                            result->options, &key->grammar, &faults);
    if (error_list_check_memory(result, status != CFGMUX_NO_MEMORY && !faults.lost)) {
        for (size_t i = 0; i < faults.count; i++) {
            const cfgmux_message *fault = faults.messages[i];
            if (fault->severity == CFGMUX_ERROR)
                error_list_add(result, AT_VALUE, rules->origin,
                               "in the ABNF of %s, at line %zu, column %zu: %s", key->quoted,
                               fault->line, fault->column, fault->text);
        }
    }
    report_release(&faults);
}

void constraint_free_grammar(schema_key *key)
{
    cfgmux_grammar_free(key->grammar);
}

static bool check_grammar(error_list *result, const schema_key *key, const reading *read)
{
    if (!key->grammar)
        return true;
    const cfgmux_text text =
        key->is.type == CFGMUX_TYPE_STRING ? read->text : literal_trim(read->text);
    mismatch failure;
    const cfgmux_status status = abnf_match(key->grammar, text, result->options, &failure);
    if (status == CFGMUX_LIMIT) {
        error_list_limit(result, read->at, CFGMUX_MAX_WORK);
    } else if (error_list_check_memory(result, status != CFGMUX_NO_MEMORY) && status != CFGMUX_OK) {
        const cfgmux_text rest = {text.data + failure.offset, text.length - failure.offset};
        error_list_add(result, AT_VALUE, read->at, "%s does not match its ABNF: at %s, expected %s",
                       subject(key, read).text,
                       rest.length > 0 ? quote_value(key, read, rest).text : "its end",
                       failure.expected);
    }
    return status == CFGMUX_OK;
}

#endif

bool constraint_check(error_list *result, const schema_key *key, const reading *read)
{
    return check_type(result, key, read) && check_range(result, key, read) &&
           check_grammar(result, key, read) && check_room(result, key, read);
}
