/* cfgmux's calls, with ownership and failure handled. */
#ifndef CFGMUX_BENCH_LIBRARY_H
#define CFGMUX_BENCH_LIBRARY_H

#include "workload.h"

#include <cfgmux.h>

#include <memory>

using Document = std::unique_ptr<cfgmux_doc, decltype(&cfgmux_doc_free)>;
using Options = std::unique_ptr<cfgmux_options, decltype(&cfgmux_options_free)>;

inline std::string_view view(cfgmux_text text)
{
    return {text.data, text.length};
}

/* Null if the text is refused. */
Document try_load(std::string_view text, const cfgmux_options *options);

Document load(std::string_view text, const cfgmux_options *options = nullptr);

/* Counts what the library takes through its allocator. */
struct Meter {
    size_t requests = 0, live = 0, peak = 0;
};

/* Options that read `format`. */
Options options_from(const char *format);

/* Options that convert to `format`. What they take themselves is not counted. */
Options options_for(const char *format, Meter *meter = nullptr);

/* Converts in memory and frees the text. With `values`, it first reads the text back. */
void save(const cfgmux_doc *doc, const cfgmux_options *options, Meter *meter = nullptr,
          Digest *values = nullptr);

#endif
