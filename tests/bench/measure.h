/* Timing jobs side by side, and printing figures beside their targets. */
#ifndef CFGMUX_BENCH_MEASURE_H
#define CFGMUX_BENCH_MEASURE_H

#include <functional>
#include <string>
#include <vector>

using Job = std::function<void()>;

struct Timing {
    double seconds; /* the median for one run */
    double ratio;   /* the median, over the rounds, of its time divided by the first job's */
};

double seconds_for(const Job &job, size_t runs = 1);

/* A job's time in each round. */
using Rounds = std::vector<double>;

Timing compare(const Rounds &job, const Rounds &first);

/* Calls `time` for each job in turn, round after round. */
std::vector<Rounds> take_turns(size_t jobs, double budget_seconds,
                               const std::function<double(size_t job)> &time);

/* Runs the jobs in batches, round after round, so that a change in the machine's speed hits all.
 */
std::vector<Timing> interleave(const std::vector<Job> &jobs, double budget_seconds);

/* Ends the benchmark, whose figures would mean nothing, unless `condition` holds. */
void require(bool condition, const std::string &failure);

double megabytes_per_second(size_t bytes, double seconds);

struct Targets {
    int met = 0, missed = 0;

    /* Each counts the result, and gives the figure and its target as a cell of a table. */
    std::string at_most(double figure, double target);
    std::string at_least(double figure, double target);
};

#endif
