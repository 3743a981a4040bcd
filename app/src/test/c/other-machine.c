/*
 * Preloaded into the programs of a test, to show them another machine. It needs no privileges and no namespaces.
 *
 * JOG_TEST_HIDDEN       Paths, separated by colons, that do not exist. They stay visible to ps, and to the JDK's
 *                       ProcessHandle, which uses opendir and fopen. On macOS both ask the kernel instead of /proc.
 * JOG_TEST_OVERLAY      A folder whose files lie over the root's. Those in its bin replace the programs of those names.
 * JOG_TEST_IGNORE_CASE  If set, a file is found by its name in any case.
 */
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static const char *hidden, *overlay, *ignore_case;

static int is_hidden(const char *path) {
  for (const char *entry = hidden; entry && *entry;) {
    size_t length = strcspn(entry, ":");
    if (!strncmp(path, entry, length) && (!path[length] || path[length] == '/')) return 1;
    entry += length + (entry[length] == ':');
  }
  return 0;
}

static int exists(const char *path, struct stat *status) {
  return !fstatat(AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW);
}

static DIR *open_folder(const char *path) {
  int descriptor = openat(AT_FDCWD, path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  return descriptor < 0 ? NULL : fdopendir(descriptor);
}

static const char *overlaid(const char *path, char *buffer) {
  struct stat upper, lower;
  if (!overlay || *path != '/') return path;
  snprintf(buffer, PATH_MAX, "%s%s", overlay, path);
  return exists(buffer, &upper) && (!S_ISDIR(upper.st_mode) || !exists(path, &lower)) ? buffer : path;
}

static const char *in_any_case(const char *path, char *buffer) {
  struct stat status;
  const char *slash = strrchr(path, '/'), *found = path;
  if (!ignore_case || !slash || exists(path, &status)) return path;
  int length = snprintf(buffer, PATH_MAX, "%.*s/", (int) (slash - path), path);
  DIR *folder = open_folder(buffer);
  for (struct dirent *entry; folder && (entry = readdir(folder));) {
    if (!strcasecmp(entry->d_name, slash + 1)) {
      snprintf(buffer + length, PATH_MAX - length, "%s", entry->d_name);
      found = buffer;
    }
  }
  if (folder) closedir(folder);
  return found;
}

static const char *translate(const char *path, char *buffer) {
  /* No file has the empty name, and none can be created under it. */
  if (is_hidden(path)) return "";
  return overlaid(path, buffer) == buffer ? buffer : in_any_case(path, buffer);
}

#define SEEN(path) translate(path, (char[PATH_MAX]) {""})

static int open_file(const char *path, int flags, va_list rest) {
  return openat(AT_FDCWD, SEEN(path), flags, flags & O_CREAT ? va_arg(rest, mode_t) : 0);
}

#define OPEN(name) \
  int name(const char *path, int flags, ...) { \
    va_list rest; \
    va_start(rest, flags); \
    int descriptor = open_file(path, flags, rest); \
    va_end(rest); \
    return descriptor; \
  }

OPEN(open)
OPEN(open64)
int stat(const char *path, struct stat *out) { return fstatat(AT_FDCWD, SEEN(path), out, 0); }
int stat64(const char *path, struct stat64 *out) { return fstatat64(AT_FDCWD, SEEN(path), out, 0); }
int __xstat64(int version, const char *path, struct stat64 *out) { return stat64(path, out); }
int lstat(const char *path, struct stat *out) { return fstatat(AT_FDCWD, SEEN(path), out, AT_SYMLINK_NOFOLLOW); }
int lstat64(const char *path, struct stat64 *out) { return fstatat64(AT_FDCWD, SEEN(path), out, AT_SYMLINK_NOFOLLOW); }
int __lxstat64(int version, const char *path, struct stat64 *out) { return lstat64(path, out); }
int statx(int at, const char *path, int flags, unsigned mask, struct statx *out) {
  return syscall(SYS_statx, at, SEEN(path), flags, mask, out);
}
int faccessat(int at, const char *path, int mode, int flags) { return syscall(SYS_faccessat, at, SEEN(path), mode); }
int access(const char *path, int mode) { return faccessat(AT_FDCWD, path, mode, 0); }
int eaccess(const char *path, int mode) { return access(path, mode); }
int execve(const char *path, char *const words[], char *const variables[]) {
  return syscall(SYS_execve, SEEN(path), words, variables);
}
DIR *opendir(const char *path) { return open_folder(overlaid(path, (char[PATH_MAX]) {""})); }
/* The C library opens /dev/ptmx by a call of its own, which cannot be replaced. */
int openpty(int *master, int *slave, char *name, const void *modes, const void *size) {
  __typeof__(openpty) *real = dlsym(RTLD_NEXT, "openpty");
  return is_hidden("/dev/ptmx") ? (errno = ENOENT, -1) : real(master, slave, name, modes, size);
}

/* The kernel follows a #! line by itself, so a program can be replaced only once it has started. */
__attribute__((constructor)) static void start(int count, char **words, char **variables) {
  struct stat wanted, running;
  char replacement[PATH_MAX];
  if (!strcmp(program_invocation_short_name, "ps")) return;
  hidden = getenv("JOG_TEST_HIDDEN");
  overlay = getenv("JOG_TEST_OVERLAY");
  ignore_case = getenv("JOG_TEST_IGNORE_CASE");
  if (!overlay) return;
  snprintf(replacement, sizeof replacement, "%s/bin/%s", overlay, program_invocation_short_name);
  if (!fstatat(AT_FDCWD, replacement, &wanted, 0) && !fstatat(AT_FDCWD, "/proc/self/exe", &running, 0)
      && (wanted.st_dev != running.st_dev || wanted.st_ino != running.st_ino)) {
    syscall(SYS_execve, replacement, words, variables);
  }
}
