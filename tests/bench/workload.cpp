#include "workload.h"

#include <algorithm>
#include <cstdio>
#include <random>

namespace
{

using Words = std::array<const char *, 10>;

constexpr Words plain_words = {"primary", "backup", "edge",    "relay",   "archive",
                               "north",   "south",  "transit", "peering", "reader"};
constexpr Words escaped_words = {"C:\\news\\", "a\tb",  "is\"it\"", "x\\\\y", "n\t\tn",
                                 "t\\t",       "6\"\"", "a\"\t\"",  "d\\d\\", "end\\\""};
constexpr Words foreign_words = {"größe",  "réseau", "сервер", "κόμβος", "日本語",
                                 "服务器", "서버",   "خادم",   "सर्वर",   "🌍🌐"};

struct Dice {
    std::minstd_rand engine;

    size_t between(size_t least, size_t most)
    {
        return least + engine() % (most - least + 1);
    }

    std::string word(const Words &words)
    {
        return words[between(0, words.size() - 1)];
    }

    /* It ends in a full stop, as a backslash there would continue an INI line. */
    Field sentence(const std::string &name, const Words &words)
    {
        std::string text = word(words);
        for (size_t more = between(2, 7); more > 0; more--)
            text += " " + word(words);
        return {name, Kind::string, text + "."};
    }

    Field integer(const std::string &name, size_t least, size_t most)
    {
        return {name, Kind::integer, std::to_string(between(least, most))};
    }

    Field real(const std::string &name, size_t most)
    {
        return {name, Kind::real, spell_real(static_cast<double>(between(110, most * 100)) / 100)};
    }
};

std::string numbered(const char *stem, size_t number)
{
    return stem + std::to_string(number);
}

template <typename MakeField> Records uniform_records(size_t count, size_t fields, MakeField make)
{
    Dice dice;
    Records records(count);
    for (size_t i = 0; i < count; i++) {
        records[i].name = numbered("host", i);
        for (size_t j = 0; j < fields; j++)
            records[i].fields.push_back(make(dice, numbered("key", j)));
    }
    return records;
}

template <const Words &words> Records sentence_records(size_t count)
{
    return uniform_records(
        count, 4, [](Dice &dice, const std::string &name) { return dice.sentence(name, words); });
}

Field any_number(Dice &dice, const std::string &name)
{
    return dice.between(0, 1) == 0 ? dice.integer(name, 1, 2000000000) : dice.real(name, 1000000);
}

Records number_records(size_t count)
{
    return uniform_records(count, 12, any_number);
}

Records one_huge_group(size_t count)
{
    return uniform_records(1, count * 10, any_number);
}

Records deep_records(size_t count)
{
    constexpr size_t depth = 100;
    Records records(count * 5 / depth);
    Dice dice;
    for (size_t i = 0; i < records.size(); i++) {
        Record *record = &records[i];
        *record = {numbered("host", i), {}, {}};
        for (size_t level = 1; level < depth; level++)
            record = &record->inner.emplace_back(
                Record{numbered("level", level), {dice.integer("port", 1, 65535)}, {}});
    }
    return records;
}

struct Dialect {
    std::string_view name;
    const char *head, *tail;
    const char *indent;
    size_t margin; /* indents before a record */
    const char *before_name, *after_name, *closing;
    const char *assign, *terminator, *separator;
    const char *comment;
    const char *quote;
    std::string_view escaped;
};

constexpr std::array<Dialect, 7> dialects = {{
    {"inn", "", "", "    ", 0, "peer ", " {", "}", ": ", "", "", "# ", "\"", "\\\"\t"},
    {"sini", ";sINI1\n", "", "", 0, "[", "]", "", "=", "", "", "; ", "", "\\"},
    {"gcfg", "", "", "\t", 0, "peer \"", "\" {", "}", " ", "", "", "# ", "\"", "\\\"\t"},
    {"sc", "{\n", "}\n", "  ", 1, "", ": {", "}", ": ", "", "", "// ", "\"", "\\\"\t"},
    {"json", "{\n", "}\n", "  ", 1, "\"", "\": {", "}", ": ", "", ",", "", "\"", "\\\"\t"},
    {"ini", "", "", "", 0, "[", "]", "", "=", "", "", "; ", "", ""},
    {"libconfig", "", "", "    ", 0, "", " = {", "};", " = ", ";", "", "# ", "\"", "\\\"\t"},
}};

struct Printer {
    const Dialect &dialect;
    bool commented;
    std::string out;

