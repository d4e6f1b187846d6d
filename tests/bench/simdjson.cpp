#include "contenders.h"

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

} // namespace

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
