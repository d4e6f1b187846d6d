#include "os/write.h"

#include "os/posix/descriptor.h"

#include <errno.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>

/* Only this thread's mask changes, and only during the write. */
typedef struct held_signals {
    sigset_t old_mask, old_pending;
} held_signals;

static void hold_signals(held_signals *held)
{
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGPIPE);
    sigaddset(&blocked, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &blocked, &held->old_mask);
    sigpending(&held->old_pending);
}

/* Takes back the signal that came with `error`, and returns `error`. */
static int release_signals(const held_signals *held, int error)
{
    int raised = error == EPIPE ? SIGPIPE : SIGXFSZ;
    sigset_t set;
    if ((error == EPIPE || error == EFBIG) && !sigismember(&held->old_pending, raised) &&
        sigpending(&set) == 0 && sigismember(&set, raised)) {
        sigemptyset(&set);
        sigaddset(&set, raised);
        sigwait(&set, &raised);
    }
    pthread_sigmask(SIG_SETMASK, &held->old_mask, NULL);
    return error;
}

int os_write_file(const os_file *file, const char *bytes, size_t length)
{
    held_signals held;
    hold_signals(&held);
    int error = 0;
    for (size_t done = 0; done < length && !error;) {
        const ssize_t count = write(descriptor_of(file), bytes + done, length - done);
        const int failure = count < 0 ? errno : EIO;
        if (count > 0)
            done += (size_t)count;
        else if (!descriptor_may_retry(descriptor_of(file), failure, POLLOUT))
            error = failure;
    }
    return release_signals(&held, error);
}

static int write_buffered(FILE *stream, const char *bytes, size_t length)
{
    held_signals held;
    hold_signals(&held);
    errno = 0;
    const bool sent = fwrite(bytes, 1, length, stream) == length && !fflush(stream);
    const int error = errno ? errno : EIO;
    return release_signals(&held, sent ? 0 : error);
}

/* A FILE loses bytes when its descriptor does not block, so then they go past it. */
int os_write_stream(FILE *stream, const char *bytes, size_t length)
{
    const os_file file = {.handle = fileno(stream)};
    if (file.handle < 0 || !descriptor_is_nonblocking(descriptor_of(&file)))
        return write_buffered(stream, bytes, length);
    const int error = write_buffered(stream, bytes, 0);
    return error ? error : os_write_file(&file, bytes, length);
}
