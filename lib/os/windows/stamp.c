#include "os/stamp.h"

#include "os/windows/win32.h"

static int64_t seconds_since_1970(LARGE_INTEGER time)
{
    static const int64_t ticks_a_second = 10000000, seconds_from_1601 = 11644473600;
    return time.QuadPart / ticks_a_second - seconds_from_1601;
}

int os_stamp_of(const char *path, os_stamp *stamp)
{
    os_file file;
    BY_HANDLE_FILE_INFORMATION about;
    FILE_BASIC_INFO times;
    int error = win32_open(&file, path, FILE_READ_ATTRIBUTES, 0);
    if (error)
        return error;
    if (GetFileInformationByHandle(handle_of(&file), &about) &&
        GetFileInformationByHandleEx(handle_of(&file), FileBasicInfo, &times, sizeof times))
        *stamp = (os_stamp){
            about.dwVolumeSerialNumber, (uint64_t)about.nFileIndexHigh << 32 | about.nFileIndexLow,
            (uint64_t)about.nFileSizeHigh << 32 | about.nFileSizeLow,
            seconds_since_1970(times.LastWriteTime), seconds_since_1970(times.ChangeTime)};
    else
        error = win32_error();
    os_file_close(&file);
    return error;
}
