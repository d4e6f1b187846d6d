#include "measure.h"

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <stdexcept>

namespace
{

constexpr double batch_seconds = 0.002;
constexpr size_t least_rounds = 5;

/* Processor time, the kernel's included, so that other programs disturb the figures less. */
double now()
{
    timespec time = {};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

double median(std::vector<double> values)
{
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

size_t batch_size(const Job &job)
{
    job();
    size_t runs = 1;
    while (seconds_for(job, runs) * static_cast<double>(runs) < batch_seconds)
        runs *= 2;
    return runs;
}

std::string judge(Targets &targets, double figure, const char *relation, double target, bool met)
{
    (met ? targets.met : targets.missed)++;
    char cell[64];
    std::snprintf(cell, sizeof cell, "%7.2f %s %-3g %-4s", figure, relation, target,
                  met ? "ok" : "MISS");
    return cell;
}

} // namespace

double seconds_for(const Job &job, size_t runs)
{
    const double start = now();
    for (size_t i = 0; i < runs; i++)
        job();
    return (now() - start) / static_cast<double>(runs);
}

Timing compare(const Rounds &job, const Rounds &first)
{
    std::vector<double> ratios(job.size());
    std::transform(job.begin(), job.end(), first.begin(), ratios.begin(), std::divides<>());
    return {median(job), median(ratios)};
}

std::vector<Rounds> take_turns(size_t jobs, double budget_seconds,
                               const std::function<double(size_t job)> &time)
{
    std::vector<Rounds> rounds(jobs);
    const double deadline = now() + budget_seconds;
    for (size_t round = 0; round < least_rounds || now() < deadline; round++) {
        for (size_t i = 0; i < jobs; i++)
            rounds[i].push_back(time(i));
    }
    return rounds;
}

std::vector<Timing> interleave(const std::vector<Job> &jobs, double budget_seconds)
{
    std::vector<size_t> runs(jobs.size());
    std::transform(jobs.begin(), jobs.end(), runs.begin(), batch_size);
    const std::vector<Rounds> rounds = take_turns(jobs.size(), budget_seconds, [&](size_t i) {
        jobs[i](); /* untimed, so that none pays for the heap that the one before left */
        return seconds_for(jobs[i], runs[i]);
    });

    std::vector<Timing> timings(jobs.size());
    for (size_t i = 0; i < jobs.size(); i++)
        timings[i] = compare(rounds[i], rounds[0]);
    return timings;
}

void require(bool condition, const std::string &failure)
{
    if (!condition)
        throw std::runtime_error(failure);
}

double megabytes_per_second(size_t bytes, double seconds)
{
    return static_cast<double>(bytes) / seconds / 1e6;
}

std::string Targets::at_most(double figure, double target)
{
    return judge(*this, figure, "<=", target, figure <= target);
}

std::string Targets::at_least(double figure, double target)
{
    return judge(*this, figure, ">=", target, figure >= target);
}
