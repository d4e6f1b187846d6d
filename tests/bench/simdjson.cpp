#include "contenders.h"
#include "files.h"

#include <simdjson.h>

#include <memory>

namespace
{

std::string spell(simdjson::dom::element value)
{
    if (value.is_bool())
        return spell_bool(bool(value));
    if (value.is_int64())
        return std::to_string(int64_t(value));
    if (value.is_number())
        return spell_real(double(value));
    return std::string(std::string_view(value));
}

void add_values(std::string_view record, simdjson::dom::element object, Digest &digest)
{
    for (const auto [name, value] : simdjson::dom::object(object)) {
        if (value.is_object())
            add_values(name, value, digest);
        else
            digest.add(record, name, spell(value));
    }
}

Checksum checksum_of_value(simdjson::dom::element value)
{
    using simdjson::dom::element_type;
    Checksum sum = 0;
    switch (value.type()) {
    case element_type::OBJECT:
        for (const auto [name, member] : simdjson::dom::object(value))
            sum += checksum_of(name) + checksum_of_value(member);
        return sum;
    case element_type::ARRAY:
        for (const simdjson::dom::element element : simdjson::dom::array(value))
            sum += checksum_of_value(element);
        return sum;
    case element_type::STRING:
        return checksum_of(std::string_view(value));
    case element_type::BOOL:
        return bool(value);
    case element_type::INT64:
        return static_cast<Checksum>(int64_t(value));
    case element_type::NULL_VALUE:
        return 0;
    default:
        return checksum_of(double(value));
    }
}

} // namespace

static_assert(json_padding >= simdjson::SIMDJSON_PADDING);

bool simdjson_load(const std::string &text)
{
    simdjson::dom::parser parser;
    return !parser.parse(text).error();
}

bool simdjson_load_again(const std::string &text)
{
    static simdjson::dom::parser parser;
    return !parser.parse(text).error();
}

bool simdjson_read(const std::string &text, Checksum &sum)
{
    simdjson::dom::parser parser;
    simdjson::dom::element root;
    if (parser.parse(text).get(root))
        return false;
    sum = checksum_of_value(root);
    return true;
}

/* Its text is padded beforehand, so it need not copy it as cfgmux does. */
Contender simdjson_contender(const Records &records)
{
    const auto text = std::make_shared<simdjson::padded_string>(render(records, "json"));
    Digest values;
    simdjson::dom::parser checker;
    add_values("", checker.parse(*text), values);
    const auto load = [text] {
        simdjson::dom::parser parser;
        parser.parse(*text).value();
    };
    return {"simdjson", text->size(), load, values};
}