    /* Indents stop growing, or deep documents would be all blanks. */
    void line(size_t depth, const std::string &text)
    {
        for (size_t i = std::min<size_t>(depth, 2); i > 0; i--)
            out += dialect.indent;
        out += text + "\n";
    }

    std::string value(const Field &field) const
    {
        if (field.kind != Kind::string)
            return field.text;
        std::string text = dialect.quote;
        for (const char byte : field.text) {
            const bool escape = dialect.escaped.find(byte) != std::string_view::npos;
            if (escape)
                text += '\\';
            text += escape && byte == '\t' ? 't' : byte;
        }
        return text + dialect.quote;
    }

    void member(const Field &field, size_t depth, bool last)
    {
        const char *quote = dialect.name == "json" ? "\"" : "";
        if (commented)
            line(depth, dialect.comment + ("The " + field.name) +
                            " of this peer; ask its operator before you change it.");
        line(depth, quote + field.name + quote + dialect.assign + value(field) +
                        dialect.terminator + (last ? "" : dialect.separator));
    }

    void members(const Records &records, size_t depth)
    {
        for (const Record &record : records) {
            line(depth, dialect.before_name + record.name + dialect.after_name);
            for (const Field &field : record.fields)
                member(field, depth + 1, &field == &record.fields.back() && record.inner.empty());
            members(record.inner, depth + 1);
            line(depth, std::string(dialect.closing) +
                            (&record == &records.back() ? "" : dialect.separator));
        }
    }
};

} // namespace

Records host_records(size_t count)
{
    Dice dice;
    Records records;
    for (size_t i = 0; i < count; i++) {
        const std::string number = std::to_string(i);
        std::vector<Field> fields = {
            {"hostname", Kind::string, dice.word(plain_words) + number + ".example.org"},
            dice.integer("port", 1, 65535),
            dice.integer("connections", 1, 199),
            {"streaming", Kind::boolean, spell_bool(dice.between(0, 1) == 0)},
            dice.real("weight", 9),
            {"spool", Kind::string, "/var/spool/news/" + dice.word(plain_words) + "/" + number},
            dice.sentence("description", plain_words),
            dice.integer("timeout", 10, 3599),
        };
        records.push_back({numbered("host", i), std::move(fields), {}});
    }
    return records;
}

const std::array<Shape, 7> shapes = {{
    {"hosts", host_records, false, false},
    {"comments", host_records, true, false},
    {"escapes", sentence_records<escaped_words>, false, false},
    {"non-ASCII", sentence_records<foreign_words>, false, false},
    {"numbers", number_records, false, false},
    {"deep", deep_records, false, true},
    {"one group", one_huge_group, false, false},
}};

bool Shape::suits(std::string_view format) const
{
    return !(commented && format == "json") && !(nested && (format == "ini" || format == "sini"));
}

std::string render(const Records &records, std::string_view dialect, bool commented)
{
    const Dialect &chosen = *std::find_if(dialects.begin(), dialects.end(),
                                          [&](const Dialect &one) { return one.name == dialect; });
    Printer printer{chosen, commented, chosen.head};
    printer.members(records, chosen.margin);
    return printer.out + chosen.tail;
}

void Digest::add(std::string_view record, std::string_view field, std::string_view text)
{
    std::string whole(record);
    whole.append("\n").append(field).append("\n").append(text);
    sum += std::hash<std::string>()(whole);
}

Digest digest_of(const Records &records)
{
    Digest digest;
    for (const Record &record : records) {
        for (const Field &field : record.fields)
            digest.add(record.name, field.name, field.text);
        digest.sum += digest_of(record.inner).sum;
    }
    return digest;
}

std::string spell_real(double value)
{
    char text[32];
    std::snprintf(text, sizeof text, "%.2f", value);
    return text;
}

std::string spell_bool(bool value)
{
    return value ? "true" : "false";
}
