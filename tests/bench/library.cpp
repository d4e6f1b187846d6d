#include "library.h"

#include "contenders.h"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <stdexcept>

namespace
{

void add_values(const cfgmux_node *group, Digest &digest)
{
    const cfgmux_node *tag = cfgmux_tag(group);
    const std::string_view record = view(tag ? cfgmux_text_of(tag) : cfgmux_name_of(group));
    for (const cfgmux_node *node = cfgmux_first(group); node; node = cfgmux_next(node)) {
        if (cfgmux_kind_of(node) == CFGMUX_GROUP)
            add_values(node, digest);
        else
            digest.add(record, view(cfgmux_name_of(node)), view(cfgmux_text_of(node)));
    }
}

struct alignas(std::max_align_t) BlockHeader {
    size_t size;
};

void *metered_allocate(void *user, void *block, size_t size)
{
    Meter &meter = *static_cast<Meter *>(user);
    BlockHeader *header = block ? static_cast<BlockHeader *>(block) - 1 : nullptr;
    meter.live -= header ? header->size : 0;
    if (size == 0) {
        std::free(header);
        return nullptr;
    }
    auto *resized = static_cast<BlockHeader *>(std::realloc(header, sizeof *header + size));
    if (!resized)
        std::abort();
    resized->size = size;
    meter.requests++;
    meter.live += size;
    meter.peak = std::max(meter.peak, meter.live);
    return resized + 1;
}

[[noreturn]] void explain_failure(std::string_view text, const cfgmux_options *options)
{
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc = nullptr;
    cfgmux_load(text.data(), text.size(), options, &doc, report);
    cfgmux_report_print(report, stderr);
    cfgmux_report_free(report);
    throw std::runtime_error("cfgmux did not load its text");
}

} // namespace

Document try_load(std::string_view text, const cfgmux_options *options)
{
    cfgmux_doc *doc = nullptr;
    cfgmux_load(text.data(), text.size(), options, &doc, nullptr);
    return {doc, cfgmux_doc_free};
}

Document load(std::string_view text, const cfgmux_options *options)
{
    Document doc = try_load(text, options);
    if (!doc)
        explain_failure(text, options);
    return doc;
}

Options options_from(const char *format)
{
    Options options(cfgmux_options_new(), cfgmux_options_free);
    require(options && cfgmux_options_set(options.get(), "from", format, nullptr) == CFGMUX_OK,
            std::string("cfgmux does not read ") + format);
    return options;
}

Options options_for(const char *format, Meter *meter)
{
    Options options(cfgmux_options_new_with(meter ? metered_allocate : nullptr, meter),
                    cfgmux_options_free);
    require(options && cfgmux_options_set(options.get(), "to", format, nullptr) == CFGMUX_OK &&
                cfgmux_options_set_flags(options.get(), CFGMUX_REWRITE, NULL) == CFGMUX_OK,
            "cfgmux refused its options");
    if (meter)
        *meter = {};
    return options;
}

void save(const cfgmux_doc *doc, const cfgmux_options *options, Meter *meter, Digest *values)
{
    char *text = nullptr;
    size_t length = 0;
    if (cfgmux_save(doc, &text, &length, options, nullptr) != CFGMUX_OK)
        throw std::runtime_error("cfgmux did not convert its document");
    if (values)
        add_values(cfgmux_root(load({text, length}).get()), *values);
    if (meter)
        metered_allocate(meter, text, 0);
    else
        std::free(text);
}

Contender cfgmux_contender(const Records &records, const char *format, bool commented)
{
    const std::string text = render(records, format, commented);
    const Document doc = load(text);
    require(std::string_view(cfgmux_doc_format(doc.get())) == format,
            std::string(format) + " was detected as " + cfgmux_doc_format(doc.get()));
    Digest values;
    add_values(cfgmux_root(doc.get()), values);
    return {std::string("cfgmux ") + format, text.size(), [text] { load(text); }, values};
}
