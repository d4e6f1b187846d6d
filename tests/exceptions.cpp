/* A C++ exception that a callback throws passes through the library to the caller. */
#include <cfgmux.h>
#include <cfgmux/format.h>

#include <cstdio>
#include <cstring>

namespace
{

struct Thrown {
};

ptrdiff_t throwing_input(void * /*user*/, void * /*buffer*/, size_t /*size*/)
{
    throw Thrown();
}

cfgmux_status throwing_visitor(void * /*user*/, const cfgmux_node * /*node*/)
{
    throw Thrown();
}

bool throwing_reader(cfgmux_reader * /*reader*/, const cfgmux_input * /*input*/)
{
    throw Thrown();
}

/* Without unwind tables in the library, the program aborts here. */
template <typename Call> bool passes_through(const char *callback, Call call)
{
    try {
        call();
    } catch (const Thrown &) {
        return true;
    }
    std::fprintf(stderr, "no exception came from %s\n", callback);
    return false;
}

} // namespace

int main()
{
    const char *text = R"({"a": {"b": [1, 2]}})";
    cfgmux_format format{};
    format.version = CFGMUX_FORMAT_VERSION;
    format.name = "throwing";
    format.read = throwing_reader;

    cfgmux_options *options = cfgmux_options_new();
    cfgmux_doc *doc = nullptr;
    if (cfgmux_options_add_format(options, &format, nullptr) != CFGMUX_OK ||
        cfgmux_options_set(options, "from", format.name, nullptr) != CFGMUX_OK ||
        cfgmux_load(text, std::strlen(text), nullptr, &doc, nullptr) != CFGMUX_OK) {
        std::fputs("the options or the document could not be made\n", stderr);
        return 1;
    }

    cfgmux_doc *unfinished = nullptr;
    const auto load_from = [&] {
        cfgmux_load_from(throwing_input, nullptr, nullptr, &unfinished, nullptr);
    };
    const auto load = [&] { cfgmux_load(text, std::strlen(text), options, &unfinished, nullptr); };
    const auto visit = [&] {
        cfgmux_each(cfgmux_root(doc), "**.b", 0, throwing_visitor, nullptr, nullptr);
    };
    const bool passed = passes_through("an input function", load_from) &&
                        passes_through("a front end", load) && passes_through("a visitor", visit);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    return passed ? 0 : 1;
}
