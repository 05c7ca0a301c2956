/*
 * Preloaded beside umockdev. Its `open` takes a lock, and a process that forks while another thread holds
 * that lock has a child that waits for ever. Chromium forks to start some of its helpers.
 */
#include <pthread.h>

extern pthread_mutex_t trap_path_lock __attribute__((weak));
extern pthread_mutex_t ioctl_lock __attribute__((weak));

static void unlock(void) {
  if (&trap_path_lock) pthread_mutex_init(&trap_path_lock, 0);
  if (&ioctl_lock) pthread_mutex_init(&ioctl_lock, 0);
}

__attribute__((constructor)) static void install(void) { pthread_atfork(0, 0, unlock); }
