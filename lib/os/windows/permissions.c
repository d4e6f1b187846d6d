#include "os/permissions.h"

#include "os/windows/win32.h"

#include <stdlib.h>
#include <string.h>

enum {
    KEPT_ATTRIBUTES = FILE_ATTRIBUTE_READONLY | FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_SYSTEM |
                      FILE_ATTRIBUTE_NOT_CONTENT_INDEXED,
    SECURITY_ROOM = OS_ATTRIBUTES_ROOM / 2 /* an access list has at most 64 KiB */
};

typedef union any_sid {
    SID sid;
    TOKEN_USER user;
    char room[sizeof(TOKEN_USER) + SECURITY_MAX_SID_SIZE];
} any_sid;

/* Reads the owner and the access list. *length is 0 on a file system that has none. */
static int read_security(const os_file *file, void *security, DWORD *length)
{
    if (GetKernelObjectSecurity(handle_of(file),
                                OWNER_SECURITY_INFORMATION | DACL_SECURITY_INFORMATION, security,
                                SECURITY_ROOM, length)) {
        *length = GetSecurityDescriptorLength(security);
        return 0;
    }
    *length = 0;
    return GetLastError() == ERROR_NOT_SUPPORTED || GetLastError() == ERROR_INVALID_FUNCTION
               ? 0
               : win32_error();
}

static int describe(const char *path, BY_HANDLE_FILE_INFORMATION *about, void *room, DWORD *length)
{
    os_file file;
    int error = win32_open(&file, path, READ_CONTROL | FILE_READ_ATTRIBUTES, 0);
    if (!error)
        error = GetFileInformationByHandle(handle_of(&file), about)
                    ? read_security(&file, room, length)
                    : win32_error();
    os_file_close(&file);
    return error;
}

/* NULL lets everyone do everything. */
static ACL *access_list_of(void *security)
{
    BOOL has_list = FALSE, is_default;
    ACL *list = NULL;
    GetSecurityDescriptorDacl(security, &has_list, &list, &is_default);
    return has_list ? list : NULL;
}

/* ---- In the place of an old file ------------------------------------------------------------- */

int os_permissions_of(const char *path, os_permissions *permissions)
{
    BY_HANDLE_FILE_INFORMATION about = {0};
    DWORD length = 0;
    void *security = calloc(1, SECURITY_ROOM);
    const int error = security ? describe(path, &about, security, &length) : ENOMEM;
    if (!error)
        *permissions = (os_permissions){.is_known = true,
                                        .has_other_names = about.nNumberOfLinks > 1,
                                        .path = path,
                                        .owner = (uint32_t)fixed_hash(security, length),
                                        .mode = about.dwFileAttributes &
                                                (KEPT_ATTRIBUTES | FILE_ATTRIBUTE_ENCRYPTED)};
    free(security);
    return error;
}

bool os_permissions_equal(const os_permissions *a, const os_permissions *b)
{
    return a->owner == b->owner && a->mode == b->mode;
}

/* With the access list of a file that may not be replaced, the new file could not be removed. */
static bool may_replace(const char *path)
{
    os_file file;
    const int error = win32_open(&file, path, DELETE, 0);
    os_file_close(&file);
    return error != EACCES;
}

/* A new file is encrypted only if its folder is. */
static int copy_attributes(const os_file *file, const BY_HANDLE_FILE_INFORMATION *old)
{
    FILE_BASIC_INFO made;
    if (!GetFileInformationByHandleEx(handle_of(file), FileBasicInfo, &made, sizeof made))
        return win32_error();
    if (old->dwFileAttributes & ~made.FileAttributes & FILE_ATTRIBUTE_ENCRYPTED)
        return EPERM;
    FILE_BASIC_INFO wanted = {.CreationTime.u = {old->ftCreationTime.dwLowDateTime,
                                                 (LONG)old->ftCreationTime.dwHighDateTime},
                              .FileAttributes = (old->dwFileAttributes & KEPT_ATTRIBUTES) |
                                                FILE_ATTRIBUTE_ARCHIVE};
    return SetFileInformationByHandle(handle_of(file), FileBasicInfo, &wanted, sizeof wanted)
               ? 0
               : win32_error();
}

static SECURITY_DESCRIPTOR_CONTROL control_of(void *security)
{
    SECURITY_DESCRIPTOR_CONTROL control = 0;
    DWORD revision;
    GetSecurityDescriptorControl(security, &control, &revision);
    return control;
}

static bool have_same_owner(void *a, void *b)
{
    PSID first = NULL, second = NULL;
    BOOL is_default;
    GetSecurityDescriptorOwner(a, &first, &is_default);
    GetSecurityDescriptorOwner(b, &second, &is_default);
    return first && second ? EqualSid(first, second) : first == second;
}

static bool have_same_list(void *a, void *b)
{
    const ACL *first = access_list_of(a), *second = access_list_of(b);
    if (!first || !second)
        return first == second;
    return !((control_of(a) ^ control_of(b)) & SE_DACL_PROTECTED) &&
           first->AclSize == second->AclSize && memcmp(first, second, first->AclSize) == 0;
}

