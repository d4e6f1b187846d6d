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

std::vector<Timing> interleave(const std::vector<Job> &jobs, double budget_seconds)
{
    std::vector<size_t> runs(jobs.size());
    std::transform(jobs.begin(), jobs.end(), runs.begin(), batch_size);

    std::vector<std::vector<double>> seconds(jobs.size());
    std::vector<std::vector<double>> ratios(jobs.size());
    const double deadline = now() + budget_seconds;
    for (size_t round = 0; round < least_rounds || now() < deadline; round++) {
        for (size_t i = 0; i < jobs.size(); i++) {
            jobs[i](); /* untimed, so that none pays for the heap that the one before left */
            seconds[i].push_back(seconds_for(jobs[i], runs[i]));
            ratios[i].push_back(seconds[i].back() / seconds[0].back());
        }
    }

    std::vector<Timing> timings(jobs.size());
    for (size_t i = 0; i < jobs.size(); i++)
        timings[i] = {median(seconds[i]), median(ratios[i])};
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
