/* Finding values in large documents. */
#include "library.h"
#include "sections.h"

#include <cstdio>
#include <stdexcept>

namespace
{

/* Both groups are asked for as many different members, so that the cache treats them alike. */
constexpr size_t few = 1000;
constexpr size_t many = 1000000;
constexpr double about_constant = 3;

/* Member N holds the number N. */
struct Addressing {
    const char *title;
    std::string (*member)(const std::string &number);
    std::string (*path)(const std::string &number);
};

constexpr Addressing by_name = {
    "by name",
    [](const std::string &number) { return "key" + number + ": " + number + "\n"; },
    [](const std::string &number) { return "key" + number; },
};

constexpr Addressing by_tag = {
    "by tag",
    [](const std::string &number) { return "peer h" + number + " { id: " + number + " }\n"; },
    [](const std::string &number) { return "peer[h" + number + "].id"; },
};

Job lookups(const Addressing &addressing, size_t members)
{
    std::string text;
    for (size_t i = 0; i < members; i++)
        text += addressing.member(std::to_string(i));
    const std::shared_ptr<cfgmux_doc> doc = load(text);

    std::vector<std::pair<std::string, int64_t>> questions;
    for (size_t i = 0; i < few; i++) {
        const size_t number = i * 618033 % members; /* scattered, and all different */
        questions.emplace_back(addressing.path(std::to_string(number)), number);
    }
    return [doc, questions] {
        for (const auto &[path, expected] : questions) {
            int64_t found = -1;
            cfgmux_get_int(cfgmux_root(doc.get()), path.c_str(), &found, nullptr);
            if (found != expected)
                throw std::runtime_error("cfgmux gave a wrong value for " + path);
        }
    };
}

cfgmux_status read_peer(void *found, const cfgmux_node *peer)
{
    static constexpr std::array names = {"hostname", "port",  "connections", "streaming",
                                         "weight",   "spool", "description", "timeout",
                                         "retries",  "owner"};
    for (const char *name : names) {
        cfgmux_text text;
        if (cfgmux_get_text(peer, name, &text, nullptr) == CFGMUX_OK)
            ++*static_cast<size_t *>(found);
    }
    return CFGMUX_OK;
}

/* Each peer has eight values of its own and inherits two, from one and from two groups up. */
Job read_every_value(size_t peers)
{
    const std::shared_ptr<cfgmux_doc> doc =
        load("site main {\nowner: news\ngroup feeds {\nretries: 3\n" +
             render(host_records(peers), "inn") + "}\n}\n");
    return [doc, peers] {
        size_t found = 0;
        cfgmux_each(cfgmux_root(doc.get()), "site.group.peer", 0, read_peer, &found, nullptr);
        require(found == 10 * peers, "cfgmux missed a value of a peer");
    };
}

} // namespace

void bench_lookup(Run &run)
{
    std::printf("\n%-16s %12s %15s %14s  %s\n", "One lookup", "ns in 1000", "ns in 1000000",
                "ms to index", "  ratio");
    for (const Addressing &addressing : {by_name, by_tag}) {
        const std::vector<Job> jobs = {lookups(addressing, few), lookups(addressing, many)};
        const double first = seconds_for(jobs[1]);
        const std::vector<Timing> timings = interleave(jobs, 1);
        std::printf("  %-14s %12.0f %15.0f %14.0f  %s\n", addressing.title,
                    timings[0].seconds * 1e9 / few, timings[1].seconds * 1e9 / few, first * 1e3,
                    run.targets.at_most(timings[1].ratio, about_constant).c_str());
    }

    const std::vector<Timing> timings =
        interleave({read_every_value(2000), read_every_value(20000)}, 1);
    std::printf("\n%-16s %12s %15s  %s\n", "Every value", "ms for 2000", "ms for 20000", "  ratio");
    std::printf("  %-14s %12.2f %15.2f  %s\n", "inherited too", timings[0].seconds * 1e3,
                timings[1].seconds * 1e3, run.targets.at_most(timings[1].ratio, 12).c_str());
}