/* This stores a list entry for entry, where SetSecurityInfo would inherit from the folder anew. */
static int write_security(const os_file *file, DWORD right, SECURITY_INFORMATION part,
                          void *security)
{
    os_file again;
    if (control_of(security) & SE_DACL_AUTO_INHERITED)
        SetSecurityDescriptorControl(security, SE_DACL_AUTO_INHERIT_REQ, SE_DACL_AUTO_INHERIT_REQ);
    int error = take_handle(
        &again, ReOpenFile(handle_of(file), right, FILE_SHARE_READ | FILE_SHARE_WRITE, 0));
    if (!error && !SetKernelObjectSecurity(handle_of(&again), part, security))
        error = win32_error();
    os_file_close(&again);
    return error;
}

/* Only what differs is set, since a share may let nobody change rights. */
int os_permissions_apply(const os_file *file, const os_permissions *old, char *room,
                         bool *same_owner)
{
    BY_HANDLE_FILE_INFORMATION about = {0};
    DWORD length = 0;
    char *wanted = room, *present = room + SECURITY_ROOM;
    int error = may_replace(old->path) ? describe(old->path, &about, wanted, &length) : EACCES;
    if (!error && length > 0)
        error = read_security(file, present, &length);
    if (!error && length > 0 && !have_same_list(wanted, present))
        error = write_security(file, WRITE_DAC, DACL_SECURITY_INFORMATION, wanted);
    if (!error && length > 0 && !have_same_owner(wanted, present))
        *same_owner = write_security(file, WRITE_OWNER, OWNER_SECURITY_INFORMATION, wanted) == 0;
    return error ? error : copy_attributes(file, &about);
}

/* ---- Made from other files ------------------------------------------------------------------- */

os_restriction os_restriction_private(void)
{
    return (os_restriction){.denied = 1};
}

static bool is_all_users(PSID sid)
{
    return IsWellKnownSid(sid, WinWorldSid) || IsWellKnownSid(sid, WinAuthenticatedUserSid) ||
           IsWellKnownSid(sid, WinBuiltinUsersSid);
}

static bool lets_all_read(void *security)
{
    ACL *list = access_list_of(security);
    bool lets = !list;
    for (DWORD i = 0; list && i < list->AceCount; i++) {
        ACCESS_ALLOWED_ACE *entry;
        if (!GetAce(list, i, (void **)&entry))
            return false;
        if (!(entry->Mask & FILE_READ_DATA))
            continue;
        if (entry->Header.AceType != ACCESS_ALLOWED_ACE_TYPE)
            return false;
        lets |= is_all_users(&entry->SidStart);
    }
    return lets;
}

/* Two access lists have no simple intersection, so a file is either as usual or private. */
void os_restriction_add(os_restriction *restriction, const char *path)
{
    BY_HANDLE_FILE_INFORMATION about = {0};
    DWORD length = 0;
    void *security = malloc(SECURITY_ROOM);
    restriction->denied |= !security || describe(path, &about, security, &length) != 0 ||
                           about.dwFileAttributes & FILE_ATTRIBUTE_ENCRYPTED ||
                           (length > 0 && !lets_all_read(security));
    free(security);
}

/* A thread that impersonates has a user of its own. */
static bool find_user(any_sid *user)
{
    HANDLE token;
    DWORD length;
    if (!OpenThreadToken(GetCurrentThread(), TOKEN_QUERY, TRUE, &token) &&
        !OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &token))
        return false;
    const bool found = GetTokenInformation(token, TokenUser, user, sizeof *user, &length);
    CloseHandle(token);
    return found;
}

static bool allow(ACL *list, PSID sid)
{
    return AddAccessAllowedAce(list, ACL_REVISION, FILE_ALL_ACCESS & ~(DWORD)FILE_EXECUTE, sid);
}

static bool allow_known(ACL *list, WELL_KNOWN_SID_TYPE who)
{
    any_sid known;
    DWORD size = sizeof known;
    return CreateWellKnownSid(who, NULL, &known, &size) && allow(list, &known);
}

/* As in a user's profile: the user, the system and the administrators. */
static bool make_private(SECURITY_DESCRIPTOR *security, ACL *list, DWORD room)
{
    any_sid user;
    return find_user(&user) && InitializeAcl(list, room, ACL_REVISION) &&
           allow(list, user.user.User.Sid) && allow_known(list, WinLocalSystemSid) &&
           allow_known(list, WinBuiltinAdministratorsSid) &&
           InitializeSecurityDescriptor(security, SECURITY_DESCRIPTOR_REVISION) &&
           SetSecurityDescriptorDacl(security, TRUE, list, FALSE) &&
           SetSecurityDescriptorControl(security, SE_DACL_PROTECTED, SE_DACL_PROTECTED);
}

int os_file_create(os_file *file, const char *path, os_restriction restriction)
{
    wchar_t wide[OS_PATH_SIZE];
    *file = (os_file){0};
    const int error = win32_path(wide, path);
    if (error)
        return error;
    SECURITY_DESCRIPTOR security;
    union {
        ACL list;
        any_sid room[4];
    } access;
    if (restriction.denied && !make_private(&security, &access.list, sizeof access))
        return win32_error();
    SECURITY_ATTRIBUTES rights = {sizeof rights, restriction.denied ? &security : NULL, FALSE};
    return take_handle(file, CreateFileW(wide, GENERIC_WRITE | FILE_READ_ATTRIBUTES, 0, &rights,
                                         CREATE_NEW, 0, NULL));
}
